#pragma once

#include "engine/model/standard.h"

namespace gradeline {

// These functions calculate the intensity of the design rain. Their formulas take the duration in minutes.

std::vector<Slot> rainSlots();
/// Returns the intensity of a rain that lasts the inlet time. Throws an Error that names a missing input.
Intensity calculateRainIntensity(const Inputs& inputs);
/// Returns the runoff coefficient, as given or from the surface coefficient of SP 32.13330.
double calculateRunoffCoefficient(const Inputs& inputs);
void explainRain(Working& working, const Inputs& inputs);

} // namespace gradeline
