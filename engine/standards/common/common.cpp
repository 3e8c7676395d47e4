#include "engine/standards/common/common.h"

#include "engine/friction/colebrook.h"
#include "engine/model/validation.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

std::optional<Shape> shapeNamed(std::string_view id) {
    const auto& choices = shapeChoices();
    const auto found = std::ranges::find(choices, id, &Choice::id);
    return found == choices.end() ? std::nullopt : std::optional(static_cast<Shape>(found - choices.begin()));
}

SeriesPointer seriesOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue) {
    const auto shape = shapeNamed(inputs.choice(key::shape));
    const std::string_view id = inputs.choice(key::series);
    if (id.empty()) {
        if (shape == Shape::Mouth)
            return nullptr;
        return catalogue.find(shape == Shape::Egg ? "concrete-egg" : description.series.front());
    }
    SeriesPointer series = catalogue.find(id);
    if (!series)
        throw Error::input(key::series, {Text::tr("“%1” is not known here. Choose one of: %2."),
                                         {std::string(id), idList(catalogue.all(), &Series::id)}});
    const bool roundOnly = description.family == Family::Pressure;
    if (series->shape != (roundOnly ? Shape::Circle : shape.value_or(series->shape)))
        throw Error::input(key::series, Text::tr("This series has pipes of another shape."));
    return series;
}

Pipe cataloguePipe(const SeriesPointer& series, double number) {
    if (!series)
        throw Error::input(key::size,
                           {Text::tr("There is no series of this shape. Give %1 instead."), {key::diameter}});
    if (const PipeSize* size = series->find(number))
        return Pipe::of(series, *size);
    const PipeSize& nearest = *std::ranges::min_element(
        series->sizes, {}, [&](const PipeSize& size) { return std::abs(size.number - number); });
    throw Error::input(key::size, {Text::tr("The series “%1” has no size %2. The nearest is %3."),
                                   {series->name, key::size(number), series->nameOf(nearest)}});
}

} // namespace

const std::vector<Choice>& shapeChoices() {
    static const std::vector<Choice> choices{
        {"circle", Text::tr("Circle")}, {"egg", Text::tr("Egg 2:3")}, {"mouth", Text::tr("Mouth 2:1.5")}};
    return choices;
}

Slot slotOf(Field field, Text group, bool required) {
    const std::string_view id = field.term->id;
    return {id, {{{std::move(field)}}}, group, required};
}

Slot pipeSlot() {
    return {"pipe",
            {{{{.term = &key::series, .help = Text::tr("The catalogue that gives each size its bore.")},
               {.term = &key::size,
                .range = sizeRange,
                .help = Text::tr("The catalogue’s number. The bore that is used stands in the results.")}},
              Text::tr("By series and size")},
             {{{.term = &key::diameter,
                .range = boreRange,
                .help = Text::tr("The inner diameter, or the width of an egg or mouth section.")}},
              Text::tr("By bore")},
             {{{.term = &key::outerDiameter, .range = boreRange}, {.term = &key::wall, .range = wallRange}},
              Text::tr("By outer diameter and wall")}},
            {},
            true};
}

Slot waterSlot(Viscosity usual) {
    return {"water",
            {{{{.term = &key::viscosity,
                .range = {1e-7, 1e-2},
                .usual = usual.value(),
                .presets = {{1.31e-6, Text::tr("water at 10 °C")}, {1.03e-6, Text::tr("sewage at 20 °C")}},
                .help = Text::tr("Left empty, it is the value that the method’s tables were made with.")}}},
             {{{.term = &key::temperature, .range = {coldestWater.value(), warmestWater.value()}}}}},
            group::water};
}

Slot comparisonSlot() {
    return slotOf({.term = &key::comparisonRoughness,
                   .range = roughnessRange,
                   .help = Text::tr("Used only for the deviation from Colebrook. Left empty, it suits the material.")},
                  group::method);
}

Field manningField(double usual) {
    return {.term = &key::manningN,
            .range = {0.005, 0.2},
            .usual = usual,
            .slip = Text::tr("A number such as 75 is probably Strickler’s K, which is 1/n.")};
}

Slot roughnessSlot(std::vector<Way> ways) {
    return {"roughness", std::move(ways), {}, true};
}

Unknown roughnessUnknown(const Term& term, std::vector<std::string_view> omitted) {
    omitted.emplace_back("roughness");
    return {.id = term.id, .label = term.label, .omitted = std::move(omitted), .solved = &term};
}

