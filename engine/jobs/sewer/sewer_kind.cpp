#include "engine/jobs/sewer/sewer_kind.h"

#include "engine/calculations/edits.h"
#include "engine/lines/line_description.h"
#include "engine/lists/list_terms.h"
#include "engine/model/built_in_series.h"
#include "engine/sewers/design_flow.h"
#include "engine/sewers/rule_set_table.h"
#include "engine/views/plotting.h"

#include <cmath>

namespace gradeline {
namespace {

Calculation sewerToSize(const Country& practice, UnitSystem units) {
    const std::string numbers = units == UnitSystem::Us ? " --flow 2cfs --slope 0.5%" : " --flow 60l/s --slope 5‰";
    Calculation calculation = calculationFrom(std::string(practice.sewer) + numbers + " --sewer foul", units);
    applyRainUnit(calculation, practice);
    return calculation;
}

/// The job of checking starts with the pipe that the job of sizing finds.
Calculation sewerToCheck(const Country& practice, UnitSystem units) {
    Calculation calculation = sewerToSize(practice, units);
    const Outcome sized = evaluate(calculation, builtInCatalogue());
    setUnknown(calculation, *calculation.description().findUnknown(unknownId::depth), &sized.result.value());
    return calculation;
}

const Term& velocityToShow(const Values& values) {
    if (values.get(key::velocity))
        return key::velocity;
    return key::fullVelocity;
}

QString fillText(Fill fill, const Formatter& formatter) {
    if (formatter.language->fillInPercent)
        return formatter(Message(Text::tr("%1 % full"), {key::number(std::round(100.0 * fill.value()))}));
    return formatter.symbol(key::fill) + QStringLiteral("\u00A0=\u00A0") + formatter.fixed(fill.value(), 2);
}

} // namespace

const JobKind& sewerKind() {
    static const SewerKind kind;
    return kind;
}

void applyRainUnit(Calculation& calculation, const Country& country) {
    if (!country.rainUnit.empty())
        setUnit(calculation, key::rainA, *findUnit(Kind::Intensity, country.rainUnit));
}

std::vector<Job> SewerKind::jobs() const {
    return {{"size-sewer", Text::tr("Size a sewer"), sewerToSize},
            {"check-sewer", Text::tr("Check a sewer"), sewerToCheck}};
}

PartPlan SewerKind::pipePart() {
    return {Text::tr("Pipe"), {"shape", "pipe", "height", "haunch", "side_slope", "freeboard", "roughness"}};
}

PartPlan SewerKind::flowPart() {
    return {key::flow.label,
            {"flow", "per_capita", "peak", "extra_flow", "infiltration", "runoff", "inlet_time", "rain", "rain_n",
             "return_period", "low_flow", "level"}};
}

PartPlan SewerKind::rulesPart() {
    return {Text::tr("Rules"), {"sewer", "rules"}, Text::tr("More limits"), "rules"};
}

const FormPlan& SewerKind::formPlan() const {
    static const FormPlan plan{pipePart(), {Text::tr("Fall"), {"slope", "length"}}, flowPart(), rulesPart()};
    return plan;
}

bool SewerKind::keepsFieldVisible(const Slot& slot, const Calculation& calculation) const {
    const auto* rules = std::get_if<std::string>(calculation.value(key::rules));
    if (!rules || !slot.wayOf(key::location))
        return false;

    const RuleSet* set = findRuleSet(*rules);
    return set && set->dependsOn(Circumstance::WithinBlock);
}

Calculation SewerKind::startOfDesignTable(const Calculation& calculation, const Outcome& outcome,
                                          const Catalogue& catalogue) const {
    // A table varies the slope itself, and not one of the levels that give it.
    Calculation start = calculation;
    const Slot& slope = *start.description().slotOf(key::slope);
    setWay(start, slope, slope.ways.front(), outcome.result ? &*outcome.result : nullptr, catalogue);
    return start;
}

Terms SewerKind::keyResults(const Result& result) const {
    const Values& values = result.values;
    if (!values.get(key::slope))
        return {&key::size, &key::area, &key::wettedPerimeter, &key::hydraulicRadius, &key::topWidth};

    // The slope and the flow are shown only where they were found, and not typed.
    Terms terms{&key::size};
    if (result.inputs.has(key::availableSlope))
        terms.push_back(&key::slope);
    if (hasLoad(result.inputs) || values.get(key::drop))
        terms.push_back(&key::flow);

    terms.insert(terms.end(),
                 {&key::fullFlow, &key::flowRatio, &key::fill, &velocityToShow(values), &key::shearStress});
    return terms;
}

std::vector<TermGroup> SewerKind::groupsOfResults(const Result& result) const {
    return {
        pipeResults(result),
        flowResults(),
        {Text::tr("Design flow"),
         {&key::meanFlow, &key::peakFactor, &key::foulFlow, &key::intensity, &key::runoffCoefficient, &key::stormFlow}},
        {key::lowFlow.label, {&key::lowFlow, &key::lowFill, &key::lowVelocity, &key::lowShearStress}},
        {Text::tr("Levels"), {reachResults.begin(), reachResults.end()}},
        headResults()};
}

QString SewerKind::summaryText(const Result& result, const Formatter& formatter) const {
    QStringList parts{pipeOrFlowText(result, formatter)};
    if (const auto fill = result.values.get(key::fill))
        parts += fillText(*fill, formatter);
    if (const auto velocity = result.values.si(velocityToShow(result.values)))
        parts += formatter.measure({&key::velocity, *velocity}, 3);
    return parts.join(QStringLiteral(" · "));
}

QString SewerKind::shortText(const Outcome& outcome, const Formatter& formatter) const {
    return pipeWith(key::slope, outcome.result.value(), formatter);
}

PipeTable SewerKind::emptySummary(const Calculation& first, const Formatter& formatter) const {
    PipeTable summary = PipeKind::emptySummary(first, formatter);
    summary.table.columns = {
        &listName,         &listMethod,          &key::length,           &key::flow,      &key::size, &key::slope,
        &wallColumn,       &key::fullFlow,       &key::fullVelocity,     &key::flowRatio, &key::fill, &key::velocity,
        &key::shearStress, &key::upstreamInvert, &key::downstreamInvert, &checksColumn};
    return summary;
}

} // namespace gradeline
