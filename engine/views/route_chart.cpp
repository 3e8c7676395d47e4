#include "engine/views/route_chart.h"

#include "engine/mains/checks.h"
#include "engine/model/points.h"
#include "engine/views/plotting.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Moves a dragged point to a round distance and level between its neighbours. The two ends keep their distances.
Point snapRoutePoint(const std::vector<Point>& points, std::size_t index, Point wanted) {
    const double step = std::pow(10.0, std::floor(std::log10(points.back().x)) - 2.0);
    const double distance = std::round(wanted.x / step) * step;

    const bool isInner = index > 0 && index + 1 < points.size();
    const bool fits = isInner && distance > points[index - 1].x && distance < points[index + 1].x;
    return {fits ? distance : points[index].x, std::round(10.0 * wanted.y) / 10.0};
}

} // namespace

Message headTag(Length head) {
    return {Text("%1\u00A0=\u00A0%2"), {SymbolOf{&pressureHead}, pressureHead(head)}};
}

std::vector<Point> pointsOf(const Route& levels, const Main& main, Length above) {
    const Length datum = main.source() + above;
    std::vector<Point> points;
    points.reserve(levels.size());
    for (const RoutePoint& point : levels)
        points.push_back({point.distance.value(), (datum + point.level).value()});
    return points;
}

Chart routeChart(const Main& main) {
    const Route route = main.route();
    const std::vector<Point> pipe = pointsOf(route, main);
    Chart chart{.x = {&key::distance, 0.0, pipe.back().x}, .y = {&levelKey}};
    chart.backdrop.push_back({Text::tr("Pipe"), Stroke::Structure, pipe});
    if (const auto rating = ratingOf(main))
        chart.backdrop.push_back({{Text::tr("Rating, %1"), {key::pressureRating(*rating)}},
                                  Stroke::Limit,
                                  pointsOf(route, main, main.water.headOf(*rating))});

    if (main.profile) {
        chart.handles = pipe;
        chart.move = [pipe, typed = pointsOf(*main.inputs, key::profile)](std::size_t index, Point wanted) {
            std::vector<Sample> moved = typed;
            const Point point = snapRoutePoint(pipe, index, wanted);
            moved[index] = {point.x, point.y};
            return inputsWithPoints(key::profile, moved);
        };
    } else if (main.hasRoute()) {
        chart.handles = {pipe[1]};
        chart.move = [pipe](std::size_t /*index*/, Point wanted) {
            const Point point = snapRoutePoint(pipe, 1, wanted);
            return Inputs()
                .set({&key::highPointDistance, point.x})
                .set({&key::highPointLevel, point.y - pipe.front().y});
        };
    }
    return chart;
}

void fitLevelAxis(Chart& chart) {
    Chart withoutRating{.x = chart.x, .y = chart.y, .backdrop = chart.backdrop, .curves = chart.curves};
    if (withoutRating.backdrop.size() > 1 && withoutRating.backdrop[1].stroke == Stroke::Limit)
        withoutRating.backdrop.erase(withoutRating.backdrop.begin() + 1);

    fitAxis(withoutRating, &Chart::y);
    fitAxis(chart, &Chart::y);
    if (chart.y.most - chart.y.least > 5.0 * (withoutRating.y.most - withoutRating.y.least))
        chart.y = withoutRating.y;
}

} // namespace gradeline
