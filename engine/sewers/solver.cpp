#include "engine/sewers/solver.h"

#include "engine/flow/root.h"
#include "engine/sewers/sizing.h"
#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"
#include "engine/shared/size_search.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns the field that gives the water level, or null if there is none.
const Term* givenLevelField(const Inputs& inputs) {
    for (const Term* term : std::initializer_list<const Term*>{&key::fill, &key::depth, &key::flowRatio}) {
        if (inputs.has(*term))
            return term;
    }
    return nullptr;
}

std::optional<Slope> givenSewerSlope(const Inputs& inputs) {
    const auto upstream = inputs.get(key::upstreamInvert);
    const auto downstream = inputs.get(key::downstreamInvert);
    if (!upstream && !downstream)
        return inputs.get(key::slope);
    if (!upstream || !downstream) {
        const Term& missing = upstream ? key::downstreamInvert : key::upstreamInvert;
        throw Error::input(missing, {Text::tr("Give both %1 and %2."), {key::upstreamInvert, key::downstreamInvert}});
    }

    const Length length = neededWith(inputs, key::length, key::upstreamInvert);
    const Slope slope(ratioOf<Length>(*upstream - *downstream, length));
    if (!slopeRange.holds(slope.value()))
        throw Error::input(key::downstreamInvert,
                           Text::tr("The outlet must lie below the inlet, by less than the length."));
    return slope;
}

/// Returns the fill that the inputs give directly. A depth above the crown gives more than 1.
std::optional<Fill> givenFill(const Inputs& inputs, const Section& section) {
    if (const auto depth = inputs.get(key::depth))
        return section.fillAt(*depth);
    return inputs.get(key::fill);
}

/// Returns the ratio of the flow to the full-bore flow at the given level. Without a level, the pipe is full.
double givenFlowRatio(const Inputs& inputs, const Channel& channel) {
    if (const auto ratio = inputs.get(key::flowRatio))
        return *ratio;
    return channel.flowRatio(givenFill(inputs, channel.section()).value_or(Fill(1.0)));
}

/// Describes a failed check by its title, its value and its limit.
Message describeSizingFault(const Check& check) {
    const Measure value{check.value.term, check.rounded(check.value.si)};
    const Measure limit{check.value.term, check.rounded(check.limit)};
    return Message(Text(value.si > limit.si ? "%1 (%2 > %3)" : "%1 (%2 < %3)"), {check.title, value, limit});
}

/// Lists the conditions that decide the size and that a pipe does not meet. The list is empty if the pipe is suitable.
Message sizingFaults(const Sewer& original, const Pipe& pipe, Slope slope, Flow flow, const Term* level) {
    const Inputs& inputs = *original.inputs;
    if (const Term* misfit = findMisfitField(pipe, inputs))
        return misfit->label;

    const Sewer sewer = original.withPipe(pipe);
    const Channel channel = sewer.channel().at(slope);
    const Flow full = channel.fullFlow(slope);
    constexpr double aboveAnyPeak = 1.5;
    if (flow > aboveAnyPeak * full && pipe.shape != Shape::Box)
        return titleOf(Rule{Criterion::Capacity});
    if (level && flow > givenFlowRatio(inputs, channel) * (1.0 + 1e-9) * full)
        return level->label;

    const SewerState state = SewerState::carrying(channel, sewer.water, pipe.nominal(), slope, flow, std::nullopt);
    Message faults;
    for (const Rule& rule : sewer.rules(flow)) {
        if (!decidesSize(rule))
            continue;

        const auto check = checkOf(rule, state);
        if (check && !check->passed)
            appendToList(faults, describeSizingFault(*check));
    }
    return faults;
}

/// Solves a sewer for the unknown that its inputs leave out.
class SewerSolver {
public:
    explicit SewerSolver(const Sewer& given)
        : m_sewer(given), m_inputs(*given.inputs), m_standard(*given.standard), m_slope(givenSewerSlope(m_inputs)),
          m_flow(m_inputs.get(key::flow)), m_levelField(givenLevelField(m_inputs)) {}

    SolvedSewer solve() {
        m_finding.unknown = &determineUnknown();
        const SewerState state = solveState();
        return {std::move(m_sewer), state, std::move(m_finding)};
    }

private:
    [[nodiscard]] bool isPipeGiven() const { return isSized(m_sewer.pipe, m_inputs); }

    void updateLaw(const Inputs& inputs) { m_sewer.law = m_standard.law(inputs, m_sewer.pipe, m_sewer.water); }

