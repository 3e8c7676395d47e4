#pragma once

#include "sewer_standard.h"

namespace gradeline {

/// Sets the values, warnings and checks of a solved sewer.
void reportSewer(Result& result, const SewerState& state);

} // namespace gradeline
