#include "engine/mains/protection.h"

#include "engine/mains/checks.h"
#include "engine/mains/heads.h"
#include "engine/mains/wave_speed.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns whether the main passes before and after the event. If it does not, no protection can help.
bool holdsAtRest(const Main& main, bool isClosure) {
    const Length summit = std::ranges::max(main.route(), std::less(), &RoutePoint::level).level;
    const Length restingLevel = isClosure ? inletLevelOf(main) : main.lift();
    const bool hasEnoughHead = restingLevel - summit >= minimumSurgeHeadOf(main);
    if (!hasEnoughHead)
        return false;

    const Pressure pressure = maximumPressureOf(main);
    return pressure <= ratingOf(main).value_or(pressure);
}

/// Tries values of the closure time, or of the air in the vessel.
class ProtectionTester {
public:
    ProtectionTester(const Main& main, const Term& field) : m_main(main), m_field(field) {}

    /// Returns whether the main withstands the event with this value, or nothing if the event has become too long.
    [[nodiscard]] std::optional<bool> passes(double value) const {
        constexpr double maximumCrossings = 2e4;
        const Main trial = m_main.with({&m_field, value});
        const Transient transient = isClosure() ? makeClosureTransient(trial) : makeTripTransient(trial);

        const double crossings = minimumCrossings(transient);
        const bool takesOverAnHour = crossings > 100.0 && crossings * transient.crossing() > seconds(3600.0);
        if (crossings > maximumCrossings || takesOverAnHour || !m_main.standard->findField(m_field)->admits(value))
            return std::nullopt;

        const auto simulation = simulateWithinAllowance(trial, transient);
        if (!simulation)
            return std::nullopt;
        return withstands(trial, *simulation);
    }

    /// Returns a value that is so small that it hardly protects the main.
    [[nodiscard]] double startingValue() const {
        const Duration crossing = m_main.inputs->get(key::length).value() / waveSpeedOf(m_main);
        if (isClosure())
            return std::max(1e-3, crossing.value());
        return std::max(1e-3, Volume(m_main.flow * crossing / 4.0).value());
    }

private:
    [[nodiscard]] bool isClosure() const { return &m_field == &key::closureTime; }

    const Main& m_main;
    const Term& m_field;
};

} // namespace

bool withstands(const Main& main, const Simulation& event) {
    Main withOneEvent = main;
    withOneEvent.surge = std::make_shared<const Surge>(Surge{{event}});

    const auto rating = ratingCheck(withOneEvent);
    return vapourCheck(withOneEvent).value().passed && (!rating || rating->passed);
}

std::optional<Measure> findMinimumProtection(const Main& main, const Term& field, int digits, double failing) {
    if (!holdsAtRest(main, &field == &key::closureTime))
        return std::nullopt;

    const ProtectionTester tester(main, field);
    if (failing == 0.0 && tester.passes(0.0).value_or(false))
        return Measure{&field, 0.0};

    // The search starts from below, since a short event is quick to simulate, and a longer one need not do better.
    double passing = roundedToDigits(std::max(tester.startingValue(), 2.0 * failing), digits);
    while (true) {
        const std::optional<bool> passes = tester.passes(passing);
        if (!passes.has_value())
            return std::nullopt;
        if (*passes)
            break;

        failing = passing;
        passing = roundedToDigits(3.0 * passing, digits);
    }

    // Bisection narrows the gap between the failing and the passing value.
    while (passing - failing > 0.005 * passing && passing > 1e-3) {
        const double middle = roundedToDigits(0.5 * (failing + passing), digits);
        if (middle <= failing || middle >= passing)
            break;

        if (tester.passes(middle).value_or(false))
            passing = middle;
        else
            failing = middle;
    }
    return Measure{&field, passing};
}

} // namespace gradeline
