#include "engine/shared/pipe.h"

#include "engine/model/validation.h"
#include "engine/sections/shape_traits.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns the series that is used if the inputs name none. It is null for a shape that has no series.
SeriesPointer findDefaultSeries(const Description& description, Shape shape, const Catalogue& catalogue) {
    const ShapeTraits& traits = traitsOf(shape);
    switch (traits.sizes) {
    case ShapeTraits::Sizes::SeriesOfTheMethod:
        return catalogue.find(description.series.front());
    case ShapeTraits::Sizes::OwnSeries:
        return catalogue.find(traits.ownSeries);
    case ShapeTraits::Sizes::StepsOfWidth:
        break;
    }
    return nullptr;
}

SeriesPointer findSeriesForInputs(const Description& description, const Inputs& inputs, const Catalogue& catalogue) {
    const auto givenShape = shapeTable().find(inputs.choice(key::shape));
    const std::string_view id = inputs.choice(key::series);
    if (id.empty())
        return findDefaultSeries(description, givenShape.value_or(Shape::Circle), catalogue);

    SeriesPointer series = catalogue.find(id);
    if (!series)
        throw unknownChoice(key::series.id, id, idList(catalogue.all(), &Series::id));

    Shape requiredShape = givenShape.value_or(series->shape);
    if (description.family == Family::Pressure)
        requiredShape = Shape::Circle;
    if (series->shape != requiredShape)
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

Pipe straightSidedPipe(Shape shape, const Inputs& inputs) {
    const auto height = inputs.get(key::height);
    if (!height)
        throw Error::input(key::height, Text::tr("Enter a value."));

    return {.shape = shape,
            .bore = inputs.get(key::width).value_or(Length()),
            .form = {*height, inputs.get(key::haunch).value_or(Length()), inputs.get(key::sideSlope).value_or(0.0)}};
}

Pipe archedPipe(const Description& description, const Inputs& inputs, const Catalogue& catalogue) {
    const SeriesPointer series = findSeriesForInputs(description, inputs, catalogue);
    if (const auto number = inputs.get(key::size))
        return cataloguePipe(series, *number);

    const Shape defaultShape = series ? series->shape : Shape::Circle;
    const bool isSeriesNamed = series && inputs.has(key::series);
    Pipe pipe{.shape = shapeTable().find(inputs.choice(key::shape)).value_or(defaultShape),
              .bore = inputs.get(key::diameter).value_or(Length()),
              .series = series,
              .outerDiameter = inputs.get(key::outerDiameter),
              .wall = inputs.get(key::wall),
              .material = isSeriesNamed ? series->material : PipeMaterial::Unknown};

    if (pipe.outerDiameter.has_value() != pipe.wall.has_value())
        throw Error::input(pipe.wall ? key::outerDiameter : key::wall,
                           {Text::tr("Give both %1 and %2."), {key::outerDiameter, key::wall}});

    if (pipe.outerDiameter && pipe.wall) {
        pipe.bore = *pipe.outerDiameter - 2.0 * *pipe.wall;
        if (pipe.bore.value() < boreRange.least)
            throw Error::input(key::wall, Text::tr("The wall is too thick for this outer diameter."));
    }
    return pipe;
}

using ShapeTest = bool (*)(Shape);

ChoiceTable<Shape> tableOfShapes(ShapeTest isWanted) {
    std::vector<ChoiceTable<Shape>::Entry> entries;
    for (const ShapeTraits& traits : allShapeTraits()) {
        if (isWanted(traits.shape))
            entries.push_back({traits.shape, {traits.id, traits.label}});
    }
    return ChoiceTable<Shape>(std::move(entries));
}

/// Returns the condition of a field that counts only with these shapes. A shape that is left out is a circle.
Condition withShapes(ShapeTest isWanted) {
    Condition condition{{&key::shape}};
    if (isWanted(Shape::Circle))
        condition.choices.emplace_back();

    for (const ShapeTraits& traits : allShapeTraits()) {
        if (isWanted(traits.shape))
            condition.choices.push_back(traits.id);
    }
    return condition;
}

bool isArched(Shape shape) {
    return !isStraightSided(shape);
}

} // namespace

const ChoiceTable<Shape>& seriesShapeTable() {
    static const ChoiceTable<Shape> table = tableOfShapes(isArched);
    return table;
}

const ChoiceTable<Shape>& shapeTable() {
    static const ChoiceTable<Shape> table = tableOfShapes([](Shape /*any*/) { return true; });
    return table;
}

const std::vector<Choice>& shapeChoices() {
    return shapeTable().choices();
}

