#include "engine/mains/heads.h"

#include "engine/friction/fitted.h"

#include <algorithm>

namespace gradeline {
namespace {

void addUpstream(std::vector<Stretch>& stretches, const Stretch& stretch) {
    if (!stretches.empty() && stretches.front().from - stretch.to < millimetres(1.0))
        stretches.front().from = stretch.from;
    else
        stretches.insert(stretches.begin(), stretch);
}

} // namespace

HeadAt GradeLine::least() const {
    return std::ranges::min(heads, std::less(), &HeadAt::head);
}

HeadAt GradeLine::greatest() const {
    return std::ranges::max(heads, std::less(), &HeadAt::head);
}

Length lowestLevelOf(const Main& main) {
    if (main.profile)
        return std::ranges::min(*main.profile, std::less(), &RoutePoint::level).level;
    return std::min({Length(), main.lift(), main.inputs->get(key::highPointLevel).value_or(Length())});
}

Length totalHeadOf(const Main& main) {
    const Slope friction = main.gradient();
    const RoutePoint control = main.controlAt(friction);
    return control.level + (friction.value() * control.distance + main.localLoss());
}

Length inletLevelOf(const Main& main) {
    const Length total = totalHeadOf(main);
    return main.inputs->has(key::pump) ? total : std::max(total, Length());
}

bool isPumped(const Main& main) {
    return main.inputs->has(key::pump) || totalHeadOf(main) > millimetres(10.0);
}

GradeLine gradeLineOf(const Main& main) {
    const Route route = main.route();
    const double friction = main.gradient().value();
    const Length spare = -velocityHead(main.velocity(), main.water.gravity);
    const bool throttled = totalHeadOf(main) < spare;
    RoutePoint control{route.back().distance, throttled ? spare - main.headLoss() : main.lift()};
    const auto levelOfLineAt = [&](Length distance) {
        return control.level + friction * (control.distance - distance);
    };

    // From the outlet upwards. Where the line would be below an air valve, the water runs part full down to it.
    GradeLine grade;
    const bool vented = main.hasAirValves();
    for (std::size_t index = route.size(); index-- > 0;) {
        const RoutePoint& point = route[index];
        if (const Length deficit = point.level - levelOfLineAt(point.distance); vented && deficit.value() > 1e-9) {
            if (index + 1 < route.size()) {
                const HeadAt& below = grade.heads.back();
                const Length end =
                    point.distance + (below.distance - point.distance) * ratioOf(deficit, deficit + below.head);
                grade.line.push_back({end, levelOfLineAt(end)});
                addUpstream(grade.partFull, {point.distance, end});
            }
            control = point;
        }
        grade.line.push_back({point.distance, levelOfLineAt(point.distance)});
        grade.heads.push_back({point.distance, grade.line.back().level - point.level});
    }
    if (main.profile) { // The inlet itself lies before the local losses
        grade.line.push_back({{}, inletLevelOf(main)});
        grade.heads.back().head = grade.line.back().level - route.front().level;
    }
    std::ranges::reverse(grade.line);
    std::ranges::reverse(grade.heads);
    return grade;
}

Length standingHeadOf(const Main& main) {
    return std::max(totalHeadOf(main), Length()) - lowestLevelOf(main);
}

Length shutOffHeadOf(const Main& main) {
    const auto pump = main.pump();
    return pump ? pump->greatestHead() - lowestLevelOf(main) : Length();
}

Pressure greatestPressureOf(const Main& main, Length surge) {
    return main.water.pressureOf(std::max(standingHeadOf(main) + surge, shutOffHeadOf(main)));
}

} // namespace gradeline
