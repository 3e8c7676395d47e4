#include "engine/jobs/line/section/profile.h"

#include "engine/model/keys.h"

#include <cmath>

namespace gradeline {

Profile::Profile(const DesignedLine& line, std::span<const std::size_t> path, double start) : m_line(&line) {
    for (const std::size_t index : path) {
        const DesignedReach& reach = line.reaches[index];
        const double end = start + reach.given.get(key::length).value_or(Length()).value();
        if (end > start) {
            m_stretches.push_back({index, &reach, start, end});
            start = end;
        }
    }
}

Range Profile::distances() const {
    if (m_stretches.empty())
        return {0.0, 1.0};
    return {m_stretches.front().start, m_stretches.back().end};
}

std::span<const Profile::Stretch> Profile::within(Range distances) const {
    const auto first = std::ranges::upper_bound(m_stretches, distances.least, {}, &Stretch::end);
    const auto last = std::ranges::lower_bound(m_stretches, distances.most, {}, &Stretch::start);
    return {first, std::max(first, last)};
}

Range Profile::levels(Range distances) const {
    Range range{1e9, -1e9};
    for (const Stretch& stretch : within(distances)) {
        const auto include = [&](const Term& term, double heightAbove) {
            if (const auto level = stretch.value(term))
                range = {std::min(range.least, *level), std::max(range.most, *level + heightAbove)};
        };

        double pipeHeight = 0.0;
        if (stretch.reach->result)
            pipeHeight = stretch.reach->result->pipe.section().crown().value();

        include(key::upstreamGround, 0.0);
        include(key::downstreamGround, 0.0);
        include(key::upstreamInvert, pipeHeight);
        include(key::downstreamInvert, pipeHeight);
        include(key::manholeWaterLevel, 0.0);
        include(key::downstreamWaterLevel, 0.0);
    }

    if (range.least > range.most)
        return {0.0, 1.0};
    return range;
}

QPointF SectionFrame::at(double distance, double level) const {
    return {plot.left() + plot.width() * (distance - distances.least) / (distances.most - distances.least),
            plot.bottom() - plot.height() * (level - levels.least) / (levels.most - levels.least)};
}

double SectionFrame::distanceAt(double x) const {
    return std::lerp(distances.least, distances.most, (x - plot.left()) / plot.width());
}

double SectionFrame::levelAt(double y) const {
    return std::lerp(levels.least, levels.most, (plot.bottom() - y) / plot.height());
}

} // namespace gradeline
