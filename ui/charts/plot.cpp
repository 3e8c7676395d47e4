#include "ui/charts/plot.h"

#include "ui/charts/strokes.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr const char* liveLayer = "live";

/// An axis cannot run in 1:x, so such a slope is shown in its usual unit.
Formatter axisFormatter(Formatter formatter, const Chart& chart) {
    for (const Term* term : {chart.x.term, chart.y.term}) {
        if (!formatter.units.of(*term).reciprocal)
            continue;

        const std::string usualUnit(UnitChoice{formatter.units.system}.of(*term).id);
        formatter.units.chosen.insert_or_assign(std::string(term->id), usualUnit);
    }
    return formatter;
}

QString axisTitle(const Term& term, const Formatter& formatter, bool withName) {
    const QString symbol = formatter.symbol(term);
    const QString unit = formatter.unit(term);

    QString title = symbol;
    if (withName || symbol.isEmpty())
        title = formatter(term.label) + ' ' + symbol;
    if (!unit.isEmpty())
        title += " [" + unit + ']';
    return title.simplified();
}

/// Returns the name of the nearest tick if the axis has named ticks, and otherwise the value with its symbol and unit.
QString axisValueText(const Axis& axis, double value, const Formatter& formatter) {
    if (!axis.ticks.empty()) {
        const auto distance = [&](const Tick& tick) { return std::abs(tick.at - value); };
        return formatter(std::ranges::min(axis.ticks, {}, distance).label);
    }

    QString name = formatter.symbol(*axis.term);
    if (name.isEmpty())
        name = formatter(axis.term->label);
    return name + " = " + formatter.measure({axis.term, value}, 3);
}

/// Converts a position from one axis to another, because an axis of names may start at a different name. A name that
/// the target lacks is placed beyond its end.
double matchNamedTick(double position, const Axis& source, const Axis& target) {
    const auto sourceTick = std::ranges::find(source.ticks, position, &Tick::at);
    if (sourceTick == source.ticks.end())
        return position;

    const auto targetTick = std::ranges::find(target.ticks, sourceTick->label, &Tick::label);
    if (targetTick == target.ticks.end())
        return target.most + 1.0;
    return targetTick->at;
}

/// Water and bars move with every edit, so they are painted with the live curves. Bands lie under the grid.
bool isLive(const Zone& zone) {
    return zone.tint != Tint::Caution;
}

bool haveSameStaticZones(const Chart& one, const Chart& other) {
    return std::ranges::equal(one.zones, other.zones, [](const Zone& left, const Zone& right) {
        return left == right || (isLive(left) && isLive(right));
    });
}

std::optional<Shape> drawnSectionShape(const Chart& chart) {
    if (!chart.section)
        return std::nullopt;
    return chart.section->section.shape();
}

} // namespace

Plot::Plot() {
    setAutoAddPlottableToLegend(false);

    // The layer "overlay" is not used, and its buffer would be painted every time.
    layer("overlay")->setMode(QCPLayer::lmLogical);
    addLayer(liveLayer, layer("overlay"));
    layer(liveLayer)->setMode(QCPLayer::lmBuffered);

    // The plot owns its layerables.
    new Overlay(this, "background", [this](QPainter& painter) { paintZones(painter, false); });
    new Overlay(this, liveLayer, [this](QPainter& painter) { paintZones(painter, true); });
    new Overlay(this, "axes", [this](QPainter& painter) { paintStaticLayer(painter); });
    m_markerOverlay = new Overlay(this, liveLayer, [this](QPainter& painter) { paintLiveLayer(painter); });
}

void Plot::setChart(Chart chart, const Formatter& formatter, const Colours& colours) {
    const Formatter shown = axisFormatter(formatter, chart);

    const bool sameFrame = chart.x == m_chart.x && chart.y == m_chart.y && shown == m_formatter && colours == m_colours;
    const bool sameBackdrop = sameFrame && chart.backdrop == m_chart.backdrop;
    if (!sameBackdrop || !haveSameStaticZones(chart, m_chart) || drawnSectionShape(chart) != drawnSectionShape(m_chart))
        m_needsReplot = true;

    const bool sameTerms = chart.x.term == m_chart.x.term && chart.y.term == m_chart.y.term;
    m_rangesMoved = m_rangesMoved && sameTerms && shown.units == m_formatter.units;

    m_chart = std::move(chart);
    m_formatter = shown;
    m_colours = colours;
    m_xUnit = &m_formatter.units.of(*m_chart.x.term);
    m_yUnit = &m_formatter.units.of(*m_chart.y.term);
    m_ghosts.clear();
    setAnimationFrame({}, {});

    if (!sameFrame) {
        setBackground(colours.ground);
        setUpAxis(*xAxis, m_chart.x);
        setUpAxis(*yAxis, m_chart.y);
        if (!m_rangesMoved)
            resetRanges();
    }

    if (!sameBackdrop)
        updateCurves(m_backdropCurves, m_chart.backdrop, "main");
    updateCurves(m_liveCurves, m_chart.curves, liveLayer);
}

