#pragma once

#include "engine/mains/main.h"

// These functions calculate the heads along a main. Levels are measured from the water level at its inlet.
namespace gradeline {

/// A pipe that starts higher above its source than this has most likely been given another datum.
inline constexpr Length maximumSuctionLift = metres(8.0);

/// A stretch is the part of the route between two distances.
struct Stretch {
    Length from;
    Length to;
};

/// This is the hydraulic grade line of the steady flow. It ends at the delivery level. All local losses are placed just
/// behind the inlet, which is the safe side for low pressure. Any surplus of fall is throttled at the outlet.
struct GradeLine {
    Route line;
    std::vector<HeadAt> heads{};     ///< There is one for each point of the route.
    std::vector<Stretch> partFull{}; ///< These lie behind the summits whose air valves are open.

    [[nodiscard]] HeadAt minimum() const;
    [[nodiscard]] HeadAt maximum() const;
};

/// Returns the level of the lowest point of the route.
Length lowestLevelOf(const Main& main);

/// Returns the static lift plus all losses, or more if a summit with an air valve needs more.
Length totalHeadOf(const Main& main);

/// Returns the head that the inlet supplies, as a level.
Length inletLevelOf(const Main& main);

/// Returns whether the main has a pump curve, or needs more head than its fall gives.
bool isPumped(const Main& main);

/// Calculates the grade line. The main must have a length.
GradeLine gradeLineOf(const Main& main);

/// Returns the head to which a surge is added. It is the head of the inlet above the lowest point.
Length standingHeadOf(const Main& main);

/// Returns the head at the lowest point when the main is shut against its running pump. It is zero without a pump.
Length shutOffHeadOf(const Main& main);

/// Returns the maximum pressure anywhere in the main, running or shut. The surge is added to the running head.
Pressure maximumPressureOf(const Main& main, Length surge = {});

} // namespace gradeline
