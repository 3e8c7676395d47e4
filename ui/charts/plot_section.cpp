#include "engine/model/keys.h"
#include "ui/charts/label_placer.h"
#include "ui/charts/plot.h"

#include <algorithm>

namespace gradeline {

// The part of a Plot that draws a cross-section beside an upright axis of the fill.

void Plot::fitSection() {
    constexpr QMargins usual(10, 12, 18, 4);
    constexpr int usualPadding = 5;
    const bool drawn = m_chart.section && !m_rangesMoved;
    yAxis->setTickLabelSide(drawn ? QCPAxis::lsInside : QCPAxis::lsOutside);
    if (!drawn) {
        axisRect()->setMinimumMargins(usual);
        yAxis->setLabelPadding(usualPadding);
        return;
    }
    const QFontMetrics metrics(font());
    const Section& section = m_chart.section->section;
    const double halfByHeight = ratioOf(section.width(), section.height()) / 2.0;
    const int below = 2 * metrics.height() + 18;
    const int room = viewport().height() - usual.top() - below;
    const int height = std::min(room, static_cast<int>(0.32 * viewport().width() / halfByHeight));
    const int spare = (room - height) / 2;
    axisRect()->setMinimumMargins({usual.left(), usual.top() + spare, usual.right(), below + spare});
    yAxis->setLabelPadding(usualPadding + qRound(halfByHeight * height));
}

QRectF Plot::bore() const {
    const Section& section = m_chart.section.value().section;
    const QPointF invert = pixelOf({0.0, 0.0});
    const double height = invert.y() - pixelOf({0.0, 1.0}).y();
    const double width = height * ratioOf(section.width(), section.height());
    return {invert.x() - width / 2.0, invert.y() - height, width, height};
}

/// Only the half of the section that lies beside the curves is drawn.
void Plot::paintWall(QPainter& painter) const {
    const SectionDrawing drawing(m_chart.section.value(), bore());

    painter.save();
    painter.setClipRect(0, 0, axisRect()->left(), viewport().height());
    drawing.paintWall(painter, QPen(m_colours.muted, 3.0));
    painter.restore();
}

void Plot::paintSection(QPainter& painter) const {
    SectionPicture picture = m_chart.section.value();
    if (!m_ghosts.empty()) { // The water follows the hand
        picture.fill = m_ghosts.front().at.y;
        picture.criticalFill.reset();
    }
    const SectionDrawing drawing(picture, bore());
    painter.save();
    painter.setClipRect(0, 0, axisRect()->left(), viewport().height());
    drawing.paintWater(painter, m_colours);
    painter.restore();
    const ChartFrame chart = frame();
    const QFontMetricsF metrics(chart.font);

    LabelPlacer placer(
        QRectF(bore().topLeft(), QPointF(chart.axes.left() - 2.0, bore().bottom())).adjusted(0.0, -12.0, 0.0, 24.0));
    placer.addLine(drawing.outline(1.0));
    QList<std::tuple<const Term*, double, QColor>> levels;
    if (picture.fill < 1.0)
        levels.append({&key::depth, picture.fill, m_colours.series[0]});
    if (picture.criticalFill)
        levels.append({&key::criticalDepth, *picture.criticalFill, m_colours.series[3]});
    const auto lineAt = [&](double fill) {
        return QPolygonF({drawing.chord(fill).p1(), drawing.chord(fill).center()});
    };
    for (const auto& level : levels)
        placer.addLine(lineAt(std::get<double>(level)));
    QList<ChartLabel> labels;
    for (const auto& [term, fill, colour] : levels) {
        const QString value = m_formatter.measure({term, picture.section.depthAt(Fill(fill)).value()});
        const QString named = m_formatter(term->label) + u' ' + value;
        const QString text = metrics.horizontalAdvance(named) < 0.42 * bore().width()
                                 ? named
                                 : m_formatter.symbol(*term) + " = " + value;
        if (const auto box = placer.alongLine({metrics.horizontalAdvance(text) + 2.0, metrics.height()}, lineAt(fill)))
            labels.append({*box, text, colour, placer.isCrossed(*box)});
    }
    const QString width =
        m_formatter.symbol(key::diameter) + " = " + m_formatter.measure(key::diameter(picture.section.width()));
    labels.append({QRectF(std::max(2.0, bore().left()), bore().bottom() + 4.0, bore().width(), metrics.height()), width,
                   m_colours.muted});
    paintLabels(painter, labels, chart);
}

} // namespace gradeline
