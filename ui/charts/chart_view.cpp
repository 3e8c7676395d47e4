#include "ui/charts/chart_view.h"

#include "engine/files/safe_file.h"
#include "engine/model/keys.h"
#include "engine/views/plotting.h"
#include "ui/charts/canvas.h"
#include "ui/charts/plot.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QHBoxLayout>
#include <QMimeData>

namespace gradeline {

namespace {

constexpr double reach = 12.0; ///< How near the mouse has to be, in pixels

} // namespace

ChartView::ChartView() : m_plot(new Plot) {
    setObjectName("chart");
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->setFocusPolicy(Qt::StrongFocus);
    m_plot->setMinimumHeight(120);
    m_plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_plot->installEventFilter(this);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_plot, 1);
}

void ChartView::present(Chart chart, const Formatter& formatter, const QString& title) {
    m_formatter = formatter;
    m_designed = chart.move ? chart.backdrop.front().points : std::vector<Point>();
    m_plot->setChart(std::move(chart), formatter, Colours::screen());
    if (title != m_title) {
        m_title = title;
        m_plot->setAccessibleName(title);
        m_plot->resetRanges();
    }
    m_plot->refresh();
}

void ChartView::presentGhost(const Chart* other) {
    if (other && other->move && chart().move) {
        Chart tried = *other;
        if (m_handle && *m_handle < tried.handles.size()) { // The point has to stay under the hand
            tried.x = chart().x;
            tried.y = chart().y;
            const Point at = tried.handles.at(*m_handle);
            tried.markers.insert(
                tried.markers.begin(),
                {{},
                 at,
                 true,
                 {Text("%1, %2"), {valueTag({&key::distance, at.x}), valueTag({&key::pipeLevel, at.y})}}});
        }
        if (tried.backdrop.front().points != m_designed)
            tried.curves.push_back({Text::tr("As designed"), Stroke::Guide, m_designed});
        m_plot->setChart(std::move(tried), m_formatter, Colours::screen());
    } else {
        m_plot->setGhost(other);
    }
    m_plot->refresh();
}

void ChartView::presentMoving(std::vector<Point> curve, double line) {
    m_plot->setMoving(std::move(curve), line);
    m_plot->refresh();
}

const std::vector<Point>& ChartView::movingCurve() const {
    return m_plot->movingCurve();
}

void ChartView::resetZoom() {
    m_plot->resetRanges();
    m_plot->refresh();
}

void ChartView::copyPicture() const {
    auto* picture = new QMimeData;
    picture->setImageData(chartImage(chart(), m_formatter));
    if (hasSvg)
        picture->setData("image/svg+xml", chartFile(chart(), m_formatter, PictureFormat::Svg));
    picture->setData("application/pdf", chartFile(chart(), m_formatter, PictureFormat::Pdf));
    QApplication::clipboard()->setMimeData(picture);
}

void ChartView::savePicture() {
    const QList<FileType> types{{"PNG", "png"}, {"PDF", "pdf"}, {"SVG", "svg"}};
    const ChosenFile file = askToSave(this, m_title, types.first(hasSvg ? 3 : 2));
    if (!file.path.isEmpty())
        reportingErrors(this, m_formatter, [&] {
            saveFile(file.path, chartFile(chart(), m_formatter, static_cast<PictureFormat>(file.type)));
        });
}

const Chart& ChartView::chart() const {
    return m_plot->chart();
}

QWidget* ChartView::surface() const {
    return m_plot;
}

QPoint ChartView::placeOf(Point point) const {
    return m_plot->pixelOf(point).toPoint();
}

QList<ChartLabel> ChartView::labels() const {
    return m_plot->labels();
}

const std::vector<Marker>& ChartView::ghosts() const {
    return m_plot->ghosts();
}

QStringList ChartView::texts() const {
    return m_plot->texts();
}

bool ChartView::isOnPoint(QPointF place) const {

    const auto holds = [&](const Marker& marker) {
        return marker.operating && QLineF(m_plot->pixelOf(marker.at), place).length() < reach;
    };
    return std::ranges::any_of(chart().markers, holds) || std::ranges::any_of(ghosts(), holds);
}

std::optional<std::size_t> ChartView::handleAt(QPointF place) const {
    const auto distance = [&](const Point& handle) { return QLineF(m_plot->pixelOf(handle), place).length(); };
    const auto& handles = chart().handles;
    const auto nearest = std::ranges::min_element(handles, {}, distance);
    if (nearest == handles.end() || distance(*nearest) >= reach)
        return std::nullopt;
    return nearest - handles.begin();
}

void ChartView::pickAt(QPointF place) {
    const QRectF axes = m_plot->axisRect()->rect();
    m_pickedAt = {std::clamp(place.x(), axes.left(), axes.right()),
                  std::clamp(place.y(), axes.top() - 1.0, axes.bottom())};
    const Point point = m_plot->pointAt(m_pickedAt);
    Q_EMIT picked(m_handle ? chart().move(*m_handle, point) : chart().pick(point));
}

