#include "engine/model/verdict.h"
#include "engine/sewers/standard.h"
#include "engine/shared/pipe.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

constexpr Term lowerCause{"least_slope_by", Kind::Choice, Text::tr("Set by")};
constexpr Term upperCause{"greatest_slope_by", Kind::Choice, Text::tr("Set by")};
constexpr double flattestShown = 1e-4;
constexpr double steepestShown = 0.5;

/// A limit of the slope, with the check that sets it.
struct Bound {
    Text cause;
    double slope = 0.0;
};

/// The slopes at which one size passes every check.
struct Window {
    std::vector<Bound> bounds;
    Bound least;
    Bound most{{}, slopeRange.most};
    Text barred; ///< A check that no slope passes

    [[nodiscard]] bool open() const { return barred.empty() && least.slope <= most.slope; }
};

Window windowOf(const Result& result, const Inputs& inputs, const Pipe& pipe) {
    if (const auto misfit = misfitOf(pipe))
        throw Error(*misfit);
    const SewerStandard& standard = sewerStandardOf(result);
    const auto law = standard.law(inputs, pipe, result.water);
    const SewerState state{.channel = {*law, pipe.section()},
                           .water = result.water,
                           .nominal = pipe.nominal(),
                           .slope = result.values.at(key::slope),
                           .flow = inputs.get(key::flow),
                           .lowFlow = inputs.get(key::lowFlow)};
    Window window;
    for (const Rule& rule : standard.rules(inputs, pipe, *law, state.flow)) {
        const auto slope = boundingSlope(rule, state);
        if (!slope) {
            window.barred = checkOf(rule, state).value().passed ? window.barred : titleOf(rule);
            continue;
        }
        const Bound bound{titleOf(rule), slope->value()};
        if (bound.slope > 0.0)
            window.bounds.push_back(bound);
        if (limitsSlopeFromAbove(rule) && bound.slope < window.most.slope)
            window.most = bound;
        if (!limitsSlopeFromAbove(rule) && bound.slope > window.least.slope)
            window.least = bound;
    }
    return window;
}

void addBounds(Chart& chart, const Window& window, double at) {
    for (const Bound& bound : window.bounds) {
        auto curve = std::ranges::find(chart.curves, Message(bound.cause), &Curve::name);
        if (curve == chart.curves.end())
            curve = chart.curves.insert(curve, {bound.cause, Stroke::Limit});
        curve->points.push_back({bound.slope, at});
    }
    if (window.open())
        chart.zones.push_back(
            {Text::tr("Within these limits"), Tint::Good,
             rectangle({std::max(window.least.slope, 1e-9), at - 0.35}, {window.most.slope, at + 0.35})});
}

Row rowOf(const Window& window, const Pipe& pipe, const Result& result) {
    Row row{{pipe.name()}, !window.open(), pipe.size == result.pipe.size};
    if (!window.barred.empty()) {
        row.cells.insert(row.cells.end(), {Cell(), Message(Text("✗ %1"), {window.barred}), Cell(), Cell()});
        return row;
    }
    for (const Bound& bound : {window.least, window.most})
        row.cells.insert(
            row.cells.end(),
            {bound.cause.empty() ? Cell() : Cell(bound.slope),
             window.open() || bound.cause.empty() ? Message(bound.cause) : Message(Text("✗ %1"), {bound.cause})});
    if (window.open()) {
        const double slope = result.values.at(key::slope).value();
        const double passing = slope < window.least.slope ? roundedToDigits(window.least.slope * 1.005, 3)
                                                          : roundedToDigits(window.most.slope * 0.995, 3);
        row.take =
            sizeChoice(*pipe.series, *pipe.size)
                .set(key::slope(Slope(slope >= window.least.slope && slope <= window.most.slope ? slope : passing)));
    }
    return row;
}

} // namespace

Figure designWindowFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Inputs inputs = settledInputs(result);
    neededByView(result, key::flow);
    const auto sizes = neighbouringSizes(result, 4);
    const SeriesPointer series = result.pipe.series;
    const double slope = result.values.at(key::slope).value();

    Chart chart{.x = {&key::slope, flattestShown, steepestShown, true},
                .y = {&key::size, -0.6, static_cast<double>(sizes.size()) - 0.4}};
    widenAxis(chart.x, slope);
    Table table{{&key::size, &key::minSlope, &lowerCause, &key::maxSlope, &upperCause}};
    for (const PipeSize& size : sizes) {
        const auto at = static_cast<double>(&size - sizes.data());
        const Pipe pipe = result.pipe.inSize(size);
        chart.y.ticks.push_back({at, pipe.name()});
        if (&size == result.pipe.size)
            chart.markers.push_back({operatingPoint, {slope, at}});
        try {
            const Window window = windowOf(result, inputs, pipe);
            addBounds(chart, window, at);
            table.rows.push_back(rowOf(window, pipe, result));
        } catch (const Error& error) {
            table.rows.push_back({{pipe.name(), Cell(), error.message(), Cell(), Cell()}, true});
        }
    }
    chart.pick = [series, sizes](Point point) {
        const double index = std::clamp(std::round(point.y), 0.0, static_cast<double>(sizes.size() - 1));
        return sizeChoice(*series, sizes[static_cast<std::size_t>(index)])
            .set(key::slope(Slope(roundedToDigits(point.x, 3))));
    };
    Figure figure{std::move(chart), {std::move(table)}};
    if (result.findCheck(checkId::freeSurface))
        figure.notes.emplace_back(Text::tr("These are the checks of uniform flow. Backwater is not checked here."));
    if (const OpenItem* item = result.findOpenItem(itemId::selfCleansing))
        figure.notes.push_back({Text::tr("Not checked: %1. %2"), {titleOf(*item), item->reason}});
    return figure;
}

} // namespace gradeline
