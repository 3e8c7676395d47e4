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

/// This returns one pipe's point on the chart at a velocity.
using PointAtVelocity = std::function<Point(Velocity)>;

/// This is the line of one size in a nomogram.
struct SizeLine {
    Inputs choice;
    std::vector<Point> points;
};

/// Returns the square of the distance from a point to a line, on logarithmic axes.
double squaredLogDistance(Point point, const std::vector<Point>& line) {
    double minimum = 1e300;
    for (std::size_t index = 1; index < line.size(); ++index) {
        const Point& start = line[index - 1];
        const Point along{std::log(line[index].x / start.x), std::log(line[index].y / start.y)};
        const Point offset{std::log(point.x / start.x), std::log(point.y / start.y)};
        const double share =
            std::clamp((offset.x * along.x + offset.y * along.y) / (along.x * along.x + along.y * along.y), 0.0, 1.0);
        minimum =
            std::min(minimum, std::pow(offset.x - share * along.x, 2.0) + std::pow(offset.y - share * along.y, 2.0));
    }
    return minimum;
}

/// Returns a chart with a line for each size, crossed by lines of equal velocity. A click chooses the nearest size and
/// the value on the horizontal axis.
Chart nomogram(const Result& result, const Term& xTerm, const Term& yTerm, const std::vector<double>& velocities,
               const std::function<PointAtVelocity(const Pipe&)>& makeLine) {
    const auto sampleLine = [&](const PointAtVelocity& line, double from, double to) {
        return sampledByRatio(from, to, 10, [&](double velocity) { return line(metresPerSecond(velocity)); });
    };
    const double slowest = 0.8 * velocities.front();
    const double fastest = 1.25 * velocities.back();
    Chart chart{.x = {.term = &xTerm, .logarithmic = true}, .y = {.term = &yTerm, .logarithmic = true}};

    std::vector<Curve> equalVelocity;
    equalVelocity.reserve(velocities.size());
    for (const double velocity : velocities)
        equalVelocity.push_back(
            {Text::tr("Equal velocity"), Stroke::Guide, {}, {Text("%1"), {Measure{&key::velocity, velocity}}}});

    std::span<const PipeSize> sizes;
    if (result.pipe.series)
        sizes = neighbouringSizes(result, 6);

    std::vector<SizeLine> lines;
    for (const PipeSize& size : sizes) {
        PointAtVelocity line;
        try {
            if (misfitOf(result.pipe.inSize(size)))
                continue;
            line = makeLine(result.pipe.inSize(size));
        } catch (const Error&) { // The method has no roughness for this size, so it gets no line.
            continue;
        }

        lines.push_back({sizeChoice(*result.pipe.series, size), sampleLine(line, slowest, fastest)});
        chart.backdrop.push_back(
            {key::size.label, Stroke::Family, lines.back().points, {Text("%1"), {key::size(size.number)}}});
        for (std::size_t index = 0; index < velocities.size(); ++index)
            equalVelocity[index].points.push_back(line(metresPerSecond(velocities[index])));
    }

    chart.curves.push_back({result.pipe.name(), Stroke::First, sampleLine(makeLine(result.pipe), slowest, fastest)});
    if (lines.empty())
        return chart;

    chart.backdrop.insert(chart.backdrop.end(), equalVelocity.begin(), equalVelocity.end());
    chart.pick = [lines, &xTerm](Point point) {
        const auto distanceTo = [&](const SizeLine& line) { return squaredLogDistance(point, line.points); };
        Inputs choice = std::ranges::min(lines, {}, distanceTo).choice;
        return choice.set({&xTerm, roundedToDigits(point.x, 3)});
    };
    return chart;
}

Figure figureWithFittedAxes(Chart chart) {
    fitAxis(chart, &Chart::x);
    fitAxis(chart, &Chart::y);
    return {.chart = std::move(chart)};
}

} // namespace

Figure nomogramFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Inputs inputs = settledInputs(result);
    const auto makeLine = [&](const Pipe& pipe) -> PointAtVelocity {
        const auto law = mainStandardOf(result).law(inputs, pipe, result.water);
        return [law, bore = pipe.bore](Velocity velocity) {
            return Point{Flow(velocity * boreArea(bore)).value(), law->gradient(bore, velocity).value()};
        };
    };
    Chart chart = nomogram(result, key::flow, key::gradient, {0.4, 0.6, 1.0, 1.5, 2.4}, makeLine);

    const Flow flow = result.values.at(key::flow);
    if (flow.value() > 0.0)
        chart.markers.push_back({operatingPoint,
                                 {flow.value(), result.values.at(key::gradient).value()},
                                 true,
                                 valueTag(key::velocity(result.values.at(key::velocity)))});
    return figureWithFittedAxes(std::move(chart));
}

Figure capacityFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Inputs inputs = settledInputs(result);
    const auto makeLine = [&](const Pipe& pipe) -> PointAtVelocity {
        const auto law = sewerStandardOf(result).law(inputs, pipe, result.water);
        return [law, section = pipe.section()](Velocity velocity) {
            return Point{law->fullSlope(section, velocity).value(), Flow(velocity * section.full().area).value()};
        };
    };
    Chart chart = nomogram(result, key::slope, key::fullFlow, {0.5, 0.75, 1.0, 1.5, 2.0, 3.0}, makeLine);

    const double slope = result.values.at(key::slope).value();
    chart.markers.push_back({key::fullFlow.label,
                             {slope, result.values.at(key::fullFlow).value()},
                             true,
                             valueTag(key::fullFlow(result.values.at(key::fullFlow)))});
    if (const auto flow = result.values.get(key::flow))
        chart.markers.push_back({key::flow.label, {slope, flow->value()}, false, valueTag(key::flow(*flow))});
    return figureWithFittedAxes(std::move(chart));
}

} // namespace gradeline
