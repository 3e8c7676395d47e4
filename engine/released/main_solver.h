#pragma once

#include "main_standard.h"

namespace gradeline {

/// Finds what the inputs leave out. It sets the result's pipe, law and answer, and returns the flow.
Flow solveMain(Result& result);

/// Returns the checks of the velocity and of the economic size, as far as the inputs ask for them.
std::vector<Check> sizeChecks(const Inputs& inputs, const Pipe& pipe, Flow flow);

} // namespace gradeline
