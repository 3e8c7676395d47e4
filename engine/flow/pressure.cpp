#include "engine/flow/pressure.h"

#include "engine/flow/root.h"
#include "engine/friction/fitted.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gradeline {
namespace {

// The searches stay between these velocities, in m/s.
constexpr double minimumTrialVelocity = 1e-15;
constexpr double maximumTrialVelocity = 1e5;

/// Returns the lowest velocity at which a function reaches zero. The function must rise between its steps.
std::optional<double> findLowestRoot(const Function& excess, std::vector<double> steps, double maximum) {
    constexpr double margin = 1e-13;
    std::erase_if(steps, [maximum](double step) { return step >= maximum || step <= minimumTrialVelocity; });
    std::ranges::sort(steps);

    double minimum = minimumTrialVelocity;
    for (const double step : steps) {
        if (excess(step * (1.0 - margin)) >= 0.0)
            return rootOfRising(excess, step, minimum, step * (1.0 - margin));

        minimum = step * (1.0 + margin);
        if (excess(minimum) >= 0.0)
            return minimum;
    }

    return rootOfRising(excess, 1.0, minimum, std::max(minimum, maximum));
}

} // namespace

Slope Pipeline::gradient(Length bore, Flow flow) const {
    if (flow.value() > 0.0)
        return m_law->gradient(bore, flow / boreArea(bore));
    return {};
}

Length Pipeline::localLoss(Length bore, Flow flow) const {
    return m_minorLoss * velocityHead(flow / boreArea(bore), m_gravity);
}

Length Pipeline::headLoss(Length bore, Flow flow) const {
    return gradient(bore, flow).value() * m_length + localLoss(bore, flow);
}

std::optional<Flow> Pipeline::flowFor(Length bore, Length loss) const {
    if (loss.value() == 0.0)
        return Flow();

    const auto flowAt = [&](double velocity) { return Flow(metresPerSecond(velocity) * boreArea(bore)); };
    const auto excess = [&](double velocity) {
        return std::sqrt(ratioOf(headLoss(bore, flowAt(velocity)), loss)) - 1.0;
    };

    std::vector<double> steps;
    if (const auto step = m_law->stepVelocity())
        steps.push_back(step->value());

    const auto velocity = findLowestRoot(excess, steps, maximumTrialVelocity);
    if (!velocity)
        return std::nullopt;
    return flowAt(*velocity);
}

std::optional<Length> Pipeline::boreFor(Flow flow, Length loss) const {
    const auto boreAt = [&](double velocity) {
        return metres(std::sqrt(4.0 * flow.value() / (std::numbers::pi * velocity)));
    };
    const auto velocityIn = [&](Length bore) { return Velocity(flow / boreArea(bore)).value(); };
    const auto excess = [&](double velocity) {
        return std::sqrt(ratioOf(headLoss(boreAt(velocity), flow), loss)) - 1.0;
    };

    std::vector<double> steps;
    if (const auto step = m_law->stepVelocity())
        steps.push_back(step->value());
    if (const auto step = m_law->stepBore())
        steps.push_back(velocityIn(*step));

    const double maximum = std::min(maximumTrialVelocity, velocityIn(millimetres(0.1)));
    const auto velocity = findLowestRoot(excess, steps, maximum);
    if (!velocity)
        return std::nullopt;
    return boreAt(*velocity);
}

} // namespace gradeline
