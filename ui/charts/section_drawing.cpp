#include "ui/charts/section_drawing.h"

#include "engine/model/keys.h"

#include <cmath>
#include <numbers>

namespace gradeline {
namespace {

QPen criticalPen(const Colours& colours) {
    return {colours.series[1], 1.5, Qt::DashLine, Qt::FlatCap};
}

} // namespace

SectionDrawing::SectionDrawing(const Result& result, const Voice& voice, const QFont& font, const QRectF& box)
    : m_section(result.pipe.section()), m_fill(result.values.get(key::fill).value_or(Fill(1.0)).value()), m_font(font),
      m_box(box) {
    const auto stated = [&](const Term& term) -> QString {
        return voice.symbol(term) + " = " + voice.measure({&term, result.values.si(term).value()});
    };
    m_widthText = stated(key::diameter);
    if (result.values.get(key::depth))
        m_captions.append({Caption::Sign::Water, stated(key::depth)});
    else
        m_captions.append(
            {Caption::Sign::Water,
             voice(result.warns(warningId::surcharged) ? Text::tr("Surcharged") : Text::tr("Running full"))});
    if (const auto critical = result.values.get(key::criticalDepth)) {
        m_criticalFill = m_section.fillAt(*critical).value();
        m_captions.append({Caption::Sign::Critical, voice(key::criticalDepth.label)});
        m_captions.append({Caption::Sign::None, voice.measure(key::criticalDepth(*critical))});
    }
    for (const Term* term : std::initializer_list<const Term*>{&key::height, &key::outerDiameter, &key::wall}) {
        if (result.values.si(*term))
            m_captions.append({Caption::Sign::None, stated(*term)});
    }

    // A wall of unknown thickness is drawn thin.
    const double width = m_section.width().value();
    const double wall =
        result.pipe.outerDiameter ? (*result.pipe.outerDiameter - result.pipe.bore).value() / 2.0 : 0.02 * width;
    const double line = QFontMetricsF(font).height();
    const double textHeight = line * (static_cast<double>(m_captions.size()) + 2.6);
    const double scale =
        std::max(0.0, std::min((box.width() - 20.0) / (width + 2.0 * wall),
                               (box.height() - textHeight - 12.0) / (m_section.height().value() + 2.0 * wall)));
    m_wall = wall * scale;
    m_bore = QRectF(0.0, 0.0, width * scale, m_section.height().value() * scale);
    m_bore.moveCenter({box.center().x(), box.center().y() - textHeight / 2.0 + 1.9 * line});
}

QLineF SectionDrawing::chord(double fill) const {
    const double half = m_bore.width() * ratioOf(m_section.wetted(Fill(fill)).topWidth, m_section.width()) / 2.0;
    const double y = m_bore.bottom() - fill * m_bore.height();
    return {m_bore.center().x() - half, y, m_bore.center().x() + half, y};
}

QPolygonF SectionDrawing::outline(double fill) const {
    constexpr int steps = 32;
    QPolygonF points;
    for (int step = 0; step <= steps; ++step) {
        const QLineF line = chord(fill * (1.0 - std::cos(std::numbers::pi * step / steps)) / 2.0);
        points.append(line.p2());
        points.prepend(line.p1());
    }
    return points;
}

void SectionDrawing::paint(QPainter& painter, const Colours& colours) const {
    if (m_bore.isEmpty())
        return;
    painter.save();
    painter.setRenderHint(QPainter::Antialiasing);
    painter.setFont(m_font);
    painter.setPen(Qt::NoPen);
    const QPolygonF inside = outline(1.0);
    QTransform outwards;
    outwards.translate(m_bore.center().x(), m_bore.center().y())
        .scale(1.0 + 2.0 * m_wall / m_bore.width(), 1.0 + 2.0 * m_wall / m_bore.height())
        .translate(-m_bore.center().x(), -m_bore.center().y());
    painter.setBrush(colours.muted);
    painter.drawPolygon(outwards.map(inside));
    painter.setBrush(colours.ground);
    painter.drawPolygon(inside);
    painter.setBrush(tinted(colours.water, colours.ground, 0.5F));
    painter.drawPolygon(outline(m_fill));
    if (m_criticalFill) {
        painter.setPen(criticalPen(colours));
        painter.drawLine(chord(*m_criticalFill));
    }
    if (m_fill < 1.0) {
        painter.setPen(QPen(colours.series[0], 2.0, Qt::SolidLine, Qt::FlatCap));
        painter.drawLine(chord(m_fill));
        painter.setBrush(colours.series[0]);
        painter.drawPolygon(QPolygonF({{0, -2}, {-4, -8}, {4, -8}}).translated(chord(m_fill).center()));
    }
    paintWidth(painter, colours);
    paintCaptions(painter, colours);
    painter.restore();
}

void SectionDrawing::paintWidth(QPainter& painter, const Colours& colours) const {
    const double y = m_bore.top() - m_wall - 8.0;
    painter.setPen(QPen(colours.muted, 1.0));
    painter.drawLine(QLineF(m_bore.left(), y, m_bore.right(), y));
    for (const double x : {m_bore.left(), m_bore.right()})
        painter.drawLine(QLineF(x, y - 4.0, x, y + 6.0));
    painter.setPen(colours.ink);
    painter.drawText(QPointF(m_bore.center().x() - QFontMetricsF(m_font).horizontalAdvance(m_widthText) / 2.0, y - 5.0),
                     m_widthText);
}

void SectionDrawing::paintCaptions(QPainter& painter, const Colours& colours) const {
    constexpr double signLength = 16.0;
    const QFontMetricsF metrics(m_font);
    double widest = 0.0;
    for (const Caption& caption : m_captions)
        widest = std::max(widest, metrics.horizontalAdvance(caption.text));
    QPointF at(std::max(m_box.left() + 2.0, m_box.center().x() - (widest + signLength + 5.0) / 2.0),
               m_bore.bottom() + m_wall + 8.0);
    for (const Caption& caption : m_captions) {
        const QRectF sign(at, QSizeF(signLength, metrics.height()));
        if (caption.sign == Caption::Sign::Water)
            painter.fillRect(sign.adjusted(0, 3, 0, -3), tinted(colours.water, colours.ground, 0.5F));
        painter.setPen(criticalPen(colours));
        if (caption.sign == Caption::Sign::Critical)
            painter.drawLine(QLineF(sign.left(), sign.center().y(), sign.right(), sign.center().y()));
        painter.setPen(colours.ink);
        painter.drawText(at + QPointF(signLength + 5.0, metrics.ascent()), caption.text);
        at.ry() += metrics.height();
    }
}

} // namespace gradeline
