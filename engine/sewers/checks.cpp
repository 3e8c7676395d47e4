#include "engine/sewers/checks.h"

#include "engine/sewers/solver.h"
#include "engine/shared/pipe.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Three digits, rounded to the safe side.
Slope roundedSlope(Slope slope, bool down) {
    const double step = std::pow(10.0, std::floor(std::log10(slope.value())) - 2.0);
    const double steps = slope.value() / step;
    return Slope((down ? std::floor(steps + 1e-9) : std::ceil(steps - 1e-9)) * step);
}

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
    const auto larger =
        decidesSize(rule) && state.flow ? nextSewerThatFits(sewer, state.slope, *state.flow) : std::nullopt;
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

void reportScope(Result& result, const Sewer& sewer, const std::vector<Rule>& rules, const SewerState& state) {
    if (!state.flow)
        result.leaveOpen(itemId::capacity, {Text::tr("It needs %1."), {key::flow}}, &key::flow);
    else if (std::ranges::none_of(rules, keepsClean))
        result.leaveOpen(itemId::selfCleansing, {Text::tr("It needs %1 or %2."), {key::rules, key::minVelocity}},
                         &key::rules);
    else if (!state.lowFlow && sewer.standard->choiceOf(*sewer.inputs, key::sewer) == "combined")
        result.note(noteId::designFlowOnly,
                    {Text::tr("Without %1, the checks are for the main flow alone."), {key::lowFlow}});
}

} // namespace

void reportChecks(Result& result, const Sewer& sewer, const SewerState& state) {
    const std::vector<Rule> rules = sewer.rules(state.flow);
    for (const Rule& rule : rules) {
        result.limits.set(rule.limit);
        auto check = checkOf(rule, state);
        if (!check && result.inputs.has(*rule.limit.term))
            result.warn(warningId::unchecked,
                        {Text::tr("%1 is not checked, because there is no flow or fill."), {*rule.limit.term}});
        if (check && !check->passed)
            advise(*check, rule, rules, sewer, state);
        if (check)
            result.checks.push_back(std::move(*check));
    }
    reportScope(result, sewer, rules, state);
    if (const auto small = sewer.standard->smallFlow(result.inputs, state.flow))
        result.warn(warningId::notCalculated, {small->remark, {key::flow(small->below)}});
}

} // namespace gradeline
