#pragma once

#include "ui/charts/chart_labels.h"
#include "ui/charts/plot_parts.h"
#include "ui/charts/section_drawing.h"

namespace gradeline {

/// Draws any Chart with QCustomPlot. While only the live curves and the markers change, only their layer is redrawn.
class Plot : public QCustomPlot {
public:
    Plot();

    /// Sets what is drawn; `refresh` brings it to the screen. A range that the user has moved is kept.
    void setChart(Chart chart, const Formatter& formatter, const Colours& colours);
    /// Marks the operating points of another result, which are those of its own chart. Null takes them away.
    void setGhost(const Chart* other);
    /// A curve, and an upright line, over the rest. Labels do not give way to them, so they can move.
    void setMoving(std::vector<Point> curve, std::optional<double> line);
    void refresh();
    void resetRanges();
    void noteRangesMoved() { m_rangesMoved = true; }
    [[nodiscard]] bool rangesMoved() const { return m_rangesMoved; }

    [[nodiscard]] const Chart& chart() const { return m_chart; }
    [[nodiscard]] QPointF pixelOf(Point point) const;
    [[nodiscard]] Point pointAt(QPointF pixel) const;
    /// The values under a pixel, with their names and units.
    [[nodiscard]] QString readOut(QPointF pixel) const;
    [[nodiscard]] QStringList texts() const;
    [[nodiscard]] QList<ChartLabel> labels() const { return m_tags + m_labels; }
    [[nodiscard]] const std::vector<Point>& movingCurve() const { return m_movingCurve; }
    [[nodiscard]] const std::vector<Marker>& ghosts() const { return m_ghosts; }

protected:
    void showEvent(QShowEvent* event) override;
    void updateLayout() override;

private:
    void setUpAxis(QCPAxis& axis, const Axis& described);
    void fillCurves(QList<QCPCurve*>& pool, const std::vector<Curve>& curves, const QString& layerName);
    void paintZones(QPainter& painter, bool live) const;
    /// Leaves room for the half of the section that lies before the upright axis.
    void fitSection();
    [[nodiscard]] ChartFrame frame() const;
    [[nodiscard]] QRectF bore() const;
    void paintWall(QPainter& painter) const;
    void paintStill(QPainter& painter);
    void paintSection(QPainter& painter) const;
    void paintMarker(QPainter& painter, const Marker& marker, bool ghost) const;
    void paintHandles(QPainter& painter) const;
    void paintMoving(QPainter& painter) const;
    void paintLive(QPainter& painter);

    Chart m_chart;
    Formatter m_formatter;
    Colours m_colours;
    const Unit* m_unitAcross = nullptr;
    const Unit* m_unitUp = nullptr;
    std::vector<Marker> m_ghosts;
    std::vector<Point> m_movingCurve;
    std::optional<double> m_movingLine;
    QList<ChartLabel> m_tags;
    QList<ChartLabel> m_labels;
    Overlay* m_markers = nullptr;
    QList<QCPCurve*> m_backdrop;
    QList<QCPCurve*> m_live;
    bool m_rangesMoved = false;
    bool m_needsReplot = true; ///< Whether more than the live layer has changed
};

} // namespace gradeline
