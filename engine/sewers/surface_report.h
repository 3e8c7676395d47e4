#pragma once

#include "engine/flow/water_surface.h"
#include "engine/sewers/sewer.h"

namespace gradeline {

/// Calculates and checks the water surface along a sewer, if the inputs give the water level at one of its ends.
void reportWaterSurface(Result& result, const Channel& channel);

/// Checks the maximum depth along a reach against the crown, or against the banks less the freeboard.
Check freeSurfaceCheck(const Result& result, const WaterSurface& surface);
/// Warns if backwater puts a closed pipe under pressure that its flow alone would not, and returns whether it does.
bool warnIfBackedUp(Result& result, const WaterSurface& surface);
Message backwaterMessage(Velocity atOutlet);

inline constexpr Text lowerTheOutlet = Text::tr("Lower the water level at the outlet, or take a larger pipe.");

/// Returns the mean velocity of a flow at any depth, normal or not. Without a flow, the depth may be zero.
Velocity meanVelocity(const Section& section, Flow flow, Length depth);

} // namespace gradeline