Slot pipeSlot() {
    return {"pipe",
            {{{{.term = &key::series, .help = Text::tr("The catalogue that gives the internal diameter of each size.")},
               {.term = &key::size,
                .range = sizeRange,
                .help = Text::tr(
                    "The nominal size in the catalogue. The results show the internal diameter that is used.")}},
              Text::tr("By series and size")},
             {{{.term = &key::diameter,
                .range = boreRange,
                .help = Text::tr("The internal diameter, or the width of an egg or mouth section.")}},
              Text::tr("By internal diameter")},
             {{{.term = &key::outerDiameter, .range = boreRange}, {.term = &key::wall, .range = wallRange}},
              Text::tr("By outer diameter and wall")}},
            {},
            true};
}

std::vector<Slot> sewerPipeSlots() {
    constexpr Range fromZero{0.0, boreRange.most};
    Slot pipe = pipeSlot();
    for (Way& way : pipe.ways) {
        for (Field& field : way.fields)
            field.condition = withShapes(isArched);
    }

    pipe.ways.push_back(
        {{{.term = &key::width,
           .range = fromZero,
           .help = Text::tr("The inner width of a box, or that of a channel’s bed, which is 0 for a vee."),
           .condition = withShapes(isStraightSided)}}});

    return {slotOf({.term = &key::shape, .choices = shapeChoices()}),
            std::move(pipe),
            slotOf({.term = &key::height,
                    .range = boreRange,
                    .help = Text::tr("The inner height of a box, or that of a channel’s banks."),
                    .condition = withShapes(isStraightSided),
                    .needed = true}),
            slotOf({.term = &key::haunch,
                    .range = fromZero,
                    .usual = 0.0,
                    .help = Text::tr("The side of the 45° fillet in each of the four corners."),
                    .condition = withShapes([](Shape shape) { return shape == Shape::Box; })}),
            slotOf({.term = &key::sideSlope,
                    .range = {0.0, 100.0},
                    .usual = 0.0,
                    .help = Text::tr("Give one number: how far the bank runs sideways for a rise of 1."),
                    .condition = withShapes(isOpen)}),
            slotOf({.term = &key::freeboard,
                    .range = fromZero,
                    .usual = 0.0,
                    .help = Text::tr("How far the water has to stay below the banks."),
                    .condition = withShapes(isOpen)})};
}

Field sedimentField() {
    return {.term = &key::sediment,
            .range = {0.0, boreRange.most},
            .help = Text::tr("Depth and fill count from its surface. It is taken to be as rough as the wall."),
            .condition = withShapes([](Shape shape) { return !isOpen(shape); })};
}

Pipe pipeOf(const Description& description, const Inputs& inputs, const Catalogue& catalogue) {
    const Shape shape = shapeTable().valueOf(inputs.choice(key::shape));
    Pipe pipe;
    if (isStraightSided(shape))
        pipe = straightSidedPipe(shape, inputs);
    else
        pipe = archedPipe(description, inputs, catalogue);
    pipe.form.sediment = inputs.get(key::sediment).value_or(Length());

    if (isSized(pipe, inputs)) {
        if (const auto misfit = misfitOf(pipe))
            throw Error(*misfit);
    }
    if (inputs.has(key::freeboard) && inputs.get(key::freeboard) > 0.99 * pipe.form.height)
        throw Error::input(key::freeboard, Text::tr("This leaves no room for the water."));
    return pipe;
}

bool isSized(const Pipe& pipe, const Inputs& inputs) {
    return pipe.bore.value() > 0.0 || inputs.has(key::width);
}

std::optional<Error> misfitOf(const Pipe& pipe) {
    const SectionForm& form = pipe.form;
    if (form == SectionForm())
        return std::nullopt;

    if ((pipe.bore + form.sideSlope * form.height).value() < boreRange.least)
        return Error::input(key::width, {Text::tr("It must be at least %1."), {key::width(metres(boreRange.least))}});

    const Length maximumHaunch = std::min(pipe.bore, form.height) / 2.0;
    if (form.haunch > maximumHaunch)
        return Error::input(key::haunch, {Text::tr("It must be at most %1."), {key::haunch(maximumHaunch)}});

    if (form.sediment > 0.9 * Section(pipe.shape, pipe.bore, {form.height}).height())
        return Error::input(key::sediment, Text::tr("This leaves no room for the water."));
    return std::nullopt;
}

Length frictionBoreOf(const Pipe& pipe) {
    if (isStraightSided(pipe.shape))
        return 4.0 * pipe.section().full().hydraulicRadius();
    return pipe.bore;
}

const Key<Length>& widthKey(Shape shape) {
    return isStraightSided(shape) ? key::width : key::diameter;
}

Inputs pipeChoice(const Pipe& pipe) {
    return Inputs().choose(key::series, pipe.series->id).set(key::size(pipe.size->number));
}

void reportPipeAndWater(Result& result) {
    const Pipe& pipe = result.pipe;
    if (pipe.size)
        result.values.set(key::size, pipe.size->number);
    result.values.set(widthKey(pipe.shape), pipe.bore);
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
