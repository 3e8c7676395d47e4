#include "engine/friction/fitted.h"
#include "engine/mains/standard.h"
#include "engine/sewers/standard.h"
#include "engine/shared/pipe.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// One pipe's point on the chart at a velocity.
using PointAtVelocity = std::function<Point(Velocity)>;

/// The line of one size in a nomogram.
struct SizeLine {
    Inputs choice;
    std::vector<Point> points;
};

/// The square of the distance from a point to a line, in logarithms.
double logDistance(Point point, const std::vector<Point>& line) {
    double least = 1e300;
    for (std::size_t index = 1; index < line.size(); ++index) {
        const Point along{std::log(line[index].x / line[index - 1].x), std::log(line[index].y / line[index - 1].y)};
        const Point off{std::log(point.x / line[index - 1].x), std::log(point.y / line[index - 1].y)};
        const double share =
            std::clamp((off.x * along.x + off.y * along.y) / (along.x * along.x + along.y * along.y), 0.0, 1.0);
        least = std::min(least, std::pow(off.x - share * along.x, 2.0) + std::pow(off.y - share * along.y, 2.0));
    }
    return least;
}

/// A line per size, crossed by lines of equal velocity. A click takes the nearest size and the value across.
Chart nomogram(const Result& result, const Term& across, const Term& up, const std::vector<double>& velocities,
               const std::function<PointAtVelocity(const Pipe&)>& lineOf) {
    const auto trace = [&](const PointAtVelocity& line, double from, double to) {
        return sampledByRatio(from, to, 10, [&](double velocity) { return line(metresPerSecond(velocity)); });
    };
    const double slowest = 0.8 * velocities.front();
    const double fastest = 1.25 * velocities.back();
    Chart chart{.x = {.term = &across, .logarithmic = true}, .y = {.term = &up, .logarithmic = true}};
    std::vector<Curve> equalVelocity;
    equalVelocity.reserve(velocities.size());
    for (const double velocity : velocities)
        equalVelocity.push_back(
            {Text::tr("Equal velocity"), Stroke::Guide, {}, {Text("%1"), {Measure{&key::velocity, velocity}}}});

    std::vector<SizeLine> lines;
    for (const PipeSize& size : result.pipe.series ? neighbouringSizes(result, 6) : std::span<const PipeSize>()) {
        PointAtVelocity line;
        try {
            if (misfitOf(result.pipe.inSize(size)))
                continue;
            line = lineOf(result.pipe.inSize(size));
        } catch (const Error&) { // The method has no roughness for this size, so it gets no line.
            continue;
        }
        lines.push_back({sizeChoice(*result.pipe.series, size), trace(line, slowest, fastest)});
        chart.backdrop.push_back(
            {key::size.label, Stroke::Family, lines.back().points, {Text("%1"), {key::size(size.number)}}});
        for (std::size_t index = 0; index < velocities.size(); ++index)
            equalVelocity[index].points.push_back(line(metresPerSecond(velocities[index])));
    }
    chart.curves.push_back({result.pipe.name(), Stroke::First, trace(lineOf(result.pipe), slowest, fastest)});
    if (lines.empty())
        return chart;
    chart.backdrop.insert(chart.backdrop.end(), equalVelocity.begin(), equalVelocity.end());
    chart.pick = [lines, &across](Point point) {
        Inputs choice =
            std::ranges::min(lines, {}, [&](const SizeLine& line) { return logDistance(point, line.points); }).choice;
        return choice.set({&across, roundedToDigits(point.x, 3)});
    };
    return chart;
}

Figure fitted(Chart chart) {
    fitAxis(chart, &Chart::x);
    fitAxis(chart, &Chart::y);
    return {.chart = std::move(chart)};
}

} // namespace

Figure nomogramFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Inputs inputs = settledInputs(result);
    Chart chart =
        nomogram(result, key::flow, key::gradient, {0.4, 0.6, 1.0, 1.5, 2.4}, [&](const Pipe& pipe) -> PointAtVelocity {
            return [law = mainStandardOf(result).law(inputs, pipe, result.water), bore = pipe.bore](Velocity velocity) {
                return Point{Flow(velocity * boreArea(bore)).value(), law->gradient(bore, velocity).value()};
            };
        });
    if (const Flow flow = result.values.at(key::flow); flow.value() > 0.0)
        chart.markers.push_back({operatingPoint,
                                 {flow.value(), result.values.at(key::gradient).value()},
                                 true,
                                 valueTag(key::velocity(result.values.at(key::velocity)))});
    return fitted(std::move(chart));
}

Figure capacityFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Inputs inputs = settledInputs(result);
    Chart chart = nomogram(
        result, key::slope, key::fullFlow, {0.5, 0.75, 1.0, 1.5, 2.0, 3.0}, [&](const Pipe& pipe) -> PointAtVelocity {
            return [law = sewerStandardOf(result).law(inputs, pipe, result.water),
                    section = pipe.section()](Velocity velocity) {
                return Point{law->fullSlope(section, velocity).value(), Flow(velocity * section.full().area).value()};
            };
        });
    const double slope = result.values.at(key::slope).value();
    chart.markers.push_back({key::fullFlow.label,
                             {slope, result.values.at(key::fullFlow).value()},
                             true,
                             valueTag(key::fullFlow(result.values.at(key::fullFlow)))});
    if (const auto flow = result.values.get(key::flow))
        chart.markers.push_back({key::flow.label, {slope, flow->value()}, false, valueTag(key::flow(*flow))});
    return fitted(std::move(chart));
}

} // namespace gradeline
