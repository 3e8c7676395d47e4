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

constexpr double allowedShare = 0.02;

Length gapBetween(Length one, Length other) {
    return one > other ? one - other : other - one;
}

Warning differs(Measure listed, double ours) {
    return {warningId::differs,
            {Text::tr("The list gives %1 as %2, and this calculation as %3."),
             {*listed.term, listed, Measure{listed.term, ours}}}};
}

/// Why the people and the areas of a row do not count. It is empty if they do.
Message whyLoadIsIdle(const Inputs& inputs, const Term& term) {
    if (inputs.has(key::flow))
        return replacedBy(key::flow);

    const bool hasPeople = inputs.has(key::population) && inputs.has(key::perCapita);
    const bool hasRain =
        inputs.has(key::catchment) && (inputs.has(key::runoffCoefficient) || inputs.has(key::coverCoefficient));
    if (hasPeople || hasRain || inputs.has(key::meanInflow))
        return {};

    const Term* part = loadPartOf(term);
    if (part && !inputs.has(*part))
        return countsOnlyWith(*part);
    if (&term == &key::catchment || part == &key::catchment)
        return countsOnlyWith(key::runoffCoefficient);
    return countsOnlyWith(inputs.has(key::population) ? static_cast<const Term&>(key::perCapita) : key::population);
}

std::optional<Length> boreOfSize(const Inputs& inputs, const Standard& standard, const Catalogue& catalogue) {
    try {
        return pipeOf(standard.description(), inputs, catalogue).bore;
    } catch (const Error&) { // The bore that the list gives does not need the series to have its size.
        return std::nullopt;
    }
}

} // namespace

void RedundantInputs::setAside(Inputs& inputs, const Term& term) {
    if (const auto* value = std::get_if<double>(inputs.find(term)))
        ownResults.push_back({&term, *value});
    inputs.erase(term);
}