    /// Returns whether the slope is given, or has to be found within an available slope.
    [[nodiscard]] bool hasSlopeOrAvailableSlope() const { return m_slope || m_inputs.has(key::availableSlope); }

    const Unknown& determineUnknown() {
        if (isPipeGiven()) {
            requireDepthFits();
            updateLaw(m_inputs);
        } else if (!hasSlopeOrAvailableSlope() && m_standard.smallFlow(m_inputs, m_flow)) {
            m_slope = minimumSlopeOfMinimumSize();
            return *m_standard.description().findUnknown(unknownId::size);
        }

        if (const Unknown* found = m_standard.unknownOf(m_inputs))
            return *found;

        if (!isPipeGiven()) {
            const Term& sizeField = sizeFieldForShape(m_sewer.pipe.shape);
            throw Error::input(sizeField, {Text::tr("An input is missing. Add %1, or both %2 and %3."),
                                           {sizeField, key::flow, key::slope}});
        }
        if (!hasSlopeOrAvailableSlope())
            throw Error::input(key::slope, {Text::tr("An input is missing. Add %1 or %2."), {key::slope, key::flow}});
        throw Error::input(*m_levelField,
                           {Text::tr("There is no unknown left. Remove %1 or %2, or solve for the roughness."),
                            {key::flow, *m_levelField}});
    }

    SewerState solveState() {
        if (const auto available = m_inputs.get(key::availableSlope))
            return solveWithinAvailableSlope(*available);
        return solveFor(*m_finding.unknown);
    }

    SewerState solveFor(const Unknown& unknown) {
        if (unknown.solved)
            return solveRoughness(*unknown.solved);
        if (unknown.id == unknownId::size)
            return solveSize(m_slope.value(), m_flow.value());
        if (unknown.id == unknownId::slope)
            return solveSlope(m_flow.value());
        if (unknown.id == unknownId::section)
            return solveSection();

        m_finding.answer = m_standard.description().findTerm(unknown.id);
        const Slope slope = m_slope.value();
        if (unknown.id == unknownId::depth)
            return stateWithFlow(slope, m_flow.value());

        const Channel pipe = channelAt(slope);
        if (unknown.id == unknownId::flow)
            return stateAtGivenLevel(slope, givenFlowRatio(m_inputs, pipe) * pipe.fullFlow(slope));
        return {pipe, m_sewer.water, m_sewer.pipe.nominal(), slope, {}, {}, m_inputs.get(key::lowFlow)};
    }

    /// Finds the minimum slope that passes, and the size too if it is not given.
    SewerState solveWithinAvailableSlope(Slope available) {
        if (!m_flow)
            throw Error::input(key::flow, {Text::tr("This is needed together with %1."), {key::availableSlope}});
        if (m_levelField)
            throw Error::input(*m_levelField,
                               {Text::tr("Give either %1 or %2, not both."), {key::availableSlope, *m_levelField}});

        m_finding.answer = &key::depth;
        if (!isPipeGiven()) {
            const std::vector<Pipe> pipes = candidateSizes(m_sewer.pipe);
            const auto found = findFirstPassingSize(pipes, [&](const Pipe& pipe) {
                return !findMisfitField(pipe, m_inputs) &&
                       passingSlopes(m_sewer.withPipe(pipe), m_flow).isSizeSuitable(available);
            });
            if (!found)
                throw noSuitableSizeError(pipes.back());

            usePipe(*found);
            m_finding.sizing = {Text::tr("%1 is the smallest size that passes within the available slope, or at its "
                                         "slope for self-cleansing."),
                                {found->name()}};
        }

        const Slope slope = roundSlopeUp(passingSlopes(m_sewer, m_flow).minimum());
        if (!slopeRange.holds(slope.value()))
            throw Error::noSolution(
                key::flow, Text::tr("No slope is steep enough for this flow. Take a larger pipe or a greater fill."));

        if (slope > available)
            m_finding.warnings.push_back(
                {warningId::needsMoreFall,
                 {Text::tr("To pass its checks the pipe needs %1, which is more than is available."),
                  {key::slope(slope)}}});
        return stateWithFlow(slope, *m_flow);
    }

    /// Continues the calculation with the pipe that sizing has found.
    void usePipe(const Pipe& pipe) {
        if (const auto misfit = misfitOf(pipe))
            throw Error(*misfit);

        m_sewer.pipe = pipe;
        updateLaw(m_inputs);

        if (!pipe.series)
            m_finding.warnings.push_back(
                {warningId::noSeries,
                 Text::tr("There is no series of this shape, so the width is rounded up to a step of 50 mm.")});
        if (pipe.size)
            m_finding.answer = &key::size;
        else
            m_finding.answer = &widthKey(pipe.shape);
    }

