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

constexpr double grabDistance = 12.0; ///< The mouse has to be this near to a point, in pixels.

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
    m_designedLine.clear();
    if (chart.move)
        m_designedLine = chart.backdrop.front().points;
    m_plot->setChart(std::move(chart), formatter, Colours::screen());

    if (title != m_title) {
        m_title = title;
        m_plot->setAccessibleName(title);
        m_plot->resetRanges();
    }
    m_plot->refresh();
}

void ChartView::presentGhost(const Chart* other) {
    if (other && other->move && chart().move)
        presentTriedChart(*other);
    else
        m_plot->setGhostMarkers(other);
    m_plot->refresh();
}

void ChartView::presentTriedChart(Chart tried) {
    if (m_draggedHandle && *m_draggedHandle < tried.handles.size()) {
        // The axes stay as they are, so that the point stays under the mouse.
        tried.x = chart().x;
        tried.y = chart().y;

        const Point handle = tried.handles.at(*m_draggedHandle);
        const Message tag{Text("%1, %2"),
                          {valueTag({&key::distance, handle.x}), valueTag({&key::pipeLevel, handle.y})}};
        tried.markers.insert(tried.markers.begin(), Marker{.name = {}, .at = handle, .operating = true, .tag = tag});
    }

    if (tried.backdrop.front().points != m_designedLine)
        tried.curves.push_back({Text::tr("As designed"), Stroke::Guide, m_designedLine});
    m_plot->setChart(std::move(tried), m_formatter, Colours::screen());
}

void ChartView::presentAnimationFrame(std::vector<Point> curve, double line) {
    m_plot->setAnimationFrame(std::move(curve), line);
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
    if (file.path.isEmpty())
        return;

    const auto format = static_cast<PictureFormat>(file.type);
    runAndShowErrors(this, m_formatter, [&] { saveFile(file.path, chartFile(chart(), m_formatter, format)); });
}

const Chart& ChartView::chart() const {
    return m_plot->chart();
}

QWidget* ChartView::surface() const {
    return m_plot;
}

