#include "engine/surge/pipe_ends.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <limits>

namespace gradeline {
namespace {

double lossPerCoefficient(const Transient& transient) {
    return 0.5 * transient.gravity.value() / (transient.wave.value() * transient.wave.value());
}

} // namespace

double gateLoss(double opening) {
    static const std::array logarithms = [] {
        std::array losses{97.8, 17.0, 5.52, 2.06, 0.81, 0.26, 0.07, 0.0}; // The openings are 1/8, 2/8 … 1.
        for (double& loss : losses)
            loss = std::log1p(loss);
        return losses;
    }();

    const double eighths = 8.0 * opening;
    if (eighths <= 1.0)
        return 97.8 / (eighths * eighths);

    const auto below = std::min(static_cast<std::size_t>(eighths), logarithms.size() - 1);
    const double fraction = eighths - static_cast<double>(below);
    return std::exp(logarithms[below - 1] + fraction * (logarithms[below] - logarithms[below - 1])) - 1.0;
}

PipeInlet::PipeInlet(const Transient& transient, Duration step)
    : m_level(transient.inletLevel.value()), m_steadyJoukowskyHead(transient.joukowskyHead().value()) {
    if (const auto* trip = std::get_if<PumpTrip>(&transient.event)) {
        m_law = Law::RunDown;
        m_runDownTime = trip->runDown.value();
        m_lastOutflow = m_steadyJoukowskyHead;
    } else if (const auto& pump = std::get<Closure>(transient.event).pump) {
        m_law = Law::Pump;
        tabulatePumpCurve(*pump, transient);
    }

    if (transient.vessel().exists()) {
        m_law = Law::Vessel;
        initialiseVessel(transient, step);
    }
}

void PipeInlet::tabulatePumpCurve(const PumpCharacteristic& pump, const Transient& transient) {
    constexpr std::size_t segmentsToDuty = 64;
    m_pumpSegment = segmentsToDuty;
    m_pumpStep = m_steadyJoukowskyHead / segmentsToDuty;

    for (std::size_t segment = 0; segment <= 2 * segmentsToDuty; ++segment) {
        const Flow flow = transient.velocity * transient.area * (static_cast<double>(segment) / segmentsToDuty);
        m_pumpLevels.push_back(pump.head(flow).value());
    }
}

void PipeInlet::initialiseVessel(const Transient& transient, Duration step) {
    const Vessel vessel = transient.vessel();
    m_air = vessel.air.value();
    m_maximumAir = m_air;

    m_vacuumLevel = (transient.route.front().level - atmosphericHead).value();
    m_gasConstant = (m_level - m_vacuumLevel) * std::pow(m_air, polytropicExponent);
    m_airPerOutflow = 0.5 * (step * transient.area * transient.gravity / transient.wave).value();
    m_inflowLoss = vessel.inflowLoss * lossPerCoefficient(transient);
}

double PipeInlet::joukowskyHead(double time, double arriving) {
    switch (m_law) {
    case Law::Level:
        return m_level - arriving;
    case Law::Pump:
        return solvePumpOutflow(arriving, 1.0);
    case Law::RunDown:
        return runDownOutflow(time);
    default:
        return solveVesselOutflow(arriving);
    }
}

/// Returns u of a pump whose flow falls linearly to zero.
double PipeInlet::runDownOutflow(double time) const {
    if (time < m_runDownTime)
        return m_steadyJoukowskyHead * (1.0 - time / m_runDownTime);
    return 0.0;
}

/// Returns the u at which the pump curve meets the level of what it feeds, which is level + stiffness·u. Beyond its
/// table the curve continues as a straight line.
double PipeInlet::solvePumpOutflow(double level, double stiffness) {
    const double risePerSegment = stiffness * m_pumpStep;
    const auto surplus = [&](std::size_t segment) {
        return m_pumpLevels[segment] - level - risePerSegment * static_cast<double>(segment);
    };

    while (m_pumpSegment + 2 < m_pumpLevels.size() && surplus(m_pumpSegment + 1) > 0.0)
        ++m_pumpSegment;
    while (m_pumpSegment > 0 && surplus(m_pumpSegment) <= 0.0)
        --m_pumpSegment;

    const double surplusAtStart = surplus(m_pumpSegment);
    if (surplusAtStart <= 0.0) // The check valve is shut.
        return 0.0;

    const double surplusAtEnd = surplus(m_pumpSegment + 1);
    double fall = surplusAtStart - surplusAtEnd;
    if (surplusAtEnd > 0.0)
        fall = std::max(fall, risePerSegment);
    return m_pumpStep * (static_cast<double>(m_pumpSegment) + surplusAtStart / fall);
}

/// Returns the u that the vessel and any running pump send into the pipe. The pump feeds the pipe and the vessel in
/// parallel. Newton's method finds the vessel's outflow, with the trapezoidal rule for the air volume. It converges
/// because the vessel's level is a falling and convex function of the outflow.
double PipeInlet::solveVesselOutflow(double arriving) {
    constexpr int maximumIterations = 200;
    const double airWithoutOutflow = m_air + m_airPerOutflow * m_lastOutflow;
    const auto outflowFor = [&](double air) { return (air - airWithoutOutflow) / m_airPerOutflow; };

    double outflow = std::max(m_lastOutflow, outflowFor(0.5 * m_air));
    double pumped = 0.0;
    for (int iteration = 0; iteration < maximumIterations; ++iteration) {
        const double air = airWithoutOutflow + m_airPerOutflow * outflow;
        const double gasHead = m_gasConstant * std::pow(air, -polytropicExponent);
        const double inflow = std::min(outflow, 0.0);
        const double excess = arriving + outflow - m_vacuumLevel - gasHead - m_inflowLoss * inflow * inflow;
        const double stiffness = polytropicExponent * gasHead * m_airPerOutflow / air - 2.0 * m_inflowLoss * inflow;
        if (!m_pumpLevels.empty())
            pumped = solvePumpOutflow(arriving + outflow - excess / (1.0 + stiffness), stiffness / (1.0 + stiffness));

        const double change = -(excess + pumped) / (1.0 + stiffness);
        outflow = std::max(outflow + change, outflowFor(0.5 * air));

        // The remaining error is proportional to the square of the change.
        if (std::abs(change) * m_airPerOutflow < 1e-4 * air && m_inflowLoss * change * change < 1e-6)
            break;
    }

    m_lastOutflow = outflow;
    m_air = airWithoutOutflow + m_airPerOutflow * outflow;
    m_maximumAir = std::max(m_maximumAir, m_air);
    return outflow + pumped;
}

PipeOutlet::PipeOutlet(const Transient& transient, Duration step)
    : m_level(transient.deliveryLevel.value()), m_steadyJoukowskyHead(transient.joukowskyHead().value()),
      m_lossPerCoefficient(lossPerCoefficient(transient)), m_closureTime(std::numeric_limits<double>::infinity()) {
    if (const auto* closure = std::get_if<Closure>(&transient.event)) {
        m_closureTime = closure->time.value();
        m_valve = closure->valve;

        // These valves cut the flow most sharply as they shut. They start up to one step late, so that this moment
        // falls on a time step.
        if (m_valve != Valve::LinearFlow)
            m_delay = std::ceil(m_closureTime / step.value()) * step.value() - m_closureTime;
    }

    const double surplus = (transient.inletLevel - transient.loss - transient.deliveryLevel).value();
    if (m_steadyJoukowskyHead > 0.0)
        m_throttle = std::max(surplus, 0.0) / (m_lossPerCoefficient * m_steadyJoukowskyHead * m_steadyJoukowskyHead);
    else
        m_closureTime = 0.0; // Without a flow the valve is shut already.
}

double PipeOutlet::joukowskyHead(double time, double arriving) const {
    const double timeMoving = std::max(time - m_delay, 0.0);
    if (timeMoving >= m_closureTime)
        return 0.0;

    const double opening = 1.0 - timeMoving / m_closureTime;
    if (m_valve == Valve::LinearFlow)
        return m_steadyJoukowskyHead * opening;

    // This is the root of k·u·|u| + u = d, in the form that loses no digits. The driving head is d.
    const double coefficient = lossCoefficient(opening);
    const double drivingHead = arriving - m_level;
    return 2.0 * drivingHead /
           (1.0 + std::sqrt(1.0 + 4.0 * coefficient * m_lossPerCoefficient * std::abs(drivingHead)));
}

double PipeOutlet::lossCoefficient(double opening) const {
    if (m_valve == Valve::Gate)
        return m_throttle + gateLoss(opening);
    return (m_throttle + 1.0) / (opening * opening) - 1.0;
}

} // namespace gradeline
