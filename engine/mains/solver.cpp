#include "engine/mains/solver.h"

#include "engine/flow/root.h"
#include "engine/friction/fitted.h"
#include "engine/mains/checks.h"
#include "engine/mains/economy.h"
#include "engine/mains/protection.h"
#include "engine/shared/roughness.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Settles a main for the unknown that its inputs leave out.
class MainSolver {
public:
    explicit MainSolver(const Main& given)
        : m_given(given), m_main(given), m_inputs(*given.inputs), m_standard(*given.standard),
          m_lossTerm(m_inputs.has(key::gradient) ? static_cast<const Term*>(&key::gradient) : &key::headLoss) {
        // A gradient is the loss along one metre without fittings.
        const auto gradient = m_inputs.get(key::gradient);
        m_loss = gradient ? metres(gradient->value()) : m_inputs.get(key::headLoss);
    }

    SolvedMain solve() {
        if (pipeGiven())
            adopt(m_inputs);
        m_finding.unknown = m_standard.unknownOf(m_inputs);
        if (!m_finding.unknown)
            throw misfit();
        const Term* solved = m_finding.unknown->solved;
        if (solved == &key::closureTime || solved == &key::vesselAir)
            solveProtection(*solved);
        else
            m_main.flow = solveFor(*m_finding.unknown);
        return {std::move(m_main), std::move(m_finding)};
    }

private:
    [[nodiscard]] bool pipeGiven() const { return m_main.pipe.bore.value() > 0.0; }

    static Error tooLittleToSize() {
        return Error::input(key::size, {Text::tr("Too little is given. Add %1, or both %2 and %3."),
                                        {key::size, key::flow, key::gradient}});
    }

    /// Why the inputs suit no unknown.
    [[nodiscard]] Error misfit() const {
        const bool pump = m_inputs.has(key::pump);
        if (!pipeGiven())
            return pump ? Error::input(key::size, {Text::tr("This is needed together with %1."), {key::pump}})
                        : tooLittleToSize();
        if (pump)
            return Error::input(key::pump, {Text::tr("Give either %1 or %2, not both."),
                                            {flowGiven() ? flowTerm() : *m_lossTerm, key::pump}});
        if (m_loss)
            return Error::input(*m_lossTerm,
                                {Text::tr("Nothing is left to find. Leave out %1 or %2, or solve for the roughness."),
                                 {flowTerm(), *m_lossTerm}});
        return Error::input(key::flow, {Text::tr("Too little is given. Add %1 or %2."), {key::flow, key::gradient}});
    }

    Flow solveFor(const Unknown& unknown) {
        if (unknown.solved == &key::pumpSpeed)
            return solveSpeed(flowGiven().value());
        if (unknown.solved)
            return solveRoughness(*unknown.solved, flowGiven().value(), m_loss.value());
        if (unknown.id == unknownId::size)
            return solveSize();
        if (unknown.id == unknownId::duty)
            return solveDuty();
        if (unknown.id == unknownId::flow)
            return solveFlow(m_loss.value());
        m_finding.answer = m_inputs.has(key::length) ? static_cast<const Term*>(&key::headLoss) : &key::gradient;
        return flowGiven().value();
    }

    void adopt(const Inputs& inputs) { m_main.law = m_standard.law(inputs, m_main.pipe, m_main.water); }

    [[nodiscard]] const Term& flowTerm() const {
        return m_inputs.has(key::velocity) ? static_cast<const Term&>(key::velocity) : key::flow;
    }

    [[nodiscard]] std::optional<Flow> flowGiven() const {
        const auto velocity = m_inputs.get(key::velocity);
        return velocity ? Flow(*velocity * boreArea(m_main.pipe.bore)) : m_inputs.get(key::flow);
    }

    /// The pipeline that the given loss belongs to.
    [[nodiscard]] Pipeline losing() const {
        return m_lossTerm == &key::gradient ? Pipeline(*m_main.law, metres(1.0), 0.0, m_main.water.gravity)
                                            : m_main.pipeline();
    }

