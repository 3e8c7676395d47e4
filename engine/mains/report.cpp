#include "engine/mains/report.h"

#include "engine/friction/fitted.h"
#include "engine/mains/advice.h"
#include "engine/mains/checks.h"
#include "engine/mains/economy.h"
#include "engine/mains/heads.h"
#include "engine/mains/route_report.h"
#include "engine/mains/scope.h"
#include "engine/mains/surge.h"
#include "engine/mains/surge_report.h"
#include "engine/mains/unused_inputs.h"
#include "engine/shared/comparison.h"
#include "engine/shared/pipe.h"

#include <algorithm>

namespace gradeline {
namespace {

void reportPower(Result& result, const Main& main, Length total) {
    Values& values = result.values;
    const EnergyPerVolume energy = main.water.pressureOf(total);
    const Power power = energy * main.flow;
    const double pumps = main.inputs->get(key::pumps).value_or(1.0);

    values.set(key::hydraulicPower, power);
    values.set(key::hydraulicEnergy, energy);
    if (pumps > 1.0)
        values.set(key::flowPerPump, main.flow / pumps);

    if (const auto efficiency = main.inputs->get(key::pumpEfficiency)) {
        values.set(key::shaftPower, power / *efficiency);
        values.set(key::shaftEnergy, energy / *efficiency);
        if (pumps > 1.0)
            values.set(key::powerPerPump, power / (*efficiency * pumps));
    }

    if (main.inputs->get(key::pumpSpeed) > 1.0005)
        result.warn(warningId::overspeed, Text::tr("The pump runs faster than the speed of its curve. Ask the "
                                                   "manufacturer whether the pump and its motor allow this."));
}

void reportHeads(Result& result, const Main& main) {
    const Inputs& inputs = *main.inputs;
    Values& values = result.values;
    const double sum = minorLossOf(result.inputs);
    if (sum > 0.0) {
        values.set(key::minorLossSum, sum);
        values.set(key::localLoss, main.localLoss());
    }

    if (inputs.has(key::pumpEfficiency) && !inputs.has(key::energyPrice))
        neededWith(inputs, key::length, key::pumpEfficiency);
    const auto length = inputs.get(key::length);
    if (!length)
        return;

    const Length loss = main.headLoss();
    const Length total = totalHeadOf(main);
    if (!result.inputs.has(key::length))
        values.set(key::length, *length);
    if (inputs.has(key::staticHead))
        values.set(key::staticHead, main.lift());
    values.set(key::headLoss, loss);
    values.set(key::pressureLoss, result.water.pressureOf(loss));
    values.set(key::totalHead, total);

    if (total.value() < 0.0) {
        // With air valves the total head can be that of a summit, but the throttle takes the surplus at the outlet.
        const Length surplus = -main.lift() - loss;
        result.warn(warningId::fallingMain, {Text::tr("The fall is %1 more than the losses. The checks assume a "
                                                      "throttle at the outlet; without one the flow will be greater."),
                                             {key::totalHead(surplus)}});
        return;
    }
    reportPower(result, main, total);
}

void reportPressures(Result& result, const Main& main) {
    Values& values = result.values;
    const auto surge = estimateSurge(main);
    if (surge) {
        values.set(key::elasticModulus, surge->modulus);
        values.set(key::surgeWall, surge->wall);
        values.set(key::waveSpeed, surge->wave);
        values.set(key::surgeHead, surge->head);
    }

    const SeriesPointer& series = main.pipe.series;
    const bool isSeriesChosen = series && (main.pipe.size || main.inputs->has(key::series));
    if (isSeriesChosen && series->gravityOnly)
        result.warn(warningId::gravityPipe,
                    {Text::tr("The series “%1” is made for gravity flow, not to hold a pressure."), {series->name}});
    if (!main.inputs->has(key::length))
        return;

    const auto rating = ratingOf(main);
    if (main.pipe.size) {
        const auto seriesRating = main.pipe.size->rating;
        if (seriesRating && rating > 1.001 * *seriesRating)
            result.warn(warningId::aboveSeriesRating,
                        {Text::tr("The series rates this pipe for only %1."), {key::pressureRating(*seriesRating)}});
    }

    values.set(key::steadyPressure, maximumPressureOf(main));
    if (!main.surge && (surge || rating)) {
        const Length estimatedSurge = surge ? surge->head : Length();
        values.set(key::peakPressure, maximumPressureOf(main, estimatedSurge));
    }
    if (rating)
        values.set(key::pressureRating, *rating);
}

void warnIfMainIsOversized(Result& result, const Main& main) {
    const std::span smallerSizes(main.pipe.series->sizes.data(), main.pipe.size);
    for (const PipeSize& size : smallerSizes) {
        const Pipe smaller = Pipe::of(main.pipe.series, size);
        if (economicLimit(*main.inputs, smaller) >= main.flow) {
            result.warn(warningId::oversized,
                        {Text::tr("The pipe is oversized: the economic size for this flow is %1."), {smaller.name()}});
            return;
        }
    }
}

void reportEconomy(Result& result, const Main& main) {
    if (!asksEconomy(*main.inputs))
        return;

    if (const auto limit = economicLimit(*main.inputs, main.pipe))
        result.values.set(key::limitFlow, *limit);
    else
        result.warn(warningId::noLimitFlow, Text::tr("The book gives no economic limit flow for this size."));
    if (const auto costs = ownCostsOf(result.inputs))
        result.values.set(key::economicFactor, economicFactorOf(costModelOf(result.pipe), *costs));

    // If a sized main is larger than is economic, another limit has asked for that. The note on sizing names it.
    if (result.answer != &key::size)
        warnIfMainIsOversized(result, main);
}

void reportChecks(Result& result, const Main& main, const Catalogue& catalogue) {
    result.checks = runMainChecks(main);
    advise(result.checks, main, catalogue);

    if (auto loss = allowedLossCheck(result, result.values))
        result.checks.insert(result.checks.begin(), std::move(*loss));
    reportScope(result, main);
}

} // namespace

void reportMain(Result& result, const Main& main, const Catalogue& catalogue) {
    const Flow flow = main.flow;
    Values& values = result.values;
    const Length bore = result.pipe.bore;
    const Velocity velocity = main.velocity();
    const Slope gradient = main.gradient();

    reportPipeAndWater(result);
    values.set(key::flow, flow);
    values.set(key::area, boreArea(bore));
    values.set(key::velocity, velocity);
    values.set(key::gradient, gradient);
    values.set(key::reynolds, 0.0);
    if (flow.value() > 0.0)
        reportFriction(result, bore, velocity, gradient, result.mainLaw->comparisonRoughness());

    reportHeads(result, main);
    warnIfImplausible(result, velocity);
    result.mainLaw->report(result);
    reportEconomy(result, main);
    reportRoute(result, main);

    const Main simulated = withSurgeIfAllowed(main);
    reportPressures(result, simulated);
    reportSurge(result, simulated);
    reportChecks(result, simulated, catalogue);
    reportUnusedMainInputs(result, simulated);
}

} // namespace gradeline
