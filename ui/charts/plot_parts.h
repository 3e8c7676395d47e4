#pragma once

#include "engine/documents/text/voice.h"
#include "engine/views/figure.h"
#include "ui/common/theme.h"

#include <qcustomplot.h>

// The parts of a plot that QCustomPlot lacks, or has in a form that does not follow our number format.
namespace gradeline {

QPen penOf(Stroke stroke, const Colours& colours);
QColor colourOf(Tint tint, const Colours& colours);
void drawMarker(QPainter& painter, QPointF at, bool operating, const Colours& colours);

/// Round numbers on a linear or logarithmic axis, written by a Voice.
class VoiceTicker : public QCPAxisTicker {
public:
    VoiceTicker(Voice voice, bool logarithmic) : m_voice(std::move(voice)), m_logarithmic(logarithmic) {}

protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar formatChar, int precision) override;
    QVector<double> createTickVector(double tickStep, const QCPRange& range) override;
    QVector<double> createSubTickVector(int subTickCount, const QVector<double>& ticks) override;

private:
    Voice m_voice;
    bool m_logarithmic;
    bool m_byDecades = false;
    bool m_powers = false;
};

struct LegendEntry {
    QString name;
    std::variant<Stroke, Tint, bool> sign; ///< A line, a zone, or a marker that is the operating point or not

    bool operator==(const LegendEntry&) const = default;
};

/// A legend under the plot whose entries flow into as many lines as they need.
class FlowLegend : public QCPLayoutElement {
public:
    using QCPLayoutElement::QCPLayoutElement;

    void setEntries(QList<LegendEntry> entries, const Colours& colours);
    [[nodiscard]] const QList<LegendEntry>& entries() const { return m_entries; }
    [[nodiscard]] QSize minimumOuterSizeHint() const override;
    [[nodiscard]] QSize maximumOuterSizeHint() const override;

protected:
    void draw(QCPPainter* painter) override;

private:
    /// The top left corner of each entry.
    [[nodiscard]] QList<QPoint> places() const;

    QList<LegendEntry> m_entries;
    Colours m_colours;
};

/// Paints on a layer of the plot, inside its axes.
class Overlay : public QCPLayerable {
public:
    Overlay(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_paint(std::move(paint)) {}

protected:
    [[nodiscard]] QRect clipRect() const override { return parentPlot()->axisRect()->rect().adjusted(0, -6, 6, 0); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

} // namespace gradeline
