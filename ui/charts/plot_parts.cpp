#include "ui/charts/plot_parts.h"

#include <cmath>

namespace gradeline {
namespace {

QVector<double> multiplesOfDecades(const QCPRange& range, std::initializer_list<double> factors) {
    const auto first = static_cast<int>(std::floor(std::log10(range.lower)));
    const auto last = static_cast<int>(std::ceil(std::log10(range.upper)));
    const int stride = 1 + (last - first) / 12;

    QVector<double> ticks;
    for (int decade = first; decade <= last; decade += stride) {
        for (const double factor : factors)
            ticks += factor * std::pow(10.0, decade);
    }
    return ticks;
}

} // namespace

QString FormattedTicker::getTickLabel(double tick, const QLocale& /*locale*/, QChar /*formatChar*/, int /*precision*/) {
    const bool isEnd = std::abs(tick) < 1e-9 || std::abs(tick - 1.0) < 1e-9;
    if (isEnd && !m_labelsEnds)
        return {};

    if (!m_asPowersOfTen)
        return m_formatter.number(tick, 8);
    return QStringLiteral("10") + toSuperscript(QString::number(std::lround(std::log10(tick))));
}

QVector<double> FormattedTicker::createTickVector(double tickStep, const QCPRange& range) {
    double decades = 0.0;
    if (m_logarithmic && range.lower > 0.0)
        decades = std::log10(range.upper / range.lower);
    m_byDecades = decades > 0.8;
    m_asPowersOfTen = decades > 3.6 && (range.upper > 2e5 || range.lower < 1e-4);

    if (!m_byDecades)
        return QCPAxisTicker::createTickVector(tickStep, range);
    if (decades > 3.6)
        return multiplesOfDecades(range, {1});
    return multiplesOfDecades(range, {1, 2, 5});
}

QVector<double> FormattedTicker::createSubTickVector(int subTickCount, const QVector<double>& ticks) {
    if (!m_byDecades || ticks.isEmpty())
        return QCPAxisTicker::createSubTickVector(subTickCount, ticks);
    return multiplesOfDecades({ticks.front(), ticks.back()}, {2, 3, 4, 5, 6, 7, 8, 9});
}

} // namespace gradeline
