#include "engine/mains/heads.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/route_chart.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Key<Length> pressureLine{"pressure_level", Text::tr("Pressure line"), {}, "m", "ft"};

constexpr Term placeColumn{"place", Kind::Choice, Text::tr("Place")};

Text nameOf(Turn turn) {
    if (turn == Turn::None)
        return {};
    return turn == Turn::Summit ? Text::tr("Summit") : Text::tr("Low point");
}

void markPlaces(Chart& chart, const Main& main, const GradeLine& grade) {
    constexpr std::size_t mostMarkers = 40;
    const std::vector<Point> pipe = pointsOf(main.route(), main);
    const std::vector<Turn> turns = turnsOf(main.route());
    const Length worst = grade.least().distance;
    for (std::size_t index = 0; index < pipe.size(); ++index) {
        const HeadAt& at = grade.heads[index];
        const Message head = headTag(at.head);
        if (!main.profile && main.hasRoute() && index == 1)
            chart.markers.push_back(
                {at.head.value() < 0.0 ? Text::tr("High point: low pressure") : Text::tr("High point"), pipe[index],
                 false, head});
        else if (main.profile && at.distance == worst)
            chart.markers.insert(chart.markers.begin(), {Text::tr("Least pressure"), pipe[index], false, head});
        else if (turns[index] != Turn::None && chart.markers.size() < mostMarkers)
            chart.markers.push_back({nameOf(turns[index]), pipe[index], false, head});
    }
}

void markPartFull(Chart& chart, const GradeLine& grade) {
    for (const Stretch& stretch : grade.partFull)
        chart.zones.push_back({Text::tr("Part full"), Tint::Caution,
                               rectangle({stretch.from.value(), chart.y.least}, {stretch.to.value(), chart.y.most})});
}

Table routeTable(const Result& result, const Main& main, const GradeLine& grade, Length speedHead) {
    const std::vector<Point> pipe = pointsOf(main.route(), main);
    const std::vector<Turn> turns = turnsOf(main.route());
    const Check* check = result.findCheck(checkId::minPressure);
    Table table{{&key::distance, &key::pipeLevel, &energyLine, &pressureLine, &pressureHead}};
    if (main.profile)
        table.columns.push_back(&placeColumn);
    for (std::size_t index = 0; index < pipe.size(); ++index) {
        const double head = grade.heads[index].head.value();
        const double level = pipe[index].y + head;
        const bool still = main.profile && index == 0 && !isPumped(main); // The water of the source
        Row row{{pipe[index].x, pipe[index].y, level + (still ? 0.0 : speedHead.value()), level, head},
                check && (main.profile || index == 1) && check->rounded(head) < check->rounded(check->limit)};
        if (main.profile)
            row.cells.emplace_back(Message(nameOf(turns[index])));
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
    const Length speedHead = velocityHead(main.velocity(), main.water.gravity);

    Chart chart = routeChart(main);
    chart.curves.push_back({pressureLine.label, Stroke::First, pointsOf(grade.line, main)});
    if (!main.profile) // Beside a profile it would lie on the pressure line
        chart.curves.push_back({energyLine.label, Stroke::Second, pointsOf(grade.line, main, speedHead)});
    markPlaces(chart, main, grade);
    fitLevels(chart);
    markPartFull(chart, grade);
    const Text datum = main.profile || result.inputs.has(key::sourceLevel)
                           ? Text::tr("All local losses are taken just behind the inlet, which is the safe side.")
                           : Text::tr("Levels are above the water at the inlet. All local losses are taken at the "
                                      "inlet, which is the safe side.");
    return {std::move(chart), {routeTable(result, main, grade, speedHead)}, {datum}};
}

} // namespace gradeline
