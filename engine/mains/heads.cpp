#include "engine/mains/heads.h"

#include "engine/flow/surge.h"

#include <algorithm>

namespace gradeline {
namespace {

Pressure modulusOf(const Main& main) {
    if (const auto given = main.inputs->get(key::elasticModulus))
        return *given;
    switch (main.pipe.material) {
    case PipeMaterial::Steel:
        return pascals(210e9);
    case PipeMaterial::DuctileIron:
        return pascals(170e9);
    case PipeMaterial::CastIron:
        return pascals(100e9);
    case PipeMaterial::Pvc:
        return pascals(3e9);
    case PipeMaterial::Plastic:
        return pascals(1.4e9); // The stiff end of PE100, which gives the greater surge
    default:
        throw Error::input(key::elasticModulus, Text::tr("The surge estimate needs this; the pipe has none."));
    }
}

Length wallOf(const Main& main) {
    const Pipe& pipe = main.pipe;
    if (const auto given = main.inputs->get(key::surgeWall))
        return *given;
    if (pipe.wall)
        return *pipe.wall;
    if (pipe.outerDiameter)
        return (*pipe.outerDiameter - pipe.bore) / 2.0;
    throw Error::input(key::surgeWall, Text::tr("The surge estimate needs this; the pipe has none."));
}

} // namespace

std::optional<RoutePoint> routePointOf(const Inputs& inputs) {
    const auto distance = inputs.get(key::highPointDistance);
    const auto level = inputs.get(key::highPointLevel);
    if (!distance && !level)
        return std::nullopt;
    if (!distance || !level)
        throw Error::input(level ? key::highPointDistance : key::highPointLevel,
                           {Text::tr("Give both %1 and %2."), {key::highPointDistance, key::highPointLevel}});
    if (const Length length = inputs.get(key::length).value(); *distance > length)
        throw Error::input(key::highPointDistance,
                           {Text::tr("It must be at most %1."), {key::highPointDistance(length)}});
    return RoutePoint{*distance, *level};
}

Length lowestLevelOf(const Inputs& inputs) {
    return std::min(
        {Length(), inputs.get(key::staticHead).value_or(Length()), inputs.get(key::highPointLevel).value_or(Length())});
}

Length totalHeadOf(const Main& main) {
    return main.headLoss() + main.lift();
}

Length pressureLevelAt(const Main& main, Length distance) {
    const Length remaining = main.inputs->get(key::length).value() - distance;
    const Length throttled = -totalHeadOf(main) - velocityHead(main.velocity(), main.water.gravity);
    return main.lift() + main.gradient().value() * remaining + std::max(throttled, Length());
}

Length standingHeadOf(const Main& main) {
    return std::max(totalHeadOf(main), Length()) - lowestLevelOf(*main.inputs);
}

Length shutOffHeadOf(const Main& main) {
    const auto pump = main.pump();
    return pump ? pump->greatestHead() - lowestLevelOf(*main.inputs) : Length();
}

Pressure greatestPressureOf(const Main& main, Length surge) {
    return main.water.pressureOf(std::max(standingHeadOf(main) + surge, shutOffHeadOf(main)));
}

std::optional<SurgeEstimate> surgeEstimateOf(const Main& main) {
    const Inputs& inputs = *main.inputs;
    if (!inputs.has(key::closureTime) && !inputs.has(key::elasticModulus) && !inputs.has(key::surgeWall))
        return std::nullopt;
    const Pressure modulus = modulusOf(main);
    const Length wall = wallOf(main);
    const Velocity wave = waveSpeed(main.pipe.bore, wall, modulus, main.water.density);
    return SurgeEstimate{modulus, wall, wave,
                         surgeHead(main.velocity(), wave, inputs.get(key::length).value_or(Length()),
                                   inputs.get(key::closureTime).value_or(Duration()), main.water.gravity)};
}

} // namespace gradeline
