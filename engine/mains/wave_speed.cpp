#include "engine/mains/wave_speed.h"

#include "engine/flow/surge.h"

#include <algorithm>

namespace gradeline {

Pressure elasticModulusOf(const Main& main) {
    if (const auto given = main.inputs->get(key::elasticModulus))
        return *given;

    const auto usual = std::ranges::find(usualModuli, main.pipe.material, &UsualModulus::material);
    if (usual == usualModuli.end())
        throw Error::input(key::elasticModulus,
                           Text::tr("The surge needs this, and the pipe’s series does not give it."));
    return usual->modulus;
}

Length wallThicknessOf(const Main& main) {
    const Pipe& pipe = main.pipe;
    if (const auto given = main.inputs->get(key::surgeWall))
        return *given;
    if (pipe.wall)
        return *pipe.wall;
    if (pipe.outerDiameter)
        return (*pipe.outerDiameter - pipe.bore) / 2.0;
    throw Error::input(key::surgeWall, Text::tr("The surge needs this, and the pipe’s series does not give it."));
}

Velocity waveSpeedOf(const Main& main) {
    const Pressure modulus = elasticModulusOf(main);
    return waveSpeed(main.pipe.bore, wallThicknessOf(main), modulus, main.water.density);
}

} // namespace gradeline
