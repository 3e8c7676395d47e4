#pragma once

#include "ui/charts/chart_labels.h"
#include "ui/charts/plot_parts.h"
#include "ui/charts/section_drawing.h"

namespace gradeline {

/// Draws any Chart with QCustomPlot. While only the live curves and the markers change, only their layer is redrawn.
class Plot : public QCustomPlot {
public:
    Plot();

    /// Sets what is drawn. `refresh` brings it to the screen. A range that the user has moved is kept.
    void setChart(Chart chart, const Formatter& formatter, const Colours& colours);
    /// Marks the operating points of another result, taken from that result's chart. Null removes these markers.
    void setGhostMarkers(const Chart* other);
    /// Sets a curve and a vertical line that are drawn over the rest. Labels do not avoid them, so they can move.
    void setAnimationFrame(std::vector<Point> curve, std::optional<double> line);
    void refresh();
    void resetRanges();
    void noteRangesMoved() { m_rangesMoved = true; }
    [[nodiscard]] bool rangesMoved() const { return m_rangesMoved; }

    [[nodiscard]] const Chart& chart() const { return m_chart; }
    [[nodiscard]] QPointF toPixel(Point point) const;
    [[nodiscard]] Point pointAt(QPointF pixel) const;
    /// Returns the values under a pixel, with their names and units.
    [[nodiscard]] QString readOutText(QPointF pixel) const;
    [[nodiscard]] QStringList texts() const;
    [[nodiscard]] QList<ChartLabel> labels() const { return m_tags + m_labels; }
    [[nodiscard]] const std::vector<Point>& movingCurve() const { return m_movingCurve; }
    [[nodiscard]] const std::vector<Marker>& ghosts() const { return m_ghosts; }

protected:
    void showEvent(QShowEvent* event) override;
    void updateLayout() override;

private:
    void setUpAxis(QCPAxis& axis, const Axis& description);
    void setUpTicker(QCPAxis& axis, const Axis& description);
    void updateCurves(QList<QCPCurve*>& pool, const std::vector<Curve>& curves, const QString& layerName);
    void paintZones(QPainter& painter, bool live) const;
    /// Leaves room for the half of the section that lies to the left of the vertical axis.
    void layOutSection();
    [[nodiscard]] ChartFrame frame() const;
    [[nodiscard]] QRectF boreRect() const;
    [[nodiscard]] bool showsSection() const { return m_chart.section && !m_rangesMoved; }
    void paintWall(QPainter& painter) const;
    void paintStaticLayer(QPainter& painter);
    void paintSection(QPainter& painter) const;
    void paintSectionLabels(QPainter& painter, const SectionPicture& picture, const SectionDrawing& drawing) const;
    void paintMarker(QPainter& painter, const Marker& marker, bool ghost) const;
    void paintGuideLines(QPainter& painter, const Marker& marker, bool ghost) const;
    void paintHandles(QPainter& painter) const;
    void paintAnimationFrame(QPainter& painter) const;
    void paintLiveLayer(QPainter& painter);

    Chart m_chart;
    Formatter m_formatter;
    Colours m_colours;
    const Unit* m_xUnit = nullptr;
    const Unit* m_yUnit = nullptr;
    std::vector<Marker> m_ghosts;
    std::vector<Point> m_movingCurve;
    std::optional<double> m_movingLine;
    QList<ChartLabel> m_tags;
    QList<ChartLabel> m_labels;
    Overlay* m_markerOverlay = nullptr;
    QList<QCPCurve*> m_backdropCurves;
    QList<QCPCurve*> m_liveCurves;
    bool m_rangesMoved = false;
    bool m_needsReplot = true; ///< This is true if more than the live layer has changed.
};

} // namespace gradeline