void Plot::setGhostMarkers(const Chart* other) {
    m_ghosts.clear();
    if (!other || other->x.term != m_chart.x.term || other->y.term != m_chart.y.term)
        return;

    for (Marker marker : other->markers) {
        if (!marker.operating)
            continue;

        marker.at.y = matchNamedTick(marker.at.y, other->y, m_chart.y);
        m_ghosts.push_back(std::move(marker));
    }
}

void Plot::setAnimationFrame(std::vector<Point> curve, std::optional<double> line) {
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
    layOutSection();
    if (!m_chart.section) {
        // A low chart gets fewer ticks, so that their numbers do not overlap.
        yAxis->ticker()->setTickCount(std::clamp(viewport().height() / 55, 2, 6));
    }

    QCustomPlot::updateLayout();
    if (!m_chart.y.term)
        return;

    // Beside a low chart, the symbol stands for a name that would be cut off.
    const QString title = axisTitle(*m_chart.y.term, m_formatter, true);
    const bool fits = QFontMetrics(font()).horizontalAdvance(title) < axisRect()->height() + 2 * axisRect()->top();
    yAxis->setLabel(axisTitle(*m_chart.y.term, m_formatter, fits));
}

void Plot::resetRanges() {
    if (!m_xUnit) // The plot has had no chart yet.
        return;

    xAxis->setRange(m_xUnit->fromSi(m_chart.x.least), m_xUnit->fromSi(m_chart.x.most));
    yAxis->setRange(m_yUnit->fromSi(m_chart.y.least), m_yUnit->fromSi(m_chart.y.most));
    m_rangesMoved = false;
    m_needsReplot = true;
}

void Plot::setUpTicker(QCPAxis& axis, const Axis& description) {
    if (!description.ticks.empty()) {
        auto names = QSharedPointer<QCPAxisTickerText>::create();
        for (const Tick& tick : description.ticks)
            names->addTick(tick.at, m_formatter(tick.label));
        axis.setTicker(names);
        return;
    }

    const auto ticker = QSharedPointer<FormattedTicker>::create(m_formatter, description.logarithmic);
    if (&axis == yAxis && m_chart.section)
        ticker->hideEndLabels();
    axis.setTicker(ticker);
    axis.ticker()->setTickCount(6);
}

void Plot::setUpAxis(QCPAxis& axis, const Axis& description) {
    setUpTicker(axis, description);

    axis.setLabel(axisTitle(*description.term, m_formatter, true));
    axis.setScaleType(description.logarithmic ? QCPAxis::stLogarithmic : QCPAxis::stLinear);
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
    axis.grid()->setSubGridVisible(description.logarithmic);
}

void Plot::updateCurves(QList<QCPCurve*>& pool, const std::vector<Curve>& curves, const QString& layerName) {
    // QCPGraph would sort by key, and so scramble a curve that doubles back.
    while (pool.size() < std::ssize(curves)) {
        pool += new QCPCurve(xAxis, yAxis);
        pool.back()->setLayer(layerName);
        m_markerOverlay->setLayer(liveLayer); // This puts the markers back on top.
        m_needsReplot = true;
    }

    for (qsizetype index = 0; index < pool.size(); ++index) {
        const bool isUsed = index < std::ssize(curves);
        pool[index]->setVisible(isUsed);
        if (!isUsed)
            continue;

        const Curve& curve = curves[static_cast<std::size_t>(index)];
        QVector<QCPCurveData> points;
        points.reserve(std::ssize(curve.points));
        for (const Point& point : curve.points) {
            const auto order = static_cast<double>(points.size());
            points.append({order, m_xUnit->fromSi(point.x), m_yUnit->fromSi(point.y)});
        }

        pool[index]->data()->set(points, true);
        pool[index]->setPen(strokePen(curve.stroke, m_colours));
    }
}

QPointF Plot::toPixel(Point point) const {
    constexpr double limit = 1e5; // The raster engine cannot take much larger coordinates.

    const double x = xAxis->coordToPixel(m_xUnit->fromSi(point.x));
    const double y = yAxis->coordToPixel(m_yUnit->fromSi(point.y));
    return {std::clamp(x, -limit, limit), std::clamp(y, -limit, limit)};
}

