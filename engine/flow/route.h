#pragma once

#include "engine/units/quantities.h"

#include <vector>

namespace gradeline {

/// A level at a distance along a pipe.
struct RoutePoint {
    Length distance;
    Length level;
};

/// Straight pieces between at least two points, by rising distance.
using Route = std::vector<RoutePoint>;

/// A pressure head, and where it is.
struct HeadAt {
    Length distance;
    Length head;
};

Length levelAt(const Route& route, Length distance);

/// What a route does at one of its points.
enum class Turn { None, Summit, LowPoint };

/// For each point. The ends are neither, and of a level stretch only the first point counts.
std::vector<Turn> turnsOf(const Route& route);

} // namespace gradeline
