#pragma once

#include "engine/standards/common/main_standard.h"

namespace gradeline {

/// Sets the values, warnings and checks of a solved main.
void reportMain(Result& result, Flow flow);

/// The level of the energy line above the water at the inlet, in a main that has a length. All local losses are taken
/// at the inlet, which is the safe side for low pressure.
Length energyLevelAt(const Result& result, Length distance);

} // namespace gradeline