Point Plot::pointAt(QPointF pixel) const {
    return {m_xUnit->toSi(xAxis->pixelToCoord(pixel.x())), m_yUnit->toSi(yAxis->pixelToCoord(pixel.y()))};
}

QString Plot::readOutText(QPointF pixel) const {
    const Point point = pointAt(pixel);
    return axisValueText(m_chart.x, point.x, m_formatter) + QStringLiteral("   ·   ") +
           axisValueText(m_chart.y, point.y, m_formatter);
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
        painter.setBrush(tintColour(zone.tint, m_colours));
        painter.drawPolygon(frame().toPixels(zone.outline));
    }
}

ChartFrame Plot::frame() const {
    return {axisRect()->rect(), [this](Point point) { return toPixel(point); }, m_formatter, m_colours,
            smallerFont(font())};
}

void Plot::paintStaticLayer(QPainter& painter) {
    if (showsSection())
        paintWall(painter);

    m_tags = placeTagLabels(m_chart, frame());
    paintLabels(painter, m_tags, frame());
}

/// Paints the lines that lead from a marker to the two axes.
void Plot::paintGuideLines(QPainter& painter, const Marker& marker, bool ghost) const {
    const QRectF axes = axisRect()->rect();
    const QPointF centre = toPixel(marker.at);
    double left = axes.left();
    if (ghost && showsSection())
        left = SectionDrawing(m_chart.section.value(), boreRect()).chord(marker.at.y).x1();

    painter.setRenderHint(QPainter::Antialiasing, false);
    if (ghost)
        painter.setPen(QPen(m_colours.series[0], 1.0, Qt::DashLine));
    else
        painter.setPen(QPen(m_colours.muted, 1.0, Qt::DotLine));
    painter.drawPolyline(QPolygonF({{left, centre.y()}, centre, {centre.x(), axes.bottom()}}));
    painter.setRenderHint(QPainter::Antialiasing);
}

void Plot::paintMarker(QPainter& painter, const Marker& marker, bool ghost) const {
    const QRectF axes = axisRect()->rect();
    const QPointF centre = toPixel(marker.at);
    if (!axes.adjusted(-2, -2, 2, 2).contains(centre))
        return;

    if (marker.operating && m_chart.drags)
        paintGuideLines(painter, marker, ghost);

    const QColor& ink = ghost ? m_colours.series[0] : m_colours.ink;
    const bool solid = marker.operating && !ghost;
    painter.setPen(QPen(solid ? m_colours.ground : ink, ghost ? 2.0 : 1.2));
    painter.setBrush(solid ? ink : m_colours.ground);

    if (marker.operating)
        painter.drawEllipse(centre, 5.5, 5.5);
    else
        painter.drawPolygon(QPolygonF({{-4.5, 0}, {0, -4.5}, {4.5, 0}, {0, 4.5}}).translated(centre));
}

void Plot::paintHandles(QPainter& painter) const {
    // Too many handles would hide their own line.
    if (std::ssize(m_chart.handles) > axisRect()->width() / 8)
        return;

    painter.setPen(Qt::NoPen);
    painter.setBrush(m_colours.ink);
    const QRectF visibleArea = QRectF(axisRect()->rect()).adjusted(-2, -2, 2, 2);
    for (const Point& handle : m_chart.handles) {
        const QPointF centre = toPixel(handle);
        if (visibleArea.contains(centre))
            painter.drawEllipse(centre, 3.0, 3.0);
    }
}

void Plot::paintAnimationFrame(QPainter& painter) const {
    painter.save();
    painter.setClipRect(axisRect()->rect(), Qt::IntersectClip);

    painter.setPen(QPen(m_colours.series[3], 2.0));
    painter.drawPolyline(frame().toPixels(m_movingCurve));

    painter.setPen(QPen(m_colours.series[3], 1.0));
    if (m_movingLine)
        painter.drawLine(toPixel({*m_movingLine, m_chart.y.least}), toPixel({*m_movingLine, m_chart.y.most}));
    painter.restore();
}

void Plot::paintLiveLayer(QPainter& painter) {
    if (m_movingLine)
        paintAnimationFrame(painter);
    if (showsSection())
        paintSection(painter);

    m_labels = placeLiveLabels(m_chart, m_ghosts, m_tags, frame());
    paintLabels(painter, m_labels, frame());

    paintHandles(painter);
    for (const Marker& marker : m_chart.markers)
        paintMarker(painter, marker, false);
    for (const Marker& ghost : m_ghosts)
        paintMarker(painter, ghost, true);
}

} // namespace gradeline
