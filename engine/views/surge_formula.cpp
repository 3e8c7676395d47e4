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
    const double closure = values.get(key::closureTime).value_or(Duration()).value();
    const double roundTrip = Duration(2.0 * length / wave).value();
    const double longest = std::max(8.0 * roundTrip, 1.3 * closure);
    const Main main = Main::of(result);
    const double standing = result.water.pressureOf(standingHeadOf(main)).value();
    const double shut = result.water.pressureOf(shutOffHeadOf(main)).value();
    const auto peakAt = [&](double time) {
        const Length head = surgeHead(values.at(key::velocity), wave, length, seconds(time), result.water.gravity);
        return Point{time, std::max(standing + result.water.pressureOf(head).value(), shut)};
    };

    Chart chart{.x = {&key::closureTime, 0.0, longest}, .y = {&key::peakPressure}};
    chart.curves.push_back(
        {Text::tr("Pressure with surge"), Stroke::First, sampledByRatio(roundTrip, longest, 40, peakAt)});
    chart.curves.back().points.insert(chart.curves.back().points.begin(), peakAt(0.0));
    chart.curves.push_back({Text::tr("Pressure without surge"),
                            Stroke::Guide,
                            {{0.0, std::max(standing, shut)}, {longest, std::max(standing, shut)}}});
    if (const auto rating = values.get(key::pressureRating))
        chart.curves.push_back(
            {key::pressureRating.label, Stroke::Limit, {{0.0, rating->value()}, {longest, rating->value()}}});
    chart.markers.push_back({operatingPoint, peakAt(closure)});
    if (main.hasSurgeEvents() && values.get(key::closureTime) && !result.surge->events.front().parted)
        chart.markers.push_back({Text::tr("Simulated"),
                                 {closure, result.water.pressureOf(result.surge->events.front().greatest.head).value()},
                                 false});
    fitAxis(chart, &Chart::y, true);
    return {std::move(chart),
            {tableOf(result, {&key::waveSpeed, &key::surgeHead, &key::peakPressure, &key::pressureRating})},
            {Text::tr("An estimate after Joukowsky and Michaud, from secondary sources. It can show that a main fails, "
                      "but never that it holds.")}};
}

} // namespace gradeline
