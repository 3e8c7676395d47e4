#pragma once

#include "engine/shared/fields.h"

// The water of any calculation is given by its viscosity or by its temperature.
namespace gradeline {

Slot waterSlot(Viscosity usual);
Water waterOf(const Standard& standard, const Inputs& inputs, Acceleration gravity);

} // namespace gradeline
