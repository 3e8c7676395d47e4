#pragma once

#include "engine/flow/pump.h"

#include <vector>

namespace gradeline {

using HeadAtFlow = std::function<Length(Flow)>;

/// A pump's head against its flow, through every given point. One point gives H = H₁·(4 − (Q/Q₁)²)/3, as in EPANET; two
/// a line; three a parabola; more, monotone cubic pieces (Fritsch and Carlson 1980).
class PumpCharacteristic {
public:
    /// Nothing unless a point has a flow and a point has a head. Heads that are given for one flow are averaged.
    static std::optional<PumpCharacteristic> through(std::span<const PumpPoint> given);

    /// Outside the points it never falls towards no flow, and never rises towards more.
    [[nodiscard]] Length head(Flow flow) const;
    /// By rising flow.
    [[nodiscard]] const std::vector<PumpPoint>& points() const { return m_points; }
    /// Whether the flow lies among the points; a single one stands for all flows up to twice its own.
    [[nodiscard]] bool covers(Flow flow) const;
    [[nodiscard]] Flow mostFlow() const;
    /// The head at no flow, if that point is given.
    [[nodiscard]] std::optional<Length> givenShutOffHead() const;
    /// What it can put on a shut main: its head at no flow, and at least the greatest given head.
    [[nodiscard]] Length greatestHead() const;
    /// H = c₀ + c₁·Q + c₂·Q² in SI, for up to three points.
    [[nodiscard]] const std::optional<std::array<double, 3>>& polynomial() const { return m_polynomial; }

    /// Nothing if the curves do not meet, or if the pump cannot start against the head needed at no flow.
    [[nodiscard]] std::optional<Flow> duty(const HeadAtFlow& needed) const;

private:
    std::vector<PumpPoint> m_points;
    std::optional<std::array<double, 3>> m_polynomial;
    std::function<double(double)> m_curve;
};

/// The least flow at which a pump's head falls below the head needed, up to four times the pump's greatest flow.
std::optional<Flow> stableDuty(const HeadAtFlow& pump, const HeadAtFlow& needed, Flow mostFlow);

} // namespace gradeline
