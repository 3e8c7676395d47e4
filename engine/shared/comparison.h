#pragma once

#include "engine/shared/fields.h"

// These functions show how far a formula can be trusted. They compare its result with Colebrook's, and its inputs with
// the range that it was made for.
namespace gradeline {

Slot comparisonSlot();
/// Sets the friction factor, and for a fitted formula its deviation from Colebrook at the given roughness.
void reportFriction(Result& result, Length hydraulicDiameter, Velocity velocity, Slope gradient,
                    std::optional<Length> comparisonRoughness);
/// Warns when a value is outside the range that a formula was made for.
void warnOutside(Result& result, Measure value, Range range);
void warnIfNotTurbulent(Result& result, double reynolds);
void warnIfImplausible(Result& result, Velocity velocity);

} // namespace gradeline
