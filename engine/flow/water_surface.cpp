#include "engine/flow/water_surface.h"

#include "engine/flow/root.h"

#include <algorithm>
#include <cmath>

// The distance is integrated over the depth, not the depth over the distance: dx/dh is finite at critical depth, and
// the approach to normal depth is not stiff.
namespace gradeline {
namespace {

/// A trace holds depths (y) against the distance (x) from the end at which the integration starts, in metres.
using Trace = std::vector<Sample>;

double depthAlong(const Trace& trace, double distance) {
    const auto next = std::ranges::lower_bound(trace, distance, {}, &Sample::x);
    if (next == trace.begin())
        return next->y;
    if (next == trace.end())
        return trace.back().y;

    const Sample& last = *std::prev(next);
    return std::lerp(last.y, next->y, (distance - last.x) / (next->x - last.x));
}

/// Traces the surface of one reach from either end.
class VariedFlow {
public:
    VariedFlow(const Channel& channel, const Reach& reach, Acceleration gravity)
        : m_channel(channel), m_reach(reach), m_gravity(gravity), m_height(channel.section().height().value()),
          m_criticalDepth(std::min(criticalFill(channel.section(), reach.flow, gravity).value(), 1.0) * m_height),
          m_fullSlope(channel.slopeFor(reach.flow, Fill(1.0)).value()) {
        if (reach.slope > Slope())
            m_normal = channel.normalFills(ratioOf(reach.flow, channel.fullFlow(reach.slope)));
        if (m_normal.lower && m_fullSlope < reach.slope.value())
            m_normal.upper.reset();
    }

    [[nodiscard]] double criticalDepth() const { return m_criticalDepth; }
    [[nodiscard]] bool isSteep() const { return excessFriction(m_criticalDepth) < 0.0; }

    /// Traces upstream from the outlet. The trace ends before the inlet if it falls to the critical depth.
    [[nodiscard]] Trace traceSubcritical(double outletDepth) const {
        Trace trace{{0.0, outletDepth}};
        if (outletDepth >= m_height)
            traceHydraulicGradeLine(trace);

        if (trace.back().x < length()) {
            const double start = trace.back().y;
            const bool rises = excessFriction(start) > 0.0;
            traceFreeSurface(trace, rises ? m_height : m_criticalDepth);
            if (trace.back().y >= m_height && trace.back().x < length())
                traceHydraulicGradeLine(trace);
        }
        return trace;
    }

    /// Traces downstream from the inlet. The trace ends before the outlet if it rises to the critical depth.
    [[nodiscard]] Trace traceSupercritical(double inletDepth) const {
        Trace trace{{0.0, inletDepth}};
        const bool rises = excessFriction(inletDepth) > 0.0;
        traceFreeSurface(trace, rises ? m_criticalDepth : 0.0);
        return trace;
    }

    /// Returns the momentum function Q²/(gA) + A·ȳ. The head above the crown acts on the whole area.
    [[nodiscard]] double momentum(double depth) const {
        const Fill fill(depth / m_height);
        const double area = m_channel.section().wetted(fill).area.value();
        const double flow = m_reach.flow.value();
        return flow * flow / (m_gravity.value() * area) + m_channel.section().firstMoment(fill).value() +
               std::max(0.0, depth - m_height) * area;
    }

private:
    [[nodiscard]] double length() const { return m_reach.length.value(); }

    /// Returns J_f − J. Away from the starting end, the depth rises where this is positive.
    [[nodiscard]] double excessFriction(double depth) const {
        double friction = m_channel.slopeFor(m_reach.flow, Fill(depth / m_height)).value();

        // A method that finds the pipe surcharged gives it no more than its full-bore capacity at any depth.
        if (!m_normal.lower && m_channel.law().closesAtFullFlow())
            friction = std::max(friction, m_fullSlope);

        return friction - m_reach.slope.value();
    }

    /// Returns the distance between two nearby depths, by three-point Gauss quadrature.
    [[nodiscard]] double distanceBetween(double from, double to) const {
        const auto rate = [this](double depth) {
            const Wetted wetted = m_channel.section().wetted(Fill(depth / m_height));
            const double froude = froudeNumber(wetted, m_reach.flow, m_gravity);
            return std::abs(1.0 - froude * froude) / std::max(std::abs(excessFriction(depth)), 1e-30);
        };

        const double middle = (from + to) / 2.0;
        const double half = std::abs(to - from) / 2.0;
        const double offset = half * std::sqrt(0.6);
        return half * (5.0 * rate(middle - offset) + 8.0 * rate(middle) + 5.0 * rate(middle + offset)) / 9.0;
    }

    void traceHydraulicGradeLine(Trace& trace) const {
        const Sample start = trace.back();
        const double rise = m_fullSlope - m_reach.slope.value();
        const double atInlet = start.y + rise * (length() - start.x);

        if (atInlet >= m_height - 1e-9)
            trace.push_back({length(), atInlet});
        else
            trace.push_back({start.x + (m_height - start.y) / rise, m_height});
    }

    /// Returns the nearest normal depth between the start and the bound, if there is one.
    [[nodiscard]] std::optional<double> findNormalDepth(double start, double bound, double tolerance) const {
        std::optional<double> nearest;
        for (const auto& fill : {m_normal.lower, m_normal.upper}) {
            if (!fill)
                continue;

            const double depth = fill->value() * m_height;
            const double end = nearest.value_or(bound);
            if (depth >= std::min(start, end) - tolerance && depth <= std::max(start, end) + tolerance)
                nearest = depth;
        }
        return nearest;
    }

