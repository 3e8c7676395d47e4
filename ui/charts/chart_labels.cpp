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
        const double maximumWidth = std::max(120.0, 0.45 * m_frame.axes.width());
        if (size.width() > maximumWidth) {
            const QRectF wrapped =
                m_metrics.boundingRect(QRectF(0.0, 0.0, maximumWidth, 1000.0), Qt::TextWordWrap, text);
            size = wrapped.size() + QSizeF(2.0, 0.0);
        }

        const std::optional<QRectF> box = place(size);
        if (box) {
            labels.append({*box, text, ink, m_placer.isCrossed(*box)});
            m_written += text;
        }
    }

    void addNearPoint(const Message& message, const QColor& ink, Point point) {
        const QPointF at = m_frame.toPixel(point);
        if (m_frame.axes.adjusted(-1, -1, 1, 1).contains(at))
            add(message, ink, [&](QSizeF size) { return m_placer.placeNearPoint(size, at); });
    }

    QList<ChartLabel> labels;

private:
    const ChartFrame& m_frame;
    LabelPlacer& m_placer;
    QFontMetricsF m_metrics;
    QSet<QString> m_written;
};

/// Returns the label of a marker. A point without a value shows its name, but the operating point needs no name.
Message markerLabelMessage(const Marker& marker) {
    if (marker.operating || marker.name.empty() || marker.tag.text == Text("%1 = %2"))
        return marker.tag;
    if (marker.tag.empty())
        return marker.name;
    return Message(Text("%1, %2"), {marker.name, marker.tag});
}

QColor curveLabelColour(const Curve& curve, const Colours& colours) {
    if (curve.stroke == Stroke::Family)
        return colours.muted;
    return strokePen(curve.stroke, colours).color();
}

/// Returns the box of a tag. It lies beyond the end of its curve, in the direction in which the curve runs.
QRectF boxBeyondCurveEnd(QSizeF size, QPointF end, QPointF direction, const QRectF& axes) {
    QRectF box(QPointF(end.x() + 3, end.y() - size.height() / 2), size);
    const bool isSteep = std::abs(direction.y()) > 0.9 * std::abs(direction.x());
    if (isSteep)
        box.moveCenter({end.x(), end.y() + std::copysign(size.height() / 2 + 2, direction.y())});

    box.moveRight(std::min(box.right(), axes.right() + 14));
    box.moveTop(std::clamp(box.top(), axes.top() - 5, std::max(axes.top(), axes.bottom() - size.height())));
    return box;
}

bool overlapsAnyLabel(const QRectF& box, const QList<ChartLabel>& labels) {
    return std::ranges::any_of(labels, [&](const ChartLabel& other) { return other.box.intersects(box); });
}

/// Keeps labels off the numbers of the vertical axis, which stand inside the chart when it has a section.
void blockFillAxisNumbers(LabelPlacer& placer, const ChartFrame& frame) {
    const double lineHeight = QFontMetricsF(frame.font).height();
    for (int fifth = 1; fifth < 5; ++fifth) {
        const QPointF tick = frame.toPixel({0.0, 0.2 * fifth});
        placer.block({tick - QPointF(0.0, lineHeight / 2.0), QSizeF(2.4 * lineHeight, lineHeight)});
    }
}

void blockMarkers(LabelPlacer& placer, const Chart& chart, const std::vector<Marker>& ghosts, const ChartFrame& frame) {
    for (const auto* markers : {&chart.markers, &ghosts}) {
        for (const Marker& marker : *markers) {
            const QPointF at = frame.toPixel(marker.at);
            placer.block({at - QPointF(5.0, 5.0), QSizeF(10.0, 10.0)});
            if (marker.operating && chart.drags)
                placer.addLine(QPolygonF({{frame.axes.left(), at.y()}, at, {at.x(), frame.axes.bottom()}}));
        }
    }
}

} // namespace

QPolygonF ChartFrame::toPixels(const std::vector<Point>& points) const {
    QPolygonF pixels;
    pixels.reserve(std::ssize(points));
    for (const Point& point : points)
        pixels += toPixel(point);
    return pixels;
}

