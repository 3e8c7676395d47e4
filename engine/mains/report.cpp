#include "engine/mains/report.h"

#include "engine/flow/surge.h"
#include "engine/friction/fitted.h"
#include "engine/mains/economy.h"
#include "engine/mains/solver.h"
#include "engine/shared/comparison.h"
#include "engine/shared/pipe.h"

#include <algorithm>

namespace gradeline {
namespace {

void reportHeads(Result& result, Flow flow) {
    Values& values = result.values;
    const Pipeline pipeline = pipelineOf(result);
    if (const double sum = minorLossOf(result.inputs); sum > 0.0) {
        values.set(key::minorLossSum, sum);
        values.set(key::localLoss, pipeline.localLoss(result.pipe.bore, flow));
    }
    if (!result.inputs.has(key::length) && result.inputs.has(key::pumpEfficiency) &&
        !result.inputs.has(key::energyPrice))
        throw Error::input(key::length, {Text::tr("This is needed together with %1."), {key::pumpEfficiency}});
    if (!result.inputs.has(key::length))
        return;
    const Length loss = pipeline.headLoss(result.pipe.bore, flow);
    const Length total = loss + result.inputs.get(key::staticHead).value_or(Length());
    values.set(key::headLoss, loss);
    values.set(key::pressureLoss, result.water.pressureOf(loss));
    values.set(key::totalHead, total);
    if (total.value() < 0.0) {
        result.warn(warningId::fallingMain,
                    {Text::tr("The fall is %1 more than the losses. Without a throttle the flow will be greater."),
                     {key::totalHead(-total)}});
        return;
    }
    const Power power = result.water.pressureOf(total) * flow;
    values.set(key::hydraulicPower, power);
    if (const auto efficiency = result.inputs.get(key::pumpEfficiency))
        values.set(key::shaftPower, power / *efficiency);
}

void reportHighPoint(Result& result) {
    const auto distance = result.inputs.get(key::highPointDistance);
    const auto level = result.inputs.get(key::highPointLevel);
    if (!distance && !level)
        return;
    if (!distance || !level)
        throw Error::input(level ? key::highPointDistance : key::highPointLevel,
                           {Text::tr("Give both %1 and %2."), {key::highPointDistance, key::highPointLevel}});
    const Length length = result.values.at(key::length);
    if (*distance > length)
        throw Error::input(key::highPointDistance,
                           {Text::tr("It must be at most %1."), {key::highPointDistance(length)}});
    const Length head =
        energyLevelAt(result, *distance) - velocityHead(result.values.at(key::velocity), result.water.gravity) - *level;
    result.values.set(key::highPointHead, head);
    if (head.value() < 0.0)
        result.warn(
            warningId::lowPressure,
            {Text::tr(
                 "The pressure line is %1 below the high point. Air will gather there, and the water column may part."),
             {key::highPointHead(-head)}});
}

Pressure modulusOf(const Result& result) {
    if (const auto given = result.inputs.get(key::elasticModulus))
        return *given;
    switch (result.pipe.material) {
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

Length wallOf(const Result& result) {
    const Pipe& pipe = result.pipe;
    if (const auto given = result.inputs.get(key::surgeWall))
        return *given;
    if (pipe.wall)
        return *pipe.wall;
    if (pipe.outerDiameter)
        return (*pipe.outerDiameter - pipe.bore) / 2.0;
    throw Error::input(key::surgeWall, Text::tr("The surge estimate needs this; the pipe has none."));
}

void reportSurge(Result& result) {
    const Inputs& inputs = result.inputs;
    Values& values = result.values;
    const Duration closure = inputs.get(key::closureTime).value_or(Duration());
    for (const Term* term : std::initializer_list<const Term*>{&key::closureTime, &key::pressureRating}) {
        if (inputs.has(*term) && !inputs.has(key::length) && (term == &key::pressureRating || closure.value() > 0.0))
            throw Error::input(key::length, {Text::tr("This is needed together with %1."), {*term}});
    }
    if (inputs.has(key::closureTime) || inputs.has(key::elasticModulus) || inputs.has(key::surgeWall)) {
        values.set(key::elasticModulus, modulusOf(result));
        values.set(key::surgeWall, wallOf(result));
        const Velocity wave = waveSpeed(result.pipe.bore, values.at(key::surgeWall), values.at(key::elasticModulus),
                                        result.water.density);
        values.set(key::waveSpeed, wave);
        values.set(key::surgeHead, surgeHead(values.at(key::velocity), wave, inputs.get(key::length).value_or(Length()),
                                             closure, result.water.gravity));
    }
    const auto surge = values.get(key::surgeHead);
    const auto total = values.get(key::totalHead);
    const auto rating = inputs.get(key::pressureRating);
    if (!total || (!surge && !rating))
        return;
    const Length standing = standingHeadOf(result);
    const Pressure peak = result.water.pressureOf(std::max(standing + surge.value_or(Length()), shutOffHeadOf(result)));
    values.set(key::peakPressure, peak);
    if (!rating)
        return;
    Check check =
        Check::of(checkId::pressureRating, surge ? Text::tr("Pressure with surge") : Text::tr("Pressure without surge"),
                  key::peakPressure(peak), Check::Sense::AtMost, rating->value(), key::pressureRating.label);
    const bool surgeAlone = result.water.pressureOf(std::max(standing, shutOffHeadOf(result))) < *rating;
    if (!check.passed)
        check.advice = surgeAlone ? Text::tr("Close more slowly, lower the velocity, or take a stronger pipe.")
                                  : Text::tr("Take a pipe of a higher pressure rating.");
    result.checks.push_back(std::move(check));
}

Message largerMainAdvice(const Result& result, Flow flow) {
    const SeriesPointer& series = result.pipe.series;
    for (const PipeSize& size : series ? std::span(series->sizes) : std::span<const PipeSize>()) {
        const Pipe pipe = Pipe::of(series, size);
        if (size.bore > result.pipe.bore && std::ranges::all_of(sizeChecks(result.inputs, pipe, flow), &Check::passed))
            return {Text::tr("Take %1."), {pipe.name()}};
    }
    return Text::tr("Take a larger pipe.");
}

void reportSizeChecks(Result& result, Flow flow) {
    result.checks = sizeChecks(result.inputs, result.pipe, flow);
    for (Check& check : result.checks) {
        if (!check.passed)
            check.advice = largerMainAdvice(result, flow);
    }
    if (auto loss = allowedLossCheck(result, result.values))
        result.checks.insert(result.checks.begin(), std::move(*loss));
    if (const Check* economic = result.findCheck(checkId::economic))
        result.values.set(key::limitFlow, cubicMetresPerSecond(economic->limit));
    else if (asksEconomy(result.inputs))
        result.warn(warningId::noLimitFlow, Text::tr("The book gives no economic limit flow for this size."));
    if (const auto costs = ownCostsOf(result.inputs))
        result.values.set(key::economicFactor, economicFactorOf(costModelOf(result.pipe), *costs));
}

} // namespace

void reportMain(Result& result, const Main& main) {
    const Flow flow = main.flow;
    Values& values = result.values;
    const Length bore = result.pipe.bore;
    const Velocity velocity = result.inputs.get(key::velocity).value_or(flow / boreArea(bore));
    const Slope gradient = flow.value() > 0.0 ? result.mainLaw->gradient(bore, velocity) : Slope();
    reportPipeAndWater(result);
    values.set(key::flow, flow);
    values.set(key::area, boreArea(bore));
    values.set(key::velocity, velocity);
    values.set(key::gradient, gradient);
    values.set(key::reynolds, 0.0);
    if (flow.value() > 0.0)
        reportFriction(result, bore, velocity, gradient, result.mainLaw->comparisonRoughness());
    reportHeads(result, flow);
    warnIfImplausible(result, velocity);
    result.mainLaw->report(result);
    reportSizeChecks(result, flow);
    reportHighPoint(result);
    reportSurge(result);
}

Length standingHeadOf(const Result& result) {
    return std::max(result.values.at(key::totalHead), -result.inputs.get(key::staticHead).value_or(Length()));
}

Length shutOffHeadOf(const Result& result) {
    const auto pump = PumpCurve::through(result.inputs.pumpPoints(key::pump));
    return pump ? pump->head(Flow()) - std::min(result.inputs.get(key::staticHead).value_or(Length()), Length())
                : Length();
}

std::optional<Check> allowedLossCheck(const Result& sized, const Values& values) {
    const Term& term = sized.inputs.has(key::gradient) ? static_cast<const Term&>(key::gradient) : key::headLoss;
    const auto* allowed = std::get_if<double>(sized.inputs.find(term));
    if (sized.answer != &key::size || !allowed)
        return std::nullopt;
    return Check::of(checkId::maxLoss, Text::tr("Allowed loss"), {&term, values.si(term).value()}, Check::Sense::AtMost,
                     *allowed, Text::tr("own limit"));
}

Length energyLevelAt(const Result& result, Length distance) {
    const Values& values = result.values;
    // A surplus of fall is throttled at the outlet, so the line then starts at the inlet's water level.
    return std::max(values.at(key::totalHead), Length()) - values.get(key::localLoss).value_or(Length()) -
           values.at(key::gradient).value() * distance;
}

} // namespace gradeline
