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

std::vector<PumpPoint> sortAndMergePumpPoints(std::span<const PumpPoint> given) {
    std::map<double, std::vector<double>> heads;
    for (const PumpPoint& point : given)
        heads[point.flow.value()].push_back(point.head.value());

    std::vector<PumpPoint> points;
    points.reserve(heads.size());
    for (const auto& [flow, headsAtFlow] : heads) {
        const double sum = std::accumulate(headsAtFlow.begin(), headsAtFlow.end(), 0.0);
        points.push_back({cubicMetresPerSecond(flow), metres(sum / static_cast<double>(headsAtFlow.size()))});
    }
    return points;
}

double chordSlope(const PumpPoint& from, const PumpPoint& to) {
    return (to.head - from.head).value() / (to.flow - from.flow).value();
}

/// Returns the coefficients of the curve through one, two or three points. One point gives EPANET's curve. More points
/// are fitted by Newton's divided differences.
std::array<double, 3> polynomialThrough(const std::vector<PumpPoint>& points) {
    const double flow = points[0].flow.value();
    const double head = points[0].head.value();
    if (points.size() == 1)
        return {4.0 * head / 3.0, 0.0, -head / (3.0 * flow * flow)};

    const double firstDifference = chordSlope(points[0], points[1]);
    double secondDifference = 0.0;
    if (points.size() > 2)
        secondDifference = (chordSlope(points[1], points[2]) - firstDifference) / (points[2].flow.value() - flow);

    const double nextFlow = points[1].flow.value();
    return {head - firstDifference * flow + secondDifference * flow * nextFlow,
            firstDifference - secondDifference * (flow + nextFlow), secondDifference};
}

/// Returns a monotone cubic spline. Beyond the points it continues along the first and the last chord.
std::function<double(double)> splineThrough(const std::vector<PumpPoint>& points) {
    std::vector<double> flows;
    std::vector<double> heads;
    for (const PumpPoint& point : points) {
        flows.push_back(point.flow.value());
        heads.push_back(point.head.value());
    }

    const double firstFlow = flows.front();
    const double lastFlow = flows.back();
    const double firstSlope = chordSlope(points[0], points[1]);
    const double lastSlope = chordSlope(points[points.size() - 2], points.back());
    const boost::math::interpolators::pchip<std::vector<double>> spline(std::move(flows), std::move(heads), firstSlope,
                                                                        lastSlope);

    return [=](double flow) {
        const double inside = std::clamp(flow, firstFlow, lastFlow);
        const double slopeOutside = flow < firstFlow ? firstSlope : lastSlope;
        return spline(inside) + (flow - inside) * slopeOutside;
    };
}

} // namespace

std::optional<PumpCharacteristic> PumpCharacteristic::through(std::span<const PumpPoint> given) {
    PumpCharacteristic pump;
    pump.m_points = sortAndMergePumpPoints(given);
    const auto hasHead = [](const PumpPoint& point) { return point.head.value() > 0.0; };
    if (std::ranges::none_of(pump.m_points, hasHead) || pump.m_points.back().flow.value() <= 0.0)
        return std::nullopt;

    if (pump.m_points.size() > 3) {
        pump.m_curve = splineThrough(pump.m_points);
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
    if (flow > m_points.back().flow)
        return std::min(onCurve, m_points.back().head);
    return onCurve;
}

bool PumpCharacteristic::covers(Flow flow) const {
    return (m_points.size() == 1 || flow >= m_points.front().flow) && flow <= mostFlow();
}

Flow PumpCharacteristic::mostFlow() const {
    if (m_points.size() == 1)
        return 2.0 * m_points.back().flow;
    return m_points.back().flow;
}

std::optional<Length> PumpCharacteristic::givenShutOffHead() const {
    if (m_points.front().flow.value() == 0.0)
        return m_points.front().head;
    return std::nullopt;
}

Length PumpCharacteristic::maximumHead() const {
    Length maximum = head(Flow());
    for (const PumpPoint& point : m_points)
        maximum = std::max(maximum, point.head);
    return maximum;
}

std::optional<Flow> PumpCharacteristic::duty(const HeadAtFlow& needed) const {
    if (needed(Flow()) >= givenShutOffHead().value_or(maximumHead()))
        return std::nullopt;
    return stableDuty([this](Flow flow) { return head(flow); }, needed, mostFlow());
}

std::optional<Flow> stableDuty(const HeadAtFlow& pump, const HeadAtFlow& needed, Flow mostFlow) {
    const Function surplus = [&](double flow) {
        return (pump(cubicMetresPerSecond(flow)) - needed(cubicMetresPerSecond(flow))).value();
    };

    constexpr int stepsPerCurve = 32;
    constexpr int rangeFactor = 4; // The points say nothing about flows that are further beyond them.

    Sample last{0.0, surplus(0.0)};
    for (int step = 1; step <= rangeFactor * stepsPerCurve; ++step) {
        const double flow = mostFlow.value() * step / stepsPerCurve;
        const Sample next{flow, surplus(flow)};
        if (last.y > 0.0 && next.y <= 0.0)
            return cubicMetresPerSecond(rootBetween(surplus, last, next).value_or(flow));
        last = next;
    }
    return std::nullopt;
}

} // namespace gradeline
