#include "engine/jobs/line/section/profile.h"

#include "engine/model/keys.h"

#include <cmath>

namespace gradeline {

Profile::Profile(const DesignedLine& line, std::span<const std::size_t> path, double start) : m_line(&line) {
    for (const std::size_t index : path) {
        const DesignedReach& reach = line.reaches[index];
        const double end = start + reach.given.get(key::length).value_or(Length()).value();
        if (end > start)
            m_stretches.push_back({index, &reach, std::exchange(start, end), end});
    }
}

Range Profile::distances() const {
    return m_stretches.empty() ? Range{0.0, 1.0} : Range{m_stretches.front().start, m_stretches.back().end};
}

std::span<const Profile::Stretch> Profile::within(Range distances) const {
    const auto first = std::ranges::upper_bound(m_stretches, distances.least, {}, &Stretch::end);
    return {first, std::max(first, std::ranges::lower_bound(m_stretches, distances.most, {}, &Stretch::start))};
}

Range Profile::levels(Range distances) const {
    Range all{1e9, -1e9};
    for (const Stretch& stretch : within(distances)) {
        const double height = stretch.reach->result ? stretch.reach->result->pipe.section().crown().value() : 0.0;
        for (const auto& [term, above] :
             {std::pair(&key::upstreamGround, 0.0), std::pair(&key::downstreamGround, 0.0),
              std::pair(&key::upstreamInvert, height), std::pair(&key::downstreamInvert, height),
              std::pair(&key::manholeWaterLevel, 0.0), std::pair(&key::downstreamWaterLevel, 0.0)}) {
            if (const auto level = stretch.value(*term))
                all = {std::min(all.least, *level), std::max(all.most, *level + above)};
        }
    }
    return all.least > all.most ? Range{0.0, 1.0} : all;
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
