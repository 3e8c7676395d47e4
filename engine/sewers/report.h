#pragma once

#include "engine/sewers/sewer.h"

namespace gradeline {

/// Sets the values, warnings and checks of a solved sewer.
void reportSewer(Result& result, const Sewer& sewer, const SewerState& state);

/// The greatest depth along a reach against the crown, or against the banks less the freeboard.
Check freeSurfaceCheck(const Result& result, Length deepest);

inline constexpr Text lowerTheOutlet = Text::tr("Lower the water level at the outlet, or take a larger pipe.");

} // namespace gradeline
