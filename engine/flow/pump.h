#pragma once

#include "engine/units/quantities.h"

#include <array>
#include <functional>
#include <optional>
#include <span>

namespace gradeline {

/// Holds one point of a pump curve.
struct PumpPoint {
    Flow flow{};
    Length head{};

    bool operator==(const PumpPoint& other) const { return flow == other.flow && head == other.head; }
};

/// This is the least-squares parabola through points of a pump curve. It can miss the points, so calculations use a
/// PumpCharacteristic. This class remains for programs that were written against release 1.0.
class PumpCurve {
public:
    /// Returns nothing unless three of the points have different flows.
    static std::optional<PumpCurve> through(std::span<const PumpPoint> points);

    [[nodiscard]] Length head(Flow flow) const;
    [[nodiscard]] Flow leastFlow() const { return m_least; }
    [[nodiscard]] Flow mostFlow() const { return m_most; }
    /// Returns the coefficients of H = c₀ + c₁·Q + c₂·Q², in SI.
    [[nodiscard]] const std::array<double, 3>& coefficients() const { return m_coefficients; }

    /// Returns the stable duty point, which is the flow at which the pump's head falls below the head that the main
    /// needs.
    [[nodiscard]] std::optional<Flow> duty(const std::function<Length(Flow)>& needed) const;

private:
    std::array<double, 3> m_coefficients{};
    Flow m_least;
    Flow m_most;
};

} // namespace gradeline
