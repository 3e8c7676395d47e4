#include "engine/mains/solver.h"

#include "engine/flow/root.h"
#include "engine/mains/given.h"
#include "engine/mains/protection.h"
#include "engine/mains/sizing.h"
#include "engine/shared/roughness.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Solves a main for the unknown that its inputs leave out.
class MainSolver {
public:
    explicit MainSolver(const Main& given)
        : m_given(given), m_main(given), m_inputs(*given.inputs), m_standard(*given.standard),
          m_loss(givenLossOf(given)) {}

    SolvedMain solve() {
        if (isPipeGiven())
            updateLaw(m_inputs);

        m_finding.unknown = m_standard.unknownOf(m_inputs);
        if (!m_finding.unknown)
            throw noUnknownError();

        const Term* solved = m_finding.unknown->solved;
        if (solved == &key::closureTime || solved == &key::vesselAir)
            solveProtection(*solved);
        else
            m_main.flow = solveFor(*m_finding.unknown);

        return {std::move(m_main), std::move(m_finding)};
    }

private:
    [[nodiscard]] bool isPipeGiven() const { return m_main.pipe.bore.value() > 0.0; }

    /// Returns the error that says why the inputs fit no unknown.
    [[nodiscard]] Error noUnknownError() const {
        const bool hasPump = m_inputs.has(key::pump);
        if (!isPipeGiven()) {
            if (hasPump)
                return Error::input(key::size, {Text::tr("This is needed together with %1."), {key::pump}});
            return missingSizingInputsError();
        }

        if (hasPump) {
            const Term& conflicting = givenFlowOf(m_main) ? flowTermOf(m_main) : lossTermOf(m_main);
            return Error::input(key::pump, {Text::tr("Give either %1 or %2, not both."), {conflicting, key::pump}});
        }
        if (m_loss)
            return Error::input(lossTermOf(m_main),
                                {Text::tr("There is no unknown left. Remove %1 or %2, or solve for the roughness."),
                                 {flowTermOf(m_main), lossTermOf(m_main)}});
        return Error::input(key::flow, {Text::tr("An input is missing. Add %1 or %2."), {key::flow, key::gradient}});
    }

    Flow solveFor(const Unknown& unknown) {
        if (unknown.solved == &key::pumpSpeed)
            return solveSpeed(givenFlowOf(m_main).value());
        if (unknown.solved)
            return solveRoughness(*unknown.solved, givenFlowOf(m_main).value(), m_loss.value());
        if (unknown.id == unknownId::size)
            return solveSize();
        if (unknown.id == unknownId::duty)
            return solveDuty();
        if (unknown.id == unknownId::flow)
            return solveFlow(m_loss.value());

        if (m_inputs.has(key::length))
            m_finding.answer = &key::headLoss;
        else
            m_finding.answer = &key::gradient;
        return givenFlowOf(m_main).value();
    }

    void updateLaw(const Inputs& inputs) { m_main.law = m_standard.law(inputs, m_main.pipe, m_main.water); }

    void warnIfLossMissed(Length bore, Flow flow, Length loss, Text remark) {
        const Length reached = pipelineForGivenLoss(m_main).headLoss(bore, flow);
        if (std::abs((reached - loss).value()) > 1e-8 * loss.value())
            m_finding.warnings.push_back(
                {warningId::inexact,
                 {remark,
                  {Measure{&lossTermOf(m_main), reached.value()}, Measure{&lossTermOf(m_main), loss.value()}}}});
    }

    Flow solveFlow(Length loss) {
        const auto flow = pipelineForGivenLoss(m_main).flowFor(m_main.pipe.bore, loss);
        if (!flow)
            throw Error::noSolution(lossTermOf(m_main),
                                    Text::tr("No flow has this loss in this pipe. Check its unit."));

        warnIfLossMissed(m_main.pipe.bore, *flow, loss,
                         Text::tr("The formula has a step here: the nearest flow gives %1 instead of %2."));
        m_finding.answer = &key::flow;
        return *flow;
    }

