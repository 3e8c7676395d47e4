#pragma once

#include "engine/sewers/sewer.h"

namespace gradeline {

/// Returns the field that rules out a size at any flow, or null if no field does.
const Term* findMisfitField(const Pipe& pipe, const Inputs& inputs);
/// Returns the field that receives the size which is found.
const Term& sizeFieldForShape(Shape shape);
Error noSuitableSizeError(const Pipe& largest);

Field availableSlopeField();

/// The slopes at which one pipe passes its checks and carries no more than its full-bore flow.
struct SlopeRange {
    Slope minimumForCapacity{};  ///< From this slope on, the checks that decide the size pass.
    Slope minimumForCleansing{}; ///< From this slope on, the pipe is self-cleansing.
    Slope maximum{slopeRange.most};
    bool tooSmall = false; ///< The pipe is below the minimum size.
    bool tooFast = false;  ///< The flow is too fast even at the minimum slope.

    [[nodiscard]] Slope minimum() const {
        return std::max({minimumForCapacity, minimumForCleansing, Slope(slopeRange.least)});
    }

    /// Returns whether this size should be chosen, provided that no smaller size is suitable.
    [[nodiscard]] bool isSizeSuitable(Slope available) const {
        return !tooSmall && !tooFast && minimumForCapacity <= std::max(available, minimumForCleansing);
    }
};

/// Returns the passing slopes of a sewer whose pipe is known. An upper limit that conflicts with the lower limits does
/// not narrow the range, so its check will fail.
SlopeRange passingSlopes(const Sewer& sewer, std::optional<Flow> flow);

/// Rounds a slope up to three significant digits. This is the safe side for a minimum slope.
Slope roundSlopeUp(Slope slope);
/// Rounds a slope down to three significant digits. This is the safe side for a maximum slope.
Slope roundSlopeDown(Slope slope);

} // namespace gradeline
