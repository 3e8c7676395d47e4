#pragma once

#include "engine/units/quantities.h"

#include <vector>

namespace gradeline {

/// Holds a level at a distance along a pipe.
struct RoutePoint {
    Length distance;
    Length level;
};

/// A route consists of straight segments between at least two points, which are sorted by rising distance.
using Route = std::vector<RoutePoint>;

/// Holds a pressure head, and where it is.
struct HeadAt {
    Length distance;
    Length head;
};

Length levelAt(const Route& route, Length distance);

/// Says what a route does at one of its points.
enum class Turn { None, Summit, LowPoint };

/// Returns the turn at each point. The two ends have none. Of a level stretch, only the first point counts.
std::vector<Turn> findTurns(const Route& route);

} // namespace gradeline
