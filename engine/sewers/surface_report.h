#pragma once

#include "engine/flow/water_surface.h"
#include "engine/sewers/sewer.h"

namespace gradeline {

/// Traces and checks the surface along a sewer whose inputs give an end of it.
void reportWaterSurface(Result& result, const Channel& channel);

/// The greatest depth along a reach against the crown, or against the banks less the freeboard.
Check freeSurfaceCheck(const Result& result, Length deepest);

inline constexpr Text lowerTheOutlet = Text::tr("Lower the water level at the outlet, or take a larger pipe.");

} // namespace gradeline
