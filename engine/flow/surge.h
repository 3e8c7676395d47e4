#pragma once

#include "engine/flow/water.h"

namespace gradeline {

inline constexpr Pressure bulkModulusOfWater = pascals(2.19e9);

/// Returns a = √(K/ρ)/√(1 + K·d/(E·e)) (Korteweg).
Velocity waveSpeed(Length bore, Length wall, Pressure elasticModulus, Density density);

/// Returns whether the valve shuts before the wave is back from the far end.
bool closesSuddenly(Duration closure, Length length, Velocity wave);

/// Returns ΔH = a·v/g for a sudden closure (Joukowsky), and otherwise 2·L·v/(g·t) (Michaud).
Length surgeHead(Velocity velocity, Velocity wave, Length length, Duration closure, Acceleration gravity);

} // namespace gradeline
