#include "engine/mains/sizing.h"

#include "engine/flow/root.h"
#include "engine/friction/fitted.h"
#include "engine/mains/checks.h"
#include "engine/mains/economy.h"
#include "engine/mains/given.h"
#include "engine/mains/surge.h"
#include "engine/shared/roughness.h"
#include "engine/shared/size_search.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Tries a main in one size after another.
class MainSizer {
public:
    MainSizer(const Main& given, Finding& finding)
        : m_main(given), m_finding(finding), m_inputs(*given.inputs), m_loss(givenLossOf(given)) {}

    Main size() {
        requireSizingInputs();

        // If no size holds the pressure, the other limits choose the size, and the check of the rating fails.
        if (chooseSize(true) || chooseSize(false)) {
            m_finding.requiredBore = requiredBore();
            m_finding.answer = &key::size;
            return m_main;
        }

        updateLaw(); // This throws if the roughness fits no size, which is then the error to report.
        throw Error::noSolution(key::size, {Text::tr("No size is large enough: even %1 does not meet the limits. Raise "
                                                     "the limits, or choose another series."),
                                            {m_main.pipe.name()}});
    }

private:
    void updateLaw() { m_main.law = m_main.standard->law(m_inputs, m_main.pipe, m_main.water); }

    /// Changes the main to this pipe, and lists the limits of loss, velocity and economy that it then fails.
    Message tryPipe(const Pipe& pipe) {
        m_main.pipe = pipe;
        if (!roughnessFits(m_inputs.get(key::roughness).value_or(Length()), pipe.bore))
            return key::roughness.label;

        updateLaw();
        if (m_inputs.has(key::pump))
            m_main.flow = m_main.duty();
        else
            m_main.flow = givenFlowOf(m_main).value();

        Message faults;
        if (m_loss && pipelineForGivenLoss(m_main).headLoss(pipe.bore, m_main.flow) > (1.0 + 1e-9) * *m_loss)
            appendToList(faults, Text::tr("Allowable head loss"));

        const auto checks = sizeChecks(m_inputs, pipe, m_main.flow);
        for (const Check& check : checks) {
            if (!check.passed)
                appendToList(faults, check.title);
        }

        if (asksEconomy(m_inputs) && std::ranges::count(checks, checkId::economic, &Check::id) == 0)
            appendToList(faults, Text::tr("Economic size"));
        return faults;
    }

    /// Leaves the main in the smallest size without a fault. Returns false if there is none.
    bool chooseSize(bool checkRating) {
        const SizeChoice choice = firstSizeWithoutFaults(candidateSizes(m_main.pipe), [&](const Pipe& pipe) {
            Message faults = tryPipe(pipe);
            if (faults.empty() && checkRating && !holdsItsPressure())
                faults = key::pressureRating.label;
            return faults;
        });

        if (choice.chosen)
            m_finding.explainSize(choice);
        return choice.chosen.has_value();
    }

    [[nodiscard]] bool holdsItsPressure() const {
        if (!ratingOf(m_main))
            return true;

        const auto check = ratingCheck(withSurge(m_main));
        return !check || check->passed;
    }

    /// Finds the bore in which the given velocity causes exactly the allowed loss.
    [[nodiscard]] std::optional<Length> requiredBoreAt(Velocity velocity) const {
        const Function unusedShareOfLoss = [&](double bore) {
            const Length loss = pipelineForGivenLoss(m_main).headLoss(metres(bore), velocity * boreArea(metres(bore)));
            return 1.0 - ratioOf(loss, m_loss.value());
        };

        const auto bore = rootOfRising(unusedShareOfLoss, m_main.pipe.bore.value(), boreRange.least, boreRange.most);
        if (!bore)
            return std::nullopt;
        return metres(*bore);
    }

    [[nodiscard]] std::optional<Length> requiredBore() const {
        if (m_inputs.has(key::pump))
            return std::nullopt;
        if (const auto velocity = m_inputs.get(key::velocity))
            return requiredBoreAt(*velocity);

        const Flow flow = m_inputs.get(key::flow).value();
        std::optional<Length> bore;
        if (m_loss)
            bore = pipelineForGivenLoss(m_main).boreFor(flow, *m_loss);

        if (const auto maxVelocity = m_inputs.get(key::maxVelocity)) {
            const Length boreForVelocity = metres(std::sqrt(ratioOf<Area>(flow / *maxVelocity, boreArea(metres(1.0)))));
            bore = std::max(bore.value_or(Length()), boreForVelocity);
        }
        return bore;
    }

    void requirePumpCanDeliver() const {
        const auto flow = m_inputs.get(key::flow);
        if (!flow)
            throw Error::input(key::pump, {Text::tr("Give either %1 or %2, not both."), {key::velocity, key::pump}});

        const Length lift = m_main.controlAt({}).level;
        const Length head = m_main.pump().value().head(*flow);
        if (head <= lift)
            throw Error::noSolution(
                key::pump, {Text::tr("No size is sufficient: at %1 the pump gives %2, and the static head is %3."),
                            {key::flow(*flow), key::totalHead(head), key::staticHead(lift)}});
    }

    void requireSizingInputs() const {
        if (m_inputs.has(key::velocity) && !m_loss)
            throw missingSizingInputsError();
        if (m_inputs.has(key::pump))
            requirePumpCanDeliver();
        else if (!m_loss && !m_inputs.has(key::maxVelocity) && !asksEconomy(m_inputs))
            throw Error::input(key::headLoss, {Text::tr("To choose a size, give at least one of %1, %2 and %3."),
                                               {key::headLoss, key::maxVelocity, key::economicFactor}});

        if (std::get<double>(*m_inputs.find(flowTermOf(m_main))) == 0.0)
            throw Error::input(flowTermOf(m_main), Text::tr("It must be greater than zero."));
        if (m_loss && m_loss->value() == 0.0)
            throw Error::input(lossTermOf(m_main), Text::tr("It must be greater than zero."));
        if (!m_main.pipe.series)
            throw Error::input(key::series, Text::tr("Enter a value."));
    }

    Main m_main;
    Finding& m_finding;
    const Inputs& m_inputs;
    std::optional<Length> m_loss;
};

} // namespace

Main sizeMain(const Main& given, Finding& finding) {
    return MainSizer(given, finding).size();
}

} // namespace gradeline
