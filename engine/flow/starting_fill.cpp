#include "engine/flow/starting_fill.h"

#include "engine/flow/root.h"
#include "engine/friction/open_channel.h"
#include "engine/sections/shape_traits.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gradeline {
namespace {

constexpr std::size_t fillIntervals = 256;
using FillNodes = std::array<double, fillIntervals + 1>;

FillNodes frankeFills(Shape shape) {
    const Section section(shape, metres(1.0));
    FillNodes fills{};
    for (std::size_t node = 1; node < fills.size(); ++node) {
        const Function excess = [&](double fill) {
            const Wetted wetted = section.wetted(Fill(fill));
            const double velocity =
                frankeVelocityRatio(ratioOf(wetted.hydraulicRadius(), section.full().hydraulicRadius()));
            return std::sqrt(velocity * ratioOf(wetted.area, section.full().area)) -
                   static_cast<double>(node) / fillIntervals;
        };
        fills[node] = rootBetween(excess, fills[node - 1], 0.9).value();
    }
    return fills;
}

/// A shape with straight sides has no fixed proportions, so its nodes stay empty.
std::vector<FillNodes> frankeFillsOfAllShapes() {
    std::vector<FillNodes> tables;
    for (const ShapeTraits& traits : allShapeTraits()) {
        FillNodes& nodes = tables.emplace_back();
        if (!traits.arcs.empty())
            nodes = frankeFills(traits.shape);
    }
    return tables;
}

} // namespace

StartingFill startingFill(Shape shape, double rootOfRatio) {
    static const std::vector<FillNodes> tables = frankeFillsOfAllShapes();

    const double position = rootOfRatio * fillIntervals;
    const std::size_t first = std::clamp<std::size_t>(static_cast<std::size_t>(position), 1, fillIntervals - 2) - 1;
    const double* y = &tables[static_cast<std::size_t>(shape)][first];

    // This is the cubic through four nodes, by Newton's forward differences.
    const double t = position - static_cast<double>(first);
    const double d1 = y[1] - y[0];
    const double d2 = (y[2] - 2.0 * y[1] + y[0]) / 2.0;
    const double d3 = (y[3] - 3.0 * (y[2] - y[1]) - y[0]) * (1.0 / 6.0);

    const double fill = y[0] + t * (d1 + (t - 1.0) * (d2 + (t - 2.0) * d3));
    const double rate = (d1 + (2.0 * t - 1.0) * d2 + (3.0 * t * (t - 2.0) + 2.0) * d3) * fillIntervals;
    return {fill, rate};
}

} // namespace gradeline
