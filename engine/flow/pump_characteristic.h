#pragma once

#include "engine/flow/pump.h"

#include <vector>

namespace gradeline {

using HeadAtFlow = std::function<Length(Flow)>;

/// Gives a pump's head against its flow, and passes through every given point. One point gives H = H₁·(4 − (Q/Q₁)²)/3,
/// as in EPANET. Two points give a line, three give a parabola, and more give a monotone cubic spline (Fritsch and
/// Carlson 1980).
class PumpCharacteristic {
public:
    /// Returns nothing unless some point has a flow and some point has a head. Heads that are given for the same flow
    /// are averaged.
    static std::optional<PumpCharacteristic> through(std::span<const PumpPoint> given);

    /// Below the first point's flow, the head is at least that point's head. Above the last point's flow, it is at most
    /// that point's head.
    [[nodiscard]] Length head(Flow flow) const;
    /// The points are sorted by rising flow.
    [[nodiscard]] const std::vector<PumpPoint>& points() const { return m_points; }
    /// Returns whether the flow is within the range of the points. A single point covers all flows up to twice its own.
    [[nodiscard]] bool covers(Flow flow) const;
    [[nodiscard]] Flow mostFlow() const;
    /// Returns the head at no flow, if that point is given.
    [[nodiscard]] std::optional<Length> givenShutOffHead() const;
    /// Returns the head that the pump can put on a shut main. This is its head at no flow, but at least the maximum
    /// given head.
    [[nodiscard]] Length maximumHead() const;
    /// Returns the coefficients of H = c₀ + c₁·Q + c₂·Q² in SI, if there are at most three points.
    [[nodiscard]] const std::optional<std::array<double, 3>>& polynomial() const { return m_polynomial; }

    /// Returns the flow at the duty point. Returns nothing if the curves do not meet, or if the pump cannot start
    /// against the head needed at no flow.
    [[nodiscard]] std::optional<Flow> duty(const HeadAtFlow& needed) const;

private:
    std::vector<PumpPoint> m_points;
    std::optional<std::array<double, 3>> m_polynomial;
    std::function<double(double)> m_curve;
};

/// Returns the lowest flow at which a pump's head falls below the head needed. It searches up to four times the pump's
/// maximum flow.
std::optional<Flow> stableDuty(const HeadAtFlow& pump, const HeadAtFlow& needed, Flow mostFlow);

} // namespace gradeline
