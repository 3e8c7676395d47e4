#include "ui/charts/plot.h"

#include "ui/charts/strokes.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr const char* liveLayer = "live";

/// An axis cannot run in 1:x, so such a slope is shown in its usual unit.
Formatter axisFormatter(Formatter formatter, const Chart& chart) {
    for (const Term* term : {chart.x.term, chart.y.term}) {
        if (formatter.units.of(*term).reciprocal)
            formatter.units.chosen.insert_or_assign(std::string(term->id),
                                                    std::string(UnitChoice{formatter.units.system}.of(*term).id));
    }
    return formatter;
}

QString axisTitle(const Term& term, const Formatter& formatter, bool withName) {
    const QString symbol = formatter.symbol(term);
    const QString unit = formatter.unit(term);
    return ((withName || symbol.isEmpty() ? formatter(term.label) + ' ' : QString()) + symbol +
            (unit.isEmpty() ? "" : " [" + unit + ']'))
        .simplified();
}

/// Water and bars move with every edit, so they are painted with the live curves. Bands lie under the grid.
bool isLive(const Zone& zone) {
    return zone.tint != Tint::Caution;
}

bool sameStillZones(const Chart& one, const Chart& other) {
    return std::ranges::equal(one.zones, other.zones, [](const Zone& left, const Zone& right) {
        return left == right || (isLive(left) && isLive(right));
    });
}

std::optional<Shape> shapeOf(const Chart& chart) {
    return chart.section ? std::optional(chart.section->section.shape()) : std::nullopt;
}

} // namespace

Plot::Plot() {
    setAutoAddPlottableToLegend(false);
    layer("overlay")->setMode(QCPLayer::lmLogical); // It is not used, and its buffer would be painted every time
    addLayer(liveLayer, layer("overlay"));
    layer(liveLayer)->setMode(QCPLayer::lmBuffered);
    // The plot owns its layerables.
    new Overlay(this, "background", [this](QPainter& painter) { paintZones(painter, false); });
    new Overlay(this, liveLayer, [this](QPainter& painter) { paintZones(painter, true); });
    new Overlay(this, "axes", [this](QPainter& painter) { paintStill(painter); });
    m_markers = new Overlay(this, liveLayer, [this](QPainter& painter) { paintLive(painter); });
}

void Plot::setChart(Chart chart, const Formatter& formatter, const Colours& colours) {
    const Formatter shown = axisFormatter(formatter, chart);

    const bool sameFrame = chart.x == m_chart.x && chart.y == m_chart.y && shown == m_formatter && colours == m_colours;
    const bool sameBackdrop = sameFrame && chart.backdrop == m_chart.backdrop;
    m_needsReplot =
        m_needsReplot || !sameBackdrop || !sameStillZones(chart, m_chart) || shapeOf(chart) != shapeOf(m_chart);
    m_rangesMoved = m_rangesMoved && chart.x.term == m_chart.x.term && chart.y.term == m_chart.y.term &&
                    shown.units == m_formatter.units;
    m_chart = std::move(chart);
    m_formatter = shown;
    m_colours = colours;
    m_unitAcross = &m_formatter.units.of(*m_chart.x.term);
    m_unitUp = &m_formatter.units.of(*m_chart.y.term);
    m_ghosts.clear();
    setMoving({}, {});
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

void Plot::setGhost(const Chart* other) {
    m_ghosts.clear();
    for (Marker marker : other ? other->markers : std::vector<Marker>()) {
        // An axis of names may start at another name.
        if (const auto own = std::ranges::find(other->y.ticks, marker.at.y, &Tick::at); own != other->y.ticks.end()) {
            const auto here = std::ranges::find(m_chart.y.ticks, own->label, &Tick::label);
            marker.at.y = here == m_chart.y.ticks.end() ? m_chart.y.most + 1.0 : here->at;
        }
        if (marker.operating && other->x.term == m_chart.x.term && other->y.term == m_chart.y.term)
            m_ghosts.push_back(std::move(marker));
    }
}

void Plot::setMoving(std::vector<Point> curve, std::optional<double> line) {
    m_movingCurve = std::move(curve);
    m_movingLine = line;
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
    fitSection();
    if (!m_chart.section)
        yAxis->ticker()->setTickCount(
            std::clamp(viewport().height() / 55, 2, 6)); // So that their numbers do not overlap
    QCustomPlot::updateLayout();
    if (!m_chart.y.term)
        return;
    // Beside a low chart, the symbol stands for a name that would be cut off.
    const QString title = axisTitle(*m_chart.y.term, m_formatter, true);
    const bool fits = QFontMetrics(font()).horizontalAdvance(title) < axisRect()->height() + 2 * axisRect()->top();
    yAxis->setLabel(fits ? title : axisTitle(*m_chart.y.term, m_formatter, false));
}

void Plot::resetRanges() {
    if (!m_unitAcross) // It has had no chart yet
        return;
    xAxis->setRange(m_unitAcross->fromSi(m_chart.x.least), m_unitAcross->fromSi(m_chart.x.most));
    yAxis->setRange(m_unitUp->fromSi(m_chart.y.least), m_unitUp->fromSi(m_chart.y.most));
    m_rangesMoved = false;
    m_needsReplot = true;
}

void Plot::setUpAxis(QCPAxis& axis, const Axis& described) {
    if (described.ticks.empty()) {
        const auto ticker = QSharedPointer<FormattedTicker>::create(m_formatter, described.logarithmic);
        if (&axis == yAxis && m_chart.section)
            ticker->leaveOutEnds();
        axis.setTicker(ticker);
        axis.ticker()->setTickCount(6);
    } else {
        auto names = QSharedPointer<QCPAxisTickerText>::create();
        for (const Tick& tick : described.ticks)
            names->addTick(tick.at, m_formatter(tick.label));
        axis.setTicker(names);
    }
    axis.setLabel(axisTitle(*described.term, m_formatter, true));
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
            return m_formatter(
                std::ranges::min(axis.ticks, {}, [&](const Tick& tick) { return std::abs(tick.at - value); }).label);
        const QString symbol = m_formatter.symbol(*axis.term);
        return (symbol.isEmpty() ? m_formatter(axis.term->label) : symbol) + " = " +
               m_formatter.measure({axis.term, value}, 3);
    };
    const Point point = pointAt(pixel);
    return read(m_chart.x, point.x) + QStringLiteral("   ·   ") + read(m_chart.y, point.y);
}

