#include "engine/flow/surge.h"
#include "engine/mains/heads.h"
#include "engine/mains/surge.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"

#include <algorithm>

namespace gradeline {

Figure surgeFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Values& values = result.values;
    const Length length = neededByView(result, key::length);
    if (!values.get(key::waveSpeed))
        neededByView(result, key::closureTime);

    const Velocity wave = values.at(key::waveSpeed);
    const double closureTime = values.get(key::closureTime).value_or(Duration()).value();
    const double roundTrip = Duration(2.0 * length / wave).value();
    const double maximumTime = std::max(8.0 * roundTrip, 1.3 * closureTime);

    const Main main = Main::of(result);
    const double standingPressure = result.water.pressureOf(standingHeadOf(main)).value();
    const double shutOffPressure = result.water.pressureOf(shutOffHeadOf(main)).value();
    const auto peakAt = [&](double time) {
        const Length head = surgeHead(values.at(key::velocity), wave, length, seconds(time), result.water.gravity);
        return Point{time, std::max(standingPressure + result.water.pressureOf(head).value(), shutOffPressure)};
    };

    Chart chart{.x = {&key::closureTime, 0.0, maximumTime}, .y = {&key::peakPressure}};
    chart.curves.push_back(
        {Text::tr("Pressure with surge"), Stroke::First, sampledByRatio(roundTrip, maximumTime, 40, peakAt)});
    chart.curves.back().points.insert(chart.curves.back().points.begin(), peakAt(0.0));

    const double steadyPressure = std::max(standingPressure, shutOffPressure);
    chart.curves.push_back(
        {Text::tr("Pressure without surge"), Stroke::Guide, {{0.0, steadyPressure}, {maximumTime, steadyPressure}}});
    if (const auto rating = values.get(key::pressureRating))
        chart.curves.push_back(
            {key::pressureRating.label, Stroke::Limit, {{0.0, rating->value()}, {maximumTime, rating->value()}}});

    chart.markers.push_back({operatingPoint, peakAt(closureTime)});
    if (main.hasSurgeEvents() && values.get(key::closureTime)) {
        const Simulation& closure = result.surge->events.front();
        if (!closure.parted)
            chart.markers.push_back(
                {Text::tr("Simulated"), {closureTime, result.water.pressureOf(closure.greatest.head).value()}, false});
    }

    fitAxis(chart, &Chart::y, true);
    return {std::move(chart),
            {tableOf(result, {&key::waveSpeed, &key::surgeHead, &key::peakPressure, &key::pressureRating})},
            {Text::tr("An estimate after Joukowsky and Michaud, from secondary sources. It can show that a main fails, "
                      "but never that it is safe.")}};
}

} // namespace gradeline
