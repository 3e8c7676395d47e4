#pragma once

#include "ui/charts/plot_parts.h"

namespace gradeline {

/// Draws any Chart with QCustomPlot. While only the live curves and the markers change, only their layer is redrawn.
class Plot : public QCustomPlot {
public:
    Plot();

    /// Sets what is drawn; `refresh` brings it to the screen. A range that the user has moved is kept.
    void setChart(Chart chart, const Voice& voice, const Colours& colours);
    void refresh();
    void resetRanges();
    void noteRangesMoved() { m_rangesMoved = true; }

    [[nodiscard]] const Chart& chart() const { return m_chart; }
    [[nodiscard]] QPointF pixelOf(Point point) const;
    [[nodiscard]] Point pointAt(QPointF pixel) const;
    /// The values under a pixel, with their names and units.
    [[nodiscard]] QString readOut(QPointF pixel) const;
    [[nodiscard]] QStringList texts() const;

protected:
    void showEvent(QShowEvent* event) override;
    void updateLayout() override;

private:
    void setUpAxis(QCPAxis& axis, const Axis& described);
    void fillCurves(QList<QCPCurve*>& pool, const std::vector<Curve>& curves, const QString& layerName);
    void paintZones(QPainter& painter, bool live) const;
    void paintTags(QPainter& painter) const;
    void paintMarkers(QPainter& painter) const;

    Chart m_chart;
    Voice m_voice;
    Colours m_colours;
    const Unit* m_unitAcross = nullptr;
    const Unit* m_unitUp = nullptr;
    FlowLegend* m_legend;
    Overlay* m_markers = nullptr;
    QList<QCPCurve*> m_backdrop;
    QList<QCPCurve*> m_live;
    bool m_rangesMoved = false;
    bool m_needsReplot = true; ///< Whether more than the live layer has changed
};

} // namespace gradeline
