#include "engine/jobs/line/section/section_plot.h"

#include "engine/model/keys.h"
#include "engine/sewers/surface_report.h"
#include "engine/views/plotting.h"
#include "engine/wording/utf8.h"

#include <cmath>

namespace gradeline {
namespace {

/// Returns where along a stretch a failed check is marked, from 0 at its upper end to 1 at its lower end.
double faultPositionAlong(const Profile::Stretch& stretch, const Check& failed) {
    if (failed.id == checkId::flooding || failed.id == checkId::invertOrder || failed.id == checkId::sizeOrder)
        return 0.0;

    const bool upperEndIsShallower = stretch.value(key::upstreamCover) < stretch.value(key::downstreamCover);
    if (failed.id == checkId::minCover)
        return upperEndIsShallower ? 0.0 : 1.0;
    if (failed.id == checkId::maxDepth)
        return upperEndIsShallower ? 1.0 : 0.0;
    return 0.5;
}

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
            const bool isFirst = &stretch == m_profile.stretches().data();
            addManhole(isFirst ? nullptr : std::prev(&stretch), &stretch);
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

    /// Extends the last line of the part if the points start where it ends, so that a device has few lines to draw.
    void addLine(Part part, const QList<QPointF>& points) {
        std::optional<qsizetype>& last = m_lastLineOfPart[static_cast<std::size_t>(part)];
        if (last && m_drawing.lines[*last].points.back() == points.front()) {
            m_drawing.lines[*last].points += points.mid(1);
            return;
        }

        last = m_drawing.lines.size();
        m_drawing.lines.append({part, points});
    }

    void addGround(const Profile::Stretch& stretch) {
        const auto upper = stretch.value(key::upstreamGround);
        const auto lower = stretch.value(key::downstreamGround);
        if (!upper || !lower)
            return;

        addLine(Part::Ground, {m_frame.at(stretch.start, *upper), m_frame.at(stretch.end, *lower)});

        const auto& result = stretch.reach->result;
        if (!result)
            return;

        const double cover = result->limits.si(key::minCover).value_or(0.0);
        if (cover > 0.0)
            addLine(Part::Cover, {m_frame.at(stretch.start, *upper - cover), m_frame.at(stretch.end, *lower - cover)});
    }

    /// Returns the point at a height above the invert, and at a distance from the upper end of the stretch.
    [[nodiscard]] QPointF aboveInvert(const Profile::Stretch& stretch, double distance, Length height) const {
        const Values& values = stretch.reach->result.value().values;
        const double upper = values.at(key::upstreamInvert).value();
        const double lower = values.at(key::downstreamInvert).value();

        const double invert = std::lerp(upper, lower, distance / (stretch.end - stretch.start));
        return m_frame.at(stretch.start + distance, invert + height.value());
    }

    [[nodiscard]] QList<QPointF> parallelToInvert(const Profile::Stretch& stretch, Length height) const {
        return {aboveInvert(stretch, 0.0, height), aboveInvert(stretch, stretch.end - stretch.start, height)};
    }

    void addPipe(const Profile::Stretch& stretch, const Result& result) {
        const Section section = result.pipe.section();
        addWater(stretch, result, section);

        const Part wall = result.failedChecks() > 0 ? Part::Fault : Part::Pipe;
        addLine(wall, parallelToInvert(stretch, section.crown()));
        addLine(wall, parallelToInvert(stretch, Length()));
    }

    /// Adds the area of the water in a pipe, its surface and its energy grade line.
    void addWater(const Profile::Stretch& stretch, const Result& result, const Section& section) {
        if (!result.surface || result.surface->stations.empty())
            return;

        const Length bed = section.form().sediment;
        const Flow flow = result.values.get(key::flow).value_or(Flow());
        QList<QPointF> area = parallelToInvert(stretch, bed);
        std::ranges::reverse(area);

        QList<QPointF> surface;
        QList<QPointF> energy;
        for (const Station& station : result.surface->stations) {
            const double distance = station.distance.value();
            const QPointF point = aboveInvert(stretch, distance, bed + station.depth);
            const bool isFirstOrLast = surface.isEmpty() || &station == &result.surface->stations.back();
            if (!isFirstOrLast && (point - surface.back()).manhattanLength() < 0.4 * m_frame.textHeight)
                continue;

            const Velocity velocity = meanVelocity(section, flow, station.depth);
            surface += point;
            energy +=
                aboveInvert(stretch, distance, bed + station.depth + velocityHead(velocity, result.water.gravity));
            area += aboveInvert(stretch, distance, bed + std::min(station.depth, section.height()));
        }

        m_drawing.lines.append({Part::Water, area, true});
        addLine(Part::Energy, energy);
        addLine(Part::Water, surface);
    }

