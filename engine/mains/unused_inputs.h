#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Names the inputs of a solved main that had no effect on it.
void reportUnusedMainInputs(Result& result, const Main& main);

} // namespace gradeline