    void requireDepthFits() const {
        const Length height = m_sewer.pipe.section().height();
        if (m_inputs.get(key::depth) > (1.0 + 1e-9) * height)
            throw Error::input(key::depth, {Text::tr("The flow depth cannot be more than the height of the pipe, %1."),
                                            {key::depth(height)}});
    }

    [[nodiscard]] Channel channelAt(Slope slope) const {
        const Channel pipe = m_sewer.channel().at(slope);
        if (pipe.fullFlow(slope).value() <= 0.0)
            throw Error::noSolution(
                key::slope,
                Text::tr("The pipe is too flat and too small for turbulent flow, so the formula does not apply."));
        return pipe;
    }

    [[nodiscard]] SewerState stateWithFlow(Slope slope, Flow flow) const {
        return SewerState::carrying(channelAt(slope), m_sewer.water, m_sewer.pipe.nominal(), slope, flow,
                                    m_inputs.get(key::lowFlow));
    }

    /// Returns the state at the given level. That level may be the upper of two depths, which solving from the flow
    /// would not find.
    [[nodiscard]] SewerState stateAtGivenLevel(Slope slope, Flow flow) const {
        if (flow.value() <= 0.0)
            throw Error::noSolution(
                *m_levelField,
                Text::tr("The pipe is too flat and too small for turbulent flow, so the formula does not apply."));

        SewerState state = stateWithFlow(slope, flow);
        if (m_levelField != &key::flowRatio) {
            const Fill fill = givenFill(m_inputs, state.channel.section()).value_or(Fill(1.0));
            state.fill = std::min(fill, Fill(1.0));
        }
        return state;
    }

    /// Returns a state that has a fill, but neither a slope nor a flow.
    SewerState solveSection() {
        const auto fill = givenFill(m_inputs, m_sewer.pipe.section());
        if (!fill)
            throw Error::input(key::slope, {Text::tr("This is needed together with %1."), {key::flowRatio}});
        for (const Term* term :
             std::initializer_list<const Term*>{&key::lowFlow, &key::controlDepth, &key::inletDepth}) {
            if (m_inputs.has(*term))
                throw Error::input(key::slope, {Text::tr("This is needed together with %1."), {*term}});
        }

        m_finding.answer = &key::area;
        return {m_sewer.channel(), m_sewer.water, m_sewer.pipe.nominal(), Slope(), {}, std::min(*fill, Fill(1.0))};
    }

    SewerState solveSlope(Flow flow) {
        m_finding.answer = &key::slope;
        if (!m_levelField && m_standard.smallFlow(m_inputs, m_flow))
            return stateWithFlow(Slope(ruleLimit(m_sewer.pipe, Criterion::MinSlope)), flow);

        const Channel pipe = m_sewer.channel();
        const Flow flowAtFill = flow / m_inputs.get(key::flowRatio).value_or(1.0);
        const Fill fill = givenFill(m_inputs, pipe.section()).value_or(Fill(1.0));
        const Slope slope = pipe.slopeFor(flowAtFill, fill);
        if (!(slope.value() <= slopeRange.most))
            throw Error::noSolution(
                key::flow, Text::tr("No slope is steep enough for this flow. Take a larger pipe or a greater fill."));
        return stateAtGivenLevel(slope, flow);
    }

    SewerState solveRoughness(const Term& term) {
        const Range range = roughnessRangeIn(*m_standard.description().findField(term), frictionBoreOf(m_sewer.pipe));
        Inputs trial = m_inputs;
        const Slope slope = m_slope.value();
        const Flow flow = m_flow.value();
        const Function surplus = [&](double value) {
            updateLaw(trial.set({&term, value}));
            const Channel pipe = m_sewer.channel().at(slope);
            const double difference = givenFlowRatio(m_inputs, pipe) * ratioOf(pipe.fullFlow(slope), flow) - 1.0;
            return std::abs(difference) < 1e-14 ? 0.0 : difference;
        };

        const auto value = rootBetween(surplus, range.least, range.most);
        if (!value)
            throw noRoughnessFits(term, surplus(range.least) < 0.0);

        updateLaw(trial.set({&term, *value}));
        m_sewer.measured = std::make_shared<const Inputs>(std::move(trial));
        m_finding.answer = &term;
        return stateAtGivenLevel(slope, flow);
    }

    /// Returns the limit of a rule. It is meant for a method with a rule for small flows, which always has a minimum
    /// size and a minimum slope.
    [[nodiscard]] double ruleLimit(const Pipe& pipe, Criterion criterion) const {
        const auto rules = m_sewer.withPipe(pipe).rules(m_flow);
        return std::ranges::find(rules, criterion, &Rule::criterion)->limit.si;
    }