QStringList Plot::texts() const {
    QStringList all{xAxis->label(), yAxis->label()};
    for (const ChartLabel& label : labels())
        all += label.text;
    return all + xAxis->tickVectorLabels() + yAxis->tickVectorLabels();
}

void Plot::paintZones(QPainter& painter, bool live) const {
    painter.setClipRect(axisRect()->rect(), Qt::IntersectClip);
    painter.setPen(Qt::NoPen);
    for (const Zone& zone : m_chart.zones) {
        if (isLive(zone) != live)
            continue;
        painter.setBrush(colourOf(zone.tint, m_colours));
        painter.drawPolygon(frame().pixelsOf(zone.outline));
    }
}

ChartFrame Plot::frame() const {
    return {axisRect()->rect(), [this](Point point) { return pixelOf(point); }, m_formatter, m_colours,
            smallerFont(font())};
}

void Plot::paintStill(QPainter& painter) {
    if (m_chart.section && !m_rangesMoved)
        paintWall(painter);
    m_tags = tagLabels(m_chart, frame());
    paintLabels(painter, m_tags, frame());
}

void Plot::paintMarker(QPainter& painter, const Marker& marker, bool ghost) const {
    const QRectF axes = axisRect()->rect();
    const QPointF at = pixelOf(marker.at);
    if (!axes.adjusted(-2, -2, 2, 2).contains(at))
        return;
    const QColor& ink = ghost ? m_colours.series[0] : m_colours.ink;
    if (marker.operating && m_chart.drags) {
        const double left = ghost && m_chart.section && !m_rangesMoved
                                ? SectionDrawing(*m_chart.section, bore()).chord(marker.at.y).x1()
                                : axes.left();
        painter.setRenderHint(QPainter::Antialiasing, false);
        painter.setPen(QPen(ghost ? ink : m_colours.muted, 1.0, ghost ? Qt::DashLine : Qt::DotLine));
        painter.drawPolyline(QPolygonF({{left, at.y()}, at, {at.x(), axes.bottom()}}));
        painter.setRenderHint(QPainter::Antialiasing);
    }
    const bool solid = marker.operating && !ghost;
    painter.setPen(QPen(solid ? m_colours.ground : ink, ghost ? 2.0 : 1.2));
    painter.setBrush(solid ? ink : m_colours.ground);
    if (marker.operating)
        painter.drawEllipse(at, 5.5, 5.5);
    else
        painter.drawPolygon(QPolygonF({{-4.5, 0}, {0, -4.5}, {4.5, 0}, {0, 4.5}}).translated(at));
}

void Plot::paintHandles(QPainter& painter) const {
    if (std::ssize(m_chart.handles) > axisRect()->width() / 8) // They would hide their own line
        return;
    painter.setPen(Qt::NoPen);
    painter.setBrush(m_colours.ink);
    for (const Point& handle : m_chart.handles) {
        if (const QPointF at = pixelOf(handle); QRectF(axisRect()->rect()).adjusted(-2, -2, 2, 2).contains(at))
            painter.drawEllipse(at, 3.0, 3.0);
    }
}

void Plot::paintMoving(QPainter& painter) const {
    painter.save();
    painter.setClipRect(axisRect()->rect(), Qt::IntersectClip);
    painter.setPen(QPen(m_colours.series[3], 2.0));
    painter.drawPolyline(frame().pixelsOf(m_movingCurve));
    painter.setPen(QPen(m_colours.series[3], 1.0));
    if (m_movingLine)
        painter.drawLine(pixelOf({*m_movingLine, m_chart.y.least}), pixelOf({*m_movingLine, m_chart.y.most}));
    painter.restore();
}

void Plot::paintLive(QPainter& painter) {
    if (m_movingLine)
        paintMoving(painter);
    if (m_chart.section && !m_rangesMoved)
        paintSection(painter);
    m_labels = liveLabels(m_chart, m_ghosts, m_tags, frame());
    paintLabels(painter, m_labels, frame());
    paintHandles(painter);
    for (const Marker& marker : m_chart.markers)
        paintMarker(painter, marker, false);
    for (const Marker& ghost : m_ghosts)
        paintMarker(painter, ghost, true);
}

} // namespace gradeline
