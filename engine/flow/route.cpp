#include "engine/flow/route.h"

#include <algorithm>

namespace gradeline {

Length levelAt(const Route& route, Length distance) {
    const auto after =
        std::ranges::lower_bound(route.begin() + 1, route.end() - 1, distance, std::less(), &RoutePoint::distance);
    const RoutePoint& before = *std::prev(after);

    const Length segmentLength = after->distance - before.distance;
    if (segmentLength.value() > 0.0)
        return before.level + (after->level - before.level) * ratioOf(distance - before.distance, segmentLength);
    return after->level;
}

std::vector<Turn> findTurns(const Route& route) {
    std::vector<Turn> turns(route.size(), Turn::None);
    std::size_t last = 0; // This is the end of the last segment that was not level.
    for (std::size_t next = 1; next < route.size(); ++next) {
        if (route[next].level == route[last].level)
            continue;

        if (last > 0) {
            const bool risesBefore = route[last].level > route[last - 1].level;
            const bool risesAfter = route[next].level > route[last].level;
            if (risesBefore != risesAfter)
                turns[last] = risesAfter ? Turn::LowPoint : Turn::Summit;
        }
        last = next;
    }
    return turns;
}

} // namespace gradeline
