#include "engine/model/keys.h"
#include "ui/charts/label_placer.h"
#include "ui/charts/plot.h"

#include <algorithm>

namespace gradeline {

// This file holds the part of a Plot that draws a cross-section beside a vertical axis of the fill.

namespace {

/// A depth of water that is marked in the cross-section.
struct MarkedWaterLevel {
    const Term* term = nullptr;
    double fill = 0.0;
    QColor colour;
};

QPolygonF leftHalfOfChord(const SectionDrawing& drawing, double fill) {
    const QLineF chord = drawing.chord(fill);
    return QPolygonF({chord.p1(), chord.center()});
}

} // namespace

void Plot::layOutSection() {
    constexpr QMargins usualMargins(10, 12, 18, 4);
    constexpr int usualPadding = 5;

    const bool isDrawn = showsSection();
    yAxis->setTickLabelSide(isDrawn ? QCPAxis::lsInside : QCPAxis::lsOutside);
    if (!isDrawn) {
        axisRect()->setMinimumMargins(usualMargins);
        yAxis->setLabelPadding(usualPadding);
        return;
    }

    const QFontMetrics metrics(font());
    const Section& section = m_chart.section->section;
    const double halfWidthPerHeight = ratioOf(section.width(), section.height()) / 2.0;
    const int bottomMargin = 2 * metrics.height() + 18;
    const int availableHeight = viewport().height() - usualMargins.top() - bottomMargin;
    const int height = std::min(availableHeight, static_cast<int>(0.32 * viewport().width() / halfWidthPerHeight));
    const int spareMargin = (availableHeight - height) / 2;

    axisRect()->setMinimumMargins(
        {usualMargins.left(), usualMargins.top() + spareMargin, usualMargins.right(), bottomMargin + spareMargin});
    yAxis->setLabelPadding(usualPadding + qRound(halfWidthPerHeight * height));
}

QRectF Plot::boreRect() const {
    const Section& section = m_chart.section.value().section;
    const QPointF invert = toPixel({0.0, 0.0});
    const double height = invert.y() - toPixel({0.0, 1.0}).y();
    const double width = height * ratioOf(section.width(), section.height());
    return {invert.x() - width / 2.0, invert.y() - height, width, height};
}

/// Only the half of the section that lies beside the curves is drawn.
void Plot::paintWall(QPainter& painter) const {
    const SectionDrawing drawing(m_chart.section.value(), boreRect());

    painter.save();
    painter.setClipRect(0, 0, axisRect()->left(), viewport().height());
    drawing.paintWall(painter, QPen(m_colours.muted, 3.0));
    painter.restore();
}

void Plot::paintSection(QPainter& painter) const {
    SectionPicture picture = m_chart.section.value();
    if (!m_ghosts.empty()) {
        // The water level follows the point that the user is trying.
        picture.fill = m_ghosts.front().at.y;
        picture.criticalFill.reset();
    }
    const SectionDrawing drawing(picture, boreRect());

    painter.save();
    painter.setClipRect(0, 0, axisRect()->left(), viewport().height());
    drawing.paintWater(painter, m_colours);
    painter.restore();

    paintSectionLabels(painter, picture, drawing);
}

void Plot::paintSectionLabels(QPainter& painter, const SectionPicture& picture, const SectionDrawing& drawing) const {
    const ChartFrame chart = frame();
    const QFontMetricsF metrics(chart.font);
    const QRectF bore = boreRect();

    QList<MarkedWaterLevel> levels;
    if (picture.fill < 1.0)
        levels.append({&key::depth, picture.fill, m_colours.series[0]});
    if (picture.criticalFill)
        levels.append({&key::criticalDepth, *picture.criticalFill, m_colours.series[3]});

    const QRectF leftHalf(bore.topLeft(), QPointF(chart.axes.left() - 2.0, bore.bottom()));
    LabelPlacer placer(leftHalf.adjusted(0.0, -12.0, 0.0, 24.0));
    placer.addLine(drawing.outline(1.0));
    for (const MarkedWaterLevel& level : levels)
        placer.addLine(leftHalfOfChord(drawing, level.fill));

    QList<ChartLabel> labels;
    for (const auto& [term, fill, colour] : levels) {
        const QString value = m_formatter.measure({term, picture.section.depthAt(Fill(fill)).value()});
        QString text = m_formatter(term->label) + u' ' + value;
        const bool nameFits = metrics.horizontalAdvance(text) < 0.42 * bore.width();
        if (!nameFits)
            text = m_formatter.symbol(*term) + " = " + value;

        const QSizeF size(metrics.horizontalAdvance(text) + 2.0, metrics.height());
        const std::optional<QRectF> box = placer.placeAlongLine(size, leftHalfOfChord(drawing, fill));
        if (box)
            labels.append({*box, text, colour, placer.isCrossed(*box)});
    }

    const QString widthText =
        m_formatter.symbol(key::diameter) + " = " + m_formatter.measure(key::diameter(picture.section.width()));
    const QRectF widthBox(std::max(2.0, bore.left()), bore.bottom() + 4.0, bore.width(), metrics.height());
    labels.append({widthBox, widthText, m_colours.muted});

    paintLabels(painter, labels, chart);
}

} // namespace gradeline
