#pragma once

#include "main_standard.h"

namespace gradeline {

/// Sets the values, warnings and checks of a solved main.
void reportMain(Result& result, Flow flow);

/// The head that a surge adds to, in a main that has a length: the total head, or the fall that a shut main holds.
Length standingHeadOf(const Result& result);
/// The head at the low end once the main is shut against its running pump; zero without a pump.
Length shutOffHeadOf(const Result& result);

/// The values of any size against the loss that a main was sized for; nothing if it was sized for none.
std::optional<Check> allowedLossCheck(const Result& sized, const Values& values);

/// The level of the energy line above the water at the inlet, in a main that has a length. All local losses are taken
/// at the inlet, which is the safe side for low pressure.
Length energyLevelAt(const Result& result, Length distance);

} // namespace gradeline
