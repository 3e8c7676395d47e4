#include "engine/sewers/design_flow.h"

#include "engine/sewers/peak_rules.h"
#include "engine/sewers/rain.h"
#include "engine/shared/fields.h"

#include <cmath>

namespace gradeline {
namespace {

/// Returns the field that an error names for a design flow that cannot be calculated.
const Term& mainLoadField(const Inputs& inputs) {
    if (inputs.has(key::catchment))
        return key::catchment;
    if (inputs.has(key::population))
        return key::population;
    return key::meanInflow;
}

const char* meanFlowFormula(const Inputs& inputs) {
    if (!inputs.has(key::meanInflow))
        return "population*per_capita";
    if (inputs.get(key::population) > 0.0)
        return "population*per_capita + mean_inflow";
    return "mean_inflow";
}

} // namespace

Way loadWay() {
    return {{{.term = &key::population, .range = {0.0, 1e8}, .help = Text::tr("The people that the sewer serves.")},
             {.term = &key::catchment,
              .range = {0.0, 1e10},
              .help = Text::tr("The area that drains to it, for the rational method.")},
             {.term = &key::meanInflow,
              .range = {0.0, flowRange.most},
              .help = Text::tr("It is added to the mean flow of the people, before the peak factor.")}},
            Text::tr("From people and rain"),
            true};
}

std::vector<Slot> designFlowSlots() {
    const Condition withPopulation{{&key::population}};
    const Condition withMeanFlow{{&key::population, &key::meanInflow}};
    const Field rule{.term = &key::peakRule, .choices = peakRuleChoices(), .condition = withMeanFlow};

    std::vector<Slot> parts{
        slotOf({.term = &key::perCapita, .range = {1e-8, 1e-3}, .condition = withPopulation, .needed = true}),
        {"peak",
         {{{rule}}, {{{.term = &key::peakFactor, .range = {1.0, 100.0}, .condition = withMeanFlow, .needed = true}}}}},
        slotOf({.term = &key::extraFlow,
                .range = {0.0, flowRange.most},
                .help = Text::tr("It is added without the peak factor."),
                .condition = {{&key::population, &key::catchment, &key::meanInflow}}})};
    std::ranges::copy(rainSlots(), std::back_inserter(parts));
    return parts;
}

bool hasLoad(const Inputs& inputs) {
    return inputs.has(key::population) || inputs.has(key::catchment) || inputs.has(key::meanInflow);
}

bool isLoadField(const Term& term) {
    static const std::vector<const Term*> terms = [] {
        const Description load{.id = {}, .parts = designFlowSlots()};
        std::vector<const Term*> all{&key::population, &key::catchment, &key::meanInflow};
        std::ranges::transform(load.fields(), std::back_inserter(all), &Field::term);
        std::ranges::sort(all);
        return all;
    }();

    return std::ranges::binary_search(terms, &term);
}

Inputs withoutLoad(const Inputs& inputs) {
    Inputs rest;
    for (const auto& [term, value] : inputs.all()) {
        if (!isLoadField(*term))
            rest.assign(*term, value);
    }
    return rest;
}

DesignFlow calculateDesignFlow(const Standard& standard, const Inputs& inputs) {
    DesignFlow design{inputs.get(key::extraFlow).value_or(Flow())};
    const double population = inputs.get(key::population).value_or(0.0);
    Flow mean = inputs.get(key::meanInflow).value_or(Flow());
    if (population > 0.0)
        mean += population * neededWith(inputs, key::perCapita, key::population);

    const bool hasFoulFlow = mean.value() > 0.0;
    if (hasFoulFlow) {
        auto factor = inputs.get(key::peakFactor);
        if (!factor)
            factor = peakFactorByRule(standard, inputs, population, mean);
        design.flow += *factor * mean;
        design.values = {key::meanFlow(mean), key::peakFactor(*factor), key::foulFlow(design.flow)};
    }

    const Area area = inputs.get(key::catchment).value_or(Area());
    if (area.value() > 0.0) {
        const double coefficient = calculateRunoffCoefficient(inputs);
        const Intensity intensity = calculateRainIntensity(inputs);
        const Flow storm = coefficient * intensity * area;
        if (hasFoulFlow)
            design.dryWeather = design.flow;
        design.flow += storm;
        design.values.insert(design.values.end(),
                             {key::intensity(intensity), key::runoffCoefficient(coefficient), key::stormFlow(storm)});
    }

    if (!flowRange.holds(design.flow.value()))
        throw Error::input(mainLoadField(inputs), {Text::tr("This gives a flow of %1, which cannot be calculated."),
                                                   {key::flow(design.flow)}});
    return design;
}

void DesignFlow::applyTo(Inputs& inputs) const {
    inputs.set(key::flow(flow));
    if (dryWeather && !inputs.has(key::lowFlow))
        inputs.set(key::lowFlow(*dryWeather));
}

void DesignFlow::writeTo(Result& result) const {
    for (const Measure& value : values)
        result.values.set(value);
    if (dryWeather && !result.inputs.has(key::lowFlow))
        result.values.set(key::lowFlow, *dryWeather);

    const Area largest = Area::from_value(200e4);
    if (result.inputs.get(key::catchment) > largest)
        result.warn(warningId::outsideRange,
                    {Text::tr("The rational method is meant for catchments of up to %1."), {key::catchment(largest)}});
}

void explainDesignFlow(Working& working, const Result& result) {
    const bool hasFoulFlow = result.values.get(key::foulFlow).has_value();
    const std::string extra = result.inputs.has(key::extraFlow) ? " + extra_flow" : "";
    if (hasFoulFlow) {
        working.show(key::meanFlow, meanFlowFormula(result.inputs));
        if (!result.inputs.has(key::peakFactor))
            explainPeakFactor(working, result);
        working.show(key::foulFlow, "peak_factor*mean_flow" + extra);
    }

    if (!result.values.get(key::stormFlow))
        return;
    explainRain(working, result.inputs);
    working.show(key::stormFlow, "runoff_coefficient*intensity*catchment");
    if (hasFoulFlow || !extra.empty())
        working.show(key::flow, "storm_flow" + (hasFoulFlow ? " + foul_flow" : extra));
}

} // namespace gradeline