    void warnIfLossMissed(Length bore, Flow flow, Length loss, Text remark) {
        const Length reached = losing().headLoss(bore, flow);
        if (std::abs((reached - loss).value()) > 1e-8 * loss.value())
            m_finding.warnings.push_back(
                {warningId::inexact,
                 {remark, {Measure{m_lossTerm, reached.value()}, Measure{m_lossTerm, loss.value()}}}});
    }

    Flow solveFlow(Length loss) {
        const auto flow = losing().flowFor(m_main.pipe.bore, loss);
        if (!flow)
            throw Error::noSolution(*m_lossTerm, Text::tr("No flow has this loss in this pipe. Check its unit."));
        warnIfLossMissed(m_main.pipe.bore, *flow, loss,
                         Text::tr("The formula has a step here: the nearest flow gives %1 instead of %2."));
        m_finding.answer = &key::flow;
        return *flow;
    }

    void warnOfPumpCurve(Flow flow) {
        const PumpCharacteristic pump = m_main.pump().value();
        if (!pump.covers(flow))
            m_finding.warnings.push_back(
                {warningId::outsidePumpCurve,
                 Text::tr("The duty point lies outside the given points of the pump’s curve.")});
        const auto given = m_inputs.pumpPoints(key::pump);
        const std::vector<PumpPoint> kept = PumpCharacteristic::through(given).value().points();
        if (std::ranges::any_of(given, [&](const PumpPoint& point) { return std::ranges::count(kept, point) == 0; }))
            m_finding.warnings.push_back(
                {warningId::inexact,
                 Text::tr("The pump has several heads at one flow. Its curve goes through their mean.")});
    }

    Flow solveDuty() {
        const Flow flow = m_main.duty();
        warnOfPumpCurve(flow);
        m_finding.answer = &key::flow;
        return flow;
    }

    /// The steady flow comes first: the duty of the pump, or else from the flow or the loss.
    void solveProtection(const Term& term) {
        neededWith(m_inputs, key::length, term);
        if (&term == &key::vesselAir && m_inputs.choice(key::pumpTrip) == withoutTrip.id)
            throw Error::input(key::pumpTrip,
                               Text::tr("An air vessel is sized for the pump trip, so that cannot be left out."));
        if (m_loss && (flowGiven() || m_inputs.has(key::pump)))
            throw Error::input(*m_lossTerm, {Text::tr("Give either %1 or %2, not both."),
                                             {flowGiven() ? flowTerm() : key::pump, *m_lossTerm}});
        if (m_inputs.has(key::pump))
            m_main.flow = solveDuty();
        else if (m_loss || flowGiven())
            m_main.flow = m_loss ? solveFlow(*m_loss) : flowGiven().value();
        else
            throw misfit();
        if (!isSimulated(m_main.with({&term, 0.0})))
            throw Error::noSolution(key::summits, partFullIsNotSimulated);
        const auto least = leastProtection(m_main, term, 3);
        if (!least)
            throw Error::noSolution(
                term, Text::tr("No value protects this main. Take a stronger or larger pipe, or lower its summits."));
        m_main = m_main.with(*least);
        m_finding.answer = &term;
    }

    Flow solveSpeed(Flow flow) {
        if (!m_inputs.has(key::pump))
            throw Error::input(key::pump, Text::tr("Enter a value."));
        if (flow.value() == 0.0)
            throw Error::input(flowTerm(), Text::tr("It must be greater than zero."));
        const Length needed = m_main.headNeeded(flow);
        const Range range = m_standard.findField(key::pumpSpeed)->range;
        const Function surplus = [&](double speed) {
            return (m_main.with(key::pumpSpeed(speed)).pump().value().head(flow) - needed).value();
        };
        const auto speed = rootBetween(surplus, range.least, range.most);
        if (!speed)
            throw Error::noSolution(flowTerm(), {Text::tr("No speed from %1 to %2 gives this flow."),
                                                 {key::pumpSpeed(range.least), key::pumpSpeed(range.most)}});
        m_main = m_main.with(key::pumpSpeed(*speed));
        if (std::abs(ratioOf(m_main.duty(), flow) - 1.0) > 1e-6)
            throw Error::noSolution(flowTerm(),
                                    Text::tr("The pump does not run steadily at this flow: its curve rises here."));
        warnOfPumpCurve(flow);
        m_finding.answer = &key::pumpSpeed;
        return flow;
    }

