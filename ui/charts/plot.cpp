#include "ui/charts/plot.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr const char* liveLayer = "live";

/// An axis cannot run in 1:x, so such a slope is shown in its usual unit.
Voice axisVoice(Voice voice, const Chart& chart) {
    for (const Term* term : {chart.x.term, chart.y.term}) {
        if (voice.units.of(*term).reciprocal)
            voice.units.chosen.insert_or_assign(std::string(term->id),
                                                std::string(UnitChoice{voice.units.system}.of(*term).id));
    }
    return voice;
}

QString axisTitle(const Term& term, const Voice& voice, bool withName) {
    const QString symbol = voice.symbol(term);
    const QString unit = voice.unit(term);
    return ((withName || symbol.isEmpty() ? voice(term.label) + ' ' : QString()) + symbol +
            (unit.isEmpty() ? "" : " [" + unit + ']'))
        .simplified();
}

/// Water and bars move with every edit, so they are painted with the live curves. Bands lie under the grid.
bool isLive(const Zone& zone) {
    return zone.tint == Tint::Water || zone.tint == Tint::Good;
}

bool sameStillZones(const Chart& one, const Chart& other) {
    return std::ranges::equal(one.zones, other.zones, [](const Zone& left, const Zone& right) {
        return left == right || (isLive(left) && isLive(right));
    });
}

QList<LegendEntry> legendOf(const Chart& chart, const Voice& voice) {
    QList<LegendEntry> entries;
    const auto add = [&](const Message& name, decltype(LegendEntry::sign) sign) {
        if (const LegendEntry entry{voice(name), sign}; !name.empty() && !entries.contains(entry))
            entries += entry;
    };
    for (const auto* curves : {&chart.backdrop, &chart.curves}) {
        for (const Curve& curve : *curves)
            add(curve.name, curve.stroke);
    }
    for (const Zone& zone : chart.zones)
        add(zone.name, zone.tint);
    for (const Marker& marker : chart.markers)
        add(marker.name, marker.operating);
    return entries;
}

} // namespace

Plot::Plot() : m_legend(new FlowLegend(this)) {
    setAutoAddPlottableToLegend(false);
    plotLayout()->addElement(1, 0, m_legend);
    plotLayout()->setRowSpacing(0);
    m_legend->setLayer("legend");
    axisRect()->setMinimumMargins({10, 10, 18, 4});
    layer("overlay")->setMode(QCPLayer::lmLogical); // It is not used, and its buffer would be painted every time
    addLayer(liveLayer, layer("overlay"));
    layer(liveLayer)->setMode(QCPLayer::lmBuffered);
    // The plot owns its layerables.
    new Overlay(this, "background", [this](QPainter& painter) { paintZones(painter, false); });
    new Overlay(this, liveLayer, [this](QPainter& painter) { paintZones(painter, true); });
    new Overlay(this, "axes", [this](QPainter& painter) { paintTags(painter); });
    m_markers = new Overlay(this, liveLayer, [this](QPainter& painter) { paintMarkers(painter); });
}

void Plot::setChart(Chart chart, const Voice& voice, const Colours& colours) {
    const Voice shown = axisVoice(voice, chart);
    QList<LegendEntry> entries = legendOf(chart, shown);
    const bool sameFrame = chart.x == m_chart.x && chart.y == m_chart.y && shown == m_voice && colours == m_colours;
    const bool sameBackdrop = sameFrame && chart.backdrop == m_chart.backdrop;
    m_needsReplot = m_needsReplot || !sameBackdrop || !sameStillZones(chart, m_chart) || entries != m_legend->entries();
    m_rangesMoved = m_rangesMoved && chart.x.term == m_chart.x.term && chart.y.term == m_chart.y.term &&
                    shown.units == m_voice.units;
    m_chart = std::move(chart);
    m_voice = shown;
    m_colours = colours;
    m_unitAcross = &m_voice.units.of(*m_chart.x.term);
    m_unitUp = &m_voice.units.of(*m_chart.y.term);
    m_legend->setEntries(std::move(entries), colours);
    if (!sameFrame) {
        setBackground(colours.ground);
        setUpAxis(*xAxis, m_chart.x);
        setUpAxis(*yAxis, m_chart.y);
        if (!m_rangesMoved)
            resetRanges();
    }
    if (!sameBackdrop)
        fillCurves(m_backdrop, m_chart.backdrop, "main");
    fillCurves(m_live, m_chart.curves, liveLayer);
}

