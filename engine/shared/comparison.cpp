#include "engine/shared/comparison.h"

#include "engine/friction/colebrook.h"
#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"

namespace gradeline {

Slot comparisonSlot() {
    return slotOf(
        {.term = &key::comparisonRoughness,
         .range = roughnessRange,
         .help = Text::tr(
             "Used only for the deviation from Colebrook. If this is empty, a value for the material is used.")},
        group::method);
}

void reportFriction(Result& result, Length hydraulicDiameter, Velocity velocity, Slope gradient,
                    std::optional<Length> comparisonRoughness) {
    const double reynolds = reynoldsNumber(velocity, hydraulicDiameter, result.water.viscosity);
    const double factor = darcyFactorOf(gradient, hydraulicDiameter, velocity, result.water.gravity);
    result.values.set(key::reynolds, reynolds);
    result.values.set(key::frictionFactor, factor);

    if (!comparisonRoughness)
        return;
    if (const auto given = result.inputs.get(key::comparisonRoughness)) {
        requireRoughnessFits(key::comparisonRoughness, *given, frictionBoreOf(result.pipe));
        comparisonRoughness = given;
    }

    if (roughnessFits(*comparisonRoughness, hydraulicDiameter)) {
        const RelativeRoughness relative(ratioOf(*comparisonRoughness, hydraulicDiameter));
        result.values.set(key::comparisonRoughness, *comparisonRoughness);
        result.values.set(key::colebrookDeviation, factor / darcyFactor(reynolds, relative) - 1.0);
    }

    warnIfNotTurbulent(result, reynolds);
}

void warnIfNotTurbulent(Result& result, double reynolds) {
    if (reynolds < turbulentLimit)
        result.warn(warningId::outsideRange,
                    {Text::tr("The formula is for turbulent flow, but the Reynolds number is only %1."),
                     {key::reynolds(reynolds)}});
}

void warnOutside(Result& result, Measure value, Range range) {
    const Range withMargin{range.least * (1.0 - 1e-9), range.most * (1.0 + 1e-9)};
    if (!withMargin.holds(value.si))
        result.warn(warningId::outsideRange,
                    {Text::tr("The formula was made for %1 to %2, and is used here at %3."),
                     {Measure{value.term, range.least}, Measure{value.term, range.most}, value}});
}

void warnIfImplausible(Result& result, Velocity velocity) {
    if (velocity > metresPerSecond(15.0))
        result.warn(warningId::implausible,
                    {Text::tr("A velocity of %1 is very unusual in a pipe. Check the units of the inputs."),
                     {key::velocity(velocity)}});
}

} // namespace gradeline
