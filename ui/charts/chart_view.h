#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"
#include "ui/charts/chart_labels.h"

#include <QWidget>

namespace gradeline {

class Plot;

/// A live chart with zoom and pan, in which the mouse or the arrow keys pick a point to try.
class ChartView : public QWidget {
    Q_OBJECT

public:
    ChartView();

    void present(Chart chart, const Formatter& formatter, const QString& title);

    /// Shows the operating points of another result's chart, or none if it is null. A chart with handles is shown
    /// whole.
    void presentGhost(const Chart* other);
    /// Shows a frame of an animation, until the next chart is presented.
    void presentAnimationFrame(std::vector<Point> curve, double line);
    void copyPicture() const;
    void savePicture();
    void resetZoom();

    [[nodiscard]] const Chart& chart() const;
    /// Returns the widget that receives the mouse events.
    [[nodiscard]] QWidget* surface() const;
    /// Returns the position of a point in that widget.
    [[nodiscard]] QPoint placeOf(Point point) const;
    [[nodiscard]] QList<ChartLabel> labels() const;
    [[nodiscard]] const std::vector<Marker>& ghosts() const;
    [[nodiscard]] const std::vector<Point>& movingCurve() const;
    /// Returns the axis titles, the labels and the numbers of the ticks.
    [[nodiscard]] QStringList texts() const;

Q_SIGNALS:
    void picked(const gradeline::Inputs& inputs);
    /// The user has clicked without picking anything and without dragging.
    void clicked(gradeline::Point point);
    /// The user has pressed Enter.
    void accepted();
    /// The user has pressed Escape.
    void dismissed();
    /// Reports the values under the mouse. The text is empty when the mouse has left the chart.
    void readOut(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isOnOperatingPoint(QPointF position) const;
    [[nodiscard]] std::optional<std::size_t> handleAt(QPointF position) const;
    [[nodiscard]] bool canContinueDrag() const;
    void presentTriedChart(Chart tried);
    bool handleMousePress(const QMouseEvent& event);
    bool handleMouseMove(const QMouseEvent& event);
    bool handleMouseRelease(const QMouseEvent& event);
    void pickAt(QPointF position);
    void handleArrowKey(int key, bool pan);
    bool handleKeyPress(const QKeyEvent& event);

    Plot* m_plot;

    Formatter m_formatter;
    QString m_title;
    std::vector<Point> m_designedLine; ///< This is the line with the handles, before any of them was dragged.
    QPointF m_pickedAt;
    QPointF m_pressedAt;
    bool m_dragging = false;
    std::optional<std::size_t> m_draggedHandle;
};

} // namespace gradeline
