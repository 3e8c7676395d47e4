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

/// Returns whether a slope that meets one rule would break a rule that limits the slope from the other side.
bool conflictsWithOppositeRule(const Rule& rule, Slope bound, const std::vector<Rule>& rules, const SewerState& state) {
    const bool isUpperBound = limitsSlopeFromAbove(rule);
    return std::ranges::any_of(rules, [&](const Rule& other) {
        if (limitsSlopeFromAbove(other) == isUpperBound)
            return false;

        const auto otherBound = boundingSlope(other, state);
        if (!otherBound)
            return false;
        if (isUpperBound)
            return bound < *otherBound;
        return bound > *otherBound;
    });
}

void addSewerAdvice(Check& check, const Rule& rule, const std::vector<Rule>& rules, const Sewer& sewer,
                    const SewerState& state) {
    std::optional<Pipe> larger;
    if (decidesSize(rule) && state.flow && slopeRange.holds(state.slope.value()))
        larger = nextSewerThatFits(sewer, state.slope, *state.flow);
    if (larger) {
        check.advice = {Text::tr("Take %1."), {larger->name()}};
        check.remedies.push_back(pipeChoice(*larger));
    }

    const auto bound = boundingSlope(rule, state);
    if (!bound || !slopeRange.holds(bound->value()) || conflictsWithOppositeRule(rule, *bound, rules, state)) {
        if (larger)
            return;
        if (bound)
            check.advice =
                Text::tr("No slope suits this size. The design window shows the sizes and slopes that pass.");
        else
            check.advice = Text::tr("Take a larger pipe.");
        return;
    }

    const Slope rounded = limitsSlopeFromAbove(rule) ? roundSlopeDown(*bound) : roundSlopeUp(*bound);
    const Measure slope = key::slope(rounded);
    check.remedies.push_back(Inputs().set(slope));
    if (limitsSlopeFromAbove(rule))
        check.advice = {Text::tr("Lay the pipe at %1 or flatter."), {slope}};
    else if (larger)
        check.advice = {Text::tr("Take %1, or lay the pipe at %2 or steeper."), {larger->name(), slope}};
    else
        check.advice = {Text::tr("Lay the pipe at %1 or steeper."), {slope}};
}

/// Reports the assumptions and the advice of the rule set.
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
        result.warn(warningId::foulRules, Text::tr("The flow includes rain, but the sewer system is set to foul."));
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

    const auto erosionVelocity = protectionVelocity(set);
    if (erosionVelocity && result.values.get(key::velocity) > *erosionVelocity)
        result.warn(warningId::highVelocity,
                    {Text::tr("Above %1 the rules ask for the pipe to be protected against erosion and impact."),
                     {key::velocity(*erosionVelocity)}});

    const Flow minimumFlow =
        std::ranges::max(rules, {}, [](const Rule& rule) { return rule.leastFlow.value(); }).leastFlow;
    if (state.flow && state.lowFlow.value_or(*state.flow) < minimumFlow)
        result.note(noteId::leastFlow,
                    {Text::tr("The rules check a smaller flow as if it were %1."), {key::flow(minimumFlow)}});
}

/// Reports what the rules could not check.
void reportUncheckedItems(Result& result, const Sewer& sewer, const std::vector<Rule>& rules, const SewerState& state) {
    if (!state.flow) {
        result.leaveOpen(itemId::limits, {Text::tr("It needs %1."), {key::flow}}, &key::flow);
        return;
    }

    if (std::ranges::none_of(rules, keepsClean)) {
        if (state.channel.section().isOpen())
            result.leaveOpen(itemId::selfCleansing, {Text::tr("It needs %1."), {key::minVelocity}}, &key::minVelocity);
        else
            result.leaveOpen(itemId::selfCleansing, {Text::tr("It needs %1 or %2."), {key::rules, key::minVelocity}},
                             &key::rules);
        return;
    }

    const bool checksLowFlow = std::ranges::any_of(rules, looksAtLowFlow);
    if (state.lowFlow && !checksLowFlow)
        result.leaveOpen(itemId::selfCleansing,
                         {Text::tr("These rules do not check %1. Give %2."), {key::lowFlow, key::minShear}},
                         &key::minShear);
    else if (!state.lowFlow && (sewer.standard->systemOf(*sewer.inputs) == "combined" || checksLowFlow))
        result.note(noteId::designFlowOnly,
                    {Text::tr("Without %1, the checks are for the design flow alone."), {key::lowFlow}});
}

/// Records the limit of one rule, and its check if it can be applied.
void reportSewerRule(Result& result, const Rule& rule, const std::vector<Rule>& rules, const Sewer& sewer,
                     const SewerState& state) {
    auto check = checkOf(rule, state);
    result.limits.set({rule.limit.term, check ? check->limit : rule.limit.si});

    if (check) {
        if (!check->passed)
            addSewerAdvice(*check, rule, rules, sewer, state);
        result.checks.push_back(std::move(*check));
    } else if (result.inputs.has(*rule.limit.term)) {
        result.warn(warningId::unchecked,
                    {Text::tr("%1 is not checked, because there is no flow or fill."), {*rule.limit.term}});
        result.unusedInputs.push_back({rule.limit.term, countsOnlyWith(key::flow)});
    }
}

} // namespace

void reportChecks(Result& result, const Sewer& sewer, const SewerState& state) {
    const std::vector<Rule> rules = sewer.rules(state.flow);
    for (const Rule& rule : rules)
        reportSewerRule(result, rule, rules, sewer, state);

    reportRuleSet(result, sewer, rules, state);
    reportUncheckedItems(result, sewer, rules, state);
    if (const auto small = sewer.standard->smallFlow(result.inputs, state.flow))
        result.warn(warningId::notCalculated, {small->remark, {key::flow(small->below)}});
}

} // namespace gradeline
