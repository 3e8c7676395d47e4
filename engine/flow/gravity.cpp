#include "engine/flow/gravity.h"

#include "engine/flow/root.h"
#include "engine/flow/starting_fill.h"

#include <cmath>

namespace gradeline {
namespace {

/// Every law's flow rises up to this fill, and peaks above it.
constexpr double risingFill = 0.88;
/// Flow ratios that are closer than this differ only by rounding.
constexpr double flowRatioTolerance = 1e-12;
/// This is the highest fill that leaves the lid of a box dry.
constexpr double fillJustBelowLid = 1.0 - 1e-9;

/// Returns the maximum of a curve that may rise all the way to a lid or a bank.
Peak findPeakUpTo(const Function& curve, double from, double to) {
    const Sample inside = peakBetween(curve, from, to);
    const double atEnd = curve(to);
    if (atEnd >= inside.y)
        return {Fill(to), atEnd};
    return {Fill(inside.x), inside.y};
}

std::optional<Fill> toOptionalFill(std::optional<double> root) {
    if (!root)
        return std::nullopt;
    return Fill(*root);
}

} // namespace

Channel Channel::at(Slope slope) const {
    Channel copy = *this;
    copy.m_slope = slope;
    return copy;
}

double Channel::velocityRatioOf(const Wetted& wetted) const {
    if (m_section.isOpen())
        return m_law->openVelocityRatio(m_section, wetted, m_slope);
    return m_law->velocityRatio(m_section, wetted);
}

Flow Channel::fullFlow(Slope slope) const {
    return m_law->fullVelocity(m_section, slope) * m_section.full().area;
}

double Channel::flowRatio(Fill fill) const {
    if (fill.value() <= 0.0)
        return 0.0;

    const Wetted wetted = m_section.wetted(fill);
    return ratioOf(wetted.area, m_section.full().area) * velocityRatioOf(wetted);
}

double Channel::velocityRatio(Fill fill) const {
    if (fill.value() > 0.0)
        return velocityRatioOf(m_section.wetted(fill));
    return 0.0;
}

Peak Channel::flowPeak() const {
    if (m_section.isOpen())
        return {Fill(1.0), 1.0};

    const double lowestFill = m_section.isPlain() ? 0.8 : 0.5;
    return findPeakUpTo([this](double fill) { return flowRatio(Fill(fill)); }, lowestFill, fillJustBelowLid);
}

Peak Channel::velocityPeak() const {
    const double lowestFill = m_section.isPlain() ? 0.6 : 0.3;
    return findPeakUpTo([this](double fill) { return velocityRatio(Fill(fill)); }, lowestFill, fillJustBelowLid);
}

Peak Channel::greatestSteady() const {
    if (m_law->closesAtFullFlow())
        return {normalFills(1.0).lower.value_or(Fill(1.0)), 1.0};
    return flowPeak();
}

NormalFills Channel::normalFills(double ratio) const {
    const bool aboveFull = !(ratio <= 1.0 + flowRatioTolerance);
    if (aboveFull && m_law->closesAtFullFlow())
        return {};

    // The square root of the flow is almost linear in the fill, up to the fill that carries the full-bore flow.
    const double target = std::sqrt(ratio);
    const Function excess = [this, target](double fill) {
        const double difference = std::sqrt(flowRatio(Fill(fill))) - target;
        if (std::abs(difference) < 2e-14 * target)
            return 0.0;
        return difference;
    };

    if (!aboveFull && m_section.isPlain()) {
        const StartingFill start = startingFill(m_section.shape(), target);
        if (const auto fill = rootNear(excess, start.fill, start.rate, 0.0, risingFill))
            return {Fill(*fill), std::nullopt};
    }

    const Peak peak = flowPeak();
    if (ratio > peak.ratio + flowRatioTolerance)
        return {};

    const Sample atEmpty{0.0, -target};
    const Sample atPeak{peak.fill.value(), std::max(0.0, std::sqrt(peak.ratio) - target)};
    const Sample atFull{1.0, 1.0 - target};
    const bool upperIsAtLid = aboveFull && m_section.shape() == Shape::Box && excess(fillJustBelowLid) > 0.0;

    NormalFills fills;
    fills.lower = toOptionalFill(rootBetween(excess, atEmpty, atPeak));
    if (upperIsAtLid)
        fills.upper = Fill(1.0);
    else if (aboveFull)
        fills.upper = toOptionalFill(rootBetween(excess, atPeak, atFull));
    return fills;
}

Slope Channel::slopeFor(Flow flow, Fill fill) const {
    if (m_section.isOpen()) {
        const Wetted wetted = m_section.wetted(fill);
        return m_law->openSlope(m_section, wetted, flow / wetted.area);
    }
    return m_law->fullSlope(m_section, flow / m_section.full().area / flowRatio(fill));
}

Fill criticalFill(const Section& section, Flow flow, Acceleration gravity) {
    // The equation is solved in fourth roots, because both sides are then almost linear in the fill.
    const double scale = gravity.value() / (flow.value() * flow.value());
    const Function excess = [&section, scale](double fill) {
        const Wetted wetted = section.wetted(Fill(fill));
        const double area = wetted.area.value();
        return std::sqrt(std::sqrt(scale * area * area * area)) - std::sqrt(std::sqrt(wetted.topWidth.value()));
    };

    if (!isStraightSided(section.shape()))
        return Fill(rootOfRising(excess, 0.4, 1e-30, 1.0).value_or(0.0));
    if (excess(fillJustBelowLid) >= 0.0)
        return Fill(rootOfRising(excess, 0.4, 1e-30, fillJustBelowLid).value_or(0.0));
    if (!section.isOpen())
        return Fill(1.0);

    // The critical depth is above the banks, so it is searched in a channel with higher banks.
    SectionForm taller = section.form();
    taller.height *= 16.0;
    return Fill(16.0 * criticalFill({section.shape(), section.width(), taller}, flow, gravity).value());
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
    const Function excess = [&](double fill) { return (section.wetted(Fill(fill)).area - area).value(); };
    return toOptionalFill(rootBetween(excess, 0.0, 1.0));
}

} // namespace gradeline
