#include "engine/flow/water_surface.h"

#include "engine/flow/root.h"

#include <algorithm>
#include <cmath>

// The distance is integrated over the depth, not the depth over the distance: dx/dh is finite at critical depth, and
// the approach to normal depth is not stiff.
namespace gradeline {
namespace {

/// Depths (y) against the distance (x) from the end at which the integration starts, in metres.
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
          m_critical(std::min(criticalFill(channel.section(), reach.flow, gravity).value(), 1.0) * m_height),
          m_fullSlope(channel.slopeFor(reach.flow, Fill(1.0)).value()),
          m_normal(reach.slope > Slope() ? channel.normalFills(ratioOf(reach.flow, channel.fullFlow(reach.slope)))
                                         : NormalFills()) {
        if (m_normal.lower && m_fullSlope < reach.slope.value())
            m_normal.upper.reset();
    }

    [[nodiscard]] double critical() const { return m_critical; }
    [[nodiscard]] bool steep() const { return excessFriction(m_critical) < 0.0; }

    /// Upstream from the outlet. It ends short of the inlet where it falls to critical depth.
    [[nodiscard]] Trace subcritical(double outletDepth) const {
        Trace trace{{0.0, outletDepth}};
        if (outletDepth >= m_height)
            followPressureLine(trace);
        if (trace.back().x < length()) {
            const double start = trace.back().y;
            followSurface(trace, excessFriction(start) > 0.0 ? m_height : m_critical);
            if (trace.back().y >= m_height && trace.back().x < length())
                followPressureLine(trace);
        }
        return trace;
    }

    /// Downstream from the inlet. It ends short of the outlet where it rises to critical depth.
    [[nodiscard]] Trace supercritical(double inletDepth) const {
        Trace trace{{0.0, inletDepth}};
        followSurface(trace, excessFriction(inletDepth) > 0.0 ? m_critical : 0.0);
        return trace;
    }

    /// Q²/(gA) + A·ȳ, with the head above the crown acting on the whole area.
    [[nodiscard]] double momentum(double depth) const {
        const Fill fill(depth / m_height);
        const double area = m_channel.section().wetted(fill).area.value();
        const double flow = m_reach.flow.value();
        return flow * flow / (m_gravity.value() * area) + m_channel.section().firstMoment(fill).value() +
               std::max(0.0, depth - m_height) * area;
    }

private:
    [[nodiscard]] double length() const { return m_reach.length.value(); }

    /// J_f − J. Away from the starting end, the depth rises where this is positive.
    [[nodiscard]] double excessFriction(double depth) const {
        double friction = m_channel.slopeFor(m_reach.flow, Fill(depth / m_height)).value();
        // A method that finds the pipe surcharged gives it no more than its full-bore capacity at any depth.
        if (!m_normal.lower && m_channel.law().closesAtFullFlow())
            friction = std::max(friction, m_fullSlope);
        return friction - m_reach.slope.value();
    }

    /// The distance between two nearby depths, by three-point Gauss quadrature.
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

    void followPressureLine(Trace& trace) const {
        const Sample start = trace.back();
        const double rise = m_fullSlope - m_reach.slope.value();
        const double atInlet = start.y + rise * (length() - start.x);
        if (atInlet >= m_height - 1e-9)
            trace.push_back({length(), atInlet});
        else
            trace.push_back({start.x + (m_height - start.y) / rise, m_height});
    }

    /// Follows the free surface towards a bounding depth, or towards a normal depth that lies before it.
    void followSurface(Trace& trace, double bound) const {
        trace.reserve(m_reach.coarse ? 24 : 360);
        const double start = trace.back().y;
        const double slack = (m_reach.coarse ? 2e-4 : 1e-9) * m_height;
        double target = bound;
        bool asymptote = false;
        for (const auto& fill : {m_normal.lower, m_normal.upper}) {
            const double normal = fill ? fill->value() * m_height : -1.0;
            if (normal >= std::min(start, target) - slack && normal <= std::max(start, target) + slack) {
                target = normal;
                asymptote = true;
            }
        }

        // Even steps at first, then steps that shrink with what is left, as the distance grows like its logarithm.
        const double evenStep = std::abs(target - start) / (m_reach.coarse ? 5.0 : 200.0);
        const double shareOfRest = m_reach.coarse ? 0.55 : 0.15;
        while (std::abs(target - trace.back().y) > slack) {
            const Sample last = trace.back();
            const double left = target - last.y;
            const double depth = last.y + std::copysign(std::min(evenStep, shareOfRest * std::abs(left)), left);
            const double distance = last.x + distanceBetween(last.y, depth);
            if (distance >= length()) {
                const auto end =
                    rootBetween([&](double trial) { return last.x + distanceBetween(last.y, trial) - length(); },
                                {last.y, last.x - length()}, {depth, distance - length()});
                trace.push_back({length(), end.value_or(depth)});
                return;
            }
            trace.push_back({distance, depth});
        }
        trace.push_back({asymptote ? length() : trace.back().x, target});
    }

    const Channel& m_channel;
    const Reach& m_reach;
    Acceleration m_gravity;
    double m_height;
    double m_critical;
    double m_fullSlope;
    NormalFills m_normal;
};

/// The distance from the inlet at which the subcritical flow takes over: 0 if it drowns the inlet, and the length if it
/// is swept out of the reach.
double handover(const VariedFlow& flow, const Trace& fast, const Trace& slow, double length, int steps) {
    const Function surplus = [&](double x) {
        return flow.momentum(depthAlong(slow, length - x)) - flow.momentum(depthAlong(fast, x));
    };
    const double from = std::max(0.0, length - slow.back().x);
    const double to = fast.back().x;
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
    const Trace slow = flow.subcritical(std::max(reach.outletDepth.value_or(Length()).value(), flow.critical()));

    Trace fast;
    double change = 0.0;
    if (flow.steep() || reach.inletDepth) {
        const double inlet = reach.inletDepth ? reach.inletDepth->value() : flow.critical();
        fast = flow.supercritical(std::min(inlet, flow.critical()));
        change = handover(flow, fast, slow, length, reach.coarse ? 8 : 200);
    }

    WaterSurface surface;
    surface.stations.reserve(change > 0.0 ? fast.size() + slow.size() + 2 : slow.size() + 1);
    const auto add = [&](double distance, double depth) {
        surface.stations.push_back({metres(distance), metres(depth)});
        surface.underPressure = surface.underPressure || metres(depth) > channel.section().height();
    };
    if (change > 0.0) {
        for (const Sample& sample : fast) {
            if (sample.x < change)
                add(sample.x, sample.y);
        }
        add(change, depthAlong(fast, change));
    }
    if (change < length) {
        if (change > 0.0)
            surface.jump = metres(change);
        add(change, depthAlong(slow, length - change));
        std::for_each(slow.rbegin(), slow.rend(), [&](const Sample& sample) {
            if (length - sample.x > change)
                add(length - sample.x, sample.y);
        });
    }
    return surface;
}

} // namespace gradeline
