#include "engine/lines/line.h"

#include "engine/lines/flat_reach.h"
#include "engine/lines/given.h"
#include "engine/lines/laying.h"
#include "engine/lines/line_description.h"
#include "engine/lines/line_verdict.h"
#include "engine/lines/links.h"
#include "engine/lines/load.h"
#include "engine/lines/reach_checks.h"
#include "engine/lines/unused_inputs.h"
#include "engine/lines/water_levels.h"
#include "engine/model/validation.h"
#include "engine/sewers/design_flow.h"
#include "engine/shared/pipe.h"

namespace gradeline {
namespace {

/// The flow of a reach, as the inputs from which `calc` finds it.
struct ReachFlow {
    Inputs withFlow;                  ///< These inputs hold the flow as a number.
    std::optional<Inputs> withLoad{}; ///< These inputs hold the summed load that gives the flow.
    bool fromAbove = false;           ///< The flow was raised to that of a reach above.
};

/// Returns the velocity that gives the flow time. Without a normal depth, it is the velocity in the full pipe.
std::optional<Velocity> velocityForFlowTime(const Result& result) {
    const auto flow = result.values.get(key::flow);
    if (!flow)
        return result.values.get(key::fullVelocity);
    return result.values.get(key::velocity).value_or(*flow / result.pipe.section().full().area);
}

/// Returns whether the inputs give at least two of the two inverts and the slope, which fixes the levels of a reach.
bool fixesBothInverts(const Inputs& given) {
    const int count =
        int{given.has(key::upstreamInvert)} + int{given.has(key::downstreamInvert)} + int{given.has(key::slope)};
    return count >= 2;
}

/// Designs the reaches one by one, in the direction of the flow.
class LineDesigner {
public:
    LineDesigner(const Line& line, const Catalogue& catalogue)
        : m_line(line), m_standard(*line.standard), m_catalogue(catalogue), m_loads(line.reaches.size()) {}

    DesignedLine design() {
        readRows();
        linkReaches(m_designed);
        m_groundConflicts = shareGroundLevels(m_designed);
        m_outfallsWarning = severalOutfalls(m_designed);

        for (const std::size_t index : m_designed.order) {
            DesignedReach& reach = m_designed.reaches[index];
            try {
                if (!reach.error)
                    designReach(index);
            } catch (const Error& error) {
                reach.result.reset();
                reach.error = error;
            }
        }

        calculateWaterLevels(m_designed);
        reportUnusedLineInputs(m_designed, m_line, m_loads);
        m_designed.standard = &m_standard;
        m_designed.verdict = verdictOf(m_designed);
        return std::move(m_designed);
    }

private:
    void readRows() {
        const Description& description = lineDescription(m_standard);
        validateForLine(description, m_line.common);

        m_designed.reaches.reserve(m_line.reaches.size());
        for (const LineReach& row : m_line.reaches) {
            DesignedReach& reach =
                m_designed.reaches.emplace_back(DesignedReach{.from = row.from, .to = row.to, .error = row.fault});
            try {
                validateForLine(description, row.inputs);
                reach.given = mergeWithCommonInputs(m_line, row.inputs, m_catalogue);
            } catch (const Error& error) {
                reach.error = row.fault.value_or(error);
            }
        }
    }

    /// Sums the load of a reach. A given flow replaces all loads above it, so these need not be known.
    [[nodiscard]] Load sumLoad(const DesignedReach& reach) const {
        const auto givenFlow = reach.given.get(key::flow);
        Load load;
        for (const std::size_t other : reach.above) {
            if (m_loads[other])
                load.add(*m_loads[other]);
            else if (!givenFlow)
                throw Error::noSolution(key::flow,
                                        {Text::tr("The flow from %1 is not known, because that reach has an error."),
                                         {m_designed.reaches[other].name()}});
        }

        if (givenFlow)
            return {.unpeakedFlow = *givenFlow, .maximumFlow = load.maximumFlow};
        load.addEntering(reach.given);
        return load;
    }

    [[nodiscard]] ReachFlow calculateFlow(const Inputs& given, const Load& load) const {
        ReachFlow own{extractPipeInputs(m_standard, given)};
        if (load.hasMeanFlow() || load.hasCatchment()) {
            own.withLoad = load.addToInputs(own.withFlow, m_standard, given);
            calculateDesignFlow(m_standard, *own.withLoad).applyTo(own.withFlow);
        } else if (load.unpeakedFlow.value() > 0.0) {
            own.withFlow.set(key::flow(load.unpeakedFlow));
        }

        const Flow summedFlow = own.withFlow.get(key::flow).value_or(Flow());
        own.fromAbove = !given.has(key::flow) && summedFlow < load.maximumFlow;
        if (own.fromAbove) {
            own.withFlow.set(key::flow(load.maximumFlow));
            own.withLoad.reset();
        }

        if (!own.withFlow.has(key::flow))
            own.withFlow.erase(key::lowFlow);
        return own;
    }

