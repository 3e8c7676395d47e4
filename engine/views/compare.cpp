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
constexpr Term chosenColumn{"chosen_size", Kind::Choice, Text::tr("Required size")};
constexpr auto spreadColumn = ratioKey("spread", Text::tr("Difference"), {}, "%");
constexpr Key<Length> equivalentRoughness{"equivalent_roughness", Text::tr("Equivalent roughness"),
                                          key::roughness.symbol, "mm", "in"};

/// Returns the inputs that another method accepts. A method with only a few roughnesses gets its nearest one.
Inputs inputsForMethod(const Description& other, const Inputs& inputs) {
    Inputs shared;
    for (const auto& [term, value] : inputs.all()) {
        const Field* field = other.findField(*term);
        if (!field)
            continue;

        const auto* number = std::get_if<double>(&value);
        if (number && field->presetsOnly)
            shared.set({term, field->nearestPreset(*number)});
        else if (term->kind != Kind::Choice || field->findChoice(std::get<std::string>(value)))
            shared.assign(*term, value);
    }
    return shared;
}

/// Adds the roughness that the result used, whether it was typed, chosen or left at its default. Another method with
/// the same measure of roughness then uses it too.
Inputs withRoughnessInUse(Inputs inputs, const Result& result) {
    // Colebrook then runs at the roughness for which the result states its deviation.
    const auto compared = result.values.get(key::comparisonRoughness);
    if (compared && result.family() == Family::Pressure)
        inputs.set(key::roughness(*compared));

    const auto& assumed = result.standard->description().assumed;
    if (!assumed.empty())
        inputs.set({assumed.front(), result.values.si(*assumed.front()).value()});
    return inputs;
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

/// Adds the limit by which a main is sized. That is the user's own limit, or else the present gradient.
void addMainSizingLimit(Inputs& inputs, const Result& result) {
    if (result.answer == &key::size) {
        for (const Term* loss : std::initializer_list<const Term*>{&key::headLoss, &key::gradient}) {
            if (const FieldValue* allowed = result.inputs.find(*loss))
                inputs.assign(*loss, *allowed);
        }
    } else if (!inputs.has(key::maxVelocity) && !asksEconomy(inputs)) {
        inputs.set(key::gradient(result.values.at(key::gradient)));
    }
}

Cell chosenSize(const Standard& standard, const Inputs& shared, const ViewContext& context) {
    const Result& result = context.result;
    if (!result.pipe.series || !shared.has(key::flow))
        return {};

    Inputs inputs = withoutPipe(shared).choose(key::series, result.pipe.series->id);
    if (result.family() == Family::Pressure)
        addMainSizingLimit(inputs, result);

    const auto sized = context.attempt(standard, inputs);
    if (!sized)
        return {};
    return sized->pipe.name();
}

/// Returns the roughness with which each formula gives the result's flow at the result's depth.
Table equivalentRoughnessTable(const Result& result) {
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
    Cell roughness;
    if (relative)
        roughness = relative->value() * diameter.value();

    return {{&equivalentRoughness, &key::manningN, &key::strickler, &key::hazenWilliamsC},
            {{{roughness, n, 1.0 / n, hazenWilliamsCoefficient(4.0 * radius, velocity, gradient)}}}};
}

Chart barChart(const Table& table) {
    Chart chart{.x = {table.columns[1]}, .y = {&methodColumn, 0.5 - static_cast<double>(table.rows.size()), 0.5}};
    double maximum = 0.0;
    double y = 0.0;
    for (const Row& row : table.rows) {
        const double value = std::get<double>(row.cells[1]);
        const Tint tint = row.current ? Tint::Water : Tint::Other;
        chart.y.ticks.push_back({y, std::get<Message>(row.cells[0])});
        chart.zones.push_back({{}, tint, rectangle({0.0, y - 0.3}, {value, y + 0.3})});
        chart.markers.push_back({{}, {value, y}, row.current, {Text("%1"), {Measure{table.columns[1], value}}}});
        maximum = std::max(maximum, value);
        y -= 1.0;
    }

    chart.x.most = 1.25 * maximum;
    return chart;
}

/// Returns the result by which the methods are compared.
const Term* comparedTerm(const Result& result) {
    if (result.family() == Family::Gravity)
        return &key::fullFlow;
    if (result.values.get(key::length))
        return &key::headLoss;
    return &key::gradient;
}

/// Returns a row for each method of the result's family that can calculate these inputs.
Table methodComparisonTable(const ViewContext& context, const Inputs& inputs) {
    const Result& result = context.result;
    const Term* compared = comparedTerm(result);
    Allowance noSimulation{.work = 0.0}; // The surge has no effect on the loss.
    const double ownValue =
        result.standard->calculate(inputs, context.catalogue, noSimulation).values.si(*compared).value();

    Table table{{&methodColumn, compared, &spreadColumn, &chosenColumn, &assumedColumn}};
    for (const Standard* standard : allStandards()) {
        const Description& description = standard->description();
        if (description.family != result.family())
            continue;

        const bool isOwnMethod = standard == result.standard;
        Inputs shared = inputs;
        if (!isOwnMethod)
            shared = inputsForMethod(description, withRoughnessInUse(inputs, result));
        const auto other = attempt(*standard, shared, context.catalogue, noSimulation);
        if (!other)
            continue;

        const double value = other->values.si(*compared).value();
        Message assumed = assumedRoughness(*other);
        if (other->warns(warningId::outsideRange))
            assumed = Message(Text::tr("%1 (outside its range)"), {assumed});
        table.rows.push_back({{Message(description.name), value, value / ownValue - 1.0,
                               chosenSize(*standard, shared, context), assumed},
                              false,
                              isOwnMethod});
    }
    return table;
}

/// Returns how far the highest result is above the lowest, as a share of the lowest.
double spreadOfMethods(const Table& table) {
    double minimum = 1e300;
    double maximum = 0.0;
    for (const Row& row : table.rows) {
        const double value = std::get<double>(row.cells[1]);
        minimum = std::min(minimum, value);
        maximum = std::max(maximum, value);
    }
    return maximum / minimum - 1.0;
}

} // namespace

