#include "engine/jobs/line/section/section_plot.h"

#include "engine/model/keys.h"
#include "engine/sewers/surface_report.h"
#include "engine/views/plotting.h"
#include "engine/wording/utf8.h"

#include <cmath>

namespace gradeline {
namespace {

/// Draws one stretch after another, and keeps texts from running into each other.
class Plotter {
public:
    Plotter(const Profile& profile, const SectionFrame& frame, const Formatter& formatter)
        : m_profile(profile), m_frame(frame), m_formatter(formatter) {}

    Drawing draw() {
        const auto stretches = m_profile.within(m_frame.distances);
        for (const Profile::Stretch& stretch : stretches) {
            addGround(stretch);
            if (stretch.reach->result)
                addPipe(stretch, *stretch.reach->result);
        }
        for (const Profile::Stretch& stretch : stretches) {
            addManhole(&stretch == m_profile.stretches().data() ? nullptr : std::prev(&stretch), &stretch);
            addFault(stretch);
        }
        if (!stretches.empty() && &stretches.back() == &m_profile.stretches().back())
            addManhole(&stretches.back(), nullptr);
        return std::move(m_drawing);
    }

private:
    [[nodiscard]] double widthOf(const Profile::Stretch& stretch) const {
        return m_frame.at(stretch.end, 0.0).x() - m_frame.at(stretch.start, 0.0).x();
    }

    /// Carries on the last line of its part if it starts where that ends, so that a device has few lines to stroke.
    void addLine(Part part, const QList<QPointF>& points) {
        qsizetype& last = m_lastOfPart[static_cast<std::size_t>(part)];
        if (last > 0 && m_drawing.lines[last - 1].points.back() == points.front()) {
            m_drawing.lines[last - 1].points += points.mid(1);
            return;
        }
        m_drawing.lines.append({part, points});
        last = m_drawing.lines.size();
    }

    void addGround(const Profile::Stretch& stretch) {
        const auto upper = stretch.value(key::upstreamGround);
        const auto lower = stretch.value(key::downstreamGround);
        if (!upper || !lower)
            return;
        addLine(Part::Ground, {m_frame.at(stretch.start, *upper), m_frame.at(stretch.end, *lower)});
        const auto& result = stretch.reach->result;
        if (const double cover = result ? result->limits.si(key::minCover).value_or(0.0) : 0.0; cover > 0.0)
            addLine(Part::Cover, {m_frame.at(stretch.start, *upper - cover), m_frame.at(stretch.end, *lower - cover)});
    }

    void addPipe(const Profile::Stretch& stretch, const Result& result) {
        const double upper = result.values.at(key::upstreamInvert).value();
        const double lower = result.values.at(key::downstreamInvert).value();
        const Section section = result.pipe.section();
        const auto above = [&](double distance, Length height) {
            return m_frame.at(stretch.start + distance,
                              std::lerp(upper, lower, distance / (stretch.end - stretch.start)) + height.value());
        };
        const auto parallel = [&](Length height) {
            return QList<QPointF>{above(0.0, height), above(stretch.end - stretch.start, height)};
        };
        const Length bed = section.form().sediment;
        QList<QPointF> body = parallel(bed);
        std::ranges::reverse(body);
        QList<QPointF> water;
        QList<QPointF> energy;
        const Flow flow = result.values.get(key::flow).value_or(Flow());
        for (const Station& station :
             result.surface ? std::span(result.surface->stations) : std::span<const Station>()) {
            const double distance = station.distance.value();
            const QPointF point = above(distance, bed + station.depth);
            if (!water.isEmpty() && &station != &result.surface->stations.back() &&
                (point - water.back()).manhattanLength() < 0.4 * m_frame.textHeight)
                continue;
            const Velocity velocity = meanVelocity(section, flow, station.depth);
            water += point;
            energy += above(distance, bed + station.depth + velocityHead(velocity, result.water.gravity));
            body += above(distance, bed + std::min(station.depth, section.height()));
        }
        if (!water.isEmpty()) {
            m_drawing.lines.append({Part::Water, body, true});
            addLine(Part::Energy, energy);
            addLine(Part::Water, water);
        }
        const Part wall = result.failedChecks() > 0 ? Part::Fault : Part::Pipe;
        addLine(wall, parallel(section.crown()));
        addLine(wall, parallel(Length()));
    }

