#pragma once

#include "engine/sewers/sewer.h"

namespace gradeline {

/// Applies the rules to a solved sewer, and adds advice to each check that fails.
void reportChecks(Result& result, const Sewer& sewer, const SewerState& state);

} // namespace gradeline
