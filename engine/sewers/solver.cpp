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

const Term* levelGiven(const Inputs& inputs) {
    for (const Term* term : std::initializer_list<const Term*>{&key::fill, &key::depth, &key::flowRatio}) {
        if (inputs.has(*term))
            return term;
    }
    return nullptr;
}

std::optional<Slope> slopeGiven(const Inputs& inputs) {
    const auto upstream = inputs.get(key::upstreamInvert);
    const auto downstream = inputs.get(key::downstreamInvert);
    if (!upstream && !downstream)
        return inputs.get(key::slope);
    if (!upstream || !downstream)
        throw Error::input(upstream ? key::downstreamInvert : key::upstreamInvert,
                           {Text::tr("Give both %1 and %2."), {key::upstreamInvert, key::downstreamInvert}});
    const Length length = neededWith(inputs, key::length, key::upstreamInvert);
    const Slope slope(ratioOf<Length>(*upstream - *downstream, length));
    if (!slopeRange.holds(slope.value()))
        throw Error::input(key::downstreamInvert,
                           Text::tr("The outlet must lie below the inlet, by less than the length."));
    return slope;
}

/// The fill that the inputs give directly. A depth above the crown gives more than 1.
std::optional<Fill> fillGiven(const Inputs& inputs, const Section& section) {
    const auto depth = inputs.get(key::depth);
    return depth ? section.fillAt(*depth) : inputs.get(key::fill);
}

/// The flow over the full-bore flow at the given level, which is full if there is none.
double ratioGiven(const Inputs& inputs, const Channel& channel) {
    if (const auto ratio = inputs.get(key::flowRatio))
        return *ratio;
    return channel.flowRatio(fillGiven(inputs, channel.section()).value_or(Fill(1.0)));
}

/// The names of what a pipe does not meet, of all that decides the size; empty if it fits.
Message sizingFaults(const Sewer& job, const Pipe& pipe, Slope slope, Flow flow, const Term* level) {
    const Inputs& inputs = *job.inputs;
    if (const Term* misfit = whatDoesNotFit(pipe, inputs))
        return misfit->label;
    const Sewer sewer = job.in(pipe);
    const Channel channel = sewer.channel().at(slope);
    const Flow full = channel.fullFlow(slope);
    constexpr double aboveAnyPeak = 1.5;
    if (flow > aboveAnyPeak * full && pipe.shape != Shape::Box)
        return titleOf(Rule{Criterion::Capacity});
    if (level && flow > ratioGiven(inputs, channel) * (1.0 + 1e-9) * full)
        return level->label;
    const SewerState state = SewerState::carrying(channel, sewer.water, pipe.nominal(), slope, flow, std::nullopt);
    Message faults;
    for (const Rule& rule : sewer.rules(flow)) {
        const auto check = decidesSize(rule) ? checkOf(rule, state) : std::nullopt;
        if (!check || check->passed)
            continue;
        const Measure value{check->value.term, check->rounded(check->value.si)};
        const Measure limit{check->value.term, check->rounded(check->limit)};
        appendToList(
            faults, Message(Text(value.si > limit.si ? "%1 (%2 > %3)" : "%1 (%2 < %3)"), {check->title, value, limit}));
    }
    return faults;
}

/// Settles a sewer for the unknown that its inputs leave out.
class SewerSolver {
public:
    explicit SewerSolver(const Sewer& given)
        : m_sewer(given), m_inputs(*given.inputs), m_standard(*given.standard), m_slope(slopeGiven(m_inputs)),
          m_flow(m_inputs.get(key::flow)), m_level(levelGiven(m_inputs)) {}

    SolvedSewer solve() {
        m_finding.unknown = &unknown();
        const auto available = m_inputs.get(key::availableSlope);
        const SewerState state = available ? solveWithin(*available) : solveFor(*m_finding.unknown);
        return {std::move(m_sewer), state, std::move(m_finding)};
    }

private:
    [[nodiscard]] bool pipeGiven() const { return isSized(m_sewer.pipe, m_inputs); }

    void adopt(const Inputs& inputs) { m_sewer.law = m_standard.law(inputs, m_sewer.pipe, m_sewer.water); }

