#pragma once

#include "sewer_standard.h"

namespace gradeline {

/// Applies the rules to a solved sewer, and says of each that fails what would fix it.
void reportChecks(Result& result, const SewerState& state);

} // namespace gradeline
