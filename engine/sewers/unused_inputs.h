#pragma once

#include "engine/model/result.h"

namespace gradeline {

/// The part of the load that a field goes with: the population, the catchment, or null for such a part itself.
const Term* loadPartOf(const Term& term);

/// Names the inputs of a solved sewer that had no effect on it.
void reportUnusedSewerInputs(Result& result);

} // namespace gradeline
