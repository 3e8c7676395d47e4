#include "engine/sewers/design_flow.h"

#include "engine/flow/root.h"
#include "engine/sewers/rain.h"
#include "engine/shared/fields.h"

#include <cmath>

namespace gradeline {
namespace {

constexpr std::string_view byRules = "by-rules";

std::string_view peakRuleOf(const Standard& standard, const Inputs& inputs) {
    if (const std::string_view named = standard.choiceOf(inputs, key::peakRule); named != byRules)
        return named;
    const std::string_view rules = standard.choiceOf(inputs, key::rules);
    if (standard.findField(key::peakRule)->findChoice(rules))
        return rules;
    if (rules == "ten-states")
        return "harmon";
    throw Error::input(key::peakRule,
                       {Text::tr("These design rules have none. Choose one, or give %1."), {key::peakFactor}});
}

/// Of SP 32.13330 and TCVN 7957, against the mean flow in l/s.
double tabulatedPeak(double flow, double belowTheTable) {
    constexpr std::array<Sample, 9> table{
        {{5, 2.5}, {10, 2.1}, {20, 1.9}, {50, 1.7}, {100, 1.6}, {300, 1.55}, {500, 1.5}, {1000, 1.47}, {5000, 1.44}}};
    const auto* next = std::ranges::upper_bound(table, flow * (1.0 + 1e-12), {}, &Sample::x);
    if (next == table.begin() || next == table.end())
        return next == table.begin() ? belowTheTable : table.back().y;
    const Sample& last = *std::prev(next);
    return std::lerp(last.y, next->y, (flow - last.x) / (next->x - last.x));
}

double peakFactorBy(std::string_view rule, double population, Flow mean) {
    if ((rule == "harmon" || rule == "babbitt") && population == 0.0)
        throw Error::input(
            key::peakRule,
            {Text::tr("This rule needs a population. For a mean inflow alone, choose another rule or give %1."),
             {key::peakFactor}});

    const double litres = 1000.0 * mean.value();
    if (rule == "harmon")
        return 1.0 + 14.0 / (4.0 + std::sqrt(population / 1000.0));
    if (rule == "babbitt")
        return 5.0 / std::pow(std::max(1.0, population / 1000.0), 0.2);
    if (rule == "fr1977")
        return 1.5 + 2.5 / std::max(1.0, std::sqrt(litres));
    return tabulatedPeak(litres, rule == "sp32" ? 3.0 : 2.5);
}

/// The field to blame for a design flow that cannot be calculated.
const Term& mainLoadTermOf(const Inputs& inputs) {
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

void explainPeak(Working& working, const Result& result) {
    const std::string_view rule = peakRuleOf(*result.standard, result.inputs);
    if (rule == "harmon")
        working.show(key::peakFactor, "1 + 14/(4 + sqrt(population/1000))");
    else if (rule == "babbitt")
        working.show(key::peakFactor, "5/max(1, population/1000)^0.2");
    else if (rule == "fr1977")
        working.show(key::peakFactor, "1.5 + 2.5/max(1, sqrt(1000*mean_flow))");
    else
        working.state(key::peakFactor(result.values.at(key::peakFactor)),
                      {Text::tr("From the table of %1, by the mean flow."),
                       {result.standard->findField(key::peakRule)->findChoice(rule)->label}});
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
    const Condition peopled{{&key::population}};
    const Condition peaked{{&key::population, &key::meanInflow}};
    const Field rule{.term = &key::peakRule,
                     .choices = {{byRules, Text::tr("As the design rules")},
                                 {"harmon", Text("Harmon")},
                                 {"babbitt", Text("Babbitt")},
                                 {"fr1977", Text::tr("Instruction of 1977 (France)")},
                                 {"sp32", Text::tr("SP 32.13330 (Russia)")},
                                 {"tcvn7957", Text::tr("TCVN 7957 (Vietnam)")}},
                     .condition = peaked};
    std::vector<Slot> parts{
        slotOf({.term = &key::perCapita, .range = {1e-8, 1e-3}, .condition = peopled, .needed = true}),
        {"peak",
         {{{rule}}, {{{.term = &key::peakFactor, .range = {1.0, 100.0}, .condition = peaked, .needed = true}}}}},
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

bool isOfLoad(const Term& term) {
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
        if (!isOfLoad(*term))
            rest.assign(*term, value);
    }
    return rest;
}

DesignFlow designFlowOf(const Standard& standard, const Inputs& inputs) {
    DesignFlow design{inputs.get(key::extraFlow).value_or(Flow())};
    const double population = inputs.get(key::population).value_or(0.0);
    Flow mean = inputs.get(key::meanInflow).value_or(Flow());
    if (population > 0.0)
        mean += population * neededWith(inputs, key::perCapita, key::population);

    const bool hasFoulFlow = mean.value() > 0.0;
    if (hasFoulFlow) {
        const auto given = inputs.get(key::peakFactor);
        const double factor = given ? *given : peakFactorBy(peakRuleOf(standard, inputs), population, mean);
        design.flow += factor * mean;
        design.values = {key::meanFlow(mean), key::peakFactor(factor), key::foulFlow(design.flow)};
    }
    if (const Area area = inputs.get(key::catchment).value_or(Area()); area.value() > 0.0) {
        const double coefficient = runoffCoefficientOf(inputs);
        const Intensity intensity = rainIntensityOf(inputs);
        const Flow storm = coefficient * intensity * area;
        design.dryWeather = hasFoulFlow ? std::optional(design.flow) : std::nullopt;
        design.flow += storm;
        design.values.insert(design.values.end(),
                             {key::intensity(intensity), key::runoffCoefficient(coefficient), key::stormFlow(storm)});
    }
    if (!flowRange.holds(design.flow.value()))
        throw Error::input(mainLoadTermOf(inputs), {Text::tr("This gives a flow of %1, which cannot be calculated."),
                                                    {key::flow(design.flow)}});
    return design;
}

void DesignFlow::giveTo(Inputs& inputs) const {
    inputs.set(key::flow(flow));
    if (dryWeather && !inputs.has(key::lowFlow))
        inputs.set(key::lowFlow(*dryWeather));
}

void DesignFlow::writeTo(Result& result) const {
    for (const Measure& value : values)
        result.values.set(value);
    if (dryWeather && !result.inputs.has(key::lowFlow))
        result.values.set(key::lowFlow, *dryWeather);
    if (const Area largest = Area::from_value(200e4); result.inputs.get(key::catchment) > largest)
        result.warn(warningId::outsideRange,
                    {Text::tr("The rational method is meant for catchments of up to %1."), {key::catchment(largest)}});
}

void explainDesignFlow(Working& working, const Result& result) {
    const bool foul = result.values.get(key::foulFlow).has_value();
    const std::string extra = result.inputs.has(key::extraFlow) ? " + extra_flow" : "";
    if (foul) {
        working.show(key::meanFlow, meanFlowFormula(result.inputs));
        if (!result.inputs.has(key::peakFactor))
            explainPeak(working, result);
        working.show(key::foulFlow, "peak_factor*mean_flow" + extra);
    }
    if (!result.values.get(key::stormFlow))
        return;
    explainRain(working, result.inputs);
    working.show(key::stormFlow, "runoff_coefficient*intensity*catchment");
    if (foul || !extra.empty())
        working.show(key::flow, "storm_flow" + (foul ? " + foul_flow" : extra));
}

} // namespace gradeline