QList<ChartLabel> placeTagLabels(const Chart& chart, const ChartFrame& frame) {
    const QFontMetricsF metrics(frame.font);
    const QRectF& axes = frame.axes;
    const auto isInsideAxes = [&](const Point& point) {
        return axes.adjusted(-1, -1, 1, 1).contains(frame.toPixel(point));
    };

    QList<ChartLabel> labels;
    for (const Curve& curve : chart.backdrop) {
        const auto lastVisible = std::find_if(curve.points.rbegin(), curve.points.rend(), isInsideAxes);
        if (curve.tag.empty() || lastVisible == curve.points.rend())
            continue;

        const QString text = frame.formatter(curve.tag);
        const QSizeF size(metrics.horizontalAdvance(text) + 2, metrics.capHeight() + 2);
        const QPointF end = frame.toPixel(*lastVisible);
        const QPointF direction = end - frame.toPixel(curve.points.front());

        QRectF box = boxBeyondCurveEnd(size, end, direction, axes);
        if (overlapsAnyLabel(box, labels)) {
            const double length = std::max(1.0, std::hypot(direction.x(), direction.y()));
            box.translate(direction * (1.7 * size.height() / length));
        }
        if (overlapsAnyLabel(box, labels) || !axes.adjusted(0, -6, 15, 0).contains(box))
            continue;

        const bool isCrossed = box.left() < end.x() && box.contains(end);
        labels.append({box, text, frame.colours.muted, isCrossed});
    }
    return labels;
}

QList<ChartLabel> placeLiveLabels(const Chart& chart, const std::vector<Marker>& ghosts, const QList<ChartLabel>& tags,
                                  const ChartFrame& frame) {
    LabelPlacer placer(frame.axes.adjusted(0, -8, 14, 0));
    for (const ChartLabel& tag : tags)
        placer.block(tag.box);
    blockMarkers(placer, chart, ghosts, frame);
    if (chart.section)
        blockFillAxisNumbers(placer, frame);

    QList<std::pair<const Curve*, QPolygonF>> lines;
    for (const auto* curves : {&chart.curves, &chart.backdrop}) {
        for (const Curve& curve : *curves) {
            lines.append({&curve, frame.toPixels(curve.points)});
            placer.addLine(lines.back().second);
        }
    }

    Labeller labeller(frame, placer);
    for (const Marker& marker : chart.markers) {
        if (!marker.tag.empty())
            labeller.addNearPoint(markerLabelMessage(marker), frame.colours.ink, marker.at);
    }
    for (const Marker& ghost : ghosts)
        labeller.addNearPoint(ghost.tag, frame.colours.series[0], ghost.at);

    for (const auto& line : lines) {
        const Curve& curve = *line.first;
        if (!curve.tag.empty())
            continue;

        const auto place = [&](QSizeF size) { return placer.placeAlongLine(size, line.second); };
        labeller.add(curve.name, curveLabelColour(curve, frame.colours), place);
    }

    for (const Marker& marker : chart.markers)
        labeller.addNearPoint(markerLabelMessage(marker), frame.colours.muted, marker.at);

    for (const Zone& zone : chart.zones) {
        const QColor& ink = zone.tint == Tint::Good ? frame.colours.good : frame.colours.caution;
        const auto place = [&](QSizeF size) {
            return placer.placeWithin(size, frame.toPixels(zone.outline).boundingRect());
        };
        labeller.add(zone.name, ink, place);
    }
    return labeller.labels;
}

void paintLabels(QPainter& painter, const QList<ChartLabel>& labels, const ChartFrame& frame) {
    QColor ground = frame.colours.ground;
    ground.setAlphaF(0.85F);
    const QFontMetricsF metrics(frame.font);
    painter.setFont(frame.font);

    for (const ChartLabel& label : labels) {
        // A line through a label could hide a minus sign.
        if (label.crossed)
            painter.fillRect(label.box, ground);

        painter.setPen(label.ink);
        const bool hasSeveralLines = label.box.height() > 1.5 * metrics.height();
        if (hasSeveralLines)
            painter.drawText(label.box, Qt::TextWordWrap, label.text);
        else
            painter.drawText(QPointF(label.box.left() + 1.0, label.box.center().y() + metrics.capHeight() / 2.0),
                             label.text);
    }
}

} // namespace gradeline