    /// Adds the manhole between two stretches. One of them may be null.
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

        double floor = *invert;
        if (before)
            floor = std::min(*invert, before->value(key::downstreamInvert).value_or(*invert));
        const double crown = *invert + own.reach->result->pipe.section().crown().value();
        const double top = own.value(after ? key::upstreamGround : key::downstreamGround).value_or(crown);

        const double halfWidth = 0.25 * m_frame.textHeight;
        const auto shaft = [&](double level) {
            const double low = m_frame.at(distance, floor).y();
            const double high = m_frame.at(distance, level).y();
            const double left = x - halfWidth;
            const double right = x + halfWidth;
            return QList<QPointF>{{left, high}, {left, low}, {right, low}, {right, high}, {left, high}};
        };

        if (widthOf(own) < 6.0 * halfWidth) {
            m_drawing.lines.append({Part::Grid, {m_frame.at(distance, top), m_frame.at(distance, floor)}});
            return;
        }

        if (const auto level = own.value(after ? key::manholeWaterLevel : key::downstreamWaterLevel))
            m_drawing.lines.append({Part::Water, shaft(*level), true});
        m_drawing.lines.append({Part::Manhole, shaft(top)});

        if (after) {
            addBranches(before, own);
            addDropLabel(own);
        }
    }

    [[nodiscard]] double diamondSize() const { return 0.3 * m_frame.textHeight; }

    /// Marks each branch that enters the upper manhole of a stretch with a diamond, and names it if there is room.
    void addBranches(const Profile::Stretch* before, const Profile::Stretch& own) {
        const double size = diamondSize();
        for (const std::size_t other : own.reach->above) {
            const DesignedReach& branch = m_profile.line().reaches[other];
            const bool isInProfile = before && other == before->index;
            if (!branch.result || isInProfile)
                continue;

            const double invert = branch.result->values.at(key::downstreamInvert).value();
            const QPointF at = m_frame.at(own.start, invert) - QPointF(0.0, size);
            m_drawing.lines.append({Part::Pipe,
                                    {at + QPointF(-size, 0), at + QPointF(0, -size), at + QPointF(size, 0),
                                     at + QPointF(0, size), at + QPointF(-size, 0)}});

            const QString name = "← " + toQt(branch.from);
            const bool nameFits = m_frame.widthOf(name) + 2.0 * m_frame.textHeight < widthOf(own);
            if (nameFits && own.reach->above.size() < 3)
                m_drawing.texts.append(
                    {Part::Manhole, name, at + QPointF(2.0 * size, -1.5 * m_frame.textHeight), Qt::AlignLeft});
        }
    }

    /// Writes the height of the drop at the upper manhole of a stretch, if there is room.
    void addDropLabel(const Profile::Stretch& stretch) {
        const double drop = stretch.value(key::drop).value_or(0.0);
        if (drop < 0.05)
            return;

        const QString text = "↓ " + m_formatter.measure(key::drop(metres(drop)), 3);
        const bool textFits = m_frame.widthOf(text) + m_frame.textHeight < widthOf(stretch);
        if (!textFits)
            return;

        const QPointF invert = m_frame.at(stretch.start, stretch.value(key::upstreamInvert).value());
        const QPointF offset(-2.0 * diamondSize(), 2.5 * diamondSize());
        m_drawing.texts.append({Part::Frame, text, invert + offset, Qt::AlignLeft});
    }

