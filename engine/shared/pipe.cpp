#include "engine/shared/pipe.h"

#include "engine/model/validation.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

SeriesPointer seriesOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue) {
    const auto shape = shapeTable().find(inputs.choice(key::shape));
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

const ChoiceTable<Shape>& shapeTable() {
    static const ChoiceTable<Shape> table{{Shape::Circle, {"circle", Text::tr("Circle")}},
                                          {Shape::Egg, {"egg", Text::tr("Egg 2:3")}},
                                          {Shape::Mouth, {"mouth", Text::tr("Mouth 2:1.5")}}};
    return table;
}

const std::vector<Choice>& shapeChoices() {
    return shapeTable().choices();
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

Pipe pipeOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue) {
    const SeriesPointer series = seriesOf(description, inputs, catalogue);
    if (const auto number = inputs.get(key::size))
        return cataloguePipe(series, *number);

    Pipe pipe{.shape = shapeTable().find(inputs.choice(key::shape)).value_or(series ? series->shape : Shape::Circle),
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

Inputs pipeChoice(const Pipe& pipe) {
    return Inputs().choose(key::series, pipe.series->id).set(key::size(pipe.size->number));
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

void explainPipe(Working& working, const Result& result) {
    if (result.inputs.has(key::outerDiameter))
        working.show(key::diameter, "outer_diameter - 2*wall");
    else if (result.pipe.size)
        working.state(key::diameter(result.pipe.bore),
                      {Text("%1, %2"), {result.pipe.name(), result.pipe.series->name}});
}

} // namespace gradeline
