#include "engine/sewers/rain.h"

#include "engine/model/points.h"
#include "engine/shared/fields.h"

#include <cmath>

namespace gradeline {
namespace {

constexpr Key<Intensity> rainParameter{"rain_parameter", Text::tr("Rain parameter"), Text("A_r"), "l/s/ha", "in/h",
                                       Kind::Intensity};
constexpr Key<Duration> rainDuration{"duration", Text::tr("Duration"), Text("t"), "min"};
constexpr Range intensityRange{1e-9, 1e-2};
constexpr double litresPerHectare = 1e7; // In a second, for an intensity of 1 m/s

double minutesOf(const Inputs& inputs, const Term& rain) {
    return neededWith(inputs, key::inletTime, rain).value() / 60.0;
}

/// Straight lines on log-log scales, and the first value for any shorter rain.
Intensity tabulatedRain(const Inputs& inputs) {
    const std::vector<Sample> table = pointsOf(inputs, key::rain);
    const double time = std::max(neededWith(inputs, key::inletTime, key::rain).value(), table.front().x);
    const auto next = std::ranges::lower_bound(table, time, {}, &Sample::x);
    if (next == table.end())
        throw Error::input(key::rain, {Text::tr("The rain has to last %1, but the table ends at %2."),
                                       {rainDuration(seconds(time)), rainDuration(seconds(table.back().x))}});
    if (next->x == time)
        return Intensity::from_value(next->y);
    const Sample& last = *std::prev(next);
    return Intensity::from_value(last.y *
                                 std::pow(next->y / last.y, std::log(time / last.x) / std::log(next->x / last.x)));
}

Intensity requireRain(double intensity) {
    if (!(intensity > 0.0))
        throw Error::input(key::returnPeriod, Text::tr("The formula gives no rain for so short a period."));
    return Intensity::from_value(intensity);
}

/// It covers Montana, Talbot, Sherman and TCVN 7957.
Intensity formulaRain(const Inputs& inputs) {
    const Intensity a = neededWith(inputs, key::rainA, key::catchment);
    if (inputs.has(key::returnPeriod))
        neededWith(inputs, key::rainC, key::returnPeriod);
    const auto c = inputs.get(key::rainC);
    const double rarity = c ? 1.0 + *c * std::log10(neededWith(inputs, key::returnPeriod, key::rainC)) : 1.0;
    const double minutes = minutesOf(inputs, key::rainA) + inputs.get(key::rainB).value_or(Duration()).value() / 60.0;
    return requireRain(a.value() * rarity / std::pow(minutes, neededWith(inputs, key::rainN, key::rainA)));
}

/// A of SP 32.13330: the intensity of a rain of one minute.
Intensity parameterOf(const Inputs& inputs) {
    const Intensity q20 = inputs.get(key::rainQ20).value();
    const auto needed = [&](const Key<double>& key) { return neededWith(inputs, key, key::rainQ20); };
    const double rarity = 1.0 + std::log10(needed(key::returnPeriod)) / std::log10(needed(key::rainEvents));
    return requireRain(q20.value() * std::pow(20.0, needed(key::rainN)) *
                       std::pow(std::max(rarity, 0.0), needed(key::rainGamma)));
}

} // namespace

std::vector<Slot> rainSlots() {
    const Condition drained{{&key::catchment}};
    const Condition byFormula{{&key::rainA, &key::rainQ20}};
    const auto needed = [&](const Term& term, Range range, Text help = {}) {
        return Field{.term = &term, .range = range, .help = help, .condition = drained, .needed = true};
    };
    Field table =
        needed(key::rain, intensityRange, Text::tr("Durations with their intensities, such as a column of KOSTRA."));
    table.columns = {&rainDuration, &key::intensity};
    const Way formula{{needed(key::rainA, {1e-9, 10.0}, Text("i = a·(1 + c·lg T)/(t + b)ⁿ")),
                       {.term = &key::rainB, .range = {0.0, 36000.0}, .usual = 0.0, .condition = drained},
                       {.term = &key::rainC, .range = {0.0, 10.0}, .condition = drained}},
                      Text::tr("By formula")};
    const Way russian{{needed(key::rainQ20, intensityRange), needed(key::rainEvents, {2.0, 1000.0}),
                       needed(key::rainGamma, {0.1, 5.0})},
                      Text::tr("SP 32.13330")};
    return {
        {"runoff",
         {{{needed(key::runoffCoefficient, {1e-3, 1.0},
                   Text::tr("The share of the rain that reaches the sewer, from 0 to 1."))}},
          {{needed(key::coverCoefficient, {1e-3, 0.5},
                   Text::tr("In place of the runoff coefficient, with the rain of SP 32.13330."))}}}},
        slotOf({.term = &key::inletTime,
                .range = {6.0, 1e6},
                .help = Text::tr("The time that the rain takes from the furthest point of the catchment to the pipe."),
                .condition = drained}),
        {"rain", {{{needed(key::intensity, intensityRange)}}, {{table}}, formula, russian}},
        slotOf({.term = &key::rainN, .range = {0.05, 2.0}, .condition = byFormula, .needed = true}),
        slotOf({.term = &key::returnPeriod,
                .range = {0.01, 1e4},
                .condition = {{&key::rainC, &key::rainQ20}},
                .needed = true})};
}

Intensity rainIntensityOf(const Inputs& inputs) {
    if (inputs.has(key::rain))
        return tabulatedRain(inputs);
    if (inputs.has(key::rainQ20))
        return parameterOf(inputs) /
               std::pow(minutesOf(inputs, key::rainQ20), neededWith(inputs, key::rainN, key::rainQ20));
    return inputs.has(key::rainA) || inputs.has(key::rainB) ? formulaRain(inputs)
                                                            : neededWith(inputs, key::intensity, key::catchment);
}

double runoffCoefficientOf(const Inputs& inputs) {
    const auto surface = inputs.get(key::coverCoefficient);
    if (!surface)
        return neededWith(inputs, key::runoffCoefficient, key::catchment);
    // Q = z·A^1.2·F/t^(1.2n − 0.1) is the rational method with this coefficient.
    neededWith(inputs, key::rainQ20, key::coverCoefficient);
    return *surface * std::pow(litresPerHectare * rainIntensityOf(inputs).value(), 0.2) *
           std::pow(minutesOf(inputs, key::rainQ20), 0.1);
}

void explainRain(Working& working, const Inputs& inputs) {
    if (inputs.has(key::rain))
        working.state(key::intensity(tabulatedRain(inputs)),
                      Text::tr("From the rain table, between its points on logarithmic scales."));
    if (inputs.has(key::rainA))
        working.show(key::intensity,
                     std::string(inputs.has(key::rainC) ? "rain_a*(1 + rain_c*lg(return_period))" : "rain_a") +
                         (inputs.has(key::rainB) ? "/((inlet_time + rain_b)/60)^rain_n" : "/(inlet_time/60)^rain_n"));
    if (inputs.has(key::rainQ20)) {
        working.show(rainParameter(parameterOf(inputs)),
                     "rain_q20*20^rain_n*(1 + lg(return_period)/lg(rain_events))^rain_gamma");
        working.show(key::intensity, "rain_parameter/(inlet_time/60)^rain_n");
    }
    if (inputs.has(key::coverCoefficient))
        working.show(key::runoffCoefficient, "cover_coefficient*(10^7*intensity)^0.2*(inlet_time/60)^0.1");
}

} // namespace gradeline
