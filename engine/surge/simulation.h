#pragma once

#include "engine/model/allowance.h"
#include "engine/surge/transient.h"

#include <optional>

namespace gradeline {

/// The extremes of a transient, by the method of characteristics (Wylie and Streeter 1993).
struct Simulation {
    Transient transient;
    std::size_t cells = 0;
    std::size_t steps = 0;
    Duration duration{};
    Route highest{}; ///< The envelope, as levels
    Route lowest{};
    HeadAt greatest{};
    HeadAt least{};
    Volume greatestAir{};
    bool parted = false;   ///< It then stops, and the least head is where the column parts
    bool converged = true; ///< Whether half the cells give nearly the same extremes
};

/// How often a wave crosses the pipe, at least, before the extremes have passed.
double crossingsOf(const Transient& transient);
/// Whether it is plain beforehand that it would take more than a few seconds.
bool isTooLong(const Transient& transient);

/// On one grid, until the extremes have passed. Nothing if that takes more than a few seconds.
std::optional<Simulation> simulateWith(const Transient& transient, std::size_t cells, Allowance& allowance);

/// Doubles the cells until that changes the extremes by under 0.5 %, or 25 mm. Nothing if the event is too long.
std::optional<Simulation> simulate(const Transient& transient, Allowance& allowance);

} // namespace gradeline
