#include "engine/sewers/checks.h"

#include "engine/model/unused_inputs.h"
#include "engine/sewers/rule_sets.h"
#include "engine/sewers/sizing.h"
#include "engine/sewers/solver.h"
#include "engine/shared/pipe.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Whether a slope that meets one rule would break one that bounds the slope from the other side.
bool conflicts(const Rule& rule, Slope bound, const std::vector<Rule>& rules, const SewerState& state) {
    return std::ranges::any_of(rules, [&](const Rule& other) {
        const bool opposed = limitsSlopeFromAbove(other) != limitsSlopeFromAbove(rule);
        const auto otherBound = opposed ? boundingSlope(other, state) : std::nullopt;
        return otherBound && (limitsSlopeFromAbove(rule) ? bound < *otherBound : bound > *otherBound);
    });
}

void advise(Check& check, const Rule& rule, const std::vector<Rule>& rules, const Sewer& sewer,
            const SewerState& state) {
    const bool sizeHelps = decidesSize(rule) && state.flow && slopeRange.holds(state.slope.value());
    const auto larger = sizeHelps ? nextSewerThatFits(sewer, state.slope, *state.flow) : std::nullopt;
    if (larger) {
        check.advice = {Text::tr("Take %1."), {larger->name()}};
        check.remedies.push_back(pipeChoice(*larger));
    }
    const auto bound = boundingSlope(rule, state);
    if (!bound || !slopeRange.holds(bound->value()) || conflicts(rule, *bound, rules, state)) {
        if (!larger)
            check.advice =
                bound ? Text::tr("No slope suits this size. The design window shows the sizes and slopes that pass.")
                      : Text::tr("Take a larger pipe.");
        return;
    }
    const Measure slope = key::slope(roundedSlope(*bound, limitsSlopeFromAbove(rule)));
    check.remedies.push_back(Inputs().set(slope));
    if (limitsSlopeFromAbove(rule))
        check.advice = {Text::tr("Lay the pipe at %1 or flatter."), {slope}};
    else if (larger)
        check.advice = {Text::tr("Take %1, or lay the pipe at %2 or steeper."), {larger->name(), slope}};
    else
        check.advice = {Text::tr("Lay the pipe at %1 or steeper."), {slope}};
}

/// What a rule set has taken for granted, and its advice.
void reportRuleSet(Result& result, const Sewer& sewer, const std::vector<Rule>& rules, const SewerState& state) {
    const Inputs& inputs = *sewer.inputs;
    const std::string_view set = sewer.standard->choiceOf(inputs, key::rules);
    if (state.channel.section().isOpen()) {
        result.note(noteId::openChannel,
                    Text::tr("Rules that were made for pipes do not apply to an open channel. Give your own limits, "
                             "and the roughness of its lining: earth and grass are far rougher than a pipe."));
        return;
    }
    if (result.values.get(key::stormFlow) && sewer.standard->choiceOf(inputs, key::sewer) == "foul")
        result.warn(warningId::foulRules, Text::tr("The flow has rain in it, but the sewer is set to be a foul one."));
    if (set == "method")
        return;
    if (!inputs.has(key::sewer)) {
        result.assumed.choose(key::sewer, sewer.standard->systemOf(inputs));
        result.warn(warningId::foulRules,
                    {Text::tr("%1 is not given, so the rules for foul sewers apply."), {key::sewer}});
    } else if (inputs.choice(key::sewer) != "foul" && !coversStormSewers(set)) {
        result.warn(warningId::foulRules,
                    Text::tr("These rules were made for foul sewers, and are applied as they are."));
    }
    if (const auto fast = protectionVelocity(set); fast && result.values.get(key::velocity) > *fast)
        result.warn(warningId::highVelocity,
                    {Text::tr("Above %1 the rules ask for the pipe to be protected against erosion and impact."),
                     {key::velocity(*fast)}});
    const Flow least = std::ranges::max(rules, {}, [](const Rule& rule) { return rule.leastFlow.value(); }).leastFlow;
    if (state.flow && state.lowFlow.value_or(*state.flow) < least)
        result.note(noteId::leastFlow, {Text::tr("The rules check a smaller flow as one of %1."), {key::flow(least)}});
}

void reportScope(Result& result, const Sewer& sewer, const std::vector<Rule>& rules, const SewerState& state) {
    if (!state.flow)
        result.leaveOpen(itemId::limits, {Text::tr("It needs %1."), {key::flow}}, &key::flow);
    else if (std::ranges::none_of(rules, keepsClean) && state.channel.section().isOpen())
        result.leaveOpen(itemId::selfCleansing, {Text::tr("It needs %1."), {key::minVelocity}}, &key::minVelocity);
    else if (std::ranges::none_of(rules, keepsClean))
        result.leaveOpen(itemId::selfCleansing, {Text::tr("It needs %1 or %2."), {key::rules, key::minVelocity}},
                         &key::rules);
    else if (state.lowFlow && std::ranges::none_of(rules, looksAtLowFlow))
        result.leaveOpen(itemId::selfCleansing,
                         {Text::tr("These rules do not look at %1. It needs %2."), {key::lowFlow, key::minShear}},
                         &key::minShear);
    else if (!state.lowFlow &&
             (sewer.standard->systemOf(*sewer.inputs) == "combined" || std::ranges::any_of(rules, looksAtLowFlow)))
        result.note(noteId::designFlowOnly,
                    {Text::tr("Without %1, the checks are for the main flow alone."), {key::lowFlow}});
}

} // namespace

void reportChecks(Result& result, const Sewer& sewer, const SewerState& state) {
    const std::vector<Rule> rules = sewer.rules(state.flow);
    for (const Rule& rule : rules) {
        auto check = checkOf(rule, state);
        result.limits.set({rule.limit.term, check ? check->limit : rule.limit.si});
        if (!check && result.inputs.has(*rule.limit.term)) {
            result.warn(warningId::unchecked,
                        {Text::tr("%1 is not checked, because there is no flow or fill."), {*rule.limit.term}});
            result.unusedInputs.push_back({rule.limit.term, countsOnlyWith(key::flow)});
        }
        if (check && !check->passed)
            advise(*check, rule, rules, sewer, state);
        if (check)
            result.checks.push_back(std::move(*check));
    }
    reportRuleSet(result, sewer, rules, state);
    reportScope(result, sewer, rules, state);
    if (const auto small = sewer.standard->smallFlow(result.inputs, state.flow))
        result.warn(warningId::notCalculated, {small->remark, {key::flow(small->below)}});
}

} // namespace gradeline
