#include "engine/sewers/rules.h"

#include "engine/flow/root.h"
#include "engine/friction/open_channel.h"
#include "engine/shared/fields.h"

#include <algorithm>
#include <array>
#include <limits>

namespace gradeline {
namespace {

/// Describes how a criterion is named, overridden and measured.
struct CriterionFacts {
    Criterion criterion;
    std::string_view id;
    Text title;
    const Term* field; ///< This field overrides the limit.
    const Term* measured;
    Check::Sense sense;
};

constexpr Check::Sense atMost = Check::Sense::AtMost;
constexpr Check::Sense atLeast = Check::Sense::AtLeast;

constexpr std::array<CriterionFacts, 14> criteria{{
    {Criterion::Capacity, checkId::capacity, Text::tr("Capacity"), &key::maxUtilisation, &key::flowRatio, atMost},
    {Criterion::MaxFill, checkId::maxFill, key::maxFill.label, &key::maxFill, &key::fill, atMost},
    {Criterion::MinFill, checkId::minFill, key::minFill.label, &key::minFill, &key::fill, atLeast},
    {Criterion::MinVelocity, checkId::minVelocity, key::minVelocity.label, &key::minVelocity, &key::velocity, atLeast},
    {Criterion::MinHalfFullVelocity, checkId::minVelocity, Text::tr("Minimum velocity half full"), &key::minVelocity,
     &key::velocity, atLeast},
    {Criterion::MinShallowVelocity, checkId::minShallowVelocity, key::minShallowVelocity.label,
     &key::minShallowVelocity, &key::velocity, atLeast},
    {Criterion::MinReferenceVelocity, checkId::minVelocity, Text::tr("Minimum full-bore velocity at n = 0.013"),
     &key::minVelocity, &key::velocity, atLeast},
    {Criterion::MaxVelocity, checkId::maxVelocity, key::maxVelocity.label, &key::maxVelocity, &key::velocity, atMost},
    {Criterion::MinSlope, checkId::minSlope, key::minSlope.label, &key::minSlope, &key::slope, atLeast},
    {Criterion::MinSize, checkId::minSize, key::minSize.label, &key::minSize, &key::minSize, atLeast},
    {Criterion::MinShear, checkId::deposits, Text::tr("Self-cleansing shear stress"), &key::minShear, &key::shearStress,
     atLeast},
    {Criterion::MinTenthFlowVelocity, checkId::minVelocity, Text::tr("Minimum velocity at a tenth of the full flow"),
     &key::minVelocity, &key::velocity, atLeast},
    {Criterion::MinHundredthFlowVelocity, checkId::minShallowVelocity,
     Text::tr("Minimum velocity at a hundredth of the full flow"), &key::minShallowVelocity, &key::velocity, atLeast},
    {Criterion::MinBore, checkId::minSize, key::minSize.label, &key::minSize, &key::minSize, atLeast},
}};

constexpr double referenceN = 0.013;

const CriterionFacts& criterionFacts(const Rule& rule) {
    return *std::ranges::find(criteria, rule.criterion, &CriterionFacts::criterion);
}

bool appliesToMainFlow(const Rule& rule) {
    return rule.criterion == Criterion::Capacity || rule.criterion == Criterion::MaxFill ||
           rule.criterion == Criterion::MaxVelocity;
}

/// Returns the fill for a rule that checks the velocity at a fixed fill, whatever the flow is.
Fill fixedFillForRule(const Rule& rule, const Channel& channel) {
    switch (rule.criterion) {
    case Criterion::MinHalfFullVelocity:
        return Fill(0.5);
    case Criterion::MinShallowVelocity:
        return Fill(0.2);
    default:
        break;
    }

    const double flowRatio = rule.criterion == Criterion::MinTenthFlowVelocity ? 0.1 : 0.01;
    return channel.normalFills(flowRatio).lower.value();
}

/// Returns the state that a rule checks. The minimum flow of the rule replaces any smaller flow.
SewerState stateWithMinimumFlow(const Rule& rule, const SewerState& state) {
    if (!state.flow || state.lowFlow.value_or(*state.flow) >= rule.leastFlow)
        return state;

    SewerState raised = SewerState::carrying(state.channel, state.water, state.nominal, state.slope,
                                             std::max(*state.flow, rule.leastFlow), rule.leastFlow);
    if (*state.flow >= rule.leastFlow)
        raised.fill = state.fill;
    return raised;
}

/// Returns the limit of the rule for a flow at this fill.
double ruleLimitAtFill(const Rule& rule, const SewerState& state, std::optional<Fill> fill) {
    if (rule.highestFill)
        return std::min(rule.limit.si, state.channel.flowRatio(*rule.highestFill));
    if (!rule.airyFill || !fill)
        return rule.limit.si;

    const Wetted wetted = state.channel.section().wetted(*fill);
    if (takesInAir(wetted, state.flow.value(), state.water.gravity))
        return rule.airyFill->value();
    return rule.limit.si;
}

Pressure shearAt(const SewerState& state, Fill fill, Slope slope) {
    const Section& section = state.channel.section();
    return wallShear(section.wetted(fill), state.channel.law().frictionSlope(section, slope), state.water);
}

/// Returns the value that is checked by a rule which depends on the flow.
double measureWithFlow(const Rule& rule, const SewerState& state, Flow flow) {
    const Section& section = state.channel.section();
    const Flow cleansingFlow = state.lowFlow.value_or(flow);
    const auto cleansingFill = state.lowFlow ? state.lowFill : state.fill;
    const Fill full(1.0);

    switch (rule.criterion) {
    case Criterion::Capacity:
        return ratioOf(flow, state.channel.fullFlow(state.slope));
    case Criterion::MaxFill:
        return state.fill.value_or(full).value();
    case Criterion::MinFill:
        return cleansingFill.value_or(full).value();
    case Criterion::MinVelocity:
        return Velocity(cleansingFlow / section.wetted(cleansingFill.value_or(full)).area).value();
    case Criterion::MaxVelocity:
        return Velocity(flow / section.wetted(state.fill.value_or(full)).area).value();
    default:
        if (cleansingFill)
            return shearAt(state, *cleansingFill, state.slope).value();
        return shearAt(state, full, state.channel.slopeFor(cleansingFlow, full)).value();
    }
}

/// Returns the value that a rule checks, or nothing if the rule needs a flow and there is none.
std::optional<double> measureForRule(const Rule& rule, const SewerState& state) {
    const Channel& channel = state.channel;
    switch (rule.criterion) {
    case Criterion::MinHalfFullVelocity:
    case Criterion::MinShallowVelocity:
    case Criterion::MinTenthFlowVelocity:
    case Criterion::MinHundredthFlowVelocity:
        return channel.law().fullVelocity(channel.section(), state.slope).value() *
               channel.velocityRatio(fixedFillForRule(rule, channel));
    case Criterion::MinReferenceVelocity:
        return manningVelocity(channel.section().full().hydraulicRadius(), state.slope, referenceN).value();
    case Criterion::MinSlope:
        return state.slope.value();
    case Criterion::MinSize:
        return state.nominal.value();
    case Criterion::MinBore:
        return channel.section().width().value();
    default:
        if (!state.flow)
            return std::nullopt;
        return measureWithFlow(rule, state, *state.flow);
    }
}

/// Returns the slope at which the flow runs at this fill, or at the maximum steady fill if that is lower.
Slope slopeAtSteadyFill(const Channel& channel, Flow flow, Fill fill) {
    constexpr Fill alwaysSteady(0.75);
    if (fill <= alwaysSteady)
        return channel.slopeFor(flow, fill);
    return channel.slopeFor(flow, std::min(fill, channel.greatestSteady().fill));
}

Slope slopeForVelocity(const Channel& channel, Flow flow, Velocity velocity) {
    const auto fill = fillOfArea(channel.section(), flow / velocity);
    if (!fill)
        return {};
    return slopeAtSteadyFill(channel, flow, *fill);
}

Slope slopeForShear(const SewerState& state, Flow flow, Pressure shear) {
    const Function shortfall = [&](double fill) {
        const Slope slope = state.channel.slopeFor(flow, Fill(fill));
        return std::sqrt(ratioOf(shear, shearAt(state, Fill(fill), slope))) - 1.0;
    };

    const auto fill = rootOfRising(shortfall, 0.2, 1e-9, 0.9);
    if (!fill)
        return {};
    return slopeAtSteadyFill(state.channel, flow, Fill(*fill));
}

Slope slopeForCapacity(const Rule& rule, const Channel& channel, Flow flow) {
    Slope slopeForFreeboard{};
    if (rule.highestFill)
        slopeForFreeboard = channel.slopeFor(flow, *rule.highestFill);

    double flowRatio = rule.limit.si;
    if (flowRatio > 1.0)
        flowRatio = std::min(flowRatio, channel.greatestSteady().ratio);
    return std::max(slopeForFreeboard, channel.slopeFor(flow / flowRatio, Fill(1.0)));
}

Slope boundingSlopeWithFlow(const Rule& rule, const SewerState& state, Flow flow) {
    const Channel& channel = state.channel;
    const Flow cleansingFlow = state.lowFlow.value_or(flow);
    const double limit = rule.limit.si;

    switch (rule.criterion) {
    case Criterion::Capacity:
        return slopeForCapacity(rule, channel, flow);
    case Criterion::MaxFill:
        // A flow that entrains air at the lower limit would fail on its way down to that limit.
        return slopeAtSteadyFill(channel, flow, Fill(ruleLimitAtFill(rule, state, rule.airyFill)));
    case Criterion::MinFill:
        return slopeAtSteadyFill(channel, cleansingFlow, Fill(limit));
    case Criterion::MinVelocity:
        return slopeForVelocity(channel, cleansingFlow, metresPerSecond(limit));
    case Criterion::MaxVelocity:
        return slopeForVelocity(channel, flow, metresPerSecond(limit));
    default:
        return slopeForShear(state, cleansingFlow, pascals(limit));
    }
}

} // namespace

SewerState SewerState::carrying(const Channel& channel, const Water& water, Length nominal, Slope slope, Flow flow,
                                std::optional<Flow> lowFlow) {
    const Channel sloped = channel.at(slope);
    const Flow full = sloped.fullFlow(slope);
    const auto normalFill = [&](std::optional<Flow> carried) -> std::optional<Fill> {
        if (carried && full.value() > 0.0)
            return sloped.normalFills(ratioOf(*carried, full)).lower;
        return std::nullopt;
    };

    return {sloped, water, nominal, slope, flow, normalFill(flow), lowFlow, normalFill(lowFlow)};
}

std::vector<Field> limitFields() {
    constexpr Text help = Text::tr("A user-defined limit. If this is empty, the design rules apply.");
    const Range fills{0.01, 1.0};
    return {{.term = &key::maxUtilisation, .range = {0.01, 1.2}, .help = help},
            {.term = &key::maxFill, .range = fills, .help = help},
            {.term = &key::minFill, .range = fills, .help = help},
            {.term = &key::minVelocity, .range = velocityRange, .help = help},
            {.term = &key::minShallowVelocity, .range = velocityRange, .help = help},
            {.term = &key::maxVelocity, .range = velocityRange, .help = help},
            {.term = &key::minSlope, .range = slopeRange, .help = help},
            {.term = &key::minSize, .range = boreRange, .help = help},
            {.term = &key::minShear, .range = {0.01, 1e3}, .help = help}};
}

void applyOverrides(std::vector<Rule>& rules, const Inputs& inputs) {
    for (const auto& [term, value] : inputs.all()) {
        const auto* facts = std::ranges::find(criteria, term, &CriterionFacts::field);
        if (facts == criteria.end())
            continue;

        auto rule = std::ranges::find(rules, term, [](const Rule& other) { return criterionFacts(other).field; });
        if (rule == rules.end())
            rule = rules.insert(rules.end(), Rule{facts->criterion});

        rule->limit = {term, std::get<double>(value)};
        rule->source = Text::tr("user-defined");
        rule->caveat = {};
        rule->airyFill.reset();
    }
}

bool decidesSize(const Rule& rule) {
    return rule.criterion == Criterion::Capacity || rule.criterion == Criterion::MaxFill ||
           rule.criterion == Criterion::MinSize || rule.criterion == Criterion::MinBore;
}

bool keepsClean(const Rule& rule) {
    const CriterionFacts& facts = criterionFacts(rule);
    const bool measuresCleansing =
        facts.measured == &key::velocity || facts.measured == &key::slope || facts.measured == &key::shearStress;
    return facts.sense == atLeast && measuresCleansing;
}

bool looksAtLowFlow(const Rule& rule) {
    return rule.criterion == Criterion::MinVelocity || rule.criterion == Criterion::MinShear ||
           rule.criterion == Criterion::MinFill;
}

bool limitsSlopeFromAbove(const Rule& rule) {
    return rule.criterion == Criterion::MaxVelocity || rule.criterion == Criterion::MinFill;
}

Text titleOf(const Rule& rule) {
    return criterionFacts(rule).title;
}

std::optional<Check> checkOf(const Rule& rule, const SewerState& given) {
    const SewerState state = stateWithMinimumFlow(rule, given);
    const auto value = measureForRule(rule, state);
    if (!value)
        return std::nullopt;

    const CriterionFacts& facts = criterionFacts(rule);
    Check check = Check::of(facts.id, facts.title, {facts.measured, *value}, facts.sense,
                            ruleLimitAtFill(rule, state, state.fill), rule.source);
    check.caveat = rule.caveat;

    if (looksAtLowFlow(rule) && state.lowFlow) {
        const Key<Flow>& flowKey = given.lowFlow ? key::lowFlow : key::flow;
        check.flow = flowKey(*state.lowFlow);
    } else if (state.flow && (looksAtLowFlow(rule) || appliesToMainFlow(rule))) {
        check.flow = key::flow(*state.flow);
    }

    // A surcharged pipe never passes, neither by rounding nor by a user-defined limit above what the method allows.
    if (rule.criterion == Criterion::Capacity && !state.fill && check.passed) {
        check.limit = std::min(check.limit, state.channel.greatestSteady().ratio);
        while (check.decimals < 12 && check.rounded(*value) <= check.rounded(check.limit))
            ++check.decimals;
        check.passed = false;
    }
    return check;
}

std::optional<Slope> boundingSlope(const Rule& rule, const SewerState& given) {
    const SewerState state = stateWithMinimumFlow(rule, given);
    const Channel& channel = state.channel;
    const double limit = rule.limit.si;

    switch (rule.criterion) {
    case Criterion::MinHalfFullVelocity:
    case Criterion::MinShallowVelocity:
    case Criterion::MinTenthFlowVelocity:
    case Criterion::MinHundredthFlowVelocity:
        return channel.law().fullSlope(channel.section(),
                                       metresPerSecond(limit / channel.velocityRatio(fixedFillForRule(rule, channel))));
    case Criterion::MinReferenceVelocity: {
        const Velocity atUnitSlope =
            manningVelocity(channel.section().full().hydraulicRadius(), Slope(1.0), referenceN);
        const double ratio = limit / atUnitSlope.value();
        return Slope(ratio * ratio);
    }
    case Criterion::MinSlope:
        return Slope(limit);
    case Criterion::MinSize:
    case Criterion::MinBore:
        return std::nullopt;
    default:
        if (!state.flow)
            return std::nullopt;
        return boundingSlopeWithFlow(rule, state, *state.flow);
    }
}

} // namespace gradeline