    [[nodiscard]] Result calculatePipe(const Inputs& inputs, Length fall) const {
        const Length minimumFall = 2.0 * slopeRange.least * inputs.get(key::length).value();
        if (fall >= minimumFall)
            return m_standard.calculate(inputs, m_catalogue);
        return resultWithoutFall(m_standard, inputs, m_catalogue);
    }

    [[nodiscard]] Result calculateLaidReach(Inputs inputs, const LaidReach& laid) const {
        if (laid.pipe.size)
            inputs.choose(key::series, laid.pipe.series->id).set(key::size(laid.pipe.size->number));
        else if (!inputs.has(key::outerDiameter))
            inputs.set(widthKey(laid.pipe.shape)(laid.pipe.bore));
        inputs.set(key::upstreamInvert(laid.upper)).set(key::downstreamInvert(laid.lower));

        Result result = calculatePipe(inputs, laid.upper - laid.lower);
        result.values.set(key::drop, laid.drop);
        if (laid.availableSlope)
            result.limits.set(key::availableSlope, *laid.availableSlope);

        if (const auto velocity = velocityForFlowTime(result))
            result.values.set(key::flowTime, result.values.at(key::length) / *velocity);
        return result;
    }

    void reportLinks(std::size_t index, const ReachFlow& flow, Flow maximumAbove, std::size_t enteringCount) {
        DesignedReach& reach = m_designed.reaches[index];
        Result& result = reach.result.value();
        if (flow.fromAbove)
            result.note(
                noteId::flowFromAbove,
                Text::tr("The calculated flow is less than that of an upstream reach, so the upstream flow is used."));
        if (reach.given.has(key::flow) && reach.given.get(key::flow) < 0.99 * maximumAbove)
            result.warn(warningId::lessFlow, {Text::tr("An upstream reach carries more than the given flow: %1."),
                                              {key::flow(maximumAbove)}});

        if (enteringCount < reach.above.size())
            result.leaveOpen(itemId::otherReaches, Text::tr("An upstream reach has no result."));
        if (m_outfallsWarning && !reach.below)
            result.warnings.push_back(*m_outfallsWarning);
        else if (m_outfallsWarning) // Any reach may be the one that a branch was meant to enter.
            result.leaveOpen(itemId::otherReaches, m_outfallsWarning->message);

        if (const auto& conflict = m_groundConflicts[index])
            result.warn(warningId::twoGrounds, conflict->message());
    }

    void designReach(std::size_t index) {
        DesignedReach& reach = m_designed.reaches[index];
        const Inputs& given = reach.given;
        const Load load = sumLoad(reach);
        const ReachFlow flow = calculateFlow(given, load);

        // From here on the reaches below have their flow, whatever becomes of this one.
        Load& leaving = m_loads[index].emplace(load);
        leaving.maximumFlow = flow.withFlow.get(key::flow).value_or(Flow());

        if (!given.has(key::length))
            throw Error::input(key::length, Text::tr("Enter a value."));
        if (m_groundConflicts[index] && !fixesBothInverts(given))
            throw Error(*m_groundConflicts[index]);

        std::vector<const Result*> entering;
        for (const std::size_t other : reach.above) {
            if (const auto& result = m_designed.reaches[other].result)
                entering.push_back(&*result);
        }

        validate(m_standard, flow.withFlow);
        const Sewer sewer = Sewer::given(m_standard, flow.withFlow, m_catalogue);
        const LaidReach laid = layReach(sewer, flow.withFlow.get(key::flow), reach, entering);

        Result& result = reach.result.emplace(calculateLaidReach(flow.withLoad.value_or(flow.withFlow), laid));
        checkLevels(result, given, entering);
        reportLinks(index, flow, load.maximumFlow, entering.size());
        if (leaving.catchment.value() > 0.0)
            leaving.time += result.values.get(key::flowTime).value_or(Duration());
    }

    const Line& m_line;
    const SewerStandard& m_standard;
    const Catalogue& m_catalogue;
    DesignedLine m_designed;
    std::vector<std::optional<Load>> m_loads; ///< These loads leave the reaches, where they are known.
    std::vector<std::optional<Error>> m_groundConflicts;
    std::optional<Warning> m_outfallsWarning;
};

} // namespace

std::optional<double> DesignedReach::value(const Term& term) const {
    if (result)
        return result->values.si(term);
    if (const auto* number = std::get_if<double>(given.find(term)))
        return *number;
    return std::nullopt;
}

Error tooManyReaches() {
    return {Error::Cause::Input, {}, {Text::tr("A line has at most %1 reaches."), {std::to_string(maximumReachCount)}}};
}

DesignedLine designLine(const Line& line, const Catalogue& catalogue) {
    if (line.reaches.size() > maximumReachCount)
        throw tooManyReaches();
    return LineDesigner(line, catalogue).design();
}

} // namespace gradeline
