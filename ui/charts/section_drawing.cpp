#include "ui/charts/section_drawing.h"

#include "engine/model/keys.h"
#include "ui/charts/strokes.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gradeline {
namespace {

QString sectionDepthsCaption(const SectionPicture& picture, const Formatter& formatter) {
    const Length depth = picture.section.depthAt(Fill(picture.fill));
    QString caption = formatter.symbol(key::depth) + " = " + formatter.measure(key::depth(depth), 3);

    if (picture.criticalFill) {
        const Length criticalDepth = picture.section.depthAt(Fill(*picture.criticalFill));
        caption += "   - - " + formatter.symbol(key::criticalDepth) + " = " +
                   formatter.measure(key::criticalDepth(criticalDepth), 3);
    }
    return caption;
}

} // namespace

QLineF SectionDrawing::chord(double fill) const {
    const Section& section = m_picture.section;
    return chordAtHeight(ratioOf<Length>(section.form().sediment + section.depthAt(Fill(fill)), section.crown()));
}

QLineF SectionDrawing::chordAtHeight(double share) const {
    // A flat floor and a lid have their width just inside the section.
    const Wetted wetted = m_cleanSection.wetted(Fill(std::clamp(share, 1e-9, 1.0 - 1e-9)));
    const double halfWidth = m_bore.width() * ratioOf(wetted.topWidth, m_cleanSection.widest()) / 2.0;
    const double y = m_bore.bottom() - std::min(share, 1.0) * m_bore.height();
    return {m_bore.center().x() - halfWidth, y, m_bore.center().x() + halfWidth, y};
}

QPolygonF SectionDrawing::outlineBetween(double from, double to) const {
    constexpr int steps = 32;
    std::vector<double> shares;
    for (int step = 0; step <= steps; ++step)
        shares.push_back(std::lerp(from, to, (1.0 - std::cos(std::numbers::pi * step / steps)) / 2.0));

    const double haunch = ratioOf(m_cleanSection.form().haunch, m_cleanSection.height());
    for (const double corner : {haunch, 1.0 - haunch})
        shares.push_back(std::clamp(corner, from, to));
    std::ranges::sort(shares);

    QPolygonF points;
    for (const double share : shares) {
        const QLineF line = chordAtHeight(share);
        points.append(line.p2());
        points.prepend(line.p1());
    }
    return points;
}

QPolygonF SectionDrawing::outline(double fill) const {
    const double bed = ratioOf(m_picture.section.form().sediment, m_cleanSection.height());
    return outlineBetween(bed, std::lerp(bed, 1.0, fill));
}

void SectionDrawing::paintWall(QPainter& painter, const QPen& pen) const {
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);

    if (m_cleanSection.isOpen())
        painter.drawPolyline(outlineBetween(0.0, 1.0));
    else
        painter.drawPolygon(outlineBetween(0.0, 1.0));
}

void SectionDrawing::paintWater(QPainter& painter, const Colours& colours) const {
    QColor water = colours.water;
    water.setAlphaF(0.28F);

    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false); // The wall hides the edge of the water.
    painter.setPen(Qt::NoPen);
    painter.setBrush(water);
    painter.drawConvexPolygon(outline(m_picture.fill));

    const Length sediment = m_picture.section.form().sediment;
    if (sediment.value() > 0.0) {
        painter.setBrush(QBrush(colours.muted, Qt::Dense5Pattern));
        painter.drawConvexPolygon(outlineBetween(0.0, ratioOf(sediment, m_cleanSection.height())));
    }

    if (m_picture.criticalFill) {
        painter.setPen(QPen(colours.series[3], 1.0, Qt::DashLine));
        const QLineF critical = chord(*m_picture.criticalFill);
        painter.drawLine(critical.p1(), critical.center());
    }

    painter.setPen(QPen(colours.series[0], 1.0));
    if (m_picture.fill < 1.0)
        painter.drawLine(chord(m_picture.fill));
    painter.restore();
}

void paintSections(QPainter& painter, const std::vector<SectionPicture>& pictures, const Formatter& formatter,
                   const Colours& colours, const QRectF& box) {
    constexpr double margin = 8.0;
    const double lineHeight = QFontMetricsF(painter.font()).height();
    const QSizeF cellSize(box.width() / static_cast<double>(pictures.size()), box.height() - 2.0 * lineHeight - margin);

    double scale = 1e9;
    for (const SectionPicture& picture : pictures) {
        const double scaleForWidth = (cellSize.width() - 2.0 * margin) / picture.section.widest().value();
        const double scaleForHeight = (cellSize.height() - margin) / picture.section.crown().value();
        scale = std::min({scale, scaleForWidth, scaleForHeight});
    }

    painter.setRenderHint(QPainter::Antialiasing);
    QRectF cell(box.topLeft(), cellSize);
    for (const SectionPicture& picture : pictures) {
        QRectF bore(0.0, 0.0, scale * picture.section.widest().value(), scale * picture.section.crown().value());
        bore.moveCenter(cell.center());
        if (pictures.size() > 1)
            bore.moveBottom(cell.bottom());

        const SectionDrawing drawing(picture, bore);
        const QColor colour = strokePen(picture.stroke, colours).color();
        drawing.paintWater(painter, colours);
        drawing.paintWall(painter, QPen(colour, 2.0));

        const QString depths = sectionDepthsCaption(picture, formatter);
        const QRectF captionBox(cell.left(), bore.bottom() + 4.0, cell.width(), 2.0 * lineHeight);
        painter.drawText(captionBox, Qt::TextDontClip | static_cast<int>(Qt::AlignHCenter),
                         formatter(picture.name) + u'\n' + depths);

        cell.translate(cellSize.width(), 0.0);
    }
}

} // namespace gradeline
