#pragma once

#include "engine/sewers/sewer.h"

namespace gradeline {

/// Sets the values, warnings and checks of a solved sewer.
void reportSewer(Result& result, const Sewer& sewer, const SewerState& state);

} // namespace gradeline