void Plot::refresh() {
    // A plot reads the pixel ratio only when it is made, but the window may since have moved to another screen.
    if (bufferDevicePixelRatio() != devicePixelRatioF()) {
        setBufferDevicePixelRatio(devicePixelRatioF());
        m_needsReplot = true;
    }
    if (!isVisible())
        return;
    if (m_needsReplot)
        replot(rpQueuedRefresh);
    else
        layer(liveLayer)->replot();
    m_needsReplot = false;
}

void Plot::showEvent(QShowEvent* event) {
    QCustomPlot::showEvent(event);
    refresh();
}

void Plot::updateLayout() {
    QCustomPlot::updateLayout();
    if (!m_chart.y.term)
        return;
    // Beside a low chart, the symbol stands for a name that would be cut off.
    const QString title = axisTitle(*m_chart.y.term, m_voice, true);
    const bool fits = QFontMetrics(font()).horizontalAdvance(title) < axisRect()->height() + 2 * axisRect()->top();
    yAxis->setLabel(fits ? title : axisTitle(*m_chart.y.term, m_voice, false));
}

void Plot::resetRanges() {
    xAxis->setRange(m_unitAcross->fromSi(m_chart.x.least), m_unitAcross->fromSi(m_chart.x.most));
    yAxis->setRange(m_unitUp->fromSi(m_chart.y.least), m_unitUp->fromSi(m_chart.y.most));
    m_rangesMoved = false;
    m_needsReplot = true;
}

