#pragma once

#include "engine/lines/line.h"

namespace gradeline {

// A reach has these checks because it is part of a line.

inline constexpr Text goodPractice = Text::tr("good practice");

/// Checks the cover and the depth of a reach, and the order of sizes and inverts at its upper manhole.
void checkLevels(Result& result, const Inputs& given, const std::vector<const Result*>& entering);

} // namespace gradeline