    /// The manhole between two stretches, of which one may be missing.
    void addManhole(const Profile::Stretch* before, const Profile::Stretch* after) {
        const Profile::Stretch& own = after ? *after : *before;
        const double distance = after ? own.start : own.end;
        const double x = m_frame.at(distance, 0.0).x();
        if (!m_frame.distances.holds(distance))
            return;
        addName(toQt(after ? own.reach->from : own.reach->to), x);
        const auto invert = own.value(after ? key::upstreamInvert : key::downstreamInvert);
        if (!invert || !own.reach->result)
            return;
        const double floor =
            std::min(*invert, before ? before->value(key::downstreamInvert).value_or(*invert) : *invert);
        const double crown = *invert + own.reach->result->pipe.section().crown().value();
        const double top = own.value(after ? key::upstreamGround : key::downstreamGround).value_or(crown);
        const double half = 0.25 * m_frame.textHeight;
        const auto shaft = [&](double level) {
            const double low = m_frame.at(distance, floor).y();
            const double high = m_frame.at(distance, level).y();
            return QList<QPointF>{
                {x - half, high}, {x - half, low}, {x + half, low}, {x + half, high}, {x - half, high}};
        };
        if (widthOf(own) < 6.0 * half) {
            m_drawing.lines.append({Part::Grid, {m_frame.at(distance, top), m_frame.at(distance, floor)}});
            return;
        }
        if (const auto level = own.value(after ? key::manholeWaterLevel : key::downstreamWaterLevel))
            m_drawing.lines.append({Part::Water, shaft(*level), true});
        m_drawing.lines.append({Part::Manhole, shaft(top)});
        if (after)
            addEntering(before, own);
    }

    /// A branch enters at its diamond, and a drop says how high it is.
    void addEntering(const Profile::Stretch* before, const Profile::Stretch& own) {
        const double size = 0.3 * m_frame.textHeight;
        for (const std::size_t other : own.reach->above) {
            const auto& branch = m_profile.line().reaches[other].result;
            if (!branch || (before && other == before->index))
                continue;
            const QPointF at =
                m_frame.at(own.start, branch->values.at(key::downstreamInvert).value()) - QPointF(0.0, size);
            m_drawing.lines.append({Part::Pipe,
                                    {at + QPointF(-size, 0), at + QPointF(0, -size), at + QPointF(size, 0),
                                     at + QPointF(0, size), at + QPointF(-size, 0)}});
            if (const QString name = "← " + toQt(m_profile.line().reaches[other].from);
                m_frame.widthOf(name) + 2.0 * m_frame.textHeight < widthOf(own) && own.reach->above.size() < 3)
                m_drawing.texts.append(
                    {Part::Manhole, name, at + QPointF(2.0 * size, -1.5 * m_frame.textHeight), Qt::AlignLeft});
        }
        const double drop = own.value(key::drop).value_or(0.0);
        const QString text = drop < 0.05 ? QString() : "↓ " + m_formatter.measure(key::drop(metres(drop)), 3);
        if (!text.isEmpty() && m_frame.widthOf(text) + m_frame.textHeight < widthOf(own))
            m_drawing.texts.append(
                {Part::Frame, text,
                 m_frame.at(own.start, own.value(key::upstreamInvert).value()) + QPointF(-2.0 * size, 2.5 * size),
                 Qt::AlignLeft});
    }

    void addName(const QString& name, double x) {
        const double half = m_frame.widthOf(name) / 2.0;
        if (x - half < m_namesEnd)
            return;
        m_namesEnd = x + half + 0.5 * m_frame.textHeight;
        m_drawing.texts.append({Part::Frame, name, {x, m_frame.plot.top() - 0.6 * m_frame.textHeight}});
    }

