#include "engine/sections/shape_traits.h"

namespace gradeline {

const std::vector<ShapeTraits>& allShapeTraits() {
    using Sizes = ShapeTraits::Sizes;

    // The egg and the mouth are those of DIN 4263.
    static const std::vector<ShapeTraits> table{
        {.shape = Shape::Circle,
         .id = "circle",
         .label = Text::tr("Circle"),
         .arcs = {{0.5, 0.0, 0.5, 1.0}},
         .sizes = Sizes::SeriesOfTheMethod},
        {.shape = Shape::Egg,
         .id = "egg",
         .label = Text::tr("Egg 2:3"),
         .arcs = {{0.25, 0.0, 0.25, 0.1}, {1.5, -1.0, 1.0, 1.0}, {0.5, 0.0, 1.0, 1.5}},
         .sizes = Sizes::OwnSeries,
         .ownSeries = "concrete-egg"},
        {.shape = Shape::Mouth,
         .id = "mouth",
         .label = Text::tr("Mouth 2:1.5"),
         .arcs = {{1.0, 0.0, 1.0, 1.0 / 13.0}, {3.0 / 16.0, 5.0 / 16.0, 0.25, 0.25}, {0.5, 0.0, 0.25, 0.75}}},
        {.shape = Shape::Box, .id = "box", .label = Text::tr("Box", "a rectangular culvert")},
        {.shape = Shape::Channel, .id = "channel", .label = Text::tr("Open channel"), .isOpen = true}};
    return table;
}

const ShapeTraits& traitsOf(Shape shape) {
    return allShapeTraits().at(static_cast<std::size_t>(shape));
}

bool isOpen(Shape shape) {
    return traitsOf(shape).isOpen;
}

bool hasUsualSeries(Shape shape) {
    return traitsOf(shape).sizes != ShapeTraits::Sizes::StepsOfWidth;
}

} // namespace gradeline