    const Unknown& unknown() {
        if (pipeGiven()) {
            requireDepthFits();
            adopt(m_inputs);
        } else if (!m_slope && !m_inputs.has(key::availableSlope) && m_standard.smallFlow(m_inputs, m_flow)) {
            m_slope = leastSlopeOfLeastSize();
            return *m_standard.description().findUnknown(unknownId::size);
        }
        if (const Unknown* found = m_standard.unknownOf(m_inputs))
            return *found;
        if (!pipeGiven())
            throw Error::input(sizeTermOf(m_sewer.pipe.shape),
                               {Text::tr("Too little is given. Add %1, or both %2 and %3."),
                                {sizeTermOf(m_sewer.pipe.shape), key::flow, key::slope}});
        if (!m_slope && !m_inputs.has(key::availableSlope))
            throw Error::input(key::slope, {Text::tr("Too little is given. Add %1 or %2."), {key::slope, key::flow}});
        throw Error::input(*m_level,
                           {Text::tr("Nothing is left to find. Leave out %1 or %2, or solve for the roughness."),
                            {key::flow, *m_level}});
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
            return carrying(slope, m_flow.value());
        const Channel pipe = channel(slope);
        if (unknown.id == unknownId::flow)
            return atLevel(slope, ratioGiven(m_inputs, pipe) * pipe.fullFlow(slope));
        return {pipe, m_sewer.water, m_sewer.pipe.nominal(), slope, {}, {}, m_inputs.get(key::lowFlow)};
    }

    /// Finds the least slope that passes, and the size too if it is not given.
    SewerState solveWithin(Slope available) {
        if (!m_flow)
            throw Error::input(key::flow, {Text::tr("This is needed together with %1."), {key::availableSlope}});
        if (m_level)
            throw Error::input(*m_level,
                               {Text::tr("Give either %1 or %2, not both."), {key::availableSlope, *m_level}});
        m_finding.answer = &key::depth;
        if (!pipeGiven()) {
            const std::vector<Pipe> pipes = sizesLike(m_sewer.pipe);
            const auto found = firstSizeThatServes(pipes, [&](const Pipe& pipe) {
                return !whatDoesNotFit(pipe, m_inputs) && passingSlopes(m_sewer.in(pipe), m_flow).suits(available);
            });
            if (!found)
                throw noSizeServes(pipes.back());
            take(*found);
            m_finding.sizing = {Text::tr("%1 is the smallest size that passes within the available slope, or at its "
                                         "slope for self-cleansing."),
                                {found->name()}};
        }
        const Slope slope = roundedSlope(passingSlopes(m_sewer, m_flow).least(), false);
        if (!slopeRange.holds(slope.value()))
            throw Error::noSolution(
                key::flow, Text::tr("No slope is steep enough for this flow. Take a larger pipe or a greater fill."));
        if (slope > available)
            m_finding.warnings.push_back(
                {warningId::needsMoreFall,
                 {Text::tr("To pass its checks the pipe needs %1, which is more than is available."),
                  {key::slope(slope)}}});
        return carrying(slope, *m_flow);
    }

    /// The size that was found.
    void take(const Pipe& pipe) {
        if (const auto misfit = misfitOf(pipe))
            throw Error(*misfit);
        m_sewer.pipe = pipe;
        adopt(m_inputs);
        if (!pipe.series)
            m_finding.warnings.push_back(
                {warningId::noSeries,
                 Text::tr("There is no series of this shape, so the width is rounded up to a step of 50 mm.")});
        m_finding.answer = pipe.size ? static_cast<const Term*>(&key::size) : &widthKey(pipe.shape);
    }

    void requireDepthFits() const {
        const Length height = m_sewer.pipe.section().height();
        if (m_inputs.get(key::depth) > (1.0 + 1e-9) * height)
            throw Error::input(key::depth, {Text::tr("The water cannot be deeper than the pipe, which is %1 high."),
                                            {key::depth(height)}});
    }

    [[nodiscard]] Channel channel(Slope slope) const {
        const Channel pipe = m_sewer.channel().at(slope);
        if (pipe.fullFlow(slope).value() <= 0.0)
            throw Error::noSolution(
                key::slope,
                Text::tr("The pipe is too flat and too small for turbulent flow, so the formula does not apply."));
        return pipe;
    }

    [[nodiscard]] SewerState carrying(Slope slope, Flow flow) const {
        return SewerState::carrying(channel(slope), m_sewer.water, m_sewer.pipe.nominal(), slope, flow,
                                    m_inputs.get(key::lowFlow));
    }

    /// The state at the given level. It may be the upper of two depths, which a solve from the flow would not find.
    [[nodiscard]] SewerState atLevel(Slope slope, Flow flow) const {
        if (flow.value() <= 0.0)
            throw Error::noSolution(
                *m_level,
                Text::tr("The pipe is too flat and too small for turbulent flow, so the formula does not apply."));
        SewerState state = carrying(slope, flow);
        if (m_level != &key::flowRatio)
            state.fill = std::min(fillGiven(m_inputs, state.channel.section()).value_or(Fill(1.0)), Fill(1.0));
        return state;
    }