    /// Returns the depth at the far end of the reach, which lies between these two samples.
    [[nodiscard]] double findDepthAtEnd(Sample inside, Sample beyond) const {
        const Function overshoot = [&](double depth) { return inside.x + distanceBetween(inside.y, depth) - length(); };
        return rootBetween(overshoot, {inside.y, inside.x - length()}, {beyond.y, beyond.x - length()})
            .value_or(beyond.y);
    }

    /// Traces the free surface towards a bounding depth, or towards a normal depth that lies before it.
    void traceFreeSurface(Trace& trace, double bound) const {
        trace.reserve(m_reach.coarse ? 24 : 360);
        const double start = trace.back().y;
        const double tolerance = (m_reach.coarse ? 2e-4 : 1e-9) * m_height;
        const std::optional<double> normalDepth = findNormalDepth(start, bound, tolerance);
        const double target = normalDepth.value_or(bound);

        // The steps are equal at first. Then they shrink with the remaining difference in depth, because the distance
        // grows like its logarithm.
        const double equalStep = std::abs(target - start) / (m_reach.coarse ? 5.0 : 200.0);
        const double fractionOfRemaining = m_reach.coarse ? 0.55 : 0.15;
        while (std::abs(target - trace.back().y) > tolerance) {
            const Sample last = trace.back();
            const double remaining = target - last.y;
            const double step = std::min(equalStep, fractionOfRemaining * std::abs(remaining));
            const double depth = last.y + std::copysign(step, remaining);
            const double distance = last.x + distanceBetween(last.y, depth);
            if (distance >= length()) {
                trace.push_back({length(), findDepthAtEnd(last, {distance, depth})});
                return;
            }
            trace.push_back({distance, depth});
        }

        // A normal depth is an asymptote, so it continues to the end of the reach.
        const double endDistance = normalDepth ? length() : trace.back().x;
        trace.push_back({endDistance, target});
    }

    const Channel& m_channel;
    const Reach& m_reach;
    Acceleration m_gravity;
    double m_height;
    double m_criticalDepth;
    double m_fullSlope;
    NormalFills m_normal;
};

/// Returns the distance from the inlet at which the flow becomes subcritical. It is 0 if the subcritical flow drowns
/// the inlet, and the length if the jump is swept out of the reach.
double findJumpDistance(const VariedFlow& flow, const Trace& supercritical, const Trace& subcritical, double length,
                        int steps) {
    const Function surplus = [&](double x) {
        return flow.momentum(depthAlong(subcritical, length - x)) - flow.momentum(depthAlong(supercritical, x));
    };

    const double from = std::max(0.0, length - subcritical.back().x);
    const double to = supercritical.back().x;
    Sample last{from, surplus(from)};
    if (last.y >= 0.0 || to <= from)
        return from;

    for (int step = 1; step <= steps; ++step) {
        const double x = std::lerp(from, to, static_cast<double>(step) / steps);
        const Sample next{x, surplus(x)};
        if (next.y >= 0.0)
            return rootBetween(surplus, last, next).value_or(x);
        last = next;
    }
    return to;
}

} // namespace

Length WaterSurface::depthAt(Length distance) const {
    Trace trace;
    for (const Station& station : stations)
        trace.push_back({station.distance.value(), station.depth.value()});
    return metres(depthAlong(trace, distance.value()));
}

WaterSurface waterSurface(const Channel& channel, const Reach& reach, Acceleration gravity) {
    const VariedFlow flow(channel, reach, gravity);
    const double length = reach.length.value();
    const double outletDepth = std::max(reach.outletDepth.value_or(Length()).value(), flow.criticalDepth());
    const Trace subcritical = flow.traceSubcritical(outletDepth);

    Trace supercritical;
    double jump = 0.0;
    if (flow.isSteep() || reach.inletDepth) {
        const double inletDepth = reach.inletDepth.value_or(metres(flow.criticalDepth())).value();
        supercritical = flow.traceSupercritical(std::min(inletDepth, flow.criticalDepth()));
        jump = findJumpDistance(flow, supercritical, subcritical, length, reach.coarse ? 8 : 200);
    }
    const bool startsSupercritical = jump > 0.0;
    const bool endsSubcritical = jump < length;

    WaterSurface surface;
    const std::size_t supercriticalStations = startsSupercritical ? supercritical.size() + 1 : 0;
    surface.stations.reserve(supercriticalStations + subcritical.size() + 1);
    const auto addStation = [&](double distance, double depth) {
        surface.stations.push_back({metres(distance), metres(depth)});
        if (metres(depth) > channel.section().height())
            surface.underPressure = true;
    };

    if (startsSupercritical) {
        for (const Sample& sample : supercritical) {
            if (sample.x < jump)
                addStation(sample.x, sample.y);
        }
        addStation(jump, depthAlong(supercritical, jump));
    }

    if (endsSubcritical) {
        addStation(jump, depthAlong(subcritical, length - jump));
        std::for_each(subcritical.rbegin(), subcritical.rend(), [&](const Sample& sample) {
            if (length - sample.x > jump)
                addStation(length - sample.x, sample.y);
        });
    }

    if (startsSupercritical && endsSubcritical)
        surface.jump = metres(jump);
    return surface;
}

} // namespace gradeline