void Plot::setUpAxis(QCPAxis& axis, const Axis& described) {
    if (described.ticks.empty()) {
        axis.setTicker(QSharedPointer<VoiceTicker>::create(m_voice, described.logarithmic));
        axis.ticker()->setTickCount(6);
    } else {
        auto names = QSharedPointer<QCPAxisTickerText>::create();
        for (const Tick& tick : described.ticks)
            names->addTick(tick.at, m_voice(tick.label));
        axis.setTicker(names);
    }
    axis.setLabel(axisTitle(*described.term, m_voice, true));
    axis.setScaleType(described.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
    axis.setLabelFont(font());
    axis.setTickLabelFont(font());
    axis.setLabelColor(m_colours.ink);
    axis.setTickLabelColor(m_colours.ink);
    const QPen pen(m_colours.muted, 1.0);
    axis.setBasePen(pen);
    axis.setTickPen(pen);
    axis.setSubTickPen(pen);
    axis.grid()->setPen(QPen(m_colours.grid, 1.0));
    axis.grid()->setZeroLinePen(Qt::NoPen);
    axis.grid()->setSubGridPen(QPen(tinted(m_colours.grid, m_colours.ground, 0.5F), 1.0));
    axis.grid()->setSubGridVisible(described.logarithmic);
}

void Plot::fillCurves(QList<QCPCurve*>& pool, const std::vector<Curve>& curves, const QString& layerName) {
    // QCPGraph would sort by key, and so scramble a curve that doubles back.
    while (pool.size() < std::ssize(curves)) {
        pool += new QCPCurve(xAxis, yAxis);
        pool.back()->setLayer(layerName);
        m_markers->setLayer(liveLayer); // Back on top
        m_needsReplot = true;
    }
    for (qsizetype index = 0; index < pool.size(); ++index) {
        pool[index]->setVisible(index < std::ssize(curves));
        if (index >= std::ssize(curves))
            continue;
        const Curve& curve = curves[static_cast<std::size_t>(index)];
        QVector<QCPCurveData> points;
        points.reserve(std::ssize(curve.points));
        for (const Point& point : curve.points)
            points.append(
                {static_cast<double>(points.size()), m_unitAcross->fromSi(point.x), m_unitUp->fromSi(point.y)});
        pool[index]->data()->set(points, true);
        pool[index]->setPen(penOf(curve.stroke, m_colours));
    }
}

QPointF Plot::pixelOf(Point point) const {
    constexpr double farOutside = 1e5; // The raster engine cannot take coordinates much larger
    return {std::clamp(xAxis->coordToPixel(m_unitAcross->fromSi(point.x)), -farOutside, farOutside),
            std::clamp(yAxis->coordToPixel(m_unitUp->fromSi(point.y)), -farOutside, farOutside)};
}

Point Plot::pointAt(QPointF pixel) const {
    return {m_unitAcross->toSi(xAxis->pixelToCoord(pixel.x())), m_unitUp->toSi(yAxis->pixelToCoord(pixel.y()))};
}

QString Plot::readOut(QPointF pixel) const {
    const auto read = [this](const Axis& axis, double value) -> QString {
        if (!axis.ticks.empty())
            return m_voice(
                std::ranges::min(axis.ticks, {}, [&](const Tick& tick) { return std::abs(tick.at - value); }).label);
        const QString symbol = m_voice.symbol(*axis.term);
        return (symbol.isEmpty() ? m_voice(axis.term->label) : symbol) + " = " + m_voice.measure({axis.term, value}, 3);
    };
    const Point point = pointAt(pixel);
    return read(m_chart.x, point.x) + QStringLiteral("   ·   ") + read(m_chart.y, point.y);
}

QStringList Plot::texts() const {
    QStringList all{xAxis->label(), yAxis->label()};
    for (const LegendEntry& entry : m_legend->entries())
        all += entry.name;
    return all + xAxis->tickVectorLabels() + yAxis->tickVectorLabels();
}

void Plot::paintZones(QPainter& painter, bool live) const {
    painter.setClipRect(axisRect()->rect(), Qt::IntersectClip);
    painter.setPen(Qt::NoPen);
    for (const Zone& zone : m_chart.zones) {
        if (isLive(zone) != live)
            continue;
        QPolygonF outline;
        for (const Point& point : zone.outline)
            outline += pixelOf(point);
        painter.setBrush(colourOf(zone.tint, m_colours));
        painter.drawPolygon(outline);
    }
}

void Plot::paintTags(QPainter& painter) const {
    const QFont small = smallerFont(font());
    const QFontMetricsF metrics(small);
    const QRectF frame = axisRect()->rect();
    painter.setFont(small);
    painter.setPen(m_colours.muted);
    QList<QRectF> taken;
    for (const Curve& curve : m_chart.backdrop) {
        const auto end = std::find_if(curve.points.rbegin(), curve.points.rend(), [&](const Point& point) {
            return frame.adjusted(-1, -1, 1, 1).contains(pixelOf(point));
        });
        if (curve.tag.empty() || end == curve.points.rend())
            continue;
        const QString text = m_voice(curve.tag);
        const QPointF at = pixelOf(*end);
        const QSizeF size(metrics.horizontalAdvance(text) + 2, metrics.capHeight() + 2);
        // Beyond the end of the line, in the direction in which it runs.
        const QPointF run = at - pixelOf(curve.points.front());
        QRectF box(QPointF(at.x() + 3, at.y() - size.height() / 2), size);
        if (std::abs(run.y()) > 0.9 * std::abs(run.x()))
            box.moveCenter({at.x(), at.y() + std::copysign(size.height() / 2 + 2, run.y())});
        box.moveRight(std::min(box.right(), frame.right() + 6));
        box.moveTop(std::clamp(box.top(), frame.top() - 5, std::max(frame.top(), frame.bottom() - size.height())));
        const auto crowded = [&] {
            return std::ranges::any_of(taken, [&](const QRectF& other) { return other.intersects(box); });
        };
        if (crowded())
            box.translate(run * (1.7 * size.height() / std::max(1.0, std::hypot(run.x(), run.y()))));
        if (crowded() || !frame.adjusted(0, -6, 7, 0).contains(box))
            continue;
        taken += box;
        painter.drawText(QPointF(box.left() + 1, box.bottom() - 1), text);
    }
}

void Plot::paintMarkers(QPainter& painter) const {
    const QFontMetricsF metrics(font());
    const QRectF frame = axisRect()->rect();
    painter.setFont(font());
    for (const Marker& marker : m_chart.markers) {
        const QPointF at = pixelOf(marker.at);
        if (marker.operating && m_chart.drags) {
            painter.setPen(QPen(m_colours.muted, 1.0, Qt::DotLine));
            painter.drawPolyline(QPolygonF({{frame.left(), at.y()}, at, {at.x(), frame.bottom()}}));
        }
        drawMarker(painter, at, marker.operating, m_colours);
        const QString text = m_voice(marker.tag);
        const double width = metrics.horizontalAdvance(text);
        const QPointF start(at.x() + 9 + width > frame.right() + 6 ? at.x() - 9 - width : at.x() + 9,
                            at.y() + metrics.capHeight() / 2);
        if (text.isEmpty())
            continue;
        // On a clear ground, since a line through it could hide a minus sign.
        painter.fillRect(QRectF(start, QSizeF(width, -metrics.capHeight())).normalized().adjusted(-1, -2, 1, 2),
                         m_colours.ground);
        painter.setPen(m_colours.ink);
        painter.drawText(start, text);
    }
}

} // namespace gradeline
