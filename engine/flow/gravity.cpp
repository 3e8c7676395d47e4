#include "engine/flow/gravity.h"

#include "engine/flow/root.h"
#include "engine/flow/starting_fill.h"

#include <cmath>

namespace gradeline {
namespace {

/// Every law's flow rises up to this fill, and peaks above it.
constexpr double risingFill = 0.88;
/// Flow ratios closer than this are the same flow, but for rounding.
constexpr double sameRatio = 1e-12;

} // namespace

Flow Channel::fullFlow(Slope slope) const {
    return m_law->fullVelocity(m_section, slope) * m_section.full().area;
}

double Channel::flowRatio(Fill fill) const {
    if (fill.value() <= 0.0)
        return 0.0;
    const Wetted wetted = m_section.wetted(fill);
    return ratioOf(wetted.area, m_section.full().area) * m_law->velocityRatio(m_section, wetted);
}

double Channel::velocityRatio(Fill fill) const {
    return fill.value() > 0.0 ? m_law->velocityRatio(m_section, m_section.wetted(fill)) : 0.0;
}

Peak Channel::flowPeak() const {
    const Sample peak = peakBetween([this](double fill) { return flowRatio(Fill(fill)); }, 0.8, 1.0);
    return {Fill(peak.x), peak.y};
}

Peak Channel::velocityPeak() const {
    const Sample peak = peakBetween([this](double fill) { return velocityRatio(Fill(fill)); }, 0.6, 1.0);
    return {Fill(peak.x), peak.y};
}

Peak Channel::greatestSteady() const {
    return m_law->closesAtFullFlow() ? Peak{normalFills(1.0).lower.value_or(Fill(1.0)), 1.0} : flowPeak();
}

NormalFills Channel::normalFills(double ratio) const {
    const bool aboveFull = !(ratio <= 1.0 + sameRatio);
    if (aboveFull && m_law->closesAtFullFlow())
        return {};

    // The root of the flow is almost straight in the fill, up to the fill at which it is the full-bore flow.
    const double target = std::sqrt(ratio);
    const Function excess = [this, target](double fill) {
        const double difference = std::sqrt(flowRatio(Fill(fill))) - target;
        return std::abs(difference) < 2e-14 * target ? 0.0 : difference;
    };
    const auto fillBetween = [&](Sample low, Sample high) -> std::optional<Fill> {
        const auto root = rootBetween(excess, low, high);
        return root ? std::optional(Fill(*root)) : std::nullopt;
    };

    const Sample empty{0.0, -target};
    if (!aboveFull) {
        const StartingFill start = startingFill(m_section.shape(), target);
        if (const auto fill = rootNear(excess, start.fill, start.rate, 0.0, risingFill))
            return {Fill(*fill), std::nullopt};
    }
    const Peak peak = flowPeak();
    if (ratio > peak.ratio + sameRatio)
        return {};
    const Sample top{peak.fill.value(), std::max(0.0, std::sqrt(peak.ratio) - target)};
    return {fillBetween(empty, top), aboveFull ? fillBetween(top, {1.0, 1.0 - target}) : std::nullopt};
}

Slope Channel::slopeFor(Flow flow, Fill fill) const {
    return m_law->fullSlope(m_section, flow / m_section.full().area / flowRatio(fill));
}

Fill criticalFill(const Section& section, Flow flow, Acceleration gravity) {
    // In fourth roots, where both sides are almost straight in the fill.
    const double scale = gravity.value() / (flow.value() * flow.value());
    const Function excess = [&section, scale](double fill) {
        const Wetted wetted = section.wetted(Fill(fill));
        const double area = wetted.area.value();
        return std::sqrt(std::sqrt(scale * area * area * area)) - std::sqrt(std::sqrt(wetted.topWidth.value()));
    };
    return Fill(rootOfRising(excess, 0.4, 1e-30, 1.0).value_or(0.0));
}

double froudeNumber(const Wetted& wetted, Flow flow, Acceleration gravity) {
    const double area = wetted.area.value();
    return flow.value() / area * std::sqrt(wetted.topWidth.value() / (gravity.value() * area));
}

Length inletHead(const Section& section, Flow flow, Acceleration gravity) {
    const double intensity =
        flow.value() / (section.full().area.value() * std::sqrt(gravity.value() * section.height().value()));
    return section.height() * std::max(intensity * intensity, 1.6 * std::pow(intensity, 0.67));
}

bool takesInAir(const Wetted& wetted, Flow flow, Acceleration gravity) {
    return Velocity(flow / wetted.area).value() > 6.0 * std::sqrt(gravity.value() * wetted.hydraulicRadius().value());
}

Pressure wallShear(const Wetted& wetted, Slope gradient, const Water& water) {
    return water.pressureOf(wetted.hydraulicRadius() * gradient.value());
}

std::optional<Fill> fillOfArea(const Section& section, Area area) {
    const auto root =
        rootBetween([&](double fill) { return (section.wetted(Fill(fill)).area - area).value(); }, 0.0, 1.0);
    return root ? std::optional(Fill(*root)) : std::nullopt;
}

} // namespace gradeline
