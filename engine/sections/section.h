#pragma once

#include "engine/units/quantities.h"

namespace gradeline {

/// Names the outline of a sewer's cross-section.
enum class Shape { Circle, Egg, Mouth, Box, Channel };

/// Returns whether a shape has a height of its own. Such a shape comes in no series.
constexpr bool isStraightSided(Shape shape) {
    return shape == Shape::Box || shape == Shape::Channel;
}

/// Holds the dimensions that a section may have besides its shape and its width.
struct SectionForm {
    Length height{};        ///< This is the height of a box, or of a channel's banks.
    Length haunch{};        ///< A box has a haunch at 45° in each of its four corners.
    double sideSlope = 0.0; ///< This is the slope of a channel's banks, horizontal per vertical.
    Length sediment{};

    bool operator==(const SectionForm&) const = default;
};

/// Describes the part of a section that lies under water.
struct Wetted {
    Fill fill{};
    Area area{};
    Length perimeter{};
    Length topWidth{};

    [[nodiscard]] Length hydraulicRadius() const {
        if (fill.value() > 0.0)
            return area / perimeter;
        return {};
    }
};

/// Describes one arc of a section's right wall, for a width of 1. With φ = arccos((centreY − h)/radius):
/// A = areaTerm + 2·centreX·h + radius²·(φ − sin φ·cos φ), P = perimeterTerm + 2·radius·φ.
struct Arc {
    double radius = 0.0;
    double centreX = 0.0;
    double centreY = 0.0;
    double top = 0.0;
    double areaTerm = 0.0;
    double perimeterTerm = 0.0;
    double momentTerm = 0.0;
};

/// A cross-section is a circle, an egg 2:3, a mouth 2:1.5, a box or an open channel. The first three are chains of
/// arcs, as in DIN 4263. Depths, fills and the height are measured from the surface of any sediment.
class Section {
public:
    Section(Shape shape, Length width, const SectionForm& form = {});

    [[nodiscard]] Shape shape() const { return m_shape; }
    [[nodiscard]] Length width() const { return m_width; }
    [[nodiscard]] Length height() const { return m_height; }
    [[nodiscard]] const Wetted& full() const { return m_full; }
    [[nodiscard]] const SectionForm& form() const { return m_form; }
    [[nodiscard]] bool isOpen() const { return m_shape == Shape::Channel; }
    /// Returns whether its shape alone decides its proportions.
    [[nodiscard]] bool isPlain() const { return !isStraightSided(m_shape) && m_form.sediment.value() == 0.0; }
    /// Returns the height of the crown, or of the top of the banks, above the invert.
    [[nodiscard]] Length crown() const { return m_height + m_form.sediment; }
    [[nodiscard]] Length widest() const { return m_width + 2.0 * m_form.sideSlope * m_height; }
    [[nodiscard]] Section withoutSediment() const;
    [[nodiscard]] Length depthAt(Fill fill) const { return fill.value() * m_height; }
    [[nodiscard]] Fill fillAt(Length depth) const { return Fill(ratioOf(depth, m_height)); }

    /// A fill outside 0 to 1 is taken as empty or full.
    [[nodiscard]] Wetted wetted(Fill fill) const;
    /// Returns the wetted area times the depth of its centroid below the surface.
    [[nodiscard]] Volume firstMoment(Fill fill) const;
    /// Returns the arc that the water surface meets, in a shape that has arcs.
    [[nodiscard]] const Arc& arcAt(Fill fill) const;

private:
    Shape m_shape;
    Length m_width;
    SectionForm m_form;
    Length m_height;
    Wetted m_full;
};

} // namespace gradeline
