#pragma once

#include "engine/documents/text/voice.h"
#include "engine/views/figure.h"

#include <QLabel>
#include <QWidget>

namespace gradeline {

class Plot;

/// A live chart with zoom, pan, reset and a read-out, in which a click or a drag changes the calculation.
class ChartView : public QWidget {
    Q_OBJECT

public:
    ChartView();

    void present(Chart chart, const Voice& voice, const QString& title);

    void copyPicture() const;
    void savePicture();
    void resetZoom();

    [[nodiscard]] const Chart& chart() const;
    /// The widget that takes the mouse, and a point's place in it.
    [[nodiscard]] QWidget* surface() const;
    [[nodiscard]] QPoint placeOf(Point point) const;
    /// The axis titles, the legend and the tick labels.
    [[nodiscard]] QStringList texts() const;

Q_SIGNALS:
    void picked(const gradeline::Inputs& inputs);
    /// The click or the drag is over.
    void released();

protected:
    bool eventFilter(QObject* watched, QEvent* event) override;

private:
    [[nodiscard]] bool isOnHandle(QPointF place) const;
    bool pressed(const QMouseEvent& event);
    bool moved(const QMouseEvent& event);
    bool letGo(const QMouseEvent& event);
    bool keyPressed(const QKeyEvent& event);
    void showHint();

    Plot* m_plot;
    QLabel* m_readOut;
    Voice m_voice;
    QString m_title;
    QPointF m_pressedAt;
    bool m_dragging = false;
};

} // namespace gradeline
