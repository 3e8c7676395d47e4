#pragma once

#include "engine/flow/water_surface.h"
#include "engine/sewers/sewer.h"

namespace gradeline {

/// Traces and checks the surface along a sewer whose inputs give an end of it.
void reportWaterSurface(Result& result, const Channel& channel);

/// The greatest depth along a reach against the crown, or against the banks less the freeboard.
Check freeSurfaceCheck(const Result& result, const WaterSurface& surface);
/// Warns if backwater puts a closed pipe under pressure that its flow alone would not, and returns whether it does.
bool warnIfBackedUp(Result& result, const WaterSurface& surface);
Message backwaterMessage(Velocity atOutlet);

inline constexpr Text lowerTheOutlet = Text::tr("Lower the water level at the outlet, or take a larger pipe.");

/// The mean velocity of a flow at any depth, be it the normal one or not. Still water may have no depth.
Velocity meanVelocity(const Section& section, Flow flow, Length depth);

} // namespace gradeline