Pipe pipeOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue) {
    const SeriesPointer series = seriesOf(description, inputs, catalogue);
    if (const auto number = inputs.get(key::size))
        return cataloguePipe(series, *number);

    Pipe pipe{.shape = shapeNamed(inputs.choice(key::shape)).value_or(series ? series->shape : Shape::Circle),
              .bore = inputs.get(key::diameter).value_or(Length()),
              .series = series,
              .outerDiameter = inputs.get(key::outerDiameter),
              .wall = inputs.get(key::wall),
              .material = series && inputs.has(key::series) ? series->material : PipeMaterial::Unknown};
    if (pipe.outerDiameter.has_value() != pipe.wall.has_value())
        throw Error::input(pipe.wall ? key::outerDiameter : key::wall,
                           {Text::tr("Give both %1 and %2."), {key::outerDiameter, key::wall}});
    if (pipe.outerDiameter && pipe.wall) {
        pipe.bore = *pipe.outerDiameter - 2.0 * *pipe.wall;
        if (pipe.bore.value() < boreRange.least)
            throw Error::input(key::wall, Text::tr("The wall is so thick that it leaves no bore."));
    }
    return pipe;
}

Water waterOf(const Standard& standard, const Inputs& inputs, Acceleration gravity) {
    if (const auto temperature = inputs.get(key::temperature))
        return waterAt(*temperature, gravity);
    return {.viscosity = standard.valueOf(inputs, key::viscosity), .gravity = gravity};
}

void requireRoughnessFits(const Key<Length>& key, Length roughness, Length bore) {
    if (2.0 * roughness >= bore)
        throw Error::input(key,
                           Text::tr("The roughness is half the bore or more. It was probably meant in millimetres."));
}

Error noRoughnessFits(const Term& term, bool tooSmooth) {
    return Error::noSolution(
        term, tooSmooth
                  ? Text::tr("Even the smoothest pipe carries less than this. Check the measurement and its units.")
                  : Text::tr("Even the roughest pipe carries more than this. Check the measurement and its units."));
}

void reportPipeAndWater(Result& result) {
    const Pipe& pipe = result.pipe;
    if (pipe.size)
        result.values.set(key::size, pipe.size->number);
    result.values.set(key::diameter, pipe.bore);
    if (pipe.outerDiameter)
        result.values.set(key::outerDiameter, *pipe.outerDiameter);
    if (pipe.wall)
        result.values.set(key::wall, *pipe.wall);
    result.values.set(key::viscosity, result.water.viscosity);
    result.values.set(key::density, result.water.density);
    result.values.set(key::gravity, result.water.gravity);
}

void reportFriction(Result& result, Length hydraulicDiameter, Velocity velocity, Slope gradient,
                    std::optional<Length> comparisonRoughness) {
    const double reynolds = reynoldsNumber(velocity, hydraulicDiameter, result.water.viscosity);
    const double factor = darcyFactorOf(gradient, hydraulicDiameter, velocity, result.water.gravity);
    result.values.set(key::reynolds, reynolds);
    result.values.set(key::frictionFactor, factor);
    if (!comparisonRoughness)
        return;
    if (const auto given = result.inputs.get(key::comparisonRoughness)) {
        requireRoughnessFits(key::comparisonRoughness, *given, result.pipe.bore);
        comparisonRoughness = given;
    }
    if (2.0 * *comparisonRoughness < hydraulicDiameter) {
        const RelativeRoughness relative(ratioOf(*comparisonRoughness, hydraulicDiameter));
        result.values.set(key::comparisonRoughness, *comparisonRoughness);
        result.values.set(key::colebrookDeviation, factor / darcyFactor(reynolds, relative) - 1.0);
    }
    if (reynolds < turbulentLimit)
        result.warn("outside_range",
                    {Text::tr("The formula is for turbulent flow, but the Reynolds number is only %1."),
                     {key::reynolds(reynolds)}});
}

void warnOutside(Result& result, Measure value, Range range) {
    if (!Range{range.least * (1.0 - 1e-9), range.most * (1.0 + 1e-9)}.holds(value.si))
        result.warn("outside_range", {Text::tr("The formula was made for %1 to %2, and is used here at %3."),
                                      {Measure{value.term, range.least}, Measure{value.term, range.most}, value}});
}

void warnIfImplausible(Result& result, Velocity velocity) {
    if (velocity > metresPerSecond(15.0))
        result.warn("implausible",
                    {Text::tr("A velocity of %1 is hardly met in a pipe. Check the units of the inputs."),
                     {key::velocity(velocity)}});
}

void explainPipe(Working& working, const Result& result) {
    if (result.inputs.has(key::outerDiameter))
        working.show(key::diameter, "outer_diameter - 2*wall");
    else if (result.answer == &key::size)
        working.state(key::diameter(result.pipe.bore),
                      {Text::tr("%1 is the smallest size of the series that meets the limits."), {result.pipe.name()}});
    else if (result.pipe.size)
        working.state(key::diameter(result.pipe.bore),
                      {Text("%1, %2"), {result.pipe.name(), result.pipe.series->name}});
}

void explainIteration(Working& working, const Term& term) {
    if (const auto value = working.known().si(term))
        working.state({&term, *value}, Text::tr("Found by iteration; the steps below confirm it."));
}

} // namespace gradeline
