#include "ui/charts/section_drawing.h"

#include "engine/model/keys.h"
#include "ui/charts/strokes.h"

#include <QPainter>

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gradeline {

QLineF SectionDrawing::chord(double fill) const {
    const Section& section = m_picture.section;
    return chordAbove(ratioOf<Length>(section.form().sediment + section.depthAt(Fill(fill)), section.crown()));
}

QLineF SectionDrawing::chordAbove(double share) const {
    // A flat floor and a lid have their width just inside the section.
    const Wetted wetted = m_clean.wetted(Fill(std::clamp(share, 1e-9, 1.0 - 1e-9)));
    const double half = m_bore.width() * ratioOf(wetted.topWidth, m_clean.widest()) / 2.0;
    const double y = m_bore.bottom() - std::min(share, 1.0) * m_bore.height();
    return {m_bore.center().x() - half, y, m_bore.center().x() + half, y};
}

QPolygonF SectionDrawing::between(double from, double to) const {
    constexpr int steps = 32;
    std::vector<double> shares;
    for (int step = 0; step <= steps; ++step)
        shares.push_back(std::lerp(from, to, (1.0 - std::cos(std::numbers::pi * step / steps)) / 2.0));
    const double haunch = ratioOf(m_clean.form().haunch, m_clean.height());
    for (const double corner : {haunch, 1.0 - haunch})
        shares.push_back(std::clamp(corner, from, to));
    std::ranges::sort(shares);
    QPolygonF points;
    for (const double share : shares) {
        const QLineF line = chordAbove(share);
        points.append(line.p2());
        points.prepend(line.p1());
    }
    return points;
}

QPolygonF SectionDrawing::outline(double fill) const {
    const double bed = ratioOf(m_picture.section.form().sediment, m_clean.height());
    return between(bed, std::lerp(bed, 1.0, fill));
}

void SectionDrawing::paintWall(QPainter& painter, const QPen& pen) const {
    painter.setPen(pen);
    painter.setBrush(Qt::NoBrush);
    if (m_clean.isOpen())
        painter.drawPolyline(between(0.0, 1.0));
    else
        painter.drawPolygon(between(0.0, 1.0));
}

void SectionDrawing::paintWater(QPainter& painter, const Colours& colours) const {
    QColor water = colours.water;
    water.setAlphaF(0.28F);
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing, false); // The wall hides its edge
    painter.setPen(Qt::NoPen);
    painter.setBrush(water);
    painter.drawConvexPolygon(outline(m_picture.fill));
    if (const Length sediment = m_picture.section.form().sediment; sediment.value() > 0.0) {
        painter.setBrush(QBrush(colours.muted, Qt::Dense5Pattern));
        painter.drawConvexPolygon(between(0.0, ratioOf(sediment, m_clean.height())));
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
    const double line = QFontMetricsF(painter.font()).height();
    const QSizeF room(box.width() / static_cast<double>(pictures.size()), box.height() - 2.0 * line - margin);
    double scale = 1e9;
    for (const SectionPicture& picture : pictures)
        scale = std::min({scale, (room.width() - 2.0 * margin) / picture.section.widest().value(),
                          (room.height() - margin) / picture.section.crown().value()});
    painter.setRenderHint(QPainter::Antialiasing);
    QRectF place(box.topLeft(), room);
    for (const SectionPicture& picture : pictures) {
        QRectF bore(0.0, 0.0, scale * picture.section.widest().value(), scale * picture.section.crown().value());
        bore.moveCenter(place.center());
        if (pictures.size() > 1)
            bore.moveBottom(place.bottom());
        const SectionDrawing drawing(picture, bore);
        const QColor colour = penOf(picture.stroke, colours).color();
        drawing.paintWater(painter, colours);
        drawing.paintWall(painter, QPen(colour, 2.0));
        QString depth = formatter.symbol(key::depth) + " = " +
                        formatter.measure(key::depth(picture.section.depthAt(Fill(picture.fill))), 3);
        if (picture.criticalFill)
            depth += "   - - " + formatter.symbol(key::criticalDepth) + " = " +
                     formatter.measure(key::criticalDepth(picture.section.depthAt(Fill(*picture.criticalFill))), 3);
        painter.drawText(QRectF(place.left(), bore.bottom() + 4.0, place.width(), 2.0 * line),
                         Qt::TextDontClip | static_cast<int>(Qt::AlignHCenter),
                         formatter(picture.name) + u'\n' + depth);
        place.translate(room.width(), 0.0);
    }
}

} // namespace gradeline
