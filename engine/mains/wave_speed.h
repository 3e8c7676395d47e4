#pragma once

#include "engine/mains/main.h"

#include <array>

namespace gradeline {

/// This elastic modulus is used for a material when none is given.
struct UsualModulus {
    PipeMaterial material;
    Pressure modulus;
    Text label;
};

/// The modulus of PE100 is at the stiff end of its range, which gives the higher surge.
inline constexpr std::array usualModuli{
    UsualModulus{PipeMaterial::Steel, pascals(210e9), Text::tr("steel")},
    UsualModulus{PipeMaterial::DuctileIron, pascals(170e9), Text::tr("ductile iron")},
    UsualModulus{PipeMaterial::CastIron, pascals(100e9), Text::tr("cast iron")},
    UsualModulus{PipeMaterial::Pvc, pascals(3e9), Text("PVC-U")},
    UsualModulus{PipeMaterial::Plastic, pascals(1.4e9), Text("PE100")}};

// Each function uses the given value, or else the value from the pipe series. It throws if there is neither.
Pressure elasticModulusOf(const Main& main);
Length wallThicknessOf(const Main& main);
Velocity waveSpeedOf(const Main& main);

} // namespace gradeline
