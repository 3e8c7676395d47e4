#pragma once

#include "engine/text/text.h"

#include <functional>
#include <limits>

namespace gradeline {

inline constexpr Text stillSimulating = Text::tr("Simulating…");

/// Limits how much simulation a calculation may do. With a small allowance, a window can answer a keystroke at once and
/// leave a long simulation to another thread. Work is counted in cells times steps.
struct Allowance {
    double work = std::numeric_limits<double>::infinity();
    std::function<bool()> cancelled{};
    bool withAdvice = true; ///< Advice on a failed surge check takes many more simulations.
    bool ranOut = false;    ///< If it ran out, whatever was calculated with it is incomplete.

    /// Throws an Error if that much is not left, or if the work has been cancelled.
    void spend(double amount);
};

} // namespace gradeline
