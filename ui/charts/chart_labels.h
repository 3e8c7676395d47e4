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
    bool crossed = false; ///< A line runs through the label, so it needs a clear background.
};

/// Says where a chart lies on its device, and how its texts are written.
struct ChartFrame {
    QRectF axes;
    std::function<QPointF(Point)> toPixel;
    const Formatter& formatter;
    const Colours& colours;
    QFont font;

    [[nodiscard]] QPolygonF toPixels(const std::vector<Point>& points) const;
};

/// Places the tags at the ends of the backdrop curves. A tag that would touch another is left out.
QList<ChartLabel> placeTagLabels(const Chart& chart, const ChartFrame& frame);

/// Places the values of the markers, and the names of the curves and zones beside them. No label covers a tag.
QList<ChartLabel> placeLiveLabels(const Chart& chart, const std::vector<Marker>& ghosts, const QList<ChartLabel>& tags,
                                  const ChartFrame& frame);

void paintLabels(QPainter& painter, const QList<ChartLabel>& labels, const ChartFrame& frame);

} // namespace gradeline
