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

constexpr Term lowerCause{"least_slope_by", Kind::Choice, Text::tr("Governed by")};
constexpr Term upperCause{"greatest_slope_by", Kind::Choice, Text::tr("Governed by")};
constexpr double flattestShown = 1e-4;
constexpr double steepestShown = 0.5;

/// This is a limit of the slope, with the check that sets it.
struct SlopeBound {
    Text cause;
    double slope = 0.0;
};

/// This is the range of slopes at which one size passes every check.
struct SlopeWindow {
    std::vector<SlopeBound> bounds;
    SlopeBound minimum;
    SlopeBound maximum{{}, slopeRange.most};
    Text unpassableCheck; ///< It names a check that no slope passes, if there is one.

    [[nodiscard]] bool isOpen() const { return unpassableCheck.empty() && minimum.slope <= maximum.slope; }
};

SlopeWindow findSlopeWindow(const Result& result, const Inputs& inputs, const Pipe& pipe) {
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

    SlopeWindow window;
    for (const Rule& rule : standard.rules(inputs, pipe, *law, state.flow)) {
        const auto slope = boundingSlope(rule, state);
        if (!slope) {
            if (!checkOf(rule, state).value().passed)
                window.unpassableCheck = titleOf(rule);
            continue;
        }

        const SlopeBound bound{titleOf(rule), slope->value()};
        if (bound.slope > 0.0)
            window.bounds.push_back(bound);
        if (limitsSlopeFromAbove(rule) && bound.slope < window.maximum.slope)
            window.maximum = bound;
        if (!limitsSlopeFromAbove(rule) && bound.slope > window.minimum.slope)
            window.minimum = bound;
    }
    return window;
}

void addBounds(Chart& chart, const SlopeWindow& window, double y) {
    for (const SlopeBound& bound : window.bounds) {
        auto curve = std::ranges::find(chart.curves, Message(bound.cause), &Curve::name);
        if (curve == chart.curves.end())
            curve = chart.curves.insert(curve, {bound.cause, Stroke::Limit});
        curve->points.push_back({bound.slope, y});
    }

    if (window.isOpen())
        chart.zones.push_back(
            {Text::tr("Within these limits"), Tint::Good,
             rectangle({std::max(window.minimum.slope, 1e-9), y - 0.35}, {window.maximum.slope, y + 0.35})});
}

/// Returns the given slope if it is inside the window, and otherwise a round slope just inside the nearer limit.
double nearestSlopeInWindow(const SlopeWindow& window, double slope) {
    if (slope >= window.minimum.slope && slope <= window.maximum.slope)
        return slope;
    if (slope < window.minimum.slope)
        return roundedToDigits(window.minimum.slope * 1.005, 3);
    return roundedToDigits(window.maximum.slope * 0.995, 3);
}

Row slopeWindowRow(const SlopeWindow& window, const Pipe& pipe, const Result& result) {
    Row row{{pipe.name()}, !window.isOpen(), pipe.size == result.pipe.size};
    if (!window.unpassableCheck.empty()) {
        row.cells.insert(row.cells.end(), {Cell(), Message(Text("✗ %1"), {window.unpassableCheck}), Cell(), Cell()});
        return row;
    }

    for (const SlopeBound& bound : {window.minimum, window.maximum}) {
        const bool isSet = !bound.cause.empty();
        row.cells.push_back(isSet ? Cell(bound.slope) : Cell());
        if (isSet && !window.isOpen())
            row.cells.emplace_back(Message(Text("✗ %1"), {bound.cause}));
        else
            row.cells.emplace_back(Message(bound.cause));
    }

    if (window.isOpen()) {
        const double slope = nearestSlopeInWindow(window, result.values.at(key::slope).value());
        row.take = sizeChoice(*pipe.series, *pipe.size).set(key::slope(Slope(slope)));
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
        const auto y = static_cast<double>(&size - sizes.data());
        const Pipe pipe = result.pipe.inSize(size);
        chart.y.ticks.push_back({y, pipe.name()});
        if (&size == result.pipe.size)
            chart.markers.push_back({operatingPoint, {slope, y}});

        try {
            const SlopeWindow window = findSlopeWindow(result, inputs, pipe);
            addBounds(chart, window, y);
            table.rows.push_back(slopeWindowRow(window, pipe, result));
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
