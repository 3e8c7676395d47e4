#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"

#include <QFont>
#include <QPolygonF>

#include <functional>

class QPainter;

namespace gradeline {

/// A text that has its place in a chart.
struct ChartLabel {
    QRectF box;
    QString text;
    QColor ink;
    bool crossed = false; ///< A line runs through it, so it needs a clear ground
};

/// Where a chart lies on its device, and how it is written.
struct ChartFrame {
    QRectF axes;
    std::function<QPointF(Point)> pixelOf;
    const Formatter& formatter;
    const Colours& colours;
    QFont font;

    [[nodiscard]] QPolygonF pixelsOf(const std::vector<Point>& points) const;
};

/// The tags at the ends of the curves of the backdrop. Those that would touch another are left out.
QList<ChartLabel> tagLabels(const Chart& chart, const ChartFrame& frame);

/// The values at the points, and the names of the curves and zones where they run, clear of the tags.
QList<ChartLabel> liveLabels(const Chart& chart, const std::vector<Marker>& ghosts, const QList<ChartLabel>& tags,
                             const ChartFrame& frame);

void paintLabels(QPainter& painter, const QList<ChartLabel>& labels, const ChartFrame& frame);

} // namespace gradeline
