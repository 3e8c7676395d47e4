#pragma once

#include "engine/mains/main.h"

namespace gradeline {

// What the inputs of a main say of its flow and its loss, in whichever way they give them.

const Term& flowTermOf(const Main& main);
std::optional<Flow> givenFlowOf(const Main& main);

const Term& lossTermOf(const Main& main);
/// A gradient is the loss along one metre without fittings.
std::optional<Length> givenLossOf(const Main& main);
/// The pipeline that this loss belongs to.
Pipeline losingPipelineOf(const Main& main);

Error tooLittleToSize();

} // namespace gradeline
