#include "ui/charts/chart_view.h"

#include "engine/documents/files/safe_file.h"
#include "ui/charts/canvas.h"
#include "ui/charts/plot.h"
#include "ui/common/dialogs.h"
#include "ui/common/ui_text.h"
#include "ui/common/widgets.h"

#include <QApplication>
#include <QClipboard>
#include <QHBoxLayout>
#include <QMimeData>

namespace gradeline {

ChartView::ChartView() : m_plot(new Plot), m_readOut(plainLabel()) {
    setObjectName("chart");
    m_plot->setInteractions(QCP::iRangeDrag | QCP::iRangeZoom);
    m_plot->setFocusPolicy(Qt::StrongFocus);
    m_plot->setMinimumHeight(150);
    m_plot->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    m_plot->installEventFilter(this);
    m_readOut->setObjectName("read-out");
    m_readOut->setWordWrap(false);
    m_readOut->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Preferred);
    setTextColour(*m_readOut, Colours::screen().muted);

    auto* controls = new QHBoxLayout;
    controls->setSpacing(2);
    controls->addSpacing(8);
    controls->addWidget(m_readOut, 1);
    const auto addButton = [&](const QString& icon, const QString& name, auto action) {
        QToolButton* button = iconButton(icon, name);
        button->setObjectName("chart-" + icon);
        connect(button, &QToolButton::clicked, this, action);
        controls->addWidget(button);
    };
    addButton("reset", Ui::tr("Reset the zoom"), &ChartView::resetZoom);
    addButton("duplicate", Ui::tr("Copy the chart"), &ChartView::copyPicture);
    addButton("save", Ui::tr("Save the chart…"), &ChartView::savePicture);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(m_plot, 1);
    layout->addLayout(controls);
}

void ChartView::present(Chart chart, const Voice& voice, const QString& title) {
    m_voice = voice;
    m_plot->setChart(std::move(chart), voice, Colours::screen());
    if (title != m_title) {
        m_title = title;
        m_plot->setAccessibleName(title);
        m_plot->resetRanges();
        showHint();
    }
    m_plot->refresh();
}

void ChartView::showHint() {
    const QString hint =
        chart().pick ? Ui::tr("Click to take a point; scroll to zoom") : Ui::tr("Scroll to zoom, drag to pan");
    m_readOut->setText(chart().drags ? Ui::tr("Drag the operating point; scroll to zoom") : hint);
}

void ChartView::resetZoom() {
    m_plot->resetRanges();
    m_plot->refresh();
}

void ChartView::copyPicture() const {
    auto* picture = new QMimeData;
    picture->setImageData(chartImage(chart(), m_voice));
    picture->setData("image/svg+xml", chartFile(chart(), m_voice, PictureFormat::Svg));
    picture->setData("application/pdf", chartFile(chart(), m_voice, PictureFormat::Pdf));
    QApplication::clipboard()->setMimeData(picture);
}

void ChartView::savePicture() {
    const ChosenFile file = askToSave(this, m_title, {{"PNG", "png"}, {"SVG", "svg"}, {"PDF", "pdf"}});
    if (!file.path.isEmpty())
        reportingErrors(this, m_voice, [&] {
            saveFile(file.path, chartFile(chart(), m_voice, static_cast<PictureFormat>(file.type)));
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

QStringList ChartView::texts() const {
    return m_plot->texts();
}

bool ChartView::isOnHandle(QPointF place) const {
    constexpr double reach = 12.0;
    return chart().drags && std::ranges::any_of(chart().markers, [&](const Marker& marker) {
               return marker.operating && QLineF(m_plot->pixelOf(marker.at), place).length() < reach;
           });
}

bool ChartView::pressed(const QMouseEvent& event) {
    m_pressedAt = event.position();
    m_dragging = event.button() == Qt::LeftButton && isOnHandle(event.position());
    return m_dragging;
}

bool ChartView::moved(const QMouseEvent& event) {
    if (m_plot->axisRect()->rect().contains(event.position().toPoint()))
        m_readOut->setText(m_plot->readOut(event.position()));
    else
        showHint();
    m_plot->setCursor(m_dragging || isOnHandle(event.position()) ? Qt::SizeVerCursor : Qt::CrossCursor);
    if (m_dragging && chart().pick)
        Q_EMIT picked(chart().pick(m_plot->pointAt(event.position())));
    else if (event.buttons().testFlag(Qt::LeftButton))
        m_plot->noteRangesMoved();
    return m_dragging;
}

bool ChartView::letGo(const QMouseEvent& event) {
    const bool click = event.button() == Qt::LeftButton && QLineF(m_pressedAt, event.position()).length() < 4.0;
    if (!m_dragging && click && chart().pick && m_plot->axisRect()->rect().contains(event.position().toPoint()))
        Q_EMIT picked(chart().pick(m_plot->pointAt(event.position())));
    Q_EMIT released();
    return std::exchange(m_dragging, false);
}

bool ChartView::keyPressed(const QKeyEvent& event) {
    const int key = event.key();
    if (key == Qt::Key_0 || key == Qt::Key_Home) {
        resetZoom();
        return true;
    }
    if (key == Qt::Key_Plus || key == Qt::Key_Equal || key == Qt::Key_Minus) {
        for (QCPAxis* axis : {m_plot->xAxis, m_plot->yAxis})
            axis->scaleRange(key == Qt::Key_Minus ? 1.25 : 0.8);
    } else if (key >= Qt::Key_Left && key <= Qt::Key_Down) {
        QCPAxis* axis = key == Qt::Key_Left || key == Qt::Key_Right ? m_plot->xAxis : m_plot->yAxis;
        const double shift = key == Qt::Key_Left || key == Qt::Key_Up ? -30.0 : 30.0;
        axis->setRange(axis->pixelToCoord(axis->coordToPixel(axis->range().lower) + shift),
                       axis->pixelToCoord(axis->coordToPixel(axis->range().upper) + shift));
    } else {
        return false;
    }
    m_plot->noteRangesMoved();
    m_plot->replot(QCustomPlot::rpQueuedRefresh);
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
        return letGo(dynamic_cast<QMouseEvent&>(*event));
    case QEvent::KeyPress:
        return keyPressed(dynamic_cast<QKeyEvent&>(*event));
    case QEvent::Wheel:
        m_plot->noteRangesMoved();
        return false;
    case QEvent::Hide: // A hidden widget hears no more of the mouse
        m_dragging = false;
        return false;
    case QEvent::Leave:
        showHint();
        return false;
    default:
        return false;
    }
}

} // namespace gradeline
