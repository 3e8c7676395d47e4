#pragma once

#include "engine/mains/main.h"

// The heads along a main. Levels are above the water at its inlet.
namespace gradeline {

/// The one point of the route that is known between the two water levels: a summit or a dip.
struct RoutePoint {
    Length distance;
    Length level;
};

/// The estimate after Joukowsky and Michaud, with what it took for the pipe.
struct SurgeEstimate {
    Pressure modulus;
    Length wall;
    Velocity wave;
    Length head;
};

/// Throws if only half of it is given, or if it lies beyond the main.
std::optional<RoutePoint> routePointOf(const Inputs& inputs);
/// The level of the lowest of the inlet, the outlet and the route's point.
Length lowestLevelOf(const Inputs& inputs);

/// The static lift and all losses.
Length totalHeadOf(const Main& main);
/// The pressure line ends at the outlet's water level. All local losses are taken at the inlet, which is the safe side
/// for low pressure, and a surplus of fall is throttled at the outlet.
Length pressureLevelAt(const Main& main, Length distance);
/// The head that a surge adds to: that of the inlet, standing on the lowest point.
Length standingHeadOf(const Main& main);
/// The head at the lowest point once the main is shut against its running pump; zero without a pump.
Length shutOffHeadOf(const Main& main);
/// The greatest pressure anywhere, running or shut, with a surge on top of the running head.
Pressure greatestPressureOf(const Main& main, Length surge = {});

/// Nothing unless the inputs ask for it. Throws if the pipe lacks a wall or a modulus.
std::optional<SurgeEstimate> surgeEstimateOf(const Main& main);

} // namespace gradeline
