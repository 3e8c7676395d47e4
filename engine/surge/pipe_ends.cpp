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
        std::array losses{97.8, 17.0, 5.52, 2.06, 0.81, 0.26, 0.07, 0.0}; // At 1/8, 2/8 … 1
        for (double& loss : losses)
            loss = std::log1p(loss);
        return losses;
    }();
    const double eighths = 8.0 * opening;
    if (eighths <= 1.0)
        return 97.8 / (eighths * eighths);
    const auto below = std::min(static_cast<std::size_t>(eighths), logarithms.size() - 1);
    const double share = eighths - static_cast<double>(below);
    return std::exp(logarithms[below - 1] + share * (logarithms[below] - logarithms[below - 1])) - 1.0;
}

PipeInlet::PipeInlet(const Transient& transient, Duration step)
    : m_level(transient.inletLevel.value()), m_steady(transient.joukowskyHead().value()) {
    if (const auto* trip = std::get_if<PumpTrip>(&transient.event)) {
        m_law = Law::RunDown;
        m_runDown = trip->runDown.value();
        m_last = m_steady;
    } else if (const auto& pump = std::get<Closure>(transient.event).pump) {
        constexpr std::size_t piecesToDuty = 64;
        m_law = Law::Pump;
        m_piece = piecesToDuty;
        m_pumpStep = m_steady / piecesToDuty;
        for (std::size_t piece = 0; piece <= 2 * piecesToDuty; ++piece)
            m_pumpLevels.push_back(
                pump->head(transient.velocity * transient.area * (static_cast<double>(piece) / piecesToDuty)).value());
    }
    const Vessel vessel = transient.vessel();
    if (!vessel.exists())
        return;
    m_law = Law::Vessel;
    m_air = m_greatestAir = vessel.air.value();
    m_vacuumLevel = (transient.route.front().level - atmosphericHead).value();
    m_gasConstant = (m_level - m_vacuumLevel) * std::pow(m_air, polytropicExponent);
    m_airPerImpulse = 0.5 * (step * transient.area * transient.gravity / transient.wave).value();
    m_inflowLoss = vessel.inflowLoss * lossPerCoefficient(transient);
}

double PipeInlet::joukowskyHead(double time, double arriving) {
    switch (m_law) {
    case Law::Level:
        return m_level - arriving;
    case Law::Pump:
        return pumpImpulse(arriving, 1.0);
    case Law::RunDown:
        return time < m_runDown ? m_steady * (1.0 - time / m_runDown) : 0.0;
    default:
        return vesselImpulse(arriving);
    }
}

/// Where the pump's level meets that of what it feeds, level + stiffness·u. Beyond its table the curve goes on
/// straight.
double PipeInlet::pumpImpulse(double level, double stiffness) {
    const double rise = stiffness * m_pumpStep;
    const auto surplus = [&](std::size_t piece) {
        return m_pumpLevels[piece] - level - rise * static_cast<double>(piece);
    };
    while (m_piece + 2 < m_pumpLevels.size() && surplus(m_piece + 1) > 0.0)
        ++m_piece;
    while (m_piece > 0 && surplus(m_piece) <= 0.0)
        --m_piece;
    const double before = surplus(m_piece);
    if (before <= 0.0) // The check valve is shut
        return 0.0;
    const double after = surplus(m_piece + 1);
    const double fall = after > 0.0 ? std::max(before - after, rise) : before - after;
    return m_pumpStep * (static_cast<double>(m_piece) + before / fall);
}

/// By Newton's method on the vessel's outflow, with the trapezoidal rule for the air. The vessel's level is falling and
/// convex in it, so it converges. A running pump feeds the pipe and the vessel side by side.
double PipeInlet::vesselImpulse(double arriving) {
    constexpr int mostRounds = 200;
    const double airAtRest = m_air + m_airPerImpulse * m_last;
    const auto impulseFor = [&](double air) { return (air - airAtRest) / m_airPerImpulse; };
    double joukowskyHead = std::max(m_last, impulseFor(0.5 * m_air));
    double pumped = 0.0;
    for (int round = 0; round < mostRounds; ++round) {
        const double air = airAtRest + m_airPerImpulse * joukowskyHead;
        const double gas = m_gasConstant * std::pow(air, -polytropicExponent);
        const double inflow = std::min(joukowskyHead, 0.0);
        const double excess = arriving + joukowskyHead - m_vacuumLevel - gas - m_inflowLoss * inflow * inflow;
        const double stiffness = polytropicExponent * gas * m_airPerImpulse / air - 2.0 * m_inflowLoss * inflow;
        if (!m_pumpLevels.empty())
            pumped = pumpImpulse(arriving + joukowskyHead - excess / (1.0 + stiffness), stiffness / (1.0 + stiffness));
        const double change = -(excess + pumped) / (1.0 + stiffness);
        joukowskyHead = std::max(joukowskyHead + change, impulseFor(0.5 * air));
        // What is left of the error goes with the square of the change.
        if (std::abs(change) * m_airPerImpulse < 1e-4 * air && m_inflowLoss * change * change < 1e-6)
            break;
    }
    m_last = joukowskyHead;
    m_air = airAtRest + m_airPerImpulse * joukowskyHead;
    m_greatestAir = std::max(m_greatestAir, m_air);
    return joukowskyHead + pumped;
}

PipeOutlet::PipeOutlet(const Transient& transient, Duration step)
    : m_level(transient.deliveryLevel.value()), m_steady(transient.joukowskyHead().value()),
      m_lossPerCoefficient(lossPerCoefficient(transient)), m_closure(std::numeric_limits<double>::infinity()) {
    if (const auto* closure = std::get_if<Closure>(&transient.event)) {
        m_closure = closure->time.value();
        m_valve = closure->valve;
        // These valves cut most sharply as they shut. They start up to a step late, so that this falls on a step.
        if (m_valve != Valve::LinearFlow)
            m_delay = std::ceil(m_closure / step.value()) * step.value() - m_closure;
    }
    const double surplus = (transient.inletLevel - transient.loss - transient.deliveryLevel).value();
    if (m_steady > 0.0)
        m_throttle = std::max(surplus, 0.0) / (m_lossPerCoefficient * m_steady * m_steady);
    else
        m_closure = 0.0; // Without a flow it is shut already
}

double PipeOutlet::joukowskyHead(double time, double arriving) const {
    time = std::max(time - m_delay, 0.0);
    if (time >= m_closure)
        return 0.0;
    const double opening = 1.0 - time / m_closure;
    if (m_valve == Valve::LinearFlow)
        return m_steady * opening;
    const double coefficient =
        m_valve == Valve::Gate ? m_throttle + gateLoss(opening) : (m_throttle + 1.0) / (opening * opening) - 1.0;
    // The root of k·u·|u| + u = d, in the form that loses no digits.
    const double drive = arriving - m_level;
    return 2.0 * drive / (1.0 + std::sqrt(1.0 + 4.0 * coefficient * m_lossPerCoefficient * std::abs(drive)));
}

} // namespace gradeline
