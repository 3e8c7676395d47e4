#include "ui/charts/chart_labels.h"

#include "ui/charts/label_placer.h"
#include "ui/charts/strokes.h"

#include <QPainter>
#include <QSet>

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Gives each name one label, for as long as there is room.
class Labeller {
public:
    Labeller(const ChartFrame& frame, LabelPlacer& placer) : m_frame(frame), m_placer(placer), m_metrics(frame.font) {}

    void add(const Message& message, const QColor& ink, const std::function<std::optional<QRectF>(QSizeF)>& place) {
        const QString text = m_frame.formatter(message);
        if (text.isEmpty() || m_written.contains(text))
            return;
        QSizeF size(m_metrics.horizontalAdvance(text) + 2.0, m_metrics.height());
        if (const double widest = std::max(120.0, 0.45 * m_frame.axes.width()); size.width() > widest)
            size = m_metrics.boundingRect(QRectF(0.0, 0.0, widest, 1000.0), Qt::TextWordWrap, text).size() +
                   QSizeF(2.0, 0.0);
        if (const auto box = place(size)) {
            labels.append({*box, text, ink, m_placer.isCrossed(*box)});
            m_written += text;
        }
    }

    void addAt(const Message& message, const QColor& ink, Point point) {
        const QPointF at = m_frame.pixelOf(point);
        if (m_frame.axes.adjusted(-1, -1, 1, 1).contains(at))
            add(message, ink, [&](QSizeF size) { return m_placer.nearPoint(size, at); });
    }

    QList<ChartLabel> labels;

private:
    const ChartFrame& m_frame;
    LabelPlacer& m_placer;
    QFontMetricsF m_metrics;
    QSet<QString> m_written;
};

/// A point without a value goes by its name, but the operating point needs none.
Message wordsOf(const Marker& marker) {
    if (marker.operating || marker.name.empty() || marker.tag.text == Text("%1 = %2"))
        return marker.tag;
    return marker.tag.empty() ? marker.name : Message(Text("%1, %2"), {marker.name, marker.tag});
}

void blockMarkers(LabelPlacer& placer, const Chart& chart, const std::vector<Marker>& ghosts, const ChartFrame& frame) {
    for (const auto* markers : {&chart.markers, &ghosts}) {
        for (const Marker& marker : *markers) {
            const QPointF at = frame.pixelOf(marker.at);
            placer.block({at - QPointF(5.0, 5.0), QSizeF(10.0, 10.0)});
            if (marker.operating && chart.drags)
                placer.addLine(QPolygonF({{frame.axes.left(), at.y()}, at, {at.x(), frame.axes.bottom()}}));
        }
    }
}

} // namespace

QPolygonF ChartFrame::pixelsOf(const std::vector<Point>& points) const {
    QPolygonF pixels;
    pixels.reserve(std::ssize(points));
    for (const Point& point : points)
        pixels += pixelOf(point);
    return pixels;
}

QList<ChartLabel> tagLabels(const Chart& chart, const ChartFrame& frame) {
    const QFontMetricsF metrics(frame.font);
    const QRectF& axes = frame.axes;
    QList<ChartLabel> labels;
    for (const Curve& curve : chart.backdrop) {
        const auto end = std::find_if(curve.points.rbegin(), curve.points.rend(), [&](const Point& point) {
            return axes.adjusted(-1, -1, 1, 1).contains(frame.pixelOf(point));
        });
        if (curve.tag.empty() || end == curve.points.rend())
            continue;
        const QString text = frame.formatter(curve.tag);
        const QPointF at = frame.pixelOf(*end);
        const QSizeF size(metrics.horizontalAdvance(text) + 2, metrics.capHeight() + 2);
        // Beyond the end of the line, in the direction in which it runs.
        const QPointF run = at - frame.pixelOf(curve.points.front());
        QRectF box(QPointF(at.x() + 3, at.y() - size.height() / 2), size);
        if (std::abs(run.y()) > 0.9 * std::abs(run.x()))
            box.moveCenter({at.x(), at.y() + std::copysign(size.height() / 2 + 2, run.y())});
        box.moveRight(std::min(box.right(), axes.right() + 14));
        box.moveTop(std::clamp(box.top(), axes.top() - 5, std::max(axes.top(), axes.bottom() - size.height())));
        const auto crowded = [&] {
            return std::ranges::any_of(labels, [&](const ChartLabel& other) { return other.box.intersects(box); });
        };
        if (crowded())
            box.translate(run * (1.7 * size.height() / std::max(1.0, std::hypot(run.x(), run.y()))));
        if (!crowded() && axes.adjusted(0, -6, 15, 0).contains(box))
            labels.append({box, text, frame.colours.muted, box.left() < at.x() && box.contains(at)});
    }
    return labels;
}

QList<ChartLabel> liveLabels(const Chart& chart, const std::vector<Marker>& ghosts, const QList<ChartLabel>& tags,
                             const ChartFrame& frame) {
    LabelPlacer placer(frame.axes.adjusted(0, -8, 14, 0));
    for (const ChartLabel& tag : tags)
        placer.block(tag.box);
    blockMarkers(placer, chart, ghosts, frame);
    // Beside a section, the numbers of the axis stand inside.
    const double line = QFontMetricsF(frame.font).height();
    for (int fifth = 1; fifth < 5 && chart.section; ++fifth)
        placer.block({frame.pixelOf({0.0, 0.2 * fifth}) - QPointF(0.0, line / 2.0), QSizeF(2.4 * line, line)});
    QList<std::pair<const Curve*, QPolygonF>> lines;
    for (const auto* curves : {&chart.curves, &chart.backdrop}) {
        for (const Curve& curve : *curves) {
            lines.append({&curve, frame.pixelsOf(curve.points)});
            placer.addLine(lines.back().second);
        }
    }

    Labeller labeller(frame, placer);
    for (const Marker& marker : chart.markers) {
        if (!marker.tag.empty())
            labeller.addAt(wordsOf(marker), frame.colours.ink, marker.at);
    }
    for (const Marker& ghost : ghosts)
        labeller.addAt(ghost.tag, frame.colours.series[0], ghost.at);
    for (const auto& line : lines) {
        if (line.first->tag.empty())
            labeller.add(line.first->name,
                         line.first->stroke == Stroke::Family ? frame.colours.muted
                                                              : penOf(line.first->stroke, frame.colours).color(),
                         [&](QSizeF size) { return placer.alongLine(size, line.second); });
    }
    for (const Marker& marker : chart.markers)
        labeller.addAt(wordsOf(marker), frame.colours.muted, marker.at);
    for (const Zone& zone : chart.zones)
        labeller.add(zone.name, zone.tint == Tint::Good ? frame.colours.good : frame.colours.caution,
                     [&](QSizeF size) { return placer.within(size, frame.pixelsOf(zone.outline).boundingRect()); });
    return labeller.labels;
}

void paintLabels(QPainter& painter, const QList<ChartLabel>& labels, const ChartFrame& frame) {
    QColor ground = frame.colours.ground;
    ground.setAlphaF(0.85F);
    const QFontMetricsF metrics(frame.font);
    painter.setFont(frame.font);
    for (const ChartLabel& label : labels) {
        if (label.crossed) // A line through it could hide a minus sign
            painter.fillRect(label.box, ground);
        painter.setPen(label.ink);
        if (label.box.height() > 1.5 * metrics.height())
            painter.drawText(label.box, Qt::TextWordWrap, label.text);
        else
            painter.drawText(QPointF(label.box.left() + 1.0, label.box.center().y() + metrics.capHeight() / 2.0),
                             label.text);
    }
}

} // namespace gradeline
