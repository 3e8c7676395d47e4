#pragma once

#include "engine/model/working.h"
#include "engine/sections/section.h"

namespace gradeline {

// These functions add the steps of the working that depend only on the geometry.

void explainFullSection(Working& working, const Section& section);
/// The working must already know the depth and the values of this fill.
void explainWettedSection(Working& working, const Section& section, Fill fill);
/// Returns the formula of the height above any sediment.
std::string clearHeightText(const Section& section);

} // namespace gradeline