    /// The state has a fill, and neither a slope nor a flow.
    SewerState solveSection() {
        const auto fill = fillGiven(m_inputs, m_sewer.pipe.section());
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
        if (!m_level && m_standard.smallFlow(m_inputs, m_flow))
            return carrying(Slope(limitOf(m_sewer.pipe, Criterion::MinSlope)), flow);
        const Channel pipe = m_sewer.channel();
        const Slope slope = pipe.slopeFor(flow / m_inputs.get(key::flowRatio).value_or(1.0),
                                          fillGiven(m_inputs, pipe.section()).value_or(Fill(1.0)));
        if (!(slope.value() <= slopeRange.most))
            throw Error::noSolution(
                key::flow, Text::tr("No slope is steep enough for this flow. Take a larger pipe or a greater fill."));
        return atLevel(slope, flow);
    }

    SewerState solveRoughness(const Term& term) {
        const Range range = roughnessRangeIn(*m_standard.description().findField(term), frictionBoreOf(m_sewer.pipe));
        Inputs trial = m_inputs;
        const Slope slope = m_slope.value();
        const Flow flow = m_flow.value();
        const Function surplus = [&](double value) {
            adopt(trial.set({&term, value}));
            const Channel pipe = m_sewer.channel().at(slope);
            const double difference = ratioGiven(m_inputs, pipe) * ratioOf(pipe.fullFlow(slope), flow) - 1.0;
            return std::abs(difference) < 1e-14 ? 0.0 : difference;
        };
        const auto value = rootBetween(surplus, range.least, range.most);
        if (!value)
            throw noRoughnessFits(term, surplus(range.least) < 0.0);
        adopt(trial.set({&term, *value}));
        m_sewer.measured = std::make_shared<const Inputs>(std::move(trial));
        m_finding.answer = &term;
        return atLevel(slope, flow);
    }

    /// For a method with a rule for small flows, which has a least size and a least slope.
    [[nodiscard]] double limitOf(const Pipe& pipe, Criterion criterion) const {
        const auto rules = m_sewer.in(pipe).rules(m_flow);
        return std::ranges::find(rules, criterion, &Rule::criterion)->limit.si;
    }

    /// A reach that is not calculated: the least size at its least slope.
    [[nodiscard]] Slope leastSlopeOfLeastSize() const {
        const auto smallest = firstSizeThatServes(sizesLike(m_sewer.pipe), [&](const Pipe& pipe) {
            return pipe.nominal().value() >= limitOf(pipe, Criterion::MinSize);
        });
        if (!smallest)
            throw Error::input(key::slope, Text::tr("Enter a value."));
        return Slope(limitOf(*smallest, Criterion::MinSlope));
    }

    SewerState solveSize(Slope slope, Flow flow) {
        const std::vector<Pipe> pipes = sizesLike(m_sewer.pipe);
        const SizeChoice choice = firstSizeWithoutFaults(
            pipes, [&](const Pipe& pipe) { return sizingFaults(m_sewer, pipe, slope, flow, m_level); });
        take(choice.chosen.value_or(pipes.back()));

        if (const auto ratio = m_inputs.get(key::flowRatio);
            ratio > 1.0 && ratio > m_sewer.channel().greatestSteady().ratio)
            throw Error::input(key::flowRatio, {Text::tr("It must be at most %1."),
                                                {key::flowRatio(m_sewer.channel().greatestSteady().ratio)}});
        if (!choice.chosen)
            throw noSizeServes(m_sewer.pipe);

        m_finding.explainSize(choice);
        m_finding.requiredBore = requiredBore(slope, flow);
        return carrying(slope, flow);
    }

    [[nodiscard]] std::optional<Length> requiredBore(Slope slope, Flow flow) const {
        const SectionForm& form = m_sewer.pipe.form;
        const double tallness =
            isStraightSided(m_sewer.pipe.shape) ? 0.0 : Section(m_sewer.pipe.shape, metres(1.0)).height().value();
        const double least =
            std::max({1e-4, 2.0 * form.haunch.value(), tallness > 0.0 ? 1.1 * form.sediment.value() / tallness : 0.0});
        const Function surplus = [&](double bore) {
            const Channel pipe = Channel(*m_sewer.law, Section(m_sewer.pipe.shape, metres(bore), form)).at(slope);
            return std::sqrt(ratioGiven(m_inputs, pipe) * ratioOf(pipe.fullFlow(slope), flow)) - 1.0;
        };
        const auto bore = rootOfRising(surplus, std::max(least, m_sewer.pipe.bore.value()), least, boreRange.most);
        return bore ? std::optional(metres(*bore)) : std::nullopt;
    }

    Sewer m_sewer;
    Finding m_finding;
    const Inputs& m_inputs;
    const SewerStandard& m_standard;
    std::optional<Slope> m_slope;
    std::optional<Flow> m_flow;
    const Term* m_level;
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
        auto larger = firstSizeThatServes(sizesLike(sewer.pipe), [&](const Pipe& pipe) {
            return pipe.bore > sewer.pipe.bore && sizingFaults(sewer, pipe, slope, flow, nullptr).empty();
        });

        // A given fast inflow has to be a fast one in that pipe too.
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
