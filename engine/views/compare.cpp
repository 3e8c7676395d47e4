#include "engine/friction/colebrook.h"
#include "engine/friction/fitted.h"
#include "engine/friction/open_channel.h"
#include "engine/mains/economy.h"
#include "engine/standards/registry.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Term methodColumn{"method", Kind::Choice, Text::tr("Method")};
constexpr Term assumedColumn{"assumed", Kind::Choice, Text::tr("Roughness assumed")};
constexpr Term chosenColumn{"chosen_size", Kind::Choice, Text::tr("Would choose")};
constexpr auto spreadColumn = ratioKey("spread", Text::tr("Difference"), {}, "%");
constexpr Key<Length> equivalentRoughness{"equivalent_roughness", Text::tr("Equivalent roughness"),
                                          key::roughness.symbol, "mm", "in"};

/// The inputs that another method can take. One with a few roughnesses only takes its nearest.
Inputs inputsFor(const Description& other, const Inputs& inputs) {
    Inputs shared;
    for (const auto& [term, value] : inputs.all()) {
        const Field* field = other.findField(*term);
        const auto* number = std::get_if<double>(&value);
        if (field && number && field->presetsOnly)
            shared.set({term, field->nearestPreset(*number)});
        else if (field && (term->kind != Kind::Choice || field->findChoice(std::get<std::string>(value))))
            shared.assign(*term, value);
    }
    return shared;
}

/// Whether the roughness was typed, chosen or left at its default, a method with the same measure of it takes it over.
Inputs withRoughnessInUse(Inputs inputs, const Result& result) {
    // Colebrook then runs at the roughness for which the result states its deviation.
    if (const auto compared = result.values.get(key::comparisonRoughness);
        compared && result.family() == Family::Pressure)
        inputs.set(key::roughness(*compared));
    const auto& assumed = result.standard->description().assumed;
    return assumed.empty() ? inputs : inputs.set({assumed.front(), result.values.si(*assumed.front()).value()});
}

Message assumedRoughness(const Result& result) {
    const Description& description = result.standard->description();
    if (result.material && result.family() == Family::Pressure)
        return result.material->label;
    if (description.assumed.empty())
        return Text::tr("smooth");
    const Term* term = description.assumed.front();
    return valueTag({term, result.values.si(*term).value()});
}

Cell chosenSize(const Standard& standard, const Inputs& shared, const ViewContext& context) {
    const Result& result = context.result;
    if (!result.pipe.series || !shared.has(key::flow))
        return {};
    Inputs inputs = withoutPipe(shared).choose(key::series, result.pipe.series->id);
    if (result.family() == Family::Pressure) {
        const bool sizing = result.answer == &key::size;
        for (const Term* loss : std::initializer_list<const Term*>{&key::headLoss, &key::gradient}) {
            if (const FieldValue* allowed = sizing ? result.inputs.find(*loss) : nullptr)
                inputs.assign(*loss, *allowed);
        }
        if (!sizing && !inputs.has(key::maxVelocity) && !asksEconomy(inputs))
            inputs.set(key::gradient(result.values.at(key::gradient)));
    }
    const auto sized = context.attempt(standard, inputs);
    return sized ? Cell(sized->pipe.name()) : Cell();
}

/// The roughness with which each formula gives the result's flow at the result's depth.
Table equivalents(const Result& result) {
    const Values& values = result.values;
    const Section section = result.pipe.section();
    const Length radius = values.get(key::hydraulicRadius).value_or(section.full().hydraulicRadius());
    const Velocity velocity = values.get(key::velocity) ? values.at(key::velocity) : values.at(key::fullVelocity);
    const Slope gradient = values.at(key::gradient);
    const double n = ratioOf(manningVelocity(radius, gradient, 1.0), velocity);

    // A 110 applies the roughness to the full pipe, and comes to the part-full one by Franke's ratio.
    const Length diameter = 4.0 * (section.isOpen() ? radius : section.full().hydraulicRadius());
    const Velocity full = velocity / frankeVelocityRatio(ratioOf<Length>(4.0 * radius, diameter));
    const auto relative = colebrookRoughness(darcyFactorOf(gradient, diameter, full, result.water.gravity),
                                             reynoldsNumber(full, diameter, result.water.viscosity));
    return {{&equivalentRoughness, &key::manningN, &key::strickler, &key::hazenWilliamsC},
            {{{relative ? Cell(relative->value() * diameter.value()) : Cell(), n, 1.0 / n,
               hazenWilliamsCoefficient(4.0 * radius, velocity, gradient)}}}};
}

