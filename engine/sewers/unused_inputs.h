#pragma once

#include "engine/model/result.h"

namespace gradeline {

/// Returns the part of the load that a field goes with: the population or the catchment. Returns null for such a part
/// itself, and for a field that is not about the load.
const Term* findLoadPart(const Term& term);

/// Reports the inputs of a solved sewer that had no effect on it.
void reportUnusedSewerInputs(Result& result);

} // namespace gradeline
