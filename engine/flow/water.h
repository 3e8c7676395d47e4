#pragma once

#include "engine/units/quantities.h"

namespace gradeline {

/// Holds the constants that a calculation uses. Each method starts from those of its own publication.
struct Water {
    Viscosity viscosity = squareMetresPerSecond(1.31e-6);
    Acceleration gravity = roundedGravity;
    Density density = Density::from_value(1000.0);

    [[nodiscard]] Length headOf(Pressure pressure) const { return pressure / (density * gravity); }
    [[nodiscard]] Pressure pressureOf(Length head) const { return density * gravity * head; }
};

inline constexpr Temperature coldestWater = celsius(0.0);
inline constexpr Temperature warmestWater = celsius(80.0);

/// Returns water at 101.325 kPa, interpolated in IAPWS-95 values between the two temperatures above.
Water waterAt(Temperature temperature, Acceleration gravity);

} // namespace gradeline
