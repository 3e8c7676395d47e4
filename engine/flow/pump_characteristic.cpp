#include "engine/flow/pump_characteristic.h"

#include "engine/flow/root.h"

#include <algorithm>
#include <cmath>
#include <map>
#include <numeric>
#include <sstream>

// The pchip.hpp of Boost 1.74 calls isnan without its namespace, and leaves out the header of its streams.
namespace boost::math::interpolators {
using std::isnan;
} // namespace boost::math::interpolators
#include <boost/math/interpolators/pchip.hpp>

namespace gradeline {
namespace {

std::vector<PumpPoint> byRisingFlow(std::span<const PumpPoint> given) {
    std::map<double, std::vector<double>> heads;
    for (const PumpPoint& point : given)
        heads[point.flow.value()].push_back(point.head.value());
    std::vector<PumpPoint> points;
    points.reserve(heads.size());
    for (const auto& [flow, atFlow] : heads) {
        const double sum = std::accumulate(atFlow.begin(), atFlow.end(), 0.0);
        points.push_back({cubicMetresPerSecond(flow), metres(sum / static_cast<double>(atFlow.size()))});
    }
    return points;
}

double chordSlope(const PumpPoint& from, const PumpPoint& to) {
    return (to.head - from.head).value() / (to.flow - from.flow).value();
}

/// Through one point it is EPANET's curve; through more, Newton's divided differences.
std::array<double, 3> polynomialThrough(const std::vector<PumpPoint>& points) {
    const double flow = points[0].flow.value();
    const double head = points[0].head.value();
    if (points.size() == 1)
        return {4.0 * head / 3.0, 0.0, -head / (3.0 * flow * flow)};
    const double first = chordSlope(points[0], points[1]);
    const double second =
        points.size() == 2 ? 0.0 : (chordSlope(points[1], points[2]) - first) / (points[2].flow.value() - flow);
    const double next = points[1].flow.value();
    return {head - first * flow + second * flow * next, first - second * (flow + next), second};
}

/// Beyond the points it goes on along the first and the last chord.
std::function<double(double)> piecesThrough(const std::vector<PumpPoint>& points) {
    std::vector<double> flows;
    std::vector<double> heads;
    for (const PumpPoint& point : points) {
        flows.push_back(point.flow.value());
        heads.push_back(point.head.value());
    }
    const double least = flows.front();
    const double most = flows.back();
    const double before = chordSlope(points[0], points[1]);
    const double after = chordSlope(points[points.size() - 2], points.back());
    const boost::math::interpolators::pchip<std::vector<double>> pieces(std::move(flows), std::move(heads), before,
                                                                        after);
    return [=](double flow) {
        const double inside = std::clamp(flow, least, most);
        return pieces(inside) + (flow - inside) * (flow < least ? before : after);
    };
}

} // namespace

std::optional<PumpCharacteristic> PumpCharacteristic::through(std::span<const PumpPoint> given) {
    PumpCharacteristic pump;
    pump.m_points = byRisingFlow(given);
    const auto lifts = [](const PumpPoint& point) { return point.head.value() > 0.0; };
    if (std::ranges::none_of(pump.m_points, lifts) || pump.m_points.back().flow.value() <= 0.0)
        return std::nullopt;
    if (pump.m_points.size() > 3) {
        pump.m_curve = piecesThrough(pump.m_points);
        return pump;
    }
    pump.m_polynomial = polynomialThrough(pump.m_points);
    pump.m_curve = [c = *pump.m_polynomial](double flow) { return c[0] + flow * (c[1] + flow * c[2]); };
    return pump;
}

Length PumpCharacteristic::head(Flow flow) const {
    const Length onCurve = metres(m_curve(flow.value()));
    if (flow < m_points.front().flow)
        return std::max(onCurve, m_points.front().head);
    return flow > m_points.back().flow ? std::min(onCurve, m_points.back().head) : onCurve;
}

bool PumpCharacteristic::covers(Flow flow) const {
    return (m_points.size() == 1 || flow >= m_points.front().flow) && flow <= mostFlow();
}

Flow PumpCharacteristic::mostFlow() const {
    return (m_points.size() == 1 ? 2.0 : 1.0) * m_points.back().flow;
}

std::optional<Length> PumpCharacteristic::givenShutOffHead() const {
    return m_points.front().flow.value() == 0.0 ? std::optional(m_points.front().head) : std::nullopt;
}

Length PumpCharacteristic::greatestHead() const {
    Length greatest = head(Flow());
    for (const PumpPoint& point : m_points)
        greatest = std::max(greatest, point.head);
    return greatest;
}

std::optional<Flow> PumpCharacteristic::duty(const HeadAtFlow& needed) const {
    if (needed(Flow()) >= givenShutOffHead().value_or(greatestHead()))
        return std::nullopt;
    return stableDuty([this](Flow flow) { return head(flow); }, needed, mostFlow());
}

std::optional<Flow> stableDuty(const HeadAtFlow& pump, const HeadAtFlow& needed, Flow mostFlow) {
    const Function surplus = [&](double flow) {
        return (pump(cubicMetresPerSecond(flow)) - needed(cubicMetresPerSecond(flow))).value();
    };
    constexpr int stepsPerCurve = 32;
    constexpr int reach = 4; // The points say nothing of flows further beyond them
    Sample last{0.0, surplus(0.0)};
    for (int step = 1; step <= reach * stepsPerCurve; ++step) {
        const double flow = mostFlow.value() * step / stepsPerCurve;
        const Sample next{flow, surplus(flow)};
        if (last.y > 0.0 && next.y <= 0.0)
            return cubicMetresPerSecond(rootBetween(surplus, last, next).value_or(flow));
        last = next;
    }
    return std::nullopt;
}

} // namespace gradeline