    Flow solveRoughness(const Term& term, Flow flow, Length loss) {
        if (flow.value() == 0.0 || loss.value() == 0.0)
            throw Error::input(flow.value() == 0.0 ? flowTerm() : *m_lossTerm,
                               Text::tr("It must be greater than zero."));
        const Field& field = *m_standard.description().findField(term);
        const Length bore = m_main.pipe.bore;
        Inputs trial = m_inputs;
        const Function excess = [&](double value) {
            adopt(trial.set({&term, value}));
            const double difference = ratioOf(losing().headLoss(bore, flow), loss) - 1.0;
            return std::abs(difference) < 1e-14 ? 0.0 : difference;
        };
        const auto keep = [&](double value) {
            excess(value);
            m_main = m_main.with({&term, value});
        };
        m_finding.answer = &term;
        if (field.presetsOnly) {
            keep(std::ranges::min(field.presets, {}, [&](const Preset& preset) {
                     return std::abs(excess(preset.si));
                 }).si);
            warnIfLossMissed(
                bore, flow, loss,
                Text::tr("The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2."));
            return flow;
        }
        const double most =
            term.kind == Kind::Length ? std::min(field.range.most, 0.499 * bore.value()) : field.range.most;
        const Sample low{field.range.least, excess(field.range.least)};
        const Sample high{most, excess(most)};
        if (low.y == high.y)
            throw Error::noSolution(term,
                                    Text::tr("The flow is laminar, so the loss does not depend on the roughness."));
        const auto value = rootBetween(excess, low, high);
        if (!value)
            throw noRoughnessFits(term, low.y > 0.0);
        keep(*value);
        return flow;
    }

    /// Puts the main into a pipe, and names what it then does not meet of the allowed loss, velocity and economy.
    Message faultsIn(const Pipe& pipe) {
        m_main.pipe = pipe;
        if (m_inputs.get(key::roughness).value_or(Length()) * 2.0 >= pipe.bore)
            return key::roughness.label;
        adopt(m_inputs);
        m_main.flow = m_inputs.has(key::pump) ? m_main.duty() : flowGiven().value();
        Message faults;
        if (m_loss && losing().headLoss(pipe.bore, m_main.flow) > (1.0 + 1e-9) * *m_loss)
            appendToList(faults, Text::tr("Allowed loss"));
        const auto checks = sizeChecks(m_inputs, pipe, m_main.flow);
        for (const Check& check : checks) {
            if (!check.passed)
                appendToList(faults, check.title);
        }
        if (asksEconomy(m_inputs) && std::ranges::count(checks, checkId::economic, &Check::id) == 0)
            appendToList(faults, Text::tr("Economic size"));
        return faults;
    }

    /// Leaves the main in the smallest size without a fault. False if there is none.
    bool chooseSize(bool withRating) {
        const SeriesPointer series = m_main.pipe.series;
        std::optional<Pipe> below;
        Message faultsBelow;
        for (const PipeSize& size : series->sizes) {
            Message faults = faultsIn(Pipe::of(series, size));
            if (faults.empty() && withRating && !holdsItsPressure())
                faults = key::pressureRating.label;
            if (faults.empty()) {
                m_finding.explainSize(m_main.pipe, below ? &*below : nullptr, std::move(faultsBelow));
                return true;
            }
            below = m_main.pipe;
            faultsBelow = std::move(faults);
        }
        return false;
    }

    [[nodiscard]] bool holdsItsPressure() const {
        const auto check = ratingOf(m_main) ? ratingCheck(withSurge(m_main)) : std::nullopt;
        return !check || check->passed;
    }

