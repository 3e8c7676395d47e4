#pragma once

#include "engine/lines/line.h"
#include "engine/sewers/sewer.h"

namespace gradeline {

/// A reach whose size and inverts have been found.
struct LaidReach {
    Pipe pipe;
    Length upper{};
    Length lower{};
    /// The upper end lies this far below the highest level that the cover and the joining rule allow.
    Length drop{};
    std::optional<Slope> availableSlope{}; ///< It is set if that slope influenced the size or the levels.
};

/// Chooses the smallest suitable size, and lays the pipe as high as possible. `entering` holds the results of the
/// entering reaches that have one. Throws an Error if a level is missing, or if no size is suitable.
LaidReach layReach(const Sewer& sewer, std::optional<Flow> flow, const DesignedReach& reach,
                   const std::vector<const Result*>& entering);

/// Returns whether a pipe is narrower than one that enters it. An open channel counts as neither wider nor narrower.
bool isNarrower(const Pipe& pipe, const Pipe& entering);

} // namespace gradeline