    void warnOfPumpCurve(Flow flow) {
        const PumpCharacteristic pump = m_main.pump().value();
        if (!pump.covers(flow))
            m_finding.warnings.push_back({warningId::outsidePumpCurve,
                                          Text::tr("The duty point lies outside the given points of the pump curve.")});

        const auto given = m_inputs.pumpPoints(key::pump);
        const std::vector<PumpPoint> kept = PumpCharacteristic::through(given).value().points();
        const auto wasMerged = [&](const PumpPoint& point) { return std::ranges::count(kept, point) == 0; };
        if (std::ranges::any_of(given, wasMerged))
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

    /// Returns the duty of the pump, or else the flow that follows from the given loss, or else the given flow.
    Flow solveSteadyFlow() {
        if (m_loss && (givenFlowOf(m_main) || m_inputs.has(key::pump))) {
            const Term& conflicting = givenFlowOf(m_main) ? flowTermOf(m_main) : key::pump;
            throw Error::input(lossTermOf(m_main),
                               {Text::tr("Give either %1 or %2, not both."), {conflicting, lossTermOf(m_main)}});
        }

        if (m_inputs.has(key::pump))
            return solveDuty();
        if (m_loss)
            return solveFlow(*m_loss);
        if (const auto flow = givenFlowOf(m_main))
            return *flow;
        throw noUnknownError();
    }

    /// Finds the closure time or the air volume that protects the main. The steady flow is found first.
    void solveProtection(const Term& term) {
        neededWith(m_inputs, key::length, term);
        if (&term == &key::vesselAir && m_inputs.choice(key::pumpTrip) == withoutTrip.id)
            throw Error::input(key::pumpTrip,
                               Text::tr("An air vessel is sized for the pump trip, so that cannot be left out."));

        m_main.flow = solveSteadyFlow();
        if (!isSimulated(m_main.with({&term, 0.0})))
            throw Error::noSolution(key::summits, partFullIsNotSimulated);

        const auto protection = findMinimumProtection(m_main, term, 3);
        if (!protection)
            throw Error::noSolution(
                term, Text::tr("No value protects this main. Take a stronger or larger pipe, or lower its summits."));

        m_main = m_main.with(*protection);
        m_finding.answer = &term;
    }

    Flow solveSpeed(Flow flow) {
        if (!m_inputs.has(key::pump))
            throw Error::input(key::pump, Text::tr("Enter a value."));
        if (flow.value() == 0.0)
            throw Error::input(flowTermOf(m_main), Text::tr("It must be greater than zero."));

        const Length needed = m_main.headNeeded(flow);
        const Range range = m_standard.findField(key::pumpSpeed)->range;
        const Function surplus = [&](double speed) {
            return (m_main.with(key::pumpSpeed(speed)).pump().value().head(flow) - needed).value();
        };
        const auto speed = rootBetween(surplus, range.least, range.most);
        if (!speed)
            throw Error::noSolution(flowTermOf(m_main), {Text::tr("No speed from %1 to %2 gives this flow."),
                                                         {key::pumpSpeed(range.least), key::pumpSpeed(range.most)}});

        m_main = m_main.with(key::pumpSpeed(*speed));
        if (std::abs(ratioOf(m_main.duty(), flow) - 1.0) > 1e-6)
            throw Error::noSolution(flowTermOf(m_main),
                                    Text::tr("The pump does not run steadily at this flow: its curve rises here."));

        warnOfPumpCurve(flow);
        m_finding.answer = &key::pumpSpeed;
        return flow;
    }

    Flow solveRoughness(const Term& term, Flow flow, Length loss) {
        if (flow.value() == 0.0 || loss.value() == 0.0) {
            const Term& zeroTerm = flow.value() == 0.0 ? flowTermOf(m_main) : lossTermOf(m_main);
            throw Error::input(zeroTerm, Text::tr("It must be greater than zero."));
        }

        const Field& field = *m_standard.description().findField(term);
        const Length bore = m_main.pipe.bore;
        Inputs trial = m_inputs;
        const Function excessLoss = [&](double roughness) {
            updateLaw(trial.set({&term, roughness}));
            const double difference = ratioOf(pipelineForGivenLoss(m_main).headLoss(bore, flow), loss) - 1.0;
            return std::abs(difference) < 1e-14 ? 0.0 : difference;
        };
        const auto useRoughness = [&](double roughness) {
            excessLoss(roughness); // This call updates the law.
            m_main = m_main.with({&term, roughness});
        };
        m_finding.answer = &term;

        if (field.presetsOnly) {
            const auto lossError = [&](const Preset& preset) { return std::abs(excessLoss(preset.si)); };
            const Preset nearest = std::ranges::min(field.presets, {}, lossError);
            useRoughness(nearest.si);
            warnIfLossMissed(
                bore, flow, loss,
                Text::tr("The method has formulas for a few roughnesses only: the nearest gives %1 instead of %2."));
            return flow;
        }

        const double maximum = roughnessRangeIn(field, bore).most;
        const Sample low{field.range.least, excessLoss(field.range.least)};
        const Sample high{maximum, excessLoss(maximum)};
        if (low.y == high.y)
            throw Error::noSolution(term,
                                    Text::tr("The flow is laminar, so the loss does not depend on the roughness."));

        const auto roughness = rootBetween(excessLoss, low, high);
        if (!roughness)
            throw noRoughnessFits(term, low.y > 0.0);
        useRoughness(*roughness);
        return flow;
    }

    Flow solveSize() {
        m_main = sizeMain(m_main, m_finding);
        if (m_inputs.has(key::pump))
            warnOfPumpCurve(m_main.flow);
        return m_main.flow;
    }

    const Main m_given; ///< This copy keeps the inputs alive.
    Main m_main;
    Finding m_finding;
    const Inputs& m_inputs;
    const MainStandard& m_standard;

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
