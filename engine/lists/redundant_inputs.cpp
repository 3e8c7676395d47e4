#include "engine/lists/redundant_inputs.h"

#include "engine/model/keys.h"
#include "engine/model/unused_inputs.h"
#include "engine/sewers/design_flow.h"
#include "engine/sewers/slope_of_inverts.h"
#include "engine/sewers/unused_inputs.h"
#include "engine/shared/pipe.h"

#include <array>
#include <cmath>

namespace gradeline {
namespace {

constexpr double listRelativeTolerance = 0.02;

Length lengthDifference(Length one, Length other) {
    return one > other ? one - other : other - one;
}

Warning differenceWarning(Measure listed, double calculated) {
    return {warningId::differs,
            {Text::tr("The list gives %1 as %2, and this calculation as %3."),
             {*listed.term, listed, Measure{listed.term, calculated}}}};
}

/// Returns why the people and the areas of a row do not count. The message is empty if they do.
Message whyListedLoadIsUnused(const Inputs& inputs, const Term& term) {
    if (inputs.has(key::flow))
        return replacedBy(key::flow);

    const bool hasPeople = inputs.has(key::population) && inputs.has(key::perCapita);
    const bool hasRain =
        inputs.has(key::catchment) && (inputs.has(key::runoffCoefficient) || inputs.has(key::coverCoefficient));
    if (hasPeople || hasRain || inputs.has(key::meanInflow))
        return {};

    const Term* part = findLoadPart(term);
    if (part && !inputs.has(*part))
        return countsOnlyWith(*part);
    if (&term == &key::catchment || part == &key::catchment)
        return countsOnlyWith(key::runoffCoefficient);
    if (inputs.has(key::population))
        return countsOnlyWith(key::perCapita);
    return countsOnlyWith(key::population);
}

std::optional<Length> boreOfSize(const Inputs& inputs, const Standard& standard, const Catalogue& catalogue) {
    try {
        return pipeOf(standard.description(), inputs, catalogue).bore;
    } catch (const Error&) { // The bore that the list gives does not need the series to have its size.
        return std::nullopt;
    }
}

} // namespace

void RedundantInputs::moveToOwnResults(Inputs& inputs, const Term& term) {
    if (const auto* value = std::get_if<double>(inputs.find(term)))
        ownResults.push_back({&term, *value});
    inputs.erase(term);
}

void RedundantInputs::removeAsUnused(Inputs& inputs, std::initializer_list<const Term*> terms, const Message& reason) {
    for (const Term* term : terms) {
        if (inputs.has(*term))
            remarks.unusedInputs.push_back({term, reason});
        inputs.erase(*term);
    }
}

void RedundantInputs::forget(const Term& term) {
    std::erase_if(ownResults, [&](const Measure& own) { return own.term == &term; });
    std::erase_if(remarks.unusedInputs, [&](const UnusedInput& unused) { return unused.term == &term; });
}

/// People and areas count only where they are all that there is to go by, and are complete.
void RedundantInputs::resolveLoad(Inputs& inputs) {
    bool isUnused = false;
    for (const auto& [term, value] : inputs.all()) {
        if (!isLoadField(*term))
            continue;

        Message reason = whyListedLoadIsUnused(inputs, *term);
        if (reason.empty())
            continue;

        isUnused = true;
        if (value != FieldValue(0.0))
            remarks.unusedInputs.push_back({term, std::move(reason)});
    }

    if (isUnused)
        inputs = withoutLoad(inputs);
}

void RedundantInputs::resolveSlope(Inputs& inputs, const RoundingOf& roundingOf) {
    const auto upper = inputs.get(key::upstreamInvert);
    const auto lower = inputs.get(key::downstreamInvert);
    if ((!upper && !lower) || !inputs.has(key::slope))
        return;

    const auto length = inputs.get(key::length);
    if (upper && lower && !length && *lower >= *upper)
        return; // No length could make them agree with the slope, so validation refuses the two together.
    if (!upper || !lower || !length || length->value() <= 0.0) {
        removeAsUnused(inputs, {&key::upstreamInvert, &key::downstreamInvert}, replacedBy(key::slope));
        return;
    }

    // A level of 100 is 100.00 without its zeros.
    constexpr double centimetre = 0.01;
    const double roundingOfFall =
        std::min({2.0 * roundingOf(key::upstreamInvert), 2.0 * roundingOf(key::downstreamInvert), centimetre});
    requireSlopeOfInverts(inputs.get(key::slope).value(), *upper - *lower, *length,
                          {metres(roundingOfFall), Slope(roundingOf(key::slope))});
    inputs.erase(key::slope);
}

/// Takes out a width and a height that only repeat those of the pipe. Validation refuses any others.
void RedundantInputs::resolveSides(Inputs& inputs, const Standard& standard, const Catalogue& catalogue) {
    if (!inputs.has(key::width) && !inputs.has(key::height))
        return;

    const Pipe pipe = pipeOf(standard.description(), inputs, catalogue);
    for (const auto& [side, own] :
         {std::pair(&key::width, pipe.bore), std::pair(&key::height, pipe.section().crown())}) {
        const auto given = inputs.get(*side);
        if (!given || !pipe.section().isPlain() || lengthDifference(*given, own) > 0.2 * own)
            continue;

        // A larger one may be the outside of the pipe.
        if (*given < (1.0 - listRelativeTolerance) * own)
            remarks.warnings.push_back(differenceWarning((*side)(*given), own.value()));
        inputs.erase(*side);
    }
}

/// Removes the outer diameter and the wall where the bore or the size replaces them.
void RedundantInputs::resolveOuterDiameter(Inputs& inputs) {
    const auto outer = inputs.get(key::outerDiameter);
    const auto wall = inputs.get(key::wall);
    const auto bore = inputs.get(key::diameter);

    if (bore && outer && wall) {
        const Length boreFromWall = *outer - 2.0 * *wall;
        if (lengthDifference(boreFromWall, *bore) > listRelativeTolerance * *bore)
            remarks.warnings.push_back(
                {warningId::differs,
                 {Text::tr(
                      "The outer diameter and the wall give %1. The internal diameter of %2 from the list was used."),
                  {key::diameter(boreFromWall), key::diameter(*bore)}}});
        inputs.erase(key::outerDiameter).erase(key::wall);
    } else if (bore) {
        removeAsUnused(inputs, {&key::outerDiameter, &key::wall}, replacedBy(key::diameter));
    } else if (inputs.get(key::size) && !(outer && wall)) {
        removeAsUnused(inputs, {&key::outerDiameter, &key::wall}, replacedBy(key::size));
    }
}

/// Keeps either the size or the bore of a row that gives both, and warns if they do not agree.
void RedundantInputs::resolveSizeAndBore(Inputs& inputs, Length bore, const Standard& standard,
                                         const Catalogue& catalogue, const RoundingOf& roundingOf) {
    const double size = inputs.get(key::size).value();
    const auto seriesBore = boreOfSize(inputs, standard, catalogue);
    if (seriesBore && inputs.has(key::diameter)) {
        const double tolerance = std::min(roundingOf(key::diameter), 0.005 * bore.value());
        if (lengthDifference(*seriesBore, bore).value() <= tolerance) {
            inputs.erase(key::diameter); // The size then also brings its rating and its neighbours.
            return;
        }
    }
    inputs.erase(key::size);

    const auto isNear = [&](Length nominal, double share) {
        return lengthDifference(nominal, bore) <= share * nominal;
    };
    bool agrees = false;
    if (seriesBore && inputs.has(key::series)) {
        agrees = isNear(*seriesBore, listRelativeTolerance);
    } else {
        // Without its series, a size only says roughly what the bore is: thick plastic walls take 30 % of it.
        agrees = isNear(millimetres(size), 0.3) || isNear(millimetres(25.4 * size), 0.3);
    }

    if (!agrees)
        remarks.warnings.push_back(
            {warningId::differs,
             {Text::tr("Size %1 has a different internal diameter. The %2 from the list was used."),
              {key::size(size), key::diameter(bore)}}});
}

void RedundantInputs::resolvePipe(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                                  const RoundingOf& roundingOf) {
    // A list of several shapes may give every pipe a size, a width and a height.
    if (isStraightSided(shapeTable().valueOf(inputs.choice(key::shape))) && inputs.has(key::width)) {
        inputs.erase(key::series);
        removeAsUnused(inputs, {&key::size, &key::diameter, &key::outerDiameter, &key::wall}, replacedBy(key::width));
    } else if (inputs.has(key::size) || inputs.has(key::diameter) || inputs.has(key::outerDiameter)) {
        resolveSides(inputs, standard, catalogue);
    }

    const auto outer = inputs.get(key::outerDiameter);
    const auto wall = inputs.get(key::wall);
    auto bore = inputs.get(key::diameter);
    if (!bore && outer && wall)
        bore = *outer - 2.0 * *wall;

    resolveOuterDiameter(inputs);
    if (inputs.get(key::size) && bore)
        resolveSizeAndBore(inputs, *bore, standard, catalogue, roundingOf);
}

void RedundantInputs::resolvePairs(Inputs& inputs) {
    // The first of each pair counts.
    static constexpr std::array<std::pair<const Term*, const Term*>, 8> pairs{{{&key::fill, &key::depth},
                                                                               {&key::fill, &key::flowRatio},
                                                                               {&key::depth, &key::flowRatio},
                                                                               {&key::flow, &key::velocity},
                                                                               {&key::headLoss, &key::gradient},
                                                                               {&key::manningN, &key::strickler},
                                                                               {&key::manningN, &key::material},
                                                                               {&key::strickler, &key::material}}};
    for (const auto& [preferred, redundant] : pairs) {
        if (!inputs.has(*redundant) || !inputs.has(*preferred))
            continue;

        if (isNumeric(redundant->kind))
            moveToOwnResults(inputs, *redundant);
        else
            removeAsUnused(inputs, {redundant}, replacedBy(*preferred));
    }
}

void RedundantInputs::resolveForReach(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                                      const RoundingOf& roundingOf) {
    if (inputs.has(key::upstreamInvert) && inputs.has(key::downstreamInvert) && inputs.has(key::length))
        resolveSlope(inputs, roundingOf);
    resolvePipe(inputs, standard, catalogue, roundingOf);
    resolvePairs(inputs);
}

void RedundantInputs::resolveForPipe(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                                     const RoundingOf& roundingOf) {
    resolveLoad(inputs);
    resolveSlope(inputs, roundingOf);
    resolvePipe(inputs, standard, catalogue, roundingOf);
    resolvePairs(inputs);

    // A value that would leave nothing to solve for is taken as a result of the list.
    const std::array<const Term*, 5> possibleResults{&key::fill, &key::depth, &key::flowRatio, &key::headLoss,
                                                     &key::gradient};
    for (const Term* term : possibleResults) {
        if (!inputs.has(*term) || inputs.has(key::solve) || standard.unknownOf(inputs))
            continue;
        if (standard.unknownOf(Inputs(inputs).erase(*term)))
            moveToOwnResults(inputs, *term);
    }
}

void RedundantInputs::compareWith(Result& result, const RoundingOf& roundingOf) const {
    remarks.addTo(result);

    for (const Measure& own : ownResults) {
        const auto agrees = [&](std::optional<double> ours) {
            return ours && std::abs(*ours - own.si) <= roundingOf(*own.term) + listRelativeTolerance * std::abs(*ours);
        };

        // Many lists give the velocity of the full pipe without saying so.
        std::optional<double> fullVelocity;
        if (own.term == &key::velocity)
            fullVelocity = result.values.si(key::fullVelocity);

        const auto calculated = result.values.si(*own.term);
        if (!calculated && !fullVelocity)
            markUnused(result, *own.term, Text::tr("The calculation has no such result to compare it with."));
        else if (!agrees(calculated) && !agrees(fullVelocity))
            result.warnings.push_back(differenceWarning(own, calculated.value_or(fullVelocity.value_or(0.0))));
    }
}

} // namespace gradeline
