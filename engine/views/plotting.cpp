#include "engine/views/plotting.h"

#include "engine/model/keys.h"

#include <algorithm>
#include <cmath>
#include <limits>

namespace gradeline {
namespace {

/// Returns the next of 1, 2, 5, 10 … above or below a positive value.
double roundNumber(double value, bool up) {
    const double decade = std::pow(10.0, std::floor(std::log10(value)));
    double below = decade;
    for (const double step : {2.0, 5.0, 10.0}) {
        if (step * decade > value)
            return up ? step * decade : below;
        below = step * decade;
    }
    return below;
}

} // namespace

std::vector<Point> sampled(double from, double to, int steps, const std::function<Point(double)>& point) {
    std::vector<Point> points;
    points.reserve(static_cast<std::size_t>(steps) + 1);
    for (int step = 0; step <= steps; ++step)
        points.push_back(point(std::lerp(from, to, static_cast<double>(step) / steps)));
    return points;
}

std::vector<Point> sampledByRatio(double from, double to, int steps, const std::function<Point(double)>& point) {
    return sampled(std::log(from), std::log(to), steps, [&](double logarithm) { return point(std::exp(logarithm)); });
}

std::vector<Point> rectangle(Point corner, Point opposite) {
    return {corner, {opposite.x, corner.y}, opposite, {corner.x, opposite.y}};
}

void fitAxis(Chart& chart, Axis Chart::*axis, bool withZero) {
    Axis& fitted = chart.*axis;
    double minimum = withZero ? 0.0 : std::numeric_limits<double>::infinity();
    double maximum = -minimum;
    const auto include = [&](const Point& point) {
        const double value = axis == &Chart::x ? point.x : point.y;
        if (value > 0.0 || !fitted.logarithmic) {
            minimum = std::min(minimum, value);
            maximum = std::max(maximum, value);
        }
    };

    for (const auto* curves : {&chart.backdrop, &chart.curves}) {
        for (const Curve& curve : *curves)
            std::ranges::for_each(curve.points, include);
    }
    for (const Marker& marker : chart.markers)
        include(marker.at);

    const bool isEmpty = minimum > maximum;
    if (isEmpty) {
        minimum = 1.0;
        maximum = 1.0;
    }

    if (fitted.logarithmic) {
        fitted.least = roundNumber(minimum, false);
        fitted.most = roundNumber(maximum * 1.3, true);
        return;
    }

    const double span = std::max({maximum - minimum, 1e-3 * std::abs(maximum), 1e-12});
    const double step = roundNumber(span / 10.0, false);
    if (minimum == 0.0)
        fitted.least = 0.0;
    else
        fitted.least = std::floor((minimum - 0.02 * span) / step) * step;
    fitted.most = std::ceil((maximum + 0.04 * span) / step) * step;
}

void widenAxis(Axis& axis, double value) {
    if (value > axis.most)
        axis.most = roundNumber(value, true);
    if (value < axis.least && value > 0.0)
        axis.least = roundNumber(value, false);
}

Cell cellOf(const Values& values, const Term& term) {
    const auto value = values.si(term);
    return value ? Cell(*value) : Cell();
}

Table tableOf(const Result& result, std::initializer_list<const Term*> terms) {
    Table table{{}, {{}}};
    for (const Term* term : terms) {
        if (const auto value = result.values.si(*term)) {
            table.columns.push_back(term);
            table.rows.front().cells.emplace_back(*value);
        }
    }
    return table;
}

Message valueTag(Measure measure) {
    return {Text("%1 = %2"), {SymbolOf{measure.term}, measure}};
}

SectionPicture sectionOf(const Result& result) {
    SectionPicture picture{result.pipe.section(), result.values.get(key::fill).value_or(Fill(1.0)).value(),
                           result.pipe.name()};
    if (const auto critical = result.values.get(key::criticalDepth))
        picture.criticalFill = picture.section.fillAt(*critical).value();
    return picture;
}

} // namespace gradeline
