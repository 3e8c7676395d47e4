#include "engine/lines/unused_inputs.h"

#include "engine/lines/line_description.h"
#include "engine/model/unused_inputs.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/design_flow.h"
#include "engine/sewers/unused_inputs.h"

namespace gradeline {
namespace {

bool addsToTheFlow(const Term& term) {
    return isLoadField(term) || &term == &key::inflow || &term == &key::infiltration;
}

/// Returns why a field of the load has no effect on a reach. The message is empty if it has an effect.
Message whyLoadIsUnused(const Term& term, const Inputs& given, const Load& load) {
    if (given.has(key::flow))
        return replacedBy(key::flow);

    const Term* part = findLoadPart(term);
    if (!part)
        return {};

    // Some fields describe what enters at this manhole. The others act on all that has been summed.
    bool counts = load.hasCatchment();
    if (&term == &key::perCapita)
        counts = given.get(key::population) > 0.0;
    else if (part == &key::population)
        counts = load.hasMeanFlow();
    else if (&term == &key::runoffCoefficient || &term == &key::coverCoefficient || &term == &key::inletTime)
        counts = given.get(key::catchment) > Area();
    if (!counts)
        return countsOnlyWith(*part);

    if (&term == &key::inletTime && given.has(key::intensity))
        return replacedBy(key::intensity);
    return {};
}

/// Returns why an input has no effect on a reach. The message is empty if it has an effect.
Message whyUnused(const Term& term, const DesignedReach& reach, const Load& load) {
    const Result& result = reach.result.value();
    if (addsToTheFlow(term))
        return whyLoadIsUnused(term, reach.given, load);
    if (const UnusedInput* unused = findUnused(result, term))
        return unused->reason;

    if ((&term == &key::lowFlow || &term == &key::manholeLoss) && !result.values.get(key::flow))
        return countsOnlyWith(key::flow);
    if ((&term == &key::minCover || &term == &key::maxDepth) && !result.findCheck(checkId::minCover))
        return countsOnlyWith(key::upstreamGround);
    if (&term == &key::minCover && isOpen(result.pipe.shape))
        return Text::tr("Rules for pipes do not apply to an open channel.");
    if (&term == &key::availableSlope && !result.limits.si(key::availableSlope))
        return Text::tr("It only guides the choice of a size whose slope is not given.");
    if (&term == &key::join && reach.above.empty())
        return Text::tr("No other reach enters the upstream manhole.");
    if (&term == &key::outfallLevel && reach.below)
        return Text::tr("It counts only for the last reach.");
    return {};
}

/// Returns why no reach uses a common input. The message is empty if some reach uses it, or may use it once the error
/// of that reach is corrected.
Message whyCommonIsUnused(const Inputs::Item& input, const DesignedLine& designed, const Line& line,
                          const std::vector<std::optional<Load>>& loads) {
    const Term& term = *input.first;
    Message reason;
    for (std::size_t index = 0; index < designed.reaches.size(); ++index) {
        const DesignedReach& reach = designed.reaches[index];
        if (!reach.result)
            return {};
        if (line.reaches[index].inputs.has(term) || !reach.given.has(term))
            continue;

        reason = whyUnused(term, reach, loads[index].value());
        if (reason.empty())
            return {};
    }
    if (!reason.empty())
        return reason;

    // The form always holds a series and a roughness, so a usual value need not have come from the user.
    const Field& field = *lineDescription(*line.standard).findField(term);
    const bool isUsual = field.usual && input.second == FieldValue(*field.usual);
    const bool isFirstChoice = !field.choices.empty() && line.common.choice(term) == field.choices.front().id;
    if (isUsual || isFirstChoice || &term == &key::series)
        return {};
    return everyRowHasItsOwn;
}

/// Returns whether any reach is given the people or the areas that a field of the load goes with.
bool hasPartOfLoad(const DesignedLine& designed, const Term& part) {
    return std::ranges::any_of(designed.reaches, [&](const DesignedReach& reach) {
        return reach.given.has(part) || (&part == &key::population && reach.given.has(key::meanInflow));
    });
}

void reportUnusedOwnInputs(DesignedLine& designed, const Line& line, const std::vector<std::optional<Load>>& loads) {
    const bool hasPeople = hasPartOfLoad(designed, key::population);
    const bool hasAreas = hasPartOfLoad(designed, key::catchment);

    for (std::size_t index = 0; index < designed.reaches.size(); ++index) {
        DesignedReach& reach = designed.reaches[index];
        if (!reach.result)
            continue;

        for (const auto& [term, value] : line.reaches[index].inputs.all()) {
            Message reason = whyUnused(*term, reach, loads[index].value());
            if (reason.empty())
                continue;

            const Term* part = findLoadPart(*term);
            const bool partIsMissing =
                (part == &key::population && !hasPeople) || (part == &key::catchment && !hasAreas);
            // Beside people or an area, a flow may be meant as one more inflow, and not as the whole flow.
            const bool isAmount = !part && addsToTheFlow(*term) && value != FieldValue(0.0);
            const bool isLoadLost = reach.given.has(key::flow) ? isAmount : partIsMissing;
            if (isLoadLost)
                markLoadUnused(*reach.result, *term, std::move(reason));
            else
                markUnused(*reach.result, *term, std::move(reason));
        }
    }
}

} // namespace

void markUnusedInAllReaches(DesignedLine& designed, const Term& term, const Message& reason) {
    // An input that another one replaces is no sign of a missing column.
    const bool isReplaced = reason == Message(everyRowHasItsOwn) || reason == replacedBy(key::intensity);

    for (DesignedReach& reach : designed.reaches) {
        if (!reach.result)
            continue;
        if (addsToTheFlow(term) && !isReplaced)
            markLoadUnused(*reach.result, term, reason);
        else
            markUnused(*reach.result, term, reason);
    }
    designed.unusedCommonInputs.push_back({&term, reason});
}

void reportUnusedLineInputs(DesignedLine& designed, const Line& line, const std::vector<std::optional<Load>>& loads) {
    reportUnusedOwnInputs(designed, line, loads);

    for (const Inputs::Item& input : line.common.all()) {
        const Message reason = whyCommonIsUnused(input, designed, line, loads);
        if (!reason.empty())
            markUnusedInAllReaches(designed, *input.first, reason);
    }
}

} // namespace gradeline
