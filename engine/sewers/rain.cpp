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
/// An intensity of 1 m/s gives this many litres per hectare in a second.
constexpr double litresPerHectare = 1e7;

double inletTimeInMinutes(const Inputs& inputs, const Term& rain) {
    return neededWith(inputs, key::inletTime, rain).value() / 60.0;
}

/// Interpolates in the rain table along straight lines on log-log scales. Any shorter rain takes the first value.
Intensity tabulatedRain(const Inputs& inputs) {
    const std::vector<Sample> table = pointsOf(inputs, key::rain);
    const double time = std::max(neededWith(inputs, key::inletTime, key::rain).value(), table.front().x);
    const auto next = std::ranges::lower_bound(table, time, {}, &Sample::x);
    if (next == table.end())
        throw Error::input(key::rain, {Text::tr("The rain has to last %1, but the table ends at %2."),
                                       {rainDuration(seconds(time)), rainDuration(seconds(table.back().x))}});
    if (next->x == time)
        return Intensity::from_value(next->y);

    const Sample& previous = *std::prev(next);
    const double fraction = std::log(time / previous.x) / std::log(next->x / previous.x);
    return Intensity::from_value(previous.y * std::pow(next->y / previous.y, fraction));
}

Intensity requirePositiveIntensity(double intensity) {
    if (!(intensity > 0.0))
        throw Error::input(key::returnPeriod, Text::tr("The formula gives no rain for so short a period."));
    return Intensity::from_value(intensity);
}

/// Evaluates the general rain formula, which covers those of Montana, Talbot, Sherman and TCVN 7957.
Intensity formulaRain(const Inputs& inputs) {
    const Intensity a = neededWith(inputs, key::rainA, key::catchment);
    if (inputs.has(key::returnPeriod))
        neededWith(inputs, key::rainC, key::returnPeriod);

    double periodFactor = 1.0;
    if (const auto c = inputs.get(key::rainC))
        periodFactor = 1.0 + *c * std::log10(neededWith(inputs, key::returnPeriod, key::rainC));

    const Duration b = inputs.get(key::rainB).value_or(Duration());
    const double minutes = inletTimeInMinutes(inputs, key::rainA) + b.value() / 60.0;
    return requirePositiveIntensity(a.value() * periodFactor /
                                    std::pow(minutes, neededWith(inputs, key::rainN, key::rainA)));
}

/// Returns the parameter A of SP 32.13330, which is the intensity of a rain of one minute.
Intensity calculateRainParameter(const Inputs& inputs) {
    const Intensity q20 = inputs.get(key::rainQ20).value();
    const auto needed = [&](const Key<double>& key) { return neededWith(inputs, key, key::rainQ20); };

    const double periodFactor = 1.0 + std::log10(needed(key::returnPeriod)) / std::log10(needed(key::rainEvents));
    return requirePositiveIntensity(q20.value() * std::pow(20.0, needed(key::rainN)) *
                                    std::pow(std::max(periodFactor, 0.0), needed(key::rainGamma)));
}

} // namespace

std::vector<Slot> rainSlots() {
    const Condition withCatchment{{&key::catchment}};
    const Condition byFormula{{&key::rainA, &key::rainQ20}};
    const auto needed = [&](const Term& term, Range range, Text help = {}) {
        return Field{.term = &term, .range = range, .help = help, .condition = withCatchment, .needed = true};
    };

    Field table =
        needed(key::rain, intensityRange, Text::tr("Durations with their intensities, such as a column of KOSTRA."));
    table.columns = {&rainDuration, &key::intensity};
    const Way formula{{needed(key::rainA, {1e-9, 10.0}, Text("i = a·(1 + c·lg T)/(t + b)ⁿ")),
                       {.term = &key::rainB, .range = {0.0, 36000.0}, .usual = 0.0, .condition = withCatchment},
                       {.term = &key::rainC, .range = {0.0, 10.0}, .condition = withCatchment}},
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
                .condition = withCatchment}),
        {"rain", {{{needed(key::intensity, intensityRange)}}, {{table}}, formula, russian}},
        slotOf({.term = &key::rainN, .range = {0.05, 2.0}, .condition = byFormula, .needed = true}),
        slotOf({.term = &key::returnPeriod,
                .range = {0.01, 1e4},
                .condition = {{&key::rainC, &key::rainQ20}},
                .needed = true})};
}

Intensity calculateRainIntensity(const Inputs& inputs) {
    if (inputs.has(key::rain))
        return tabulatedRain(inputs);
    if (inputs.has(key::rainQ20))
        return calculateRainParameter(inputs) /
               std::pow(inletTimeInMinutes(inputs, key::rainQ20), neededWith(inputs, key::rainN, key::rainQ20));
    if (inputs.has(key::rainA) || inputs.has(key::rainB))
        return formulaRain(inputs);
    return neededWith(inputs, key::intensity, key::catchment);
}

double calculateRunoffCoefficient(const Inputs& inputs) {
    const auto surface = inputs.get(key::coverCoefficient);
    if (!surface)
        return neededWith(inputs, key::runoffCoefficient, key::catchment);

    // Q = z·A^1.2·F/t^(1.2n − 0.1) is the rational method with this coefficient.
    neededWith(inputs, key::rainQ20, key::coverCoefficient);
    return *surface * std::pow(litresPerHectare * calculateRainIntensity(inputs).value(), 0.2) *
           std::pow(inletTimeInMinutes(inputs, key::rainQ20), 0.1);
}

void explainRain(Working& working, const Inputs& inputs) {
    if (inputs.has(key::rain))
        working.state(key::intensity(tabulatedRain(inputs)),
                      Text::tr("From the rain table, between its points on logarithmic scales."));

    if (inputs.has(key::rainA)) {
        std::string formula = "rain_a";
        if (inputs.has(key::rainC))
            formula = "rain_a*(1 + rain_c*lg(return_period))";
        if (inputs.has(key::rainB))
            formula += "/((inlet_time + rain_b)/60)^rain_n";
        else
            formula += "/(inlet_time/60)^rain_n";
        working.show(key::intensity, formula);
    }

    if (inputs.has(key::rainQ20)) {
        working.show(rainParameter(calculateRainParameter(inputs)),
                     "rain_q20*20^rain_n*(1 + lg(return_period)/lg(rain_events))^rain_gamma");
        working.show(key::intensity, "rain_parameter/(inlet_time/60)^rain_n");
    }

    if (inputs.has(key::coverCoefficient))
        working.show(key::runoffCoefficient, "cover_coefficient*(10^7*intensity)^0.2*(inlet_time/60)^0.1");
}

} // namespace gradeline
