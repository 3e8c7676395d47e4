#include "ui/charts/plot_parts.h"

#include <cmath>

namespace gradeline {
namespace {

constexpr int signWidth = 22;
constexpr int legendMargin = 10;

QVector<double> multiplesOfDecades(const QCPRange& range, std::initializer_list<double> factors) {
    QVector<double> ticks;
    const auto first = static_cast<int>(std::floor(std::log10(range.lower)));
    const auto last = static_cast<int>(std::ceil(std::log10(range.upper)));
    const int stride = 1 + (last - first) / 12;
    for (int decade = first; decade <= last; decade += stride) {
        for (const double factor : factors)
            ticks += factor * std::pow(10.0, decade);
    }
    return ticks;
}

} // namespace

QPen penOf(Stroke stroke, const Colours& colours) {
    constexpr std::array dashes{Qt::SolidLine, Qt::DashLine, Qt::DashDotLine, Qt::DotLine};
    switch (stroke) {
    case Stroke::Family:
        return {tinted(colours.muted, colours.ground, 0.8F), 1.0};
    case Stroke::Guide:
        return {colours.muted, 1.0, Qt::DashLine};
    case Stroke::Limit:
        return {colours.bad, 1.0, Qt::DashDotDotLine};
    case Stroke::Structure:
        return {colours.ink, 1.5};
    default:
        const auto index = static_cast<std::size_t>(stroke);
        return {colours.series[index], 2.0, dashes[index], Qt::FlatCap};
    }
}

QColor colourOf(Tint tint, const Colours& colours) {
    if (tint == Tint::Caution)
        return tinted({0xE6, 0x9F, 0x00}, colours.ground, 0.2F);
    return tinted(tint == Tint::Good ? colours.series[2] : colours.water, colours.ground, 0.33F);
}

void drawMarker(QPainter& painter, QPointF at, bool operating, const Colours& colours) {
    painter.setPen(QPen(operating ? colours.ground : colours.ink, 1.2));
    painter.setBrush(operating ? colours.ink : colours.ground);
    if (operating)
        painter.drawEllipse(at, 5.5, 5.5);
    else
        painter.drawPolygon(QPolygonF({{-4.5, 0}, {0, -4.5}, {4.5, 0}, {0, 4.5}}).translated(at));
}

QString VoiceTicker::getTickLabel(double tick, const QLocale& /*locale*/, QChar /*formatChar*/, int /*precision*/) {
    if (!m_powers)
        return m_voice.number(tick, 8);
    return QStringLiteral("10") + raisedDigits(QString::number(std::lround(std::log10(tick))));
}

QVector<double> VoiceTicker::createTickVector(double tickStep, const QCPRange& range) {
    const double decades = m_logarithmic && range.lower > 0.0 ? std::log10(range.upper / range.lower) : 0.0;
    m_byDecades = decades > 0.8;
    m_powers = decades > 3.6 && (range.upper > 2e5 || range.lower < 1e-4);
    if (!m_byDecades)
        return QCPAxisTicker::createTickVector(tickStep, range);
    return decades > 3.6 ? multiplesOfDecades(range, {1}) : multiplesOfDecades(range, {1, 2, 5});
}

QVector<double> VoiceTicker::createSubTickVector(int subTickCount, const QVector<double>& ticks) {
    if (!m_byDecades || ticks.isEmpty())
        return QCPAxisTicker::createSubTickVector(subTickCount, ticks);
    return multiplesOfDecades({ticks.front(), ticks.back()}, {2, 3, 4, 5, 6, 7, 8, 9});
}

void FlowLegend::setEntries(QList<LegendEntry> entries, const Colours& colours) {
    m_entries = std::move(entries);
    m_colours = colours;
}

QList<QPoint> FlowLegend::places() const {
    const QFontMetrics metrics(parentPlot()->font());
    QList<QPoint> corners;
    QPoint next(legendMargin, 0);
    for (const LegendEntry& entry : m_entries) {
        const int width = signWidth + 5 + metrics.horizontalAdvance(entry.name);
        if (next.x() > legendMargin && next.x() + width > parentPlot()->viewport().width() - 4)
            next = {legendMargin, next.y() + metrics.height() + 1};
        corners += next;
        next.rx() += width + 14;
    }
    return corners;
}

QSize FlowLegend::minimumOuterSizeHint() const {
    return {0, m_entries.isEmpty() ? 0 : places().constLast().y() + QFontMetrics(parentPlot()->font()).height() + 4};
}

QSize FlowLegend::maximumOuterSizeHint() const {
    return {QWIDGETSIZE_MAX, minimumOuterSizeHint().height()};
}

void FlowLegend::draw(QCPPainter* painter) {
    QPainter& plain = *painter;
    plain.setRenderHint(QPainter::Antialiasing);
    plain.setFont(parentPlot()->font());
    const QFontMetricsF metrics(parentPlot()->font());
    const QList<QPoint> corners = places();
    for (qsizetype index = 0; index < m_entries.size(); ++index) {
        const LegendEntry& entry = m_entries[index];
        const QRectF box(QPointF(mOuterRect.topLeft() + corners[index]), QSizeF(signWidth, metrics.height()));
        if (const auto* stroke = std::get_if<Stroke>(&entry.sign)) {
            plain.setPen(penOf(*stroke, m_colours));
            plain.drawLine(QPointF(box.left(), box.center().y()), QPointF(box.right(), box.center().y()));
        } else if (const auto* tint = std::get_if<Tint>(&entry.sign)) {
            plain.fillRect(box.adjusted(0, 2, 0, -2), colourOf(*tint, m_colours));
        } else {
            drawMarker(plain, box.center(), std::get<bool>(entry.sign), m_colours);
        }
        plain.setPen(m_colours.ink);
        plain.drawText(QPointF(box.right() + 5, box.top() + metrics.ascent()), entry.name);
    }
}

} // namespace gradeline
