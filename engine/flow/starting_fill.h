#pragma once

#include "engine/sections/section.h"

namespace gradeline {

/// A first guess of the fill, from which the search starts.
struct StartingFill {
    double fill = 0.0;
    double rate = 0.0; ///< Of the fill with the root of the flow ratio
};

/// Where to start the search for the depth at which the root of Q/Q_full is this, from 0 to 1. It interpolates Franke's
/// curve, to which every law is close. It only saves steps: the result comes from the law's own formula.
StartingFill startingFill(Shape shape, double rootOfRatio);

} // namespace gradeline