/// Once the chart is zoomed, a drag beside the point pans it.
bool ChartView::pressed(const QMouseEvent& event) {
    const QPointF place = event.position();
    m_pressedAt = place;
    m_handle = event.button() == Qt::LeftButton ? handleAt(place) : std::nullopt;
    if (m_handle) {
        m_plot->setFocus(Qt::MouseFocusReason);
        return m_dragging = true;
    }
    const bool inside =
        m_plot->axisRect()->rect().adjusted(chart().section ? -width() : 0, -6, 6, 0).contains(place.toPoint());
    m_dragging =
        event.button() == Qt::LeftButton && chart().pick && inside && (!m_plot->rangesMoved() || isOnPoint(place));
    if (m_dragging) {
        m_plot->setFocus(Qt::MouseFocusReason);
        pickAt(place);
    }
    return m_dragging;
}

bool ChartView::moved(const QMouseEvent& event) {
    const QPointF place = event.position();
    m_plot->setCursor(m_dragging || handleAt(place) || (chart().pick && isOnPoint(place)) ? Qt::OpenHandCursor
                                                                                          : Qt::CrossCursor);
    if (m_dragging && (m_handle ? *m_handle < chart().handles.size() : chart().pick != nullptr))
        pickAt(place);
    else if (event.buttons().testFlag(Qt::LeftButton))
        m_plot->noteRangesMoved();
    else
        Q_EMIT readOut(m_plot->axisRect()->rect().contains(place.toPoint()) ? m_plot->readOut(place) : QString());
    return m_dragging;
}

bool ChartView::released(const QMouseEvent& event) {
    const QPointF place = event.position();
    if (event.button() == Qt::LeftButton && !chart().pick && place == m_pressedAt &&
        m_plot->axisRect()->rect().adjusted(-6, 0, 6, 0).contains(place.toPoint()))
        Q_EMIT clicked(m_plot->pointAt(place));
    m_handle.reset();
    return std::exchange(m_dragging, false);
}

void ChartView::step(int key, bool pan) {
    const bool across = key == Qt::Key_Left || key == Qt::Key_Right;
    const double direction = key == Qt::Key_Left || key == Qt::Key_Up ? -1.0 : 1.0;
    const auto operating = std::ranges::find(chart().markers, true, &Marker::operating);
    if (!pan && chart().pick && operating != chart().markers.end()) {
        const QPointF from = ghosts().empty() ? m_plot->pixelOf(operating->at) : m_pickedAt;
        pickAt(from + 6.0 * direction * (across ? QPointF(1.0, 0.0) : QPointF(0.0, 1.0)));
        return;
    }
    QCPAxis* axis = across ? m_plot->xAxis : m_plot->yAxis;
    const auto shifted = [&](double value) { return axis->pixelToCoord(axis->coordToPixel(value) + 30.0 * direction); };
    axis->setRange(shifted(axis->range().lower), shifted(axis->range().upper));
    m_plot->noteRangesMoved();
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

bool ChartView::keyPressed(const QKeyEvent& event) {
    const int key = event.key();
    if (key == Qt::Key_0 || key == Qt::Key_Home) {
        resetZoom();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis})
            axis->scaleRange(key == Qt::Key_Minus ? 1.25 : 0.8);
        m_plot->noteRangesMoved();
        m_plot->replot(QCustomPlot::rpQueuedRefresh);
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        step(key, event.modifiers().testFlag(Qt::ShiftModifier));
    } else if (key == Qt::Key_Return || key == Qt::Key_Enter) {
        Q_EMIT accepted();
    } else if (key == Qt::Key_Escape) {
        Q_EMIT dismissed();
    } else {
        return false;
    }
    return true;
}

bool ChartView::eventFilter(QObject* /*watched*/, QEvent* event) {
    switch (event->type()) {
    case QEvent::MouseButtonPress:
    case QEvent::MouseButtonDblClick:
        return pressed(dynamic_cast<QMouseEvent&>(*event));
    case QEvent::MouseMove:
        return moved(dynamic_cast<QMouseEvent&>(*event));
    case QEvent::MouseButtonRelease:
        return released(dynamic_cast<QMouseEvent&>(*event));
    case QEvent::KeyPress:
        return keyPressed(dynamic_cast<QKeyEvent&>(*event));
    case QEvent::Wheel:
        m_plot->noteRangesMoved();
        return false;
    case QEvent::Hide: // A hidden widget hears no more of the mouse
        m_dragging = false;
        m_handle.reset();
        return false;
    case QEvent::Leave:
        Q_EMIT readOut({});
        return false;
    default:
        return false;
    }
}

} // namespace gradeline