    void addName(const QString& name, double x) {
        const double half = m_frame.widthOf(name) / 2.0;
        if (x - half < m_namesEnd)
            return;

        m_namesEnd = x + half + 0.5 * m_frame.textHeight;
        m_drawing.texts.append({Part::Frame, name, {x, m_frame.plot.top() - 0.6 * m_frame.textHeight}});
    }

    /// Marks the first failed check of a stretch, or that the stretch has no result.
    void addFault(const Profile::Stretch& stretch) {
        const auto& result = stretch.reach->result;
        if (!result) {
            addFaultLabel(stretch, 0.5, m_formatter(Text::tr("No result")));
            return;
        }

        const auto failed = std::ranges::find(result->checks, false, &Check::passed);
        if (failed != result->checks.end())
            addFaultLabel(stretch, faultPositionAlong(stretch, *failed), m_formatter(failed->title));
    }

    /// Draws a cross at a share of the length of a stretch, with the title if there is room.
    void addFaultLabel(const Profile::Stretch& stretch, double share, const QString& title) {
        const double middle = (m_frame.levels.least + m_frame.levels.most) / 2.0;
        const double level = std::lerp(stretch.value(key::upstreamInvert).value_or(middle),
                                       stretch.value(key::downstreamInvert).value_or(middle), share);
        const QPointF at =
            m_frame.at(std::lerp(stretch.start, stretch.end, share), level) + QPointF(0.0, 1.7 * m_frame.textHeight);

        QString text = "✗ " + title;
        double left = at.x() - share * m_frame.widthOf(text);
        if (left < m_faultsEnd || m_frame.widthOf(text) > 1.5 * widthOf(stretch)) {
            text = QStringLiteral("✗");
            left = at.x() - share * m_frame.widthOf(text);
        }
        if (left < m_faultsEnd)
            return;

        const double y = std::min(at.y(), m_frame.plot.bottom() - 0.6 * m_frame.textHeight);
        m_drawing.texts.append({Part::Fault, text, {left, y}, Qt::AlignLeft});
        m_faultsEnd = left + m_frame.widthOf(text);
    }

    const Profile& m_profile;
    const SectionFrame& m_frame;
    const Formatter& m_formatter;
    Drawing m_drawing;
    std::array<std::optional<qsizetype>, 9> m_lastLineOfPart{}; ///< These are indices into the drawing's lines.
    double m_namesEnd = -1e18;
    double m_faultsEnd = -1e18;
};

} // namespace

Drawing sectionPlot(const Profile& profile, const SectionFrame& frame, const Formatter& formatter) {
    return Plotter(profile, frame, formatter).draw();
}

Drawing levelScale(const SectionFrame& frame, const Formatter& formatter) {
    const Unit& unit = formatter.units.of(key::upstreamInvert);
    const double minimum = unit.fromSi(frame.levels.least);
    const double maximum = unit.fromSi(frame.levels.most);

    // The step is 1, 2, 5 or 10 times a power of ten.
    const double minimumStep = (maximum - minimum) * 2.2 * frame.textHeight / frame.plot.height();
    double step = std::pow(10.0, std::floor(std::log10(minimumStep)));
    for (const double factor : {2.0, 2.5, 2.0}) {
        if (step < minimumStep)
            step *= factor;
    }
    const int decimals = std::max(0, static_cast<int>(-std::floor(std::log10(step) + 1e-9)));

    Drawing drawing;
    const auto firstCount = static_cast<long long>(std::ceil(minimum / step));
    for (long long count = firstCount; static_cast<double>(count) * step <= maximum; ++count) {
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
        const QString text = formatter(name);
        const double textWidth = frame.widthOf(text);
        if (end.x() - textWidth - 2.0 * frame.textHeight < start)
            break;

        drawing.texts.append({part, text, end, Qt::AlignRight});
        end.rx() -= textWidth + 0.3 * frame.textHeight;

        drawing.lines.append({part, {end - QPointF(1.5 * frame.textHeight, 0.0), end}});
        end.rx() -= 2.4 * frame.textHeight;
    }
    return drawing;
}

} // namespace gradeline
