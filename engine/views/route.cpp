#include "engine/mains/heads.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/route_chart.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Key<Length> pressureLine{"pressure_level", Text::tr("Hydraulic grade line"), {}, "m", "ft"};

constexpr Term placeColumn{"place", Kind::Choice, Text::tr("Place")};

Text turnLabel(Turn turn) {
    if (turn == Turn::None)
        return {};
    if (turn == Turn::Summit)
        return Text::tr("Summit");
    return Text::tr("Low point");
}

void markPlaces(Chart& chart, const Main& main, const GradeLine& grade) {
    constexpr std::size_t maximumMarkers = 40;
    const std::vector<Point> pipe = pointsOf(main.route(), main);
    const std::vector<Turn> turns = findTurns(main.route());
    const Length minimumHeadDistance = grade.minimum().distance;

    for (std::size_t index = 0; index < pipe.size(); ++index) {
        const HeadAt& point = grade.heads[index];
        const Message tag = headTag(point.head);
        const bool isHighPoint = !main.profile && main.hasRoute() && index == 1;
        if (isHighPoint) {
            const Text name = point.head.value() < 0.0 ? Text::tr("High point: low pressure") : Text::tr("High point");
            chart.markers.push_back({name, pipe[index], false, tag});
        } else if (main.profile && point.distance == minimumHeadDistance) {
            chart.markers.insert(chart.markers.begin(), {Text::tr("Minimum pressure"), pipe[index], false, tag});
        } else if (turns[index] != Turn::None && chart.markers.size() < maximumMarkers) {
            chart.markers.push_back({turnLabel(turns[index]), pipe[index], false, tag});
        }
    }
}

void markPartFull(Chart& chart, const GradeLine& grade) {
    for (const Stretch& stretch : grade.partFull)
        chart.zones.push_back({Text::tr("Part full"), Tint::Caution,
                               rectangle({stretch.from.value(), chart.y.least}, {stretch.to.value(), chart.y.most})});
}

Text routeLevelsNote(const Result& result, const Main& main) {
    if (main.profile || result.inputs.has(key::sourceLevel))
        return Text::tr("All local losses are taken just behind the inlet, which is the safe side.");
    return Text::tr("Levels are above the water at the inlet. All local losses are taken at the "
                    "inlet, which is the safe side.");
}

Table routeTable(const Result& result, const Main& main, const GradeLine& grade, Length kineticHead) {
    const std::vector<Point> pipe = pointsOf(main.route(), main);
    const std::vector<Turn> turns = findTurns(main.route());
    const Check* check = result.findCheck(checkId::minPressure);
    Table table{{&key::distance, &key::pipeLevel, &energyLine, &pressureLine, &pressureHead}};
    if (main.profile)
        table.columns.push_back(&placeColumn);

    for (std::size_t index = 0; index < pipe.size(); ++index) {
        const double head = grade.heads[index].head.value();
        const double level = pipe[index].y + head;
        const bool isStillWater = main.profile && index == 0 && !isPumped(main); // This is the water of the source.
        const double energyLevel = level + (isStillWater ? 0.0 : kineticHead.value());
        const bool isChecked = check && (main.profile || index == 1);
        const bool fails = isChecked && check->rounded(head) < check->rounded(check->limit);

        Row row{{pipe[index].x, pipe[index].y, energyLevel, level, head}, fails};
        if (main.profile)
            row.cells.emplace_back(Message(turnLabel(turns[index])));
        table.rows.push_back(std::move(row));
    }
    return table;
}

} // namespace

Figure gradeLinesFigure(const ViewContext& context) {
    const Result& result = context.result;
    neededByView(result, key::length);
    const Main main = Main::of(result);
    const GradeLine grade = gradeLineOf(main);
    const Length kineticHead = velocityHead(main.velocity(), main.water.gravity);

    Chart chart = routeChart(main);
    chart.curves.push_back({pressureLine.label, Stroke::First, pointsOf(grade.line, main)});
    if (!main.profile) // At the scale of a profile, the energy line would lie on the grade line.
        chart.curves.push_back({energyLine.label, Stroke::Second, pointsOf(grade.line, main, kineticHead)});
    markPlaces(chart, main, grade);
    fitLevelAxis(chart);
    markPartFull(chart, grade);

    return {std::move(chart), {routeTable(result, main, grade, kineticHead)}, {routeLevelsNote(result, main)}};
}

} // namespace gradeline
