#pragma once

#include "engine/lines/line.h"

namespace gradeline {

// The checks that a reach has as part of a line.

inline constexpr Text goodPractice = Text::tr("good practice");

/// The cover, the depth, and the order of sizes and inverts at its upper manhole.
void checkLevels(Result& result, const Inputs& given, const std::vector<const Result*>& entering);

} // namespace gradeline
