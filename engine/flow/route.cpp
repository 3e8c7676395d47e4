#include "engine/flow/route.h"

#include <algorithm>

namespace gradeline {

Length levelAt(const Route& route, Length distance) {
    const auto after =
        std::ranges::lower_bound(route.begin() + 1, route.end() - 1, distance, std::less(), &RoutePoint::distance);
    const RoutePoint& before = *std::prev(after);
    const Length run = after->distance - before.distance;
    return run.value() > 0.0 ? before.level + (after->level - before.level) * ratioOf(distance - before.distance, run)
                             : after->level;
}

std::vector<Turn> turnsOf(const Route& route) {
    std::vector<Turn> turns(route.size(), Turn::None);
    std::size_t reached = 0; // The end of the last piece that was not level
    for (std::size_t next = 1; next < route.size(); ++next) {
        if (route[next].level == route[reached].level)
            continue;
        const bool rises = route[next].level > route[reached].level;
        if (reached > 0 && rises != (route[reached].level > route[reached - 1].level))
            turns[reached] = rises ? Turn::LowPoint : Turn::Summit;
        reached = next;
    }
    return turns;
}

} // namespace gradeline
