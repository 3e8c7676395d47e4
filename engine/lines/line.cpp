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

/// The flow of a reach, and the inputs by which `calc` comes to it.
struct ReachFlow {
    Inputs plain;                   ///< With the flow as a number
    std::optional<Inputs> byLoad{}; ///< With the sums that give it
    bool fromAbove = false;
};

/// Designs the reaches one by one, going down.
class Designer {
public:
    Designer(const Line& line, const Catalogue& catalogue)
        : m_line(line), m_standard(*line.standard), m_catalogue(catalogue), m_loads(line.reaches.size()) {}

    DesignedLine design() {
        readRows();
        linkReaches(m_designed);
        m_groundConflicts = shareGrounds(m_designed);
        m_apart = severalOutfalls(m_designed);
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
        followWater(m_designed);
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
                reach.given = withCommon(m_line, row.inputs, m_catalogue);
            } catch (const Error& error) {
                reach.error = row.fault.value_or(error);
            }
        }
    }

    /// A typed flow stands for all that is above it, so it does not need their sums.
    [[nodiscard]] Load loadOf(const DesignedReach& reach) const {
        const auto typed = reach.given.get(key::flow);
        Load load;
        for (const std::size_t other : reach.above) {
            if (m_loads[other])
                load.add(*m_loads[other]);
            else if (!typed)
                throw Error::noSolution(key::flow,
                                        {Text::tr("The flow from %1 is not known, since that reach has a fault."),
                                         {m_designed.reaches[other].name()}});
        }
        if (typed)
            return {.passedOn = *typed, .greatestFlow = load.greatestFlow};
        load.addEntering(reach.given);
        return load;
    }

    [[nodiscard]] ReachFlow flowOf(const Inputs& given, const Load& load) const {
        ReachFlow own{pipeInputsOf(m_standard, given)};
        if (load.hasMeanFlow() || load.hasCatchment()) {
            own.byLoad = load.addedTo(own.plain, m_standard, given);
            designFlowOf(m_standard, *own.byLoad).giveTo(own.plain);
        } else if (load.passedOn.value() > 0.0) {
            own.plain.set(key::flow(load.passedOn));
        }
        own.fromAbove = !given.has(key::flow) && own.plain.get(key::flow).value_or(Flow()) < load.greatestFlow;
        if (own.fromAbove) {
            own.plain.set(key::flow(load.greatestFlow));
            own.byLoad.reset();
        }
        if (!own.plain.has(key::flow))
            own.plain.erase(key::lowFlow);
        return own;
    }

    [[nodiscard]] Result calculated(Inputs inputs, const LaidReach& laid) const {
        if (laid.pipe.size)
            inputs.choose(key::series, laid.pipe.series->id).set(key::size(laid.pipe.size->number));
        else if (!inputs.has(key::outerDiameter))
            inputs.set(widthKey(laid.pipe.shape)(laid.pipe.bore));
        inputs.set(key::upstreamInvert(laid.upper)).set(key::downstreamInvert(laid.lower));
        const bool falls = laid.upper - laid.lower >= 2.0 * slopeRange.least * inputs.get(key::length).value();
        Result result =
            falls ? m_standard.calculate(inputs, m_catalogue) : resultWithoutFall(m_standard, inputs, m_catalogue);
        result.values.set(key::drop, laid.drop);
        if (laid.availableSlope)
            result.limits.set(key::availableSlope, *laid.availableSlope);

        // Without a normal depth it is the full pipe's.
        const Values& values = result.values;
        const auto flow = values.get(key::flow);
        const auto velocity = flow ? values.get(key::velocity).value_or(*flow / result.pipe.section().full().area)
                                   : values.get(key::fullVelocity);
        if (velocity)
            result.values.set(key::flowTime, values.at(key::length) / *velocity);
        return result;
    }

    void remarkOnLinks(std::size_t index, const ReachFlow& flow, Flow greatestAbove, std::size_t entering) {
        DesignedReach& reach = m_designed.reaches[index];
        Result& result = reach.result.value();
        if (flow.fromAbove)
            result.note(noteId::flowFromAbove,
                        Text::tr("Its sums give less than a reach above carries, so it takes the flow of that reach."));
        if (reach.given.has(key::flow) && reach.given.get(key::flow) < 0.99 * greatestAbove)
            result.warn(warningId::lessFlow, {Text::tr("A reach above carries more than this one is given: %1."),
                                              {key::flow(greatestAbove)}});
        if (entering < reach.above.size())
            result.leaveOpen(itemId::otherReaches, Text::tr("A reach that enters has no result."));
        if (m_apart && !reach.below)
            result.warnings.push_back(*m_apart);
        else if (m_apart) // Any reach may be the one that a branch was meant to enter
            result.leaveOpen(itemId::otherReaches, m_apart->message);
        if (const auto& conflict = m_groundConflicts[index])
            result.warn(warningId::twoGrounds, conflict->message());
    }

    void designReach(std::size_t index) {
        DesignedReach& reach = m_designed.reaches[index];
        const Inputs& given = reach.given;
        const Load load = loadOf(reach);
        const ReachFlow flow = flowOf(given, load);
        // From here on the reaches below have their flow, whatever becomes of this one.
        Load& leaving = m_loads[index].emplace(load);
        leaving.greatestFlow = flow.plain.get(key::flow).value_or(Flow());

        if (!given.has(key::length))
            throw Error::input(key::length, Text::tr("Enter a value."));
        const int pinned =
            int{given.has(key::upstreamInvert)} + int{given.has(key::downstreamInvert)} + int{given.has(key::slope)};
        if (m_groundConflicts[index] && pinned < 2)
            throw Error(*m_groundConflicts[index]);
        std::vector<const Result*> entering;
        for (const std::size_t other : reach.above) {
            if (const auto& result = m_designed.reaches[other].result)
                entering.push_back(&*result);
        }
        validate(m_standard, flow.plain);
        const LaidReach laid =
            layReach(Sewer::given(m_standard, flow.plain, m_catalogue), flow.plain.get(key::flow), reach, entering);
        Result& result = reach.result.emplace(calculated(flow.byLoad.value_or(flow.plain), laid));
        checkLevels(result, given, entering);
        remarkOnLinks(index, flow, load.greatestFlow, entering.size());
        if (leaving.catchment.value() > 0.0)
            leaving.time += result.values.get(key::flowTime).value_or(Duration());
    }

    const Line& m_line;
    const SewerStandard& m_standard;
    const Catalogue& m_catalogue;
    DesignedLine m_designed;
    std::vector<std::optional<Load>> m_loads; ///< What leaves each reach, where that is known
    std::vector<std::optional<Error>> m_groundConflicts;
    std::optional<Warning> m_apart;
};

} // namespace

std::optional<double> DesignedReach::value(const Term& term) const {
    if (result)
        return result->values.si(term);
    const auto* number = std::get_if<double>(given.find(term));
    return number ? std::optional(*number) : std::nullopt;
}

Error tooManyReaches() {
    return {Error::Cause::Input, {}, {Text::tr("A line has at most %1 reaches."), {std::to_string(mostReaches)}}};
}

DesignedLine designLine(const Line& line, const Catalogue& catalogue) {
    if (line.reaches.size() > mostReaches)
        throw tooManyReaches();
    return Designer(line, catalogue).design();
}

} // namespace gradeline
