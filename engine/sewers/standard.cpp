#include "engine/sewers/standard.h"

#include "engine/sections/shape_traits.h"
#include "engine/sewers/design_flow.h"
#include "engine/sewers/report.h"
#include "engine/sewers/rule_sets.h"
#include "engine/sewers/sizing.h"
#include "engine/sewers/solver.h"
#include "engine/sewers/unused_inputs.h"
#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"
#include "engine/shared/water.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Range depthRange{1e-6, 100.0};

std::vector<Slot> mainSewerSlots() {
    const Field slope{
        .term = &key::slope, .range = slopeRange, .help = Text::tr("The fall of the invert, in ‰, in % or as 1:250.")};
    const Slot level{"level",
                     {{{{.term = &key::fill,
                         .range = {1e-6, 1.0},
                         .help = Text::tr("The flow depth divided by the height of the section, from 0 to 1.")}}},
                      {{{.term = &key::depth, .range = depthRange}}},
                      {{{.term = &key::flowRatio,
                         .range = {1e-9, 100.0},
                         .help = Text::tr("The flow divided by the full-bore flow.")}}}},
                     {},
                     true};

    return {{"slope",
             {{{slope}},
              {{{.term = &key::upstreamInvert, .range = levelRange},
                {.term = &key::downstreamInvert, .range = levelRange}}},
              {{availableSlopeField()}}},
             {},
             true},
            {"flow", {{{{.term = &key::flow, .range = flowRange}}}, loadWay()}, {}, true},
            level};
}

Field sewerField(std::string_view usual) {
    Field field{.term = &key::sewer,
                .choices = {{"foul", Text::tr("Foul (sanitary)")},
                            {"storm", Text::tr("Storm")},
                            {"combined", Text::tr("Combined")}}};
    std::stable_partition(field.choices.begin(), field.choices.end(),
                          [&](const Choice& choice) { return choice.id == usual; });
    return field;
}

Slot outletSlot() {
    const Field outlet{.term = &key::outlet,
                       .choices = {{"uniform", Text::tr("Not considered")}, {"free", Text::tr("Free outfall")}}};
    const Field depth{.term = &key::controlDepth,
                      .range = depthRange,
                      .help = Text::tr("The water level above the invert at the outlet. It may be above the crown.")};
    return {"outlet", {{{outlet}}, {{depth}}}, group::alongTheReach};
}

std::vector<Rule> openChannelRules(const Inputs& inputs, const Pipe& pipe) {
    std::vector<Rule> list{{Criterion::Capacity, key::maxUtilisation(1.0), Text::tr("full to the banks")}};
    const Length freeboard = inputs.get(key::freeboard).value_or(Length());
    if (freeboard.value() > 0.0) {
        list.front().source = key::freeboard.label;
        list.front().highestFill = Fill(1.0 - ratioOf(freeboard, pipe.form.height));
    }
    applyOverrides(list, inputs);
    return list;
}

/// Fills the description with the slots of all gravity methods and those of one method, in the order of the form.
void addSewerSlots(Description& description, const SewerFields& own) {
    auto& parts = description.parts;
    const auto addOwn = [&](Text group) {
        std::ranges::copy_if(own.parts, std::back_inserter(parts),
                             [&](const Slot& slot) { return slot.group == group; });
    };

    parts = sewerPipeSlots();
    std::ranges::copy(mainSewerSlots(), std::back_inserter(parts));
    std::ranges::copy(designFlowSlots(), std::back_inserter(parts));
    addOwn({});
    parts.push_back(slotOf({.term = &key::length, .range = lengthRange}));
    parts.push_back(slotOf(sewerField(own.sewer)));

    parts.push_back(slotOf({.term = &key::rules, .choices = ruleSetChoices()}, group::limits));
    if (!description.findField(key::location))
        parts.push_back(slotOf(locationField(), group::limits));
    addOwn(group::limits);
    parts.push_back(slotOf(
        {.term = &key::lowFlow,
         .range = flowRange,
         .help =
             Text::tr("If this flow is given, it is checked for self-cleansing, and the design flow for capacity.")},
        group::limits));
    for (Field& field : limitFields())
        parts.push_back(slotOf(std::move(field), group::limits));

    parts.push_back(slotOf(sedimentField(), group::alongTheReach));
    parts.push_back(outletSlot());
    parts.push_back(slotOf({.term = &key::inletDepth,
                            .range = depthRange,
                            .help = Text::tr("Only for supercritical inflow, as below a steep reach or a gate.")},
                           group::alongTheReach));

    parts.push_back(waterSlot(own.viscosity));
    addOwn(group::method);
    parts.push_back(waiverSlot());
}

void addSewerUnknowns(Description& description, const SewerFields& own) {
    description.unknowns = {
        {.id = unknownId::depth, .label = key::depth.label, .omitted = {"level"}},
        {.id = unknownId::flow, .label = key::flow.label, .omitted = {"flow"}},
        {.id = unknownId::size,
         .label = key::size.label,
         .omitted = {"pipe"},
         .optional = {"level"},
         .cleared = {"level"},
         .kept = &key::series},
        {.id = unknownId::slope, .label = key::slope.label, .omitted = {"slope"}, .optional = {"level"}},
        {.id = unknownId::fullFlow,
         .label = key::fullFlow.label,
         .omitted = {"flow", "level", "low_flow", "outlet", "inlet_depth"}},
        {.id = unknownId::section,
         .label = Text::tr("Values of the section"),
         .omitted = {"slope", "flow", "roughness", "low_flow", "outlet", "inlet_depth"}}};
    if (own.roughness)
        description.unknowns.push_back(roughnessUnknown(*own.roughness));
}

