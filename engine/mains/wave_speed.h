#pragma once

#include "engine/mains/main.h"

#include <array>

namespace gradeline {

/// The stiffness that is taken for a material when none is given.
struct UsualModulus {
    PipeMaterial material;
    Pressure modulus;
    Text label;
};

/// That of PE100 is its stiff end, which gives the greater surge.
inline constexpr std::array usualModuli{
    UsualModulus{PipeMaterial::Steel, pascals(210e9), Text::tr("steel")},
    UsualModulus{PipeMaterial::DuctileIron, pascals(170e9), Text::tr("ductile iron")},
    UsualModulus{PipeMaterial::CastIron, pascals(100e9), Text::tr("cast iron")},
    UsualModulus{PipeMaterial::Pvc, pascals(3e9), Text("PVC-U")},
    UsualModulus{PipeMaterial::Plastic, pascals(1.4e9), Text("PE100")}};

// Each is what was given, or else what follows from the series. They throw if neither tells.
Pressure modulusOf(const Main& main);
Length wallOf(const Main& main);
Velocity waveSpeedOf(const Main& main);

} // namespace gradeline
