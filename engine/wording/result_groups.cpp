#include "engine/wording/result_groups.h"

#include "engine/lines/line_description.h"
#include "engine/model/keys.h"
#include "engine/model/standard.h"
#include "engine/sewers/design_flow.h"

#include <algorithm>

namespace gradeline {
namespace {

using Terms = std::vector<const Term*>;

Terms keyTerms(const Result& result) {
    const Values& values = result.values;
    if (result.family() == Family::Gravity) {
        if (!values.get(key::slope))
            return {&key::size, &key::area, &key::wettedPerimeter, &key::hydraulicRadius, &key::topWidth};
        Terms terms{&key::size,
                    &key::fullFlow,
                    &key::flowRatio,
                    &key::fill,
                    values.get(key::velocity) ? &key::velocity : &key::fullVelocity,
                    &key::shearStress};
        if (hasLoad(result.inputs) || values.get(key::drop))
            terms.insert(terms.begin() + 1, &key::flow);
        if (result.inputs.has(key::availableSlope))
            terms.insert(terms.begin() + 1, &key::slope);
        return terms;
    }
    Terms terms{&key::size, &key::velocity,
                values.get(key::headLoss) ? static_cast<const Term*>(&key::headLoss) : &key::gradient};
    if (result.inputs.has(key::pump))
        terms.insert(terms.begin() + 1, &key::flow);
    if (values.get(key::hydraulicPower) && (values.get(key::staticHead) || result.inputs.has(key::pump)))
        terms.insert(terms.end(),
                     {&key::totalHead, values.get(key::shaftPower) ? &key::shaftPower : &key::hydraulicPower});
    if (result.surge)
        return {&key::size,
                &key::flow,
                &key::totalHead,
                &key::surgeGreatestHead,
                &key::surgeLeastHead,
                values.get(key::vesselGreatestAir) ? static_cast<const Term*>(&key::vesselGreatestAir)
                                                   : &key::velocity};
    if (result.inputs.has(key::profile))
        terms.push_back(&key::leastPressureHead);
    terms.push_back(&key::colebrookDeviation);
    return terms;
}

} // namespace

QList<ValueLine> keyLines(const Result& result, const Formatter& formatter) {
    QList<ValueLine> lines;
    for (const Term* term : keyTerms(result)) {
        const auto value = result.values.si(*term);
        if (term == result.answer || !value)
            continue;
        if (term == &key::size)
            lines.append({term, formatter(result.pipe.name())});
        else if (term == &key::colebrookDeviation)
            lines.append(
                {term, (*value >= 0.0 ? "+" : "") + formatter.fixed(100.0 * *value, 1) + QStringLiteral("\u00A0%")});
        else
            lines.append({term, term->kind == Kind::Ratio && formatter.unit(*term).isEmpty()
                                    ? formatter.fixed(*value, 2)
                                    : resultText(result, {term, *value}, formatter, 3)});
    }
    return lines;
}

QList<ResultGroup> resultGroups(const Result& result, const Formatter& formatter) {
    Terms pipe{&key::size,  &key::diameter, &key::width,       &key::height, &key::requiredDiameter,
               &key::slope, &key::fullFlow, &key::fullVelocity};
    const Terms& assumed = result.standard->description().assumed;
    pipe.insert(pipe.end(), assumed.begin(), assumed.end());
    const std::vector<std::pair<Text, Terms>> known{
        {Text::tr("Pipe"), pipe},
        {key::flow.label,
         {&key::flow, &key::depth, &key::fill, &key::upperFill, &key::velocity, &key::flowRatio, &key::shearStress,
          &key::froude, &key::criticalDepth}},
        {Text::tr("Design flow"),
         {&key::meanFlow, &key::peakFactor, &key::foulFlow, &key::intensity, &key::runoffCoefficient, &key::stormFlow}},
        {key::lowFlow.label, {&key::lowFlow, &key::lowFill, &key::lowVelocity, &key::lowShearStress}},
        {Text::tr("Levels"), {reachResults.begin(), reachResults.end()}},
        {Text::tr("Heads"),
         {&key::length, &key::staticHead, &key::gradient, &key::headLoss, &key::totalHead, &key::pressureLoss,
          &key::minorLossSum, &key::localLoss, &key::inletHead, &key::upstreamDepth, &key::jumpDistance}},
        {Text::tr("Pumps and energy"),
         {&key::pumpSpeed, &key::flowPerPump, &key::hydraulicPower, &key::shaftPower, &key::powerPerPump,
          &key::hydraulicEnergy, &key::shaftEnergy}},
        {Text::tr("Pressure"),
         {&key::highPointHead, &key::leastPressureHead, &key::leastPressureDistance, &key::greatestPressureHead,
          &key::steadyPressure, &key::peakPressure, &key::pressureRating}},
        {Text::tr("Water hammer"),
         {&key::closureTime, &key::vesselAir, &key::waveSpeed, result.surge ? nullptr : &key::surgeHead,
          &key::surgeGreatestHead, &key::surgeLeastHead, &key::surgeRise, &key::vesselGreatestAir, &key::partingTime}}};
    QList<ResultGroup> groups;
    for (const auto& [title, terms] : known)
        groups.append({title});
    groups.append({furtherResults});
    for (const ValueLine& line : resultLines(result, formatter)) {
        const auto holds = [&](const auto& group) { return std::ranges::count(group.second, line.term) > 0; };
        groups[std::ranges::find_if(known, holds) - known.begin()].lines += line;
    }
    groups.removeIf([](const ResultGroup& group) { return group.lines.isEmpty(); });
    return groups;
}

QString pipeText(const Result& result, const Formatter& formatter) {
    const Term& second = result.family() == Family::Gravity ? static_cast<const Term&>(key::slope) : key::flow;
    const auto value = result.values.si(second);
    return formatter(result.pipe.name()) + (value ? " · " + formatter.measure({&second, *value}, 3) : QString());
}

} // namespace gradeline