Figure compareFigure(const ViewContext& context) {
    const Result& result = context.result;
    if (result.values.at(key::gradient).value() == 0.0)
        throw Error::input(key::flow, {Text::tr("This view needs a value for %1."), {key::flow}});

    // Only one of the gravity methods knows local losses, so they are left out for a fair comparison.
    const Family family = result.family();
    Inputs inputs = settledInputs(result);
    const bool omitsLocalLosses = family == Family::Gravity && inputs.has(key::minorLoss);
    if (omitsLocalLosses)
        inputs.erase(key::minorLoss);

    Table table = methodComparisonTable(context, inputs);
    if (table.rows.empty())
        return {.tables = {equivalentRoughnessTable(result)}};

    const double spread = spreadOfMethods(table);
    Figure figure{barChart(table),
                  {std::move(table), equivalentRoughnessTable(result)},
                  {{Text::tr("The highest result is %1 above the lowest. The equivalent values give the same flow at "
                             "the operating point."),
                    {spreadColumn(roundedToDigits(spread, 3))}}}};

    const auto deviation = result.values.get(key::colebrookDeviation);
    if (deviation && family == Family::Pressure)
        figure.notes.push_back({Text::tr("This method’s friction is %1 from Colebrook’s at k = %2; the table gives "
                                         "each method against this one."),
                                {spreadColumn(roundedToDigits(*deviation, 2)),
                                 key::roughness(result.values.at(key::comparisonRoughness))}});
    if (omitsLocalLosses)
        figure.notes.emplace_back(Text::tr("Local losses are left out of all of these."));
    if (family == Family::Pressure)
        figure.notes.emplace_back(
            Text::tr("Sizes are chosen by the limits that you gave, or else for the present gradient."));
    return figure;
}

} // namespace gradeline
