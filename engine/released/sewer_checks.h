#pragma once

#include "sewer_standard.h"

namespace gradeline {

/// Applies the rules to a solved sewer, and adds advice to each check that fails.
void reportChecks(Result& result, const SewerState& state);

} // namespace gradeline