void RedundantInputs::drop(Inputs& inputs, std::initializer_list<const Term*> terms, const Message& reason) {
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
void RedundantInputs::settleLoad(Inputs& inputs) {
    bool isIdle = false;
    for (const auto& [term, value] : inputs.all()) {
        Message reason = isOfLoad(*term) ? whyLoadIsIdle(inputs, *term) : Message();
        if (reason.empty())
            continue;

        isIdle = true;
        if (value != FieldValue(0.0))
            remarks.unusedInputs.push_back({term, std::move(reason)});
    }

    if (isIdle)
        inputs = withoutLoad(inputs);
}

void RedundantInputs::settleSlope(Inputs& inputs, const RoundingOf& roundingOf) {
    const auto upper = inputs.get(key::upstreamInvert);
    const auto lower = inputs.get(key::downstreamInvert);
    if ((!upper && !lower) || !inputs.has(key::slope))
        return;
    const auto length = inputs.get(key::length);
    if (upper && lower && !length && *lower >= *upper)
        return; // No length could make them agree with the slope, so validation refuses the two together
    if (!upper || !lower || !length || length->value() <= 0.0) {
        drop(inputs, {&key::upstreamInvert, &key::downstreamInvert}, replacedBy(key::slope));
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
void RedundantInputs::settleSides(Inputs& inputs, const Standard& standard, const Catalogue& catalogue) {
    if (!inputs.has(key::width) && !inputs.has(key::height))
        return;
    const Pipe pipe = pipeOf(standard.description(), inputs, catalogue);
    for (const auto& [side, own] :
         {std::pair(&key::width, pipe.bore), std::pair(&key::height, pipe.section().crown())}) {
        const auto given = inputs.get(*side);
        if (!given || !pipe.section().isPlain() || gapBetween(*given, own) > 0.2 * own)
            continue;
        // A larger one may be the outside of the pipe.
        if (*given < (1.0 - allowedShare) * own)
            remarks.warnings.push_back(differs((*side)(*given), own.value()));
        inputs.erase(*side);
    }
}

void RedundantInputs::settlePipe(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                                 const RoundingOf& roundingOf) {
    // A list of several shapes may give every pipe a size, a width and a height.
    if (isStraightSided(shapeTable().valueOf(inputs.choice(key::shape))) && inputs.has(key::width)) {
        inputs.erase(key::series);
        drop(inputs, {&key::size, &key::diameter, &key::outerDiameter, &key::wall}, replacedBy(key::width));
    } else if (inputs.has(key::size) || inputs.has(key::diameter) || inputs.has(key::outerDiameter)) {
        settleSides(inputs, standard, catalogue);
    }
    const auto outer = inputs.get(key::outerDiameter);
    const auto wall = inputs.get(key::wall);
    const auto size = inputs.get(key::size);
    auto bore = inputs.get(key::diameter);
    if (bore && outer && wall && gapBetween(*outer - 2.0 * *wall, *bore) > allowedShare * *bore)
        remarks.warnings.push_back(
            {warningId::differs,
             {Text::tr("The outer diameter and the wall leave %1. The list’s bore of %2 was taken."),
              {key::diameter(*outer - 2.0 * *wall), key::diameter(*bore)}}});
    if (bore && outer && wall)
        inputs.erase(key::outerDiameter).erase(key::wall);
    else if (bore)
        drop(inputs, {&key::outerDiameter, &key::wall}, replacedBy(key::diameter));
    else if (size && !(outer && wall))
        drop(inputs, {&key::outerDiameter, &key::wall}, replacedBy(key::size));
    if (!bore && outer && wall)
        bore = *outer - 2.0 * *wall;
    if (!size || !bore)
        return;

    const auto listed = boreOfSize(inputs, standard, catalogue);
    if (listed && inputs.has(key::diameter) &&
        gapBetween(*listed, *bore).value() <= std::min(roundingOf(key::diameter), 0.005 * bore->value())) {
        inputs.erase(key::diameter); // The size then also brings its rating and its neighbours
        return;
    }
    inputs.erase(key::size);
    // Without its series, a size only says roughly what the bore is: thick plastic walls take 30 % of it.
    const auto isNear = [&](Length nominal, double share) { return gapBetween(nominal, *bore) <= share * nominal; };
    const bool agrees = listed && inputs.has(key::series)
                            ? isNear(*listed, allowedShare)
                            : isNear(millimetres(*size), 0.3) || isNear(millimetres(25.4 * *size), 0.3);
    if (!agrees)
        remarks.warnings.push_back({warningId::differs,
                                    {Text::tr("Size %1 has another bore than the list’s %2, which was taken."),
                                     {key::size(*size), key::diameter(*bore)}}});
}

void RedundantInputs::settlePairs(Inputs& inputs) {
    // The first of each pair counts.
    static constexpr std::array<std::pair<const Term*, const Term*>, 8> pairs{{{&key::fill, &key::depth},
                                                                               {&key::fill, &key::flowRatio},
                                                                               {&key::depth, &key::flowRatio},
                                                                               {&key::flow, &key::velocity},
                                                                               {&key::headLoss, &key::gradient},
                                                                               {&key::manningN, &key::strickler},
                                                                               {&key::manningN, &key::material},
                                                                               {&key::strickler, &key::material}}};
    for (const auto& [counts, yields] : pairs) {
        if (!inputs.has(*yields) || !inputs.has(*counts))
            continue;

        if (isNumeric(yields->kind))
            setAside(inputs, *yields);
        else
            drop(inputs, {yields}, replacedBy(*counts));
    }
}

void RedundantInputs::takeFromReach(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                                    const RoundingOf& roundingOf) {
    if (inputs.has(key::upstreamInvert) && inputs.has(key::downstreamInvert) && inputs.has(key::length))
        settleSlope(inputs, roundingOf);
    settlePipe(inputs, standard, catalogue, roundingOf);
    settlePairs(inputs);
}

void RedundantInputs::takeFrom(Inputs& inputs, const Standard& standard, const Catalogue& catalogue,
                               const RoundingOf& roundingOf) {
    settleLoad(inputs);
    settleSlope(inputs, roundingOf);
    settlePipe(inputs, standard, catalogue, roundingOf);

    settlePairs(inputs);
    for (const Term* term :
         std::initializer_list<const Term*>{&key::fill, &key::depth, &key::flowRatio, &key::headLoss, &key::gradient}) {
        if (inputs.has(*term) && !inputs.has(key::solve) && !standard.unknownOf(inputs) &&
            standard.unknownOf(Inputs(inputs).erase(*term)))
            setAside(inputs, *term);
    }
}

void RedundantInputs::compareWith(Result& result, const RoundingOf& roundingOf) const {
    remarks.addTo(result);

    for (const Measure& own : ownResults) {
        const auto agrees = [&](std::optional<double> ours) {
            return ours && std::abs(*ours - own.si) <= roundingOf(*own.term) + allowedShare * std::abs(*ours);
        };
        // Many lists give the velocity of the full pipe without saying so.
        const auto full = own.term == &key::velocity ? result.values.si(key::fullVelocity) : std::nullopt;
        const auto ours = result.values.si(*own.term);
        if (!ours && !full)
            markUnused(result, *own.term, Text::tr("The calculation has no such result to compare it with."));
        else if (!agrees(ours) && !agrees(full))
            result.warnings.push_back(differs(own, ours ? *ours : full.value_or(0.0)));
    }
}

} // namespace gradeline
