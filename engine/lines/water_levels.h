#pragma once

#include "engine/lines/line.h"

namespace gradeline {

/// Calculates the water levels of a line whose reaches are laid, from its outfall up to its heads, and checks them
/// against the ground. This completes the verdict of each reach.
void calculateWaterLevels(DesignedLine& line);

} // namespace gradeline
