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

    /// Shows the operating points of another result's chart; null for none. A chart with handles is shown whole.
    void presentGhost(const Chart* other);
    /// Shows a frame of an animation, until the next chart.
    void presentMoving(std::vector<Point> curve, double line);
    void copyPicture() const;
    void savePicture();
    void resetZoom();

    [[nodiscard]] const Chart& chart() const;
    /// The widget that takes the mouse, and a point's place in it.
    [[nodiscard]] QWidget* surface() const;
    [[nodiscard]] QPoint placeOf(Point point) const;
    [[nodiscard]] QList<ChartLabel> labels() const;
    [[nodiscard]] const std::vector<Marker>& ghosts() const;
    [[nodiscard]] const std::vector<Point>& movingCurve() const;
    /// The axis titles, the labels and the numbers of the ticks.
    [[nodiscard]] QStringList texts() const;

Q_SIGNALS:
    void picked(const gradeline::Inputs& inputs);
    /// A click that picks nothing, and is no drag.
    void clicked(gradeline::Point point);
    /// Enter and Escape.
    void accepted();
    void dismissed();
    /// The values under the mouse; empty when it has left.
    void readOut(const QString& text);

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isOnPoint(QPointF place) const;
    [[nodiscard]] std::optional<std::size_t> handleAt(QPointF place) const;
    bool pressed(const QMouseEvent& event);
    bool moved(const QMouseEvent& event);
    bool released(const QMouseEvent& event);
    void pickAt(QPointF place);
    void step(int key, bool pan);
    bool keyPressed(const QKeyEvent& event);

    Plot* m_plot;

    Formatter m_formatter;
    QString m_title;
    std::vector<Point> m_designed; ///< The line with the handles, before any was dragged
    QPointF m_pickedAt;
    QPointF m_pressedAt;
    bool m_dragging = false;
    std::optional<std::size_t> m_handle; ///< The one that is being dragged
};

} // namespace gradeline