QPoint ChartView::placeOf(Point point) const {
    return m_plot->toPixel(point).toPoint();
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

bool ChartView::isOnOperatingPoint(QPointF position) const {
    const auto isUnderMouse = [&](const Marker& marker) {
        return marker.operating && QLineF(m_plot->toPixel(marker.at), position).length() < grabDistance;
    };
    return std::ranges::any_of(chart().markers, isUnderMouse) || std::ranges::any_of(ghosts(), isUnderMouse);
}

std::optional<std::size_t> ChartView::handleAt(QPointF position) const {
    const auto distance = [&](const Point& handle) { return QLineF(m_plot->toPixel(handle), position).length(); };
    const auto& handles = chart().handles;
    const auto nearest = std::ranges::min_element(handles, {}, distance);

    if (nearest == handles.end() || distance(*nearest) >= grabDistance)
        return std::nullopt;
    return nearest - handles.begin();
}

void ChartView::pickAt(QPointF position) {
    const QRectF axes = m_plot->axisRect()->rect();
    m_pickedAt = {std::clamp(position.x(), axes.left(), axes.right()),
                  std::clamp(position.y(), axes.top() - 1.0, axes.bottom())};

    const Point point = m_plot->pointAt(m_pickedAt);
    if (m_draggedHandle)
        Q_EMIT picked(chart().move(*m_draggedHandle, point));
    else
        Q_EMIT picked(chart().pick(point));
}

/// Once the chart is zoomed, a drag beside the point pans the chart.
bool ChartView::handleMousePress(const QMouseEvent& event) {
    const QPointF position = event.position();
    const bool isLeftButton = event.button() == Qt::LeftButton;
    m_pressedAt = position;

    m_draggedHandle.reset();
    if (isLeftButton)
        m_draggedHandle = handleAt(position);
    if (m_draggedHandle) {
        m_plot->setFocus(Qt::MouseFocusReason);
        m_dragging = true;
        return true;
    }

    const int leftExtension = chart().section ? width() : 0;
    const bool isInside = m_plot->axisRect()->rect().adjusted(-leftExtension, -6, 6, 0).contains(position.toPoint());
    const bool canPick = isLeftButton && chart().pick && isInside;
    m_dragging = canPick && (!m_plot->rangesMoved() || isOnOperatingPoint(position));
    if (m_dragging) {
        m_plot->setFocus(Qt::MouseFocusReason);
        pickAt(position);
    }
    return m_dragging;
}

bool ChartView::canContinueDrag() const {
    if (m_draggedHandle)
        return *m_draggedHandle < chart().handles.size();
    return chart().pick != nullptr;
}

bool ChartView::handleMouseMove(const QMouseEvent& event) {
    const QPointF position = event.position();
    const bool canGrab = m_dragging || handleAt(position) || (chart().pick && isOnOperatingPoint(position));
    m_plot->setCursor(canGrab ? Qt::OpenHandCursor : Qt::CrossCursor);

    if (m_dragging && canContinueDrag())
        pickAt(position);
    else if (event.buttons().testFlag(Qt::LeftButton))
        m_plot->noteRangesMoved();
    else if (m_plot->axisRect()->rect().contains(position.toPoint()))
        Q_EMIT readOut(m_plot->readOutText(position));
    else
        Q_EMIT readOut({});
    return m_dragging;
}

bool ChartView::handleMouseRelease(const QMouseEvent& event) {
    const QPointF position = event.position();
    const bool isClick = event.button() == Qt::LeftButton && position == m_pressedAt;
    const bool isInside = m_plot->axisRect()->rect().adjusted(-6, 0, 6, 0).contains(position.toPoint());
    if (isClick && isInside && !chart().pick)
        Q_EMIT clicked(m_plot->pointAt(position));

    const bool wasDragging = m_dragging;
    m_draggedHandle.reset();
    m_dragging = false;
    return wasDragging;
}

void ChartView::handleArrowKey(int key, bool pan) {
    const bool isHorizontal = key == Qt::Key_Left || key == Qt::Key_Right;
    const bool isBackwards = key == Qt::Key_Left || key == Qt::Key_Up;
    const double direction = isBackwards ? -1.0 : 1.0;

    const auto operating = std::ranges::find(chart().markers, true, &Marker::operating);
    if (!pan && chart().pick && operating != chart().markers.end()) {
        QPointF start = m_pickedAt;
        if (ghosts().empty())
            start = m_plot->toPixel(operating->at);

        const QPointF unitStep = isHorizontal ? QPointF(1.0, 0.0) : QPointF(0.0, 1.0);
        pickAt(start + 6.0 * direction * unitStep);
        return;
    }

    QCPAxis* axis = isHorizontal ? m_plot->xAxis : m_plot->yAxis;
    const auto shifted = [&](double value) { return axis->pixelToCoord(axis->coordToPixel(value) + 30.0 * direction); };
    axis->setRange(shifted(axis->range().lower), shifted(axis->range().upper));
    m_plot->noteRangesMoved();
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
}

bool ChartView::handleKeyPress(const QKeyEvent& event) {
    const int key = event.key();
    if (key == Qt::Key_0 || key == Qt::Key_Home) {
        resetZoom();
    } else if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis})
            axis->scaleRange(key == Qt::Key_Minus ? 1.25 : 0.8);
        m_plot->noteRangesMoved();
        m_plot->replot(QCustomPlot::rpQueuedRefresh);
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        handleArrowKey(key, event.modifiers().testFlag(Qt::ShiftModifier));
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
        return handleMousePress(dynamic_cast<QMouseEvent&>(*event));
    case QEvent::MouseMove:
        return handleMouseMove(dynamic_cast<QMouseEvent&>(*event));
    case QEvent::MouseButtonRelease:
        return handleMouseRelease(dynamic_cast<QMouseEvent&>(*event));
    case QEvent::KeyPress:
        return handleKeyPress(dynamic_cast<QKeyEvent&>(*event));
    case QEvent::Wheel:
        m_plot->noteRangesMoved();
        return false;
    case QEvent::Hide: // A hidden widget gets no more mouse events.
        m_dragging = false;
        m_draggedHandle.reset();
        return false;
    case QEvent::Leave:
        Q_EMIT readOut({});
        return false;
    default:
        return false;
    }
}

} // namespace gradeline
