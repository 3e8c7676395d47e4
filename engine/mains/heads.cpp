#include "engine/mains/heads.h"

#include "engine/friction/fitted.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Adds a stretch upstream of the others, and joins it to the first one if they touch.
void addUpstreamStretch(std::vector<Stretch>& stretches, const Stretch& stretch) {
    if (!stretches.empty() && stretches.front().from - stretch.to < millimetres(1.0))
        stretches.front().from = stretch.from;
    else
        stretches.insert(stretches.begin(), stretch);
}

} // namespace

HeadAt GradeLine::minimum() const {
    return std::ranges::min(heads, std::less(), &HeadAt::head);
}

HeadAt GradeLine::maximum() const {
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
    if (main.inputs->has(key::pump))
        return total;
    return std::max(total, Length());
}

bool isPumped(const Main& main) {
    return main.inputs->has(key::pump) || totalHeadOf(main) > millimetres(10.0);
}

GradeLine gradeLineOf(const Main& main) {
    const Route route = main.route();
    const double friction = main.gradient().value();
    const Length throttledInletLevel = -velocityHead(main.velocity(), main.water.gravity);
    const bool isThrottled = totalHeadOf(main) < throttledInletLevel;

    RoutePoint control{route.back().distance, main.lift()};
    if (isThrottled)
        control.level = throttledInletLevel - main.headLoss();
    const auto levelOfLineAt = [&](Length distance) {
        return control.level + friction * (control.distance - distance);
    };

    // The line is built from the outlet upstream. Where it would pass below an air valve, the water runs part full
    // from the valve down to the line.
    GradeLine grade;
    const bool hasAirValves = main.hasAirValves();
    for (auto point = route.rbegin(); point != route.rend(); ++point) {
        const Length deficit = point->level - levelOfLineAt(point->distance);
        if (hasAirValves && deficit.value() > 1e-9) {
            const bool isOutlet = point == route.rbegin();
            if (!isOutlet) {
                const HeadAt& downstream = grade.heads.back();
                const double partFullShare = ratioOf(deficit, deficit + downstream.head);
                const Length end = point->distance + (downstream.distance - point->distance) * partFullShare;
                grade.line.push_back({end, levelOfLineAt(end)});
                addUpstreamStretch(grade.partFull, {point->distance, end});
            }
            control = *point;
        }

        grade.line.push_back({point->distance, levelOfLineAt(point->distance)});
        grade.heads.push_back({point->distance, grade.line.back().level - point->level});
    }

    // The inlet itself lies upstream of the local losses.
    if (main.profile) {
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
    if (!pump)
        return Length();
    return pump->maximumHead() - lowestLevelOf(main);
}

Pressure maximumPressureOf(const Main& main, Length surge) {
    return main.water.pressureOf(std::max(standingHeadOf(main) + surge, shutOffHeadOf(main)));
}

} // namespace gradeline
