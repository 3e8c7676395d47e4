#pragma once

#include "engine/model/allowance.h"
#include "engine/surge/transient.h"

#include <optional>

namespace gradeline {

/// Holds the extremes of a transient, found by the method of characteristics (Wylie and Streeter 1993).
struct Simulation {
    Transient transient;
    std::size_t cells = 0;
    std::size_t steps = 0;
    Duration duration{};
    Route highest{}; ///< `highest` and `lowest` are the envelope, as levels.
    Route lowest{};
    HeadAt greatest{};
    HeadAt least{};
    Volume maximumAir{};
    bool parted = false;   ///< If the water column parts, the simulation stops, and `least` is where it parts.
    bool converged = true; ///< It is true if half the cells give nearly the same extremes.
};

/// Returns the minimum number of times that a wave crosses the pipe before the extremes have passed.
double minimumCrossings(const Transient& transient);
/// Returns whether it is clear in advance that the simulation would take more than a few seconds.
bool isTooLong(const Transient& transient);

/// Simulates on one grid until the extremes have passed. Returns nothing if that takes more than a few seconds.
std::optional<Simulation> simulateWith(const Transient& transient, std::size_t cells, Allowance& allowance);

/// Doubles the number of cells until that changes the extremes by less than 0.5 % or 25 mm. Returns nothing if the
/// event is too long.
std::optional<Simulation> simulate(const Transient& transient, Allowance& allowance);

} // namespace gradeline
