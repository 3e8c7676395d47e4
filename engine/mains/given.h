#pragma once

#include "engine/mains/main.h"

namespace gradeline {

// These functions read the flow and the loss of a main, in whichever form the inputs give them.

const Term& flowTermOf(const Main& main);
std::optional<Flow> givenFlowOf(const Main& main);

const Term& lossTermOf(const Main& main);

/// Returns the given head loss. A given gradient counts as the loss along one metre without fittings.
std::optional<Length> givenLossOf(const Main& main);

/// Returns the pipeline to which the given loss applies.
Pipeline pipelineForGivenLoss(const Main& main);

Error missingSizingInputsError();

} // namespace gradeline
