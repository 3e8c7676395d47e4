#include "engine/flow/pressure.h"

#include "engine/flow/root.h"
#include "engine/friction/fitted.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gradeline {
namespace {

constexpr double slowest = 1e-15; // m/s
constexpr double fastest = 1e5;

/// The lowest velocity at which a function that rises between its steps reaches zero.
std::optional<double> lowestRoot(const Function& excess, std::vector<double> steps, double most) {
    constexpr double margin = 1e-13;
    std::erase_if(steps, [most](double step) { return step >= most || step <= slowest; });
    std::ranges::sort(steps);
    double least = slowest;
    for (const double step : steps) {
        if (excess(step * (1.0 - margin)) >= 0.0)
            return rootOfRising(excess, step, least, step * (1.0 - margin));
        least = step * (1.0 + margin);
        if (excess(least) >= 0.0)
            return least;
    }
    return rootOfRising(excess, 1.0, least, std::max(least, most));
}

} // namespace

Slope Pipeline::gradient(Length bore, Flow flow) const {
    return flow.value() > 0.0 ? m_law->gradient(bore, flow / boreArea(bore)) : Slope();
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
    std::vector<double> steps;
    if (const auto step = m_law->stepVelocity())
        steps.push_back(step->value());
    const auto velocity = lowestRoot(
        [&](double trial) { return std::sqrt(ratioOf(headLoss(bore, flowAt(trial)), loss)) - 1.0; }, steps, fastest);
    return velocity ? std::optional(flowAt(*velocity)) : std::nullopt;
}

std::optional<Length> Pipeline::boreFor(Flow flow, Length loss) const {
    const auto boreAt = [&](double velocity) {
        return metres(std::sqrt(4.0 * flow.value() / (std::numbers::pi * velocity)));
    };
    const auto velocityIn = [&](Length bore) { return Velocity(flow / boreArea(bore)).value(); };
    std::vector<double> steps;
    if (const auto step = m_law->stepVelocity())
        steps.push_back(step->value());
    if (const auto step = m_law->stepBore())
        steps.push_back(velocityIn(*step));
    const auto velocity =
        lowestRoot([&](double trial) { return std::sqrt(ratioOf(headLoss(boreAt(trial), flow), loss)) - 1.0; }, steps,
                   std::min(fastest, velocityIn(millimetres(0.1))));
    return velocity ? std::optional(boreAt(*velocity)) : std::nullopt;
}

} // namespace gradeline