    /// Returns the slope of a reach that is not calculated. Such a reach takes the minimum size at its minimum slope.
    [[nodiscard]] Slope minimumSlopeOfMinimumSize() const {
        const auto smallest = findFirstPassingSize(candidateSizes(m_sewer.pipe), [&](const Pipe& pipe) {
            return pipe.nominal().value() >= ruleLimit(pipe, Criterion::MinSize);
        });
        if (!smallest)
            throw Error::input(key::slope, Text::tr("Enter a value."));
        return Slope(ruleLimit(*smallest, Criterion::MinSlope));
    }

    SewerState solveSize(Slope slope, Flow flow) {
        const std::vector<Pipe> pipes = candidateSizes(m_sewer.pipe);
        const SizeChoice choice = firstSizeWithoutFaults(
            pipes, [&](const Pipe& pipe) { return sizingFaults(m_sewer, pipe, slope, flow, m_levelField); });
        usePipe(choice.chosen.value_or(pipes.back()));

        const auto ratio = m_inputs.get(key::flowRatio);
        if (ratio > 1.0 && ratio > m_sewer.channel().greatestSteady().ratio)
            throw Error::input(key::flowRatio, {Text::tr("It must be at most %1."),
                                                {key::flowRatio(m_sewer.channel().greatestSteady().ratio)}});
        if (!choice.chosen)
            throw noSuitableSizeError(m_sewer.pipe);

        m_finding.explainSize(choice);
        m_finding.requiredBore = requiredBore(slope, flow);
        return stateWithFlow(slope, flow);
    }

    /// Returns the smallest bore, in metres, that leaves room for the haunches and the sediment.
    [[nodiscard]] double smallestPossibleBore() const {
        const Pipe& pipe = m_sewer.pipe;
        double heightPerBore = 0.0;
        if (!isStraightSided(pipe.shape))
            heightPerBore = Section(pipe.shape, metres(1.0)).height().value();

        double boreForSediment = 0.0;
        if (heightPerBore > 0.0)
            boreForSediment = 1.1 * pipe.form.sediment.value() / heightPerBore;
        return std::max({1e-4, 2.0 * pipe.form.haunch.value(), boreForSediment});
    }

    [[nodiscard]] std::optional<Length> requiredBore(Slope slope, Flow flow) const {
        const Function surplus = [&](double bore) {
            const Section section(m_sewer.pipe.shape, metres(bore), m_sewer.pipe.form);
            const Channel pipe = Channel(*m_sewer.law, section).at(slope);
            return std::sqrt(givenFlowRatio(m_inputs, pipe) * ratioOf(pipe.fullFlow(slope), flow)) - 1.0;
        };

        const double minimum = smallestPossibleBore();
        const auto bore = rootOfRising(surplus, std::max(minimum, m_sewer.pipe.bore.value()), minimum, boreRange.most);
        if (!bore)
            return std::nullopt;
        return metres(*bore);
    }

    Sewer m_sewer;
    Finding m_finding;
    const Inputs& m_inputs;
    const SewerStandard& m_standard;
    std::optional<Slope> m_slope;
    std::optional<Flow> m_flow;
    const Term* m_levelField;
};

} // namespace

void SolvedSewer::writeTo(Result& result) const {
    result.pipe = sewer.pipe;
    result.water = sewer.water;
    result.sewerLaw = sewer.law;
    finding.writeTo(result);
}

SolvedSewer solveSewer(const Sewer& given) {
    return SewerSolver(given).solve();
}

std::optional<Pipe> nextSewerThatFits(const Sewer& sewer, Slope slope, Flow flow) {
    if (!sewer.pipe.series)
        return std::nullopt;

    try {
        auto larger = findFirstPassingSize(candidateSizes(sewer.pipe), [&](const Pipe& pipe) {
            return pipe.bore > sewer.pipe.bore && sizingFaults(sewer, pipe, slope, flow, nullptr).empty();
        });

        // A given supercritical inflow has to be supercritical in that pipe too.
        const auto inflowDepth = sewer.inputs->get(key::inletDepth);
        if (larger && inflowDepth) {
            const Section section = larger->section();
            if (*inflowDepth > section.depthAt(criticalFill(section, flow, sewer.water.gravity)))
                return std::nullopt;
        }
        return larger;
    } catch (const Error&) {
        return std::nullopt; // The method has no roughness for the larger sizes, so none of them can be advised.
    }
}

} // namespace gradeline
