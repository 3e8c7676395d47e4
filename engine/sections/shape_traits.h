#pragma once

#include "engine/sections/section.h"
#include "engine/text/text.h"

#include <string_view>
#include <vector>

// This is what the program knows about each shape of cross-section. Code asks for a trait, and not for the name of a
// shape.
namespace gradeline {

struct ShapeTraits {
    /// Says where the sizes come from if the user names no series.
    enum class Sizes { SeriesOfTheMethod, OwnSeries, StepsOfWidth };

    Shape shape{};
    std::string_view id; ///< This is the value of the field `shape`.
    Text label;
    /// The arcs form the right wall from the invert up, for a width of 1. Each arc gives its radius, its centre and its
    /// top. A shape with straight sides has no arcs.
    std::vector<Arc> arcs{};
    Sizes sizes = Sizes::StepsOfWidth;
    std::string_view ownSeries{};
    bool isOpen = false; ///< It has no crown, so it needs no cover and is never under pressure.

    /// Whether a size of this shape is named by its width and its height, as in DN 600/900.
    [[nodiscard]] bool isNamedWithHeight() const { return !arcs.empty() && shape != Shape::Circle; }
    /// Returns the height divided by the width, for a shape that has arcs.
    [[nodiscard]] double heightOverWidth() const { return arcs.back().top; }
};

/// The rows are in the order of `Shape`.
const std::vector<ShapeTraits>& allShapeTraits();
const ShapeTraits& traitsOf(Shape shape);

bool isOpen(Shape shape);
/// Returns whether a pipe of this shape has a series, and so a size, without the user naming one.
bool hasUsualSeries(Shape shape);

} // namespace gradeline
