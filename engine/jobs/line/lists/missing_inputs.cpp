#include "engine/jobs/line/lists/missing_inputs.h"

#include "engine/lists/list_terms.h"
#include "engine/sewers/design_flow.h"

namespace gradeline {
namespace {

bool offersAnyOf(const IsOffered& isOffered, std::initializer_list<const Term*> terms) {
    return std::ranges::any_of(terms, [&](const Term* term) { return isOffered(*term); });
}

Message alsoNeeds(const Term& given, const Term& needed) {
    return {Text::tr("The list has %1, which also needs %2. Add a column, or give it as an option."), {given, needed}};
}

/// Returns whether the options choose a rule for the peak factor, or design rules that have one.
bool hasPeakRule(const Standard& standard, const Inputs& options) {
    Inputs town;
    town.set(key::population(1000.0)).set(key::perCapita(litresPerSecond(0.002)));
    for (const Term* term : {&key::rules, &key::peakRule}) {
        if (const FieldValue* value = options.find(*term))
            town.assign(*term, *value);
    }

    try {
        calculateDesignFlow(standard, town);
        return true;
    } catch (const Error&) {
        return false;
    }
}

void addMissingGeometry(const IsOffered& isOffered, std::vector<Message>& missing) {
    if (!offersAnyOf(isOffered,
                     {&key::length, &listKey::chainage, &listKey::upstreamChainage, &listKey::x, &listKey::upstreamX}))
        missing.emplace_back(
            Text::tr("The list has no lengths. Add them, or the chainages or coordinates of the manholes."));

    if (!offersAnyOf(isOffered, {&key::upstreamGround, &key::downstreamGround, &key::upstreamInvert,
                                 &key::downstreamInvert, &listKey::ground, &listKey::invert}))
        missing.emplace_back(
            Text::tr("The list has no ground levels and no invert levels. Add them, or give a table of "
                     "manholes with --manhole-list."));
}

void addMissingRain(const IsOffered& isOffered, std::vector<Message>& missing) {
    if (!offersAnyOf(isOffered, {&key::runoffCoefficient, &key::coverCoefficient}))
        missing.push_back(alsoNeeds(key::catchment, key::runoffCoefficient));

    const bool hasRainCurve = offersAnyOf(isOffered, {&key::rain, &key::rainA, &key::rainQ20});
    if (!hasRainCurve && !isOffered(key::intensity))
        missing.push_back(alsoNeeds(key::catchment, key::intensity));
    if (hasRainCurve && !isOffered(key::inletTime))
        missing.push_back(alsoNeeds(key::catchment, key::inletTime));
}

} // namespace

std::vector<Message> missingLineInputs(const Standard& standard, const Inputs& options, const IsOffered& isOffered) {
    std::vector<Message> missing;
    addMissingGeometry(isOffered, missing);
    if (isOffered(key::flow))
        return missing;

    const bool hasPeople = offersAnyOf(isOffered, {&key::population, &listKey::totalPopulation});
    const bool hasMeanInflow = offersAnyOf(isOffered, {&key::meanInflow, &listKey::totalMeanInflow});
    if (hasPeople && !isOffered(key::perCapita))
        missing.push_back(alsoNeeds(key::population, key::perCapita));

    const bool needsPeakFactor = hasPeople || hasMeanInflow;
    if (needsPeakFactor && !isOffered(key::peakFactor) && !hasPeakRule(standard, options)) {
        if (hasPeople)
            missing.push_back(alsoNeeds(key::population, key::peakFactor));
        else
            missing.push_back(alsoNeeds(key::meanInflow, key::peakFactor));
    }

    if (offersAnyOf(isOffered, {&key::catchment, &listKey::totalCatchment}))
        addMissingRain(isOffered, missing);
    return missing;
}

} // namespace gradeline