    /// A cross where the first failed check has its place, and its name if there is room.
    void addFault(const Profile::Stretch& stretch) {
        const auto& result = stretch.reach->result;
        const Check* failed =
            result && result->failedChecks() > 0 ? &*std::ranges::find(result->checks, false, &Check::passed) : nullptr;
        if (result && !failed)
            return;
        double share = 0.5;
        if (failed &&
            (failed->id == checkId::flooding || failed->id == checkId::invertOrder || failed->id == checkId::sizeOrder))
            share = 0.0;
        if (failed && (failed->id == checkId::minCover || failed->id == checkId::maxDepth))
            share = (stretch.value(key::upstreamCover) < stretch.value(key::downstreamCover)) ==
                            (failed->id == checkId::minCover)
                        ? 0.0
                        : 1.0;
        const double middle = (m_frame.levels.least + m_frame.levels.most) / 2.0;
        const double level = std::lerp(stretch.value(key::upstreamInvert).value_or(middle),
                                       stretch.value(key::downstreamInvert).value_or(middle), share);
        const QPointF at =
            m_frame.at(std::lerp(stretch.start, stretch.end, share), level) + QPointF(0.0, 1.7 * m_frame.textHeight);
        QString text = "✗ " + m_formatter(failed ? failed->title : Text::tr("No result"));
        const auto leftOf = [&] { return at.x() - share * m_frame.widthOf(text); };
        if (leftOf() < m_faultsEnd || m_frame.widthOf(text) > 1.5 * widthOf(stretch))
            text = QStringLiteral("✗");
        if (leftOf() < m_faultsEnd)
            return;
        m_drawing.texts.append({Part::Fault,
                                text,
                                {leftOf(), std::min(at.y(), m_frame.plot.bottom() - 0.6 * m_frame.textHeight)},
                                Qt::AlignLeft});
        m_faultsEnd = leftOf() + m_frame.widthOf(text);
    }

    const Profile& m_profile;
    const SectionFrame& m_frame;
    const Formatter& m_formatter;
    Drawing m_drawing;
    std::array<qsizetype, 9> m_lastOfPart{}; ///< One more than its place among the lines
    double m_namesEnd = -1e18;
    double m_faultsEnd = -1e18;
};

} // namespace

Drawing sectionPlot(const Profile& profile, const SectionFrame& frame, const Formatter& formatter) {
    return Plotter(profile, frame, formatter).draw();
}

Drawing levelScale(const SectionFrame& frame, const Formatter& formatter) {
    const Unit& unit = formatter.units.of(key::upstreamInvert);
    const double least = unit.fromSi(frame.levels.least);
    const double most = unit.fromSi(frame.levels.most);
    const double wanted = (most - least) * 2.2 * frame.textHeight / frame.plot.height();
    double step = std::pow(10.0, std::floor(std::log10(wanted)));
    for (const double factor : {2.0, 2.5, 2.0})
        step *= step < wanted ? factor : 1.0;
    Drawing drawing;
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));
    for (auto count = static_cast<long long>(std::ceil(least / step)); static_cast<double>(count) * step <= most;
         ++count) {
        const double level = static_cast<double>(count) * step;
        const double y = frame.at(0.0, unit.toSi(level)).y();
        drawing.lines.append({Part::Grid, {{frame.plot.left(), y}, {frame.plot.right(), y}}});
        if (y < frame.plot.bottom() - 0.4 * frame.textHeight)
            drawing.texts.append({Part::Frame,
                                  formatter.withUnit(formatter.fixed(level, decimals), key::upstreamInvert),
                                  {frame.plot.left() - frame.textHeight, y},
                                  Qt::AlignRight});
    }
    return drawing;
}

Drawing sectionLegend(QPointF end, double room, const SectionFrame& frame, const Formatter& formatter) {
    const double start = end.x() - room;
    Drawing drawing;
    for (const auto& [part, name] :
         {std::pair(Part::Energy, energyLine.label), std::pair(Part::Water, Text::tr("Water surface")),
          std::pair(Part::Cover, key::minCover.label), std::pair(Part::Ground, Text::tr("Ground"))}) {
        if (end.x() - frame.widthOf(formatter(name)) - 2.0 * frame.textHeight < start)
            break;
        drawing.texts.append({part, formatter(name), end, Qt::AlignRight});
        end.rx() -= frame.widthOf(formatter(name)) + 0.3 * frame.textHeight;
        drawing.lines.append({part, {end - QPointF(1.5 * frame.textHeight, 0.0), end}});
        end.rx() -= 2.4 * frame.textHeight;
    }
    return drawing;
}

} // namespace gradeline
