#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"

#include <qcustomplot.h>

// These are the parts of a plot that QCustomPlot lacks, or has in a form that does not follow our number format.
namespace gradeline {

/// Places ticks at round numbers on a linear or logarithmic axis, and writes them with a Formatter.
class FormattedTicker : public QCPAxisTicker {
public:
    FormattedTicker(Formatter formatter, bool logarithmic)
        : m_formatter(std::move(formatter)), m_logarithmic(logarithmic) {}

    /// Hides the labels of 0 and 1. This is for an axis of the fill, whose ends lie on the wall of a section.
    void hideEndLabels() { m_labelsEnds = false; }

protected:
    QString getTickLabel(double tick, const QLocale& locale, QChar formatChar, int precision) override;
    QVector<double> createTickVector(double tickStep, const QCPRange& range) override;
    QVector<double> createSubTickVector(int subTickCount, const QVector<double>& ticks) override;

private:
    Formatter m_formatter;
    bool m_logarithmic;
    bool m_byDecades = false;
    bool m_asPowersOfTen = false;
    bool m_labelsEnds = true;
};

/// Paints on a layer of the plot.
class Overlay : public QCPLayerable {
public:
    Overlay(QCustomPlot* plot, const QString& layer, std::function<void(QPainter&)> paint)
        : QCPLayerable(plot, layer), m_paint(std::move(paint)) {}

protected:
    [[nodiscard]] QRect clipRect() const override { return parentPlot()->viewport(); }
    void applyDefaultAntialiasingHint(QCPPainter* painter) const override { painter->setAntialiasing(true); }
    void draw(QCPPainter* painter) override { m_paint(*painter); }

private:
    std::function<void(QPainter&)> m_paint;
};

} // namespace gradeline
