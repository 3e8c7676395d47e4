#pragma once

#include "engine/text/text.h"

#include <functional>
#include <limits>

namespace gradeline {

inline constexpr Text stillSimulating = Text::tr("Simulating…");

/// How much simulating a calculation may do. With a small one, a window can answer a keystroke at once, and leave a
/// long simulation to another thread. Work counts in cells times steps.
struct Allowance {
    double work = std::numeric_limits<double>::infinity();
    std::function<bool()> cancelled{};
    bool withAdvice = true; ///< Advice on a failed surge takes many more simulations
    bool ranOut = false;    ///< Whatever was calculated with it then lacks something

    /// Throws an Error if that much is not left, or if the work has been cancelled.
    void spend(double amount);
};

} // namespace gradeline
