#include "ui/charts/drawing_painter.h"

#include <QPaintEngine>
#include <QPainter>

namespace gradeline {
namespace {

QPen penForDrawingPart(Part part, const Colours& colours) {
    switch (part) {
    case Part::Grid:
        return {colours.grid, 1.0};
    case Part::Ground:
        return {colours.caution, 1.8};
    case Part::Cover:
        return {colours.muted, 1.0, Qt::DotLine};
    case Part::Manhole:
        return {colours.muted, 1.0};
    case Part::Pipe:
        return {colours.ink, 1.4};
    case Part::Water:
        return {colours.series[0], 1.0};
    case Part::Energy:
        return {colours.series[1], 1.0, Qt::DashLine};
    case Part::Fault:
        return {colours.bad, 2.0};
    default:
        return {colours.ink, 1.0};
    }
}

void paintDrawingAreas(QPainter& painter, const Drawing& drawing, const Colours& colours) {
    painter.setPen(Qt::NoPen);
    painter.setBrush(tinted(colours.water, colours.ground, 0.35F));
    painter.setRenderHint(QPainter::Antialiasing, false);

    for (const DrawnLine& line : drawing.lines) {
        if (line.filled)
            painter.drawPolygon(line.points);
    }
}

void paintDrawingLines(QPainter& painter, const Drawing& drawing, const Colours& colours) {
    // Smooth edges and dashes on hundreds of reaches would take most of a keystroke's time, and show nothing.
    constexpr qsizetype manyLines = 300;
    const bool crowded = drawing.lines.size() > manyLines && painter.paintEngine()->type() == QPaintEngine::Raster;

    for (int part = 0; part <= static_cast<int>(Part::Fault); ++part) {
        QPen pen = penForDrawingPart(static_cast<Part>(part), colours);
        if (crowded)
            pen = QPen(pen.color(), 0.0);
        painter.setPen(pen);
        painter.setRenderHint(QPainter::Antialiasing, !crowded && part > static_cast<int>(Part::Frame));

        for (const DrawnLine& line : drawing.lines) {
            if (!line.filled && static_cast<int>(line.part) == part)
                painter.drawPolyline(line.points);
        }
    }
}

void paintDrawingTexts(QPainter& painter, const Drawing& drawing, const Colours& colours) {
    const QFontMetricsF metrics(painter.font());
    for (const DrawnText& text : drawing.texts) {
        QPointF start(0.0, metrics.capHeight() / 2.0);
        if (text.alignment == Qt::AlignRight)
            start.setX(-metrics.horizontalAdvance(text.text));
        else if (text.alignment != Qt::AlignLeft)
            start.setX(-metrics.horizontalAdvance(text.text) / 2.0);

        painter.setPen(penForDrawingPart(text.part, colours).color());
        if (!text.upright) {
            painter.drawText(text.at + start, text.text);
            continue;
        }

        painter.save();
        painter.translate(text.at);
        painter.rotate(-90.0);
        painter.drawText(start, text.text);
        painter.restore();
    }
}

} // namespace

void paintDrawing(QPainter& painter, const Drawing& drawing, const Colours& colours) {
    painter.save();
    paintDrawingAreas(painter, drawing, colours);
    paintDrawingLines(painter, drawing, colours);
    paintDrawingTexts(painter, drawing, colours);
    painter.restore();
}

} // namespace gradeline
