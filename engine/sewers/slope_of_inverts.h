#pragma once

#include "engine/units/quantities.h"

namespace gradeline {

/// How far the given numbers may be from the true ones, because they were rounded.
struct SlopeRounding {
    Length ofFall = metres(0.01);
    Slope ofSlope{};
};

/// Throws an Error if a given slope is not that of two inverts. A slope is often taken between the walls of the
/// manholes, and the length between their centres, so 5 % are allowed beside the rounding.
void requireSlopeOfInverts(Slope given, Length fall, Length length, const SlopeRounding& rounding = {});

} // namespace gradeline
