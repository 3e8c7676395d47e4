#pragma once

#include "engine/lines/line.h"
#include "engine/sewers/sewer.h"

namespace gradeline {

/// A reach with its size and its inverts settled.
struct LaidReach {
    Pipe pipe;
    Length upper{};
    Length lower{};
    Length drop{}; ///< How far its upper end lies below the highest that the cover and the joining rule allow
    std::optional<Slope> availableSlope{}; ///< It is set if that slope had a say in the size or in the levels.
};

/// Takes the smallest size that will do, and lays it as high as it can lie. The reaches that enter are those with a
/// result. Throws an Error if a level is missing, or if no size can serve.
LaidReach layReach(const Sewer& job, std::optional<Flow> flow, const DesignedReach& reach,
                   const std::vector<const Result*>& entering);

/// Whether a pipe would narrow the way for one that enters. An open channel counts as neither wider nor narrower.
bool isNarrower(const Pipe& pipe, const Pipe& entering);

} // namespace gradeline
