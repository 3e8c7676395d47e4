#include "engine/flow/pump.h"

#include "engine/flow/pump_characteristic.h"

#include <algorithm>
#include <set>

namespace gradeline {

std::optional<PumpCurve> PumpCurve::through(std::span<const PumpPoint> points) {
    std::set<double> flows;
    for (const PumpPoint& point : points)
        flows.insert(point.flow.value());
    if (flows.size() < 3)
        return std::nullopt;

    // The heads are projected onto the polynomials 1, p = Q − mean and q = (Q − shift)·p − spread, which are orthogonal
    // on the points. In the sums, x is the flow and y is the head.
    const auto sum = [&](const auto& term) {
        double total = 0.0;
        for (const PumpPoint& point : points)
            total += term(point.flow.value(), point.head.value());
        return total;
    };

    const auto count = static_cast<double>(points.size());
    const double mean = sum([](double x, double) { return x; }) / count;
    const double normP = sum([&](double x, double) { return (x - mean) * (x - mean); });
    const double shift = sum([&](double x, double) { return x * (x - mean) * (x - mean); }) / normP;
    const double spread = normP / count;
    const auto q = [&](double x) { return (x - shift) * (x - mean) - spread; };

    const double constant = sum([](double, double y) { return y; }) / count;
    const double linear = sum([&](double x, double y) { return (x - mean) * y; }) / normP;
    const double normQ = sum([&](double x, double) { return q(x) * q(x); });
    const double square = sum([&](double x, double y) { return q(x) * y; }) / normQ;

    PumpCurve curve;
    curve.m_coefficients = {constant - linear * mean + square * (shift * mean - spread),
                            linear - square * (shift + mean), square};
    curve.m_least = cubicMetresPerSecond(*flows.begin());
    curve.m_most = cubicMetresPerSecond(*flows.rbegin());
    return curve;
}

Length PumpCurve::head(Flow flow) const {
    return metres(m_coefficients[0] + flow.value() * (m_coefficients[1] + flow.value() * m_coefficients[2]));
}

std::optional<Flow> PumpCurve::duty(const std::function<Length(Flow)>& needed) const {
    return stableDuty([this](Flow flow) { return head(flow); }, needed, m_most);
}

} // namespace gradeline
