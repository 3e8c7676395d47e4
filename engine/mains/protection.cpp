#include "engine/mains/protection.h"

#include "engine/mains/checks.h"
#include "engine/mains/heads.h"
#include "engine/mains/wave_speed.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// What fails before and after the event, no protection mends.
bool holdsAtRest(const Main& main, bool closing) {
    const Length summit = std::ranges::max(main.route(), std::less(), &RoutePoint::level).level;
    const Length resting = closing ? inletLevelOf(main) : main.lift();
    return resting - summit >= leastSurgeHeadOf(main) &&
           greatestPressureOf(main) <= ratingOf(main).value_or(greatestPressureOf(main));
}

/// Tries values of the closure time, or of the air in the vessel.
class Search {
public:
    Search(const Main& main, const Term& field) : m_main(main), m_field(field) {}

    /// Nothing once the event has become too long.
    [[nodiscard]] std::optional<bool> passes(double value) const {
        constexpr double mostCrossings = 2e4;
        const Main trial = m_main.with({&m_field, value});
        const Transient transient = &m_field == &key::closureTime ? closureOf(trial) : tripOf(trial);
        const double crossings = crossingsOf(transient);
        if (crossings > mostCrossings || (crossings > 100.0 && crossings * transient.crossing() > seconds(3600.0)) ||
            !m_main.standard->findField(m_field)->admits(value))
            return std::nullopt;
        const auto simulation = simulateFor(trial, transient);
        return simulation ? std::optional(withstands(trial, *simulation)) : std::nullopt;
    }

    /// One that hardly does anything yet.
    [[nodiscard]] double small() const {
        const Duration crossing = m_main.inputs->get(key::length).value() / waveSpeedOf(m_main);
        return std::max(1e-3, &m_field == &key::closureTime ? crossing.value()
                                                            : Volume(m_main.flow * crossing / 4.0).value());
    }

private:
    const Main& m_main;
    const Term& m_field;
};

} // namespace

bool withstands(const Main& main, const Simulation& event) {
    Main alone = main;
    alone.surge = std::make_shared<const Surge>(Surge{{event}});
    const auto rating = ratingCheck(alone);
    return vapourCheck(alone).value().passed && (!rating || rating->passed);
}

std::optional<Measure> leastProtection(const Main& main, const Term& field, int digits, double failing) {
    if (!holdsAtRest(main, &field == &key::closureTime))
        return std::nullopt;
    const Search search(main, field);
    if (failing == 0.0 && search.passes(0.0) == true)
        return Measure{&field, 0.0};

    // From below, since a short event is quick to simulate, and since a longer one need not do better.
    double passing = roundedToDigits(std::max(search.small(), 2.0 * failing), digits);
    for (auto passes = search.passes(passing); passes != true; passes = search.passes(passing)) {
        if (!passes)
            return std::nullopt;
        failing = std::exchange(passing, roundedToDigits(3.0 * passing, digits));
    }
    while (passing - failing > 0.005 * passing && passing > 1e-3) {
        const double between = roundedToDigits(0.5 * (failing + passing), digits);
        if (between <= failing || between >= passing)
            break;
        (search.passes(between) == true ? passing : failing) = between;
    }
    return Measure{&field, passing};
}

} // namespace gradeline