void addSewerResults(Description& description, const SewerFields& own) {
    description.results = {
        &key::size,          &key::diameter,      &key::width,        &key::height,      &key::requiredDiameter,
        &key::slope,         &key::flow,          &key::depth,        &key::fill,        &key::upperFill,
        &key::velocity,      &key::fullFlow,      &key::fullVelocity, &key::flowRatio,   &key::shearStress,
        &key::froude,        &key::criticalDepth, &key::gradient,     &key::headLoss,    &key::inletHead,
        &key::upstreamDepth, &key::jumpDistance,  &key::lowFill,      &key::lowVelocity, &key::lowShearStress};

    auto& results = description.results;
    results.insert(results.end(), designFlowResults.begin(), designFlowResults.end());
    results.insert(results.end(), description.assumed.begin(), description.assumed.end());
    results.insert(results.end(), own.results.begin(), own.results.end());
    results.insert(results.end(),
                   {&key::colebrookDeviation, &key::comparisonRoughness, &key::area, &key::wettedPerimeter,
                    &key::hydraulicRadius, &key::topWidth, &key::specificEnergy, &key::reynolds, &key::frictionFactor,
                    &key::velocityRatio, &key::areaRatio, &key::perimeterRatio, &key::radiusRatio, &key::widthRatio});
}

Description describeSewer(Description description, const SewerFields& own) {
    description.family = Family::Gravity;
    addSewerSlots(description, own);
    addSewerUnknowns(description, own);
    addSewerResults(description, own);
    return description;
}

} // namespace

Field locationField() {
    return {.term = &key::location,
            .choices = {{"street", Text::tr("In a street")}, {"block", Text::tr("Within a block")}},
            .help = Text::tr("It sets the minimum size under KORSIS and SP 32.13330.")};
}

SewerStandard::SewerStandard(Description description, const SewerFields& own, Acceleration gravity)
    : Standard(describeSewer(std::move(description), own)), m_gravity(gravity) {}

void SewerStandard::solve(Result& result, const Catalogue& catalogue) const {
    std::optional<Inputs> withFlow;
    if (hasLoad(result.inputs)) {
        const DesignFlow design = calculateDesignFlow(*this, result.inputs);
        withFlow.emplace(result.inputs);
        design.applyTo(*withFlow);
        design.writeTo(result);
    }

    const Inputs& inputs = withFlow ? *withFlow : result.inputs;
    const SolvedSewer solved = solveSewer(Sewer::given(*this, inputs, catalogue));
    solved.writeTo(result);
    reportSewer(result, solved.sewer, solved.state);
    reportUnusedSewerInputs(result);
}

std::vector<Rule> SewerStandard::rules(const Inputs& inputs, const Pipe& pipe, const SewerLaw& law,
                                       std::optional<Flow> flow) const {
    // Rules that were made for pipes do not apply to an open channel.
    if (isOpen(pipe.shape))
        return openChannelRules(inputs, pipe);

    const auto lowFlow = inputs.get(key::lowFlow);
    const SewerUse use{.system = systemOf(inputs),
                       .metal = law.isOfMetal(pipe),
                       .plastic = law.isOfPlastic(pipe),
                       .withinBlock = inputs.choice(key::location) == "block"};
    std::vector<Rule> list;
    if (auto set = ruleSet(inputs.choice(key::rules), pipe, use))
        list = std::move(*set);
    else
        list = ownRules(inputs, pipe, lowFlow ? lowFlow : flow);

    if (smallFlow(inputs, flow))
        std::erase_if(list, [](const Rule& rule) { return rule.criterion == Criterion::MinVelocity; });
    list.insert(list.begin(), capacityRule(Channel(law, pipe.section())));
    applyOverrides(list, inputs);
    return list;
}

std::string_view SewerStandard::systemOf(const Inputs& inputs) const {
    if (!inputs.has(key::sewer) && choiceOf(inputs, key::rules) != "method")
        return "foul";
    return choiceOf(inputs, key::sewer);
}

std::optional<SmallFlowRule> SewerStandard::smallFlow(const Inputs& inputs, std::optional<Flow> flow) const {
    const auto rule = smallFlowRule();
    const bool isSmall = rule && flow && *flow < rule->below;
    if (!isSmall || choiceOf(inputs, key::rules) != "method")
        return std::nullopt;
    if (isOpen(shapeTable().valueOf(inputs.choice(key::shape))))
        return std::nullopt;
    return rule;
}

Rule SewerStandard::capacityRule(const Channel& channel) const {
    return {Criterion::Capacity, key::maxUtilisation(channel.flowPeak().ratio), Text::tr("peak flow of the section")};
}

std::vector<Rule> SewerStandard::ownRules(const Inputs& /*inputs*/, const Pipe& /*pipe*/,
                                          std::optional<Flow> /*cleansingFlow*/) const {
    return {};
}

const SewerStandard& sewerStandardOf(const Result& result) {
    return dynamic_cast<const SewerStandard&>(*result.standard);
}

Channel channelOf(const Result& result) {
    const Channel channel(*result.sewerLaw, result.pipe.section());
    const auto slope = result.values.get(key::slope);
    if (slope > Slope())
        return channel.at(*slope);
    return channel;
}

std::optional<Reach> reachOf(const Result& result) {
    const auto length = result.values.get(key::length);
    const auto flow = result.values.get(key::flow);
    if (!length || !flow)
        return std::nullopt;

    return Reach{*length, result.values.at(key::slope), *flow, result.values.get(key::controlDepth),
                 result.values.get(key::inletDepth)};
}

} // namespace gradeline
