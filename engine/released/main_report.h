#pragma once

#include "main_standard.h"

namespace gradeline {

/// Sets the values, warnings and checks of a solved main.
void reportMain(Result& result, Flow flow);

/// Returns the head that a surge adds to, in a main that has a length. It is the total head, or the static head that a
/// closed main holds.
Length standingHeadOf(const Result& result);
/// Returns the head at the low end when the main is closed against its running pump. It is zero without a pump.
Length shutOffHeadOf(const Result& result);

/// Checks the values of any size against the loss that a main was sized for. Returns nothing if there is no such loss.
std::optional<Check> allowedLossCheck(const Result& sized, const Values& values);

/// Returns the level of the energy grade line above the water at the inlet, in a main that has a length. All local
/// losses are taken at the inlet, which is the safe side for low pressure.
Length energyLevelAt(const Result& result, Length distance);

} // namespace gradeline
