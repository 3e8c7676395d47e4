#pragma once

#include "engine/sections/section.h"

namespace gradeline {

/// Holds a first guess of the fill, from which the search starts.
struct StartingFill {
    double fill = 0.0;
    double rate = 0.0; ///< This is the derivative of the fill by the square root of the flow ratio.
};

/// Returns the start of the search for the depth at which √(Q/Q_full) has this value, from 0 to 1. It interpolates
/// Franke's curve, to which every law is close. It only saves steps, because the result comes from the law's own
/// formula.
StartingFill startingFill(Shape shape, double rootOfRatio);

} // namespace gradeline
