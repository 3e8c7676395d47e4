#pragma once

#include "engine/model/result.h"

namespace gradeline {

/// Returns the result that a solver starts from. It holds the inputs, and their numbers as its first values.
Result makeEmptyResult(const Standard& standard, const Inputs& inputs);

} // namespace gradeline
