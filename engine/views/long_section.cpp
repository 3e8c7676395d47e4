#include "engine/sewers/standard.h"
#include "engine/sewers/surface_report.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Key<Length> invertLevel{"invert_level", Text::tr("Invert"), {}, "m", "ft"};
constexpr Key<Length> waterLevel{"water_level", Text::tr("Water surface"), {}, "m", "ft"};

Reach reachOrError(const Result& result) {
    if (const auto reach = reachOf(result))
        return *reach;

    const Term* missing = &key::length;
    if (result.inputs.has(key::length))
        missing = &key::flow;
    throw Error::input(key::length, {Text::tr("This view needs a value for %1."), {*missing}});
}

Text waterCurveName(const WaterSurface& surface, const Section& section) {
    if (surface.underPressure && !section.isOpen())
        return Text::tr("Water surface or grade line");
    return waterLevel.label;
}

void addOutletNote(Figure& figure, const Result& result, const Reach& reach) {
    if (!result.surface)
        figure.notes.emplace_back(Text::tr("The outlet is not considered, so the flow is drawn uniform. Give a free "
                                           "outfall or a depth at the outlet to see what it does."));
    else if (!reach.outletDepth)
        figure.notes.emplace_back(
            Text::tr("The outlet is taken as a free outfall. Give a depth at the outlet to see backwater."));
}

} // namespace

Figure longSectionFigure(const ViewContext& context) {
    const Result& result = context.result;
    Reach reach = reachOrError(result);
    const Channel channel = channelOf(result);
    const Section& section = channel.section();
    if (!result.surface) // The outlet is not considered, so the flow is uniform.
        reach.outletDepth = result.values.get(key::depth).value_or(section.height());
    const WaterSurface surface = result.surface ? *result.surface : waterSurface(channel, reach, result.water.gravity);
    const double length = reach.length.value();

    // The water runs on any sediment.
    const Length sediment = section.form().sediment;
    const double outletLevel = (result.inputs.get(key::downstreamInvert).value_or(Length()) + sediment).value();
    const auto invertAt = [&](double x) { return outletLevel + reach.slope.value() * (length - x); };
    const auto lineAboveInvert = [&](Length above) {
        return std::vector<Point>{{0.0, invertAt(0.0) + above.value()}, {length, outletLevel + above.value()}};
    };
    const auto velocityAt = [&](Length depth) { return meanVelocity(section, reach.flow, depth); };
    const auto specificEnergyAt = [&](Length depth) {
        return (depth + velocityHead(velocityAt(depth), result.water.gravity)).value();
    };

    Curve water{waterCurveName(surface, section), Stroke::First};
    Curve energy{energyLine.label, Stroke::Second};
    Zone body{{}, Tint::Water, {{length, outletLevel}, {0.0, invertAt(0.0)}}};

    // The integration takes far more steps than a chart can show, so a station close to the last point is skipped.
    const auto isCloseTo = [&](const Point& last, const Station& station) {
        const double depthChange = std::abs(station.depth.value() + invertAt(last.x) - last.y);
        return station.distance.value() - last.x < length / 40.0 && depthChange < section.height().value() / 100.0;
    };
    for (const Station& station : surface.stations) {
        const double x = station.distance.value();
        const bool isAtJump = station.distance == surface.jump;
        const bool maySkip = !water.points.empty() && !isAtJump && x < length;
        if (maySkip && isCloseTo(water.points.back(), station))
            continue;

        water.points.push_back({x, invertAt(x) + station.depth.value()});
        energy.points.push_back({x, invertAt(x) + specificEnergyAt(station.depth)});
        body.outline.push_back({x, invertAt(x) + std::min(station.depth, section.height()).value()});
    }

    Chart chart{.x = {&key::distance, 0.0, length}, .y = {&levelKey}, .zones = {std::move(body)}};
    const Text pipe = section.isOpen() ? Text::tr("Bed and banks") : Text::tr("Invert and crown");
    chart.curves = {{pipe, Stroke::Structure, lineAboveInvert(-sediment)},
                    {pipe, Stroke::Structure, lineAboveInvert(section.height())}};
    if (sediment.value() > 0.0)
        chart.curves.push_back({Text::tr("Sediment"), Stroke::Third, lineAboveInvert(Length())});
    const auto normalDepth = result.values.get(key::depth);
    if (normalDepth && result.surface)
        chart.curves.push_back({Text::tr("Normal depth"), Stroke::Guide, lineAboveInvert(*normalDepth)});

    chart.curves.push_back(
        {key::criticalDepth.label, Stroke::Fourth, lineAboveInvert(result.values.at(key::criticalDepth))});
    chart.curves.push_back(std::move(water));
    chart.curves.push_back(std::move(energy));

    if (surface.jump) {
        const double x = surface.jump->value();
        const double level = invertAt(x) + surface.depthAt(*surface.jump).value();
        chart.markers.push_back({Text::tr("Hydraulic jump"), {x, level}, false});
    }
    fitAxis(chart, &Chart::y);

    Table table{{&key::distance, &invertLevel, &key::depth, &waterLevel, &energyLine, &key::velocity}};
    constexpr int intervals = 10;
    for (int index = 0; index <= intervals; ++index) {
        const double x = length * index / intervals;
        const Length depth = surface.depthAt(metres(x));
        table.rows.push_back({{x, invertAt(x) - sediment.value(), depth.value(), invertAt(x) + depth.value(),
                               invertAt(x) + specificEnergyAt(depth), velocityAt(depth).value()}});
    }

    Figure figure{std::move(chart), {std::move(table)}};
    addOutletNote(figure, result, reach);
    return figure;
}

} // namespace gradeline
