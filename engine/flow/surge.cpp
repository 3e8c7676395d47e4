#include "engine/flow/surge.h"

#include <cmath>

namespace gradeline {

Velocity waveSpeed(Length bore, Length wall, Pressure elasticModulus, Density density) {
    const double wallFactor = 1.0 + ratioOf(bulkModulusOfWater, elasticModulus) * ratioOf(bore, wall);
    return metresPerSecond(std::sqrt(bulkModulusOfWater.value() / density.value() / wallFactor));
}

bool closesSuddenly(Duration closure, Length length, Velocity wave) {
    return closure <= Duration(2.0 * length / wave);
}

Length surgeHead(Velocity velocity, Velocity wave, Length length, Duration closure, Acceleration gravity) {
    if (closesSuddenly(closure, length, wave))
        return wave * velocity / gravity;
    return 2.0 * length * velocity / (gravity * closure);
}

} // namespace gradeline