    [[nodiscard]] std::optional<Length> requiredBore() const {
        if (m_inputs.has(key::pump))
            return std::nullopt;
        if (const auto velocity = m_inputs.get(key::velocity)) {
            const Function spare = [&](double bore) {
                return 1.0 -
                       ratioOf(losing().headLoss(metres(bore), *velocity * boreArea(metres(bore))), m_loss.value());
            };
            const auto bore = rootOfRising(spare, m_main.pipe.bore.value(), boreRange.least, boreRange.most);
            return bore ? std::optional(metres(*bore)) : std::nullopt;
        }
        const Flow flow = m_inputs.get(key::flow).value();
        std::optional<Length> bore = m_loss ? losing().boreFor(flow, *m_loss) : std::nullopt;
        if (const auto most = m_inputs.get(key::maxVelocity))
            bore = std::max(bore.value_or(Length()),
                            metres(std::sqrt(ratioOf<Area>(flow / *most, boreArea(metres(1.0))))));
        return bore;
    }

    void requirePumpCanDeliver() const {
        const auto flow = m_inputs.get(key::flow);
        if (!flow)
            throw Error::input(key::pump, {Text::tr("Give either %1 or %2, not both."), {key::velocity, key::pump}});
        const Length lift = m_main.controlAt({}).level;
        if (const Length head = m_main.pump().value().head(*flow); head <= lift)
            throw Error::noSolution(key::pump,
                                    {Text::tr("No size can do it: at %1 the pump gives %2, and the static lift is %3."),
                                     {key::flow(*flow), key::totalHead(head), key::staticHead(lift)}});
    }

    void requireSizingInputs() const {
        if (m_inputs.has(key::velocity) && !m_loss)
            throw tooLittleToSize();
        if (m_inputs.has(key::pump))
            requirePumpCanDeliver();
        else if (!m_loss && !m_inputs.has(key::maxVelocity) && !asksEconomy(m_inputs))
            throw Error::input(key::headLoss, {Text::tr("To choose a size, give at least one of %1, %2 and %3."),
                                               {key::headLoss, key::maxVelocity, key::economicFactor}});
        if (std::get<double>(*m_inputs.find(flowTerm())) == 0.0)
            throw Error::input(flowTerm(), Text::tr("It must be greater than zero."));
        if (m_loss && m_loss->value() == 0.0)
            throw Error::input(*m_lossTerm, Text::tr("It must be greater than zero."));
        if (!m_main.pipe.series)
            throw Error::input(key::series, Text::tr("Enter a value."));
    }

    Flow solveSize() {
        requireSizingInputs();
        // Where no size holds the pressure, the other limits choose, and the check of the rating fails.
        if (chooseSize(true) || chooseSize(false)) {
            if (m_inputs.has(key::pump))
                warnOfPumpCurve(m_main.flow);
            m_finding.requiredBore = requiredBore();
            m_finding.answer = &key::size;
            return m_main.flow;
        }
        adopt(m_inputs); // A roughness that fits no size is the fault to report.
        throw Error::noSolution(
            key::size,
            {Text::tr("No size is large enough: even %1 does not meet the limits. Allow more, or take another series."),
             {m_main.pipe.name()}});
    }

    const Main m_given; ///< It keeps the inputs alive
    Main m_main;
    Finding m_finding;
    const Inputs& m_inputs;
    const MainStandard& m_standard;
    const Term* m_lossTerm;
    std::optional<Length> m_loss;
};

} // namespace

void SolvedMain::writeTo(Result& result) const {
    result.pipe = main.pipe;
    result.water = main.water;
    result.mainLaw = main.law;
    finding.writeTo(result);
    if (const Term* solved = result.measured())
        result.values.set({solved, std::get<double>(*main.inputs->find(*solved))});
}

SolvedMain solveMain(const Main& given) {
    return MainSolver(given).solve();
}

} // namespace gradeline
