#pragma once

#include "engine/sewers/sewer.h"

namespace gradeline {

/// The field that rules a size out, whatever it carries; null if none does.
const Term* whatDoesNotFit(const Pipe& pipe, const Inputs& inputs);
/// The field that sizing fills.
const Term& sizeTermOf(Shape shape);
Error noSizeServes(const Pipe& largest);

Field availableSlopeField();

/// The slopes at which one pipe passes its checks, carrying no more than its full-bore flow.
struct SlopeRange {
    Slope carrying{};  ///< The least that passes the checks which decide the size
    Slope cleansing{}; ///< The least that keeps it clean
    Slope most{slopeRange.most};
    bool tooSmall = false; ///< It is under the least size
    bool tooFast = false;  ///< It is too fast even at its least slope

    [[nodiscard]] Slope least() const { return std::max({carrying, cleansing, Slope(slopeRange.least)}); }
    /// Whether this size is the one to take, if no smaller one is.
    [[nodiscard]] bool suits(Slope available) const {
        return !tooSmall && !tooFast && carrying <= std::max(available, cleansing);
    }
};

/// Of a sewer with its pipe. A limit from above that no slope can keep along with those from below is left to fail.
SlopeRange passingSlopes(const Sewer& sewer, std::optional<Flow> flow);
/// To three digits, and to the safe side.
Slope roundedSlope(Slope slope, bool down);

} // namespace gradeline