Chart barChart(const Table& table) {
    Chart chart{.x = {table.columns[1]}, .y = {&methodColumn, 0.5 - static_cast<double>(table.rows.size()), 0.5}};
    double most = 0.0;
    double at = 0.0;
    for (const Row& row : table.rows) {
        const double value = std::get<double>(row.cells[1]);
        chart.y.ticks.push_back({at, std::get<Message>(row.cells[0])});
        chart.zones.push_back(
            {{}, row.current ? Tint::Water : Tint::Other, rectangle({0.0, at - 0.3}, {value, at + 0.3})});
        chart.markers.push_back({{}, {value, at}, row.current, {Text("%1"), {Measure{table.columns[1], value}}}});
        most = std::max(most, value);
        at -= 1.0;
    }
    chart.x.most = 1.25 * most;
    return chart;
}

} // namespace

Figure compareFigure(const ViewContext& context) {
    const Result& result = context.result;
    if (result.values.at(key::gradient).value() == 0.0)
        throw Error::input(key::flow, {Text::tr("This view needs a value for %1."), {key::flow}});
    const Family family = result.standard->description().family;
    const Term* loss = result.values.get(key::length) ? static_cast<const Term*>(&key::headLoss) : &key::gradient;
    const Term* compared = family == Family::Gravity ? &key::fullFlow : loss;
    Inputs settled = settledInputs(result);
    // Only one of the gravity methods knows local losses, so like is compared with like without them.
    const bool withoutLocal = family == Family::Gravity && settled.has(key::minorLoss);
    if (withoutLocal)
        settled.erase(key::minorLoss);
    Allowance none{.work = 0.0}; // The surge has no bearing on the loss
    const double own = result.standard->calculate(settled, context.catalogue, none).values.si(*compared).value();

    Table table{{&methodColumn, compared, &spreadColumn, &chosenColumn, &assumedColumn}};
    double least = 1e300;
    double most = 0.0;
    for (const Standard* standard : allStandards()) {
        const Description& description = standard->description();
        if (description.family != family)
            continue;
        const Inputs shared =
            standard == result.standard ? settled : inputsFor(description, withRoughnessInUse(settled, result));
        const auto other = attempt(*standard, shared, context.catalogue, none);
        if (!other)
            continue;
        const double value = other->values.si(*compared).value();
        const Message assumed = assumedRoughness(*other);
        table.rows.push_back(
            {{Message(description.name), value, value / own - 1.0, chosenSize(*standard, shared, context),
              other->warns(warningId::outsideRange) ? Message(Text::tr("%1 (outside its range)"), {assumed}) : assumed},
             false,
             standard == result.standard});
        least = std::min(least, value);
        most = std::max(most, value);
    }
    if (table.rows.empty())
        return {.tables = {equivalents(result)}};
    Figure figure{barChart(table),
                  {std::move(table), equivalents(result)},
                  {{Text::tr("The highest result is %1 above the lowest. The equivalent values give the same flow at "
                             "the operating point."),
                    {spreadColumn(roundedToDigits(most / least - 1.0, 3))}}}};
    if (const auto deviation = result.values.get(key::colebrookDeviation); deviation && family == Family::Pressure)
        figure.notes.push_back({Text::tr("This method’s friction is %1 from Colebrook’s at k = %2; the table gives "
                                         "each method against this one."),
                                {spreadColumn(roundedToDigits(*deviation, 2)),
                                 key::roughness(result.values.at(key::comparisonRoughness))}});
    if (withoutLocal)
        figure.notes.emplace_back(Text::tr("Local losses are left out of all of these."));
    if (family == Family::Pressure)
        figure.notes.emplace_back(
            Text::tr("Sizes are chosen by the limits that you gave, or else for the present gradient."));
    return figure;
}

} // namespace gradeline
