#pragma once

#include "engine/mains/main.h"

// The heads along a main. Levels are above the water at its inlet.
namespace gradeline {

/// A pipe that starts higher above its source than this has most likely been given another datum.
inline constexpr Length mostSuction = metres(8.0);

/// A part of the route, between two distances.
struct Stretch {
    Length from;
    Length to;
};

/// The pressure line of the steady flow. It ends at the delivery level. All local losses are taken just behind the
/// inlet, which is the safe side for low pressure, and a surplus of fall is throttled at the outlet.
struct GradeLine {
    Route line;
    std::vector<HeadAt> heads{};     ///< At each point of the route
    std::vector<Stretch> partFull{}; ///< Behind the summits whose air valves are open

    [[nodiscard]] HeadAt least() const;
    [[nodiscard]] HeadAt greatest() const;
};

/// Of the lowest point of the route.
Length lowestLevelOf(const Main& main);

/// The static lift and all losses; or more, if a summit with an air valve needs it.
Length totalHeadOf(const Main& main);
/// The level that the inlet supplies.
Length inletLevelOf(const Main& main);
/// Whether it has a pump's curve, or needs more head than its fall gives.
bool isPumped(const Main& main);
/// It needs a length.
GradeLine gradeLineOf(const Main& main);
/// The head that a surge adds to: that of the inlet, standing on the lowest point.
Length standingHeadOf(const Main& main);
/// The head at the lowest point once the main is shut against its running pump; zero without a pump.
Length shutOffHeadOf(const Main& main);
/// The greatest pressure anywhere, running or shut, with a surge on top of the running head.
Pressure greatestPressureOf(const Main& main, Length surge = {});

} // namespace gradeline
