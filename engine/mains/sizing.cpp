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

/// Tries a main in one size after the other.
class MainSizer {
public:
    MainSizer(const Main& given, Finding& finding)
        : m_main(given), m_finding(finding), m_inputs(*given.inputs), m_loss(givenLossOf(given)) {}

    Main size() {
        requireSizingInputs();
        // Where no size holds the pressure, the other limits choose, and the check of the rating fails.
        if (chooseSize(true) || chooseSize(false)) {
            m_finding.requiredBore = requiredBore();
            m_finding.answer = &key::size;
            return m_main;
        }
        adoptPipe(); // A roughness that fits no size is the fault to report.
        throw Error::noSolution(
            key::size,
            {Text::tr("No size is large enough: even %1 does not meet the limits. Allow more, or take another series."),
             {m_main.pipe.name()}});
    }

private:
    void adoptPipe() { m_main.law = m_main.standard->law(m_inputs, m_main.pipe, m_main.water); }

    /// Puts the main into a pipe, and names what it then does not meet of the allowed loss, velocity and economy.
    Message faultsIn(const Pipe& pipe) {
        m_main.pipe = pipe;
        if (!roughnessFits(m_inputs.get(key::roughness).value_or(Length()), pipe.bore))
            return key::roughness.label;
        adoptPipe();
        m_main.flow = m_inputs.has(key::pump) ? m_main.duty() : givenFlowOf(m_main).value();
        Message faults;
        if (m_loss && losingPipelineOf(m_main).headLoss(pipe.bore, m_main.flow) > (1.0 + 1e-9) * *m_loss)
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
        const SizeChoice choice = firstSizeWithoutFaults(sizesLike(m_main.pipe), [&](const Pipe& pipe) {
            Message faults = faultsIn(pipe);
            if (faults.empty() && withRating && !holdsItsPressure())
                faults = key::pressureRating.label;
            return faults;
        });

        if (choice.chosen)
            m_finding.explainSize(choice);
        return choice.chosen.has_value();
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
                       ratioOf(losingPipelineOf(m_main).headLoss(metres(bore), *velocity * boreArea(metres(bore))),
                               m_loss.value());
            };
            const auto bore = rootOfRising(spare, m_main.pipe.bore.value(), boreRange.least, boreRange.most);
            return bore ? std::optional(metres(*bore)) : std::nullopt;
        }
        const Flow flow = m_inputs.get(key::flow).value();
        std::optional<Length> bore = m_loss ? losingPipelineOf(m_main).boreFor(flow, *m_loss) : std::nullopt;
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
