#pragma once

#include "engine/units/quantities.h"

namespace gradeline {

/// The outline of a sewer's cross-section.
enum class Shape { Circle, Egg, Mouth, Box, Channel };

/// Whether a shape has a height of its own, and so comes in no series.
constexpr bool isStraightSided(Shape shape) {
    return shape == Shape::Box || shape == Shape::Channel;
}

/// What a section may have beside its shape and its width.
struct SectionForm {
    Length height{};        ///< Of a box, or of a channel's banks
    Length haunch{};        ///< At 45°, in the four corners of a box
    double sideSlope = 0.0; ///< Of a channel's banks, horizontal per vertical
    Length sediment{};

    bool operator==(const SectionForm&) const = default;
};

/// The part of a section that lies under water.
struct Wetted {
    Fill fill{};
    Area area{};
    Length perimeter{};
    Length topWidth{};

    [[nodiscard]] Length hydraulicRadius() const { return fill.value() > 0.0 ? Length(area / perimeter) : Length(); }
};

/// One arc of a section's right wall, for a width of 1. With φ = arccos((centreY − h)/radius):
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

/// A cross-section: the circle, the egg 2:3 and the mouth 2:1.5 of DIN 4263 as chains of arcs, a box, or an open
/// channel. Its depths, fills and height count from the surface of any sediment.
class Section {
public:
    Section(Shape shape, Length width, const SectionForm& form = {});

    [[nodiscard]] Shape shape() const { return m_shape; }
    [[nodiscard]] Length width() const { return m_width; }
    [[nodiscard]] Length height() const { return m_height; }
    [[nodiscard]] const Wetted& full() const { return m_full; }
    [[nodiscard]] const SectionForm& form() const { return m_form; }
    [[nodiscard]] bool isOpen() const { return m_shape == Shape::Channel; }
    /// Whether its shape alone decides its proportions.
    [[nodiscard]] bool isPlain() const { return !isStraightSided(m_shape) && m_form.sediment.value() == 0.0; }
    /// The crown, or the top of the banks, above the invert.
    [[nodiscard]] Length crown() const { return m_height + m_form.sediment; }
    [[nodiscard]] Length widest() const { return m_width + 2.0 * m_form.sideSlope * m_height; }
    [[nodiscard]] Section withoutSediment() const;
    [[nodiscard]] Length depthAt(Fill fill) const { return fill.value() * m_height; }
    [[nodiscard]] Fill fillAt(Length depth) const { return Fill(ratioOf(depth, m_height)); }

    /// A fill outside 0 to 1 is taken as empty or full.
    [[nodiscard]] Wetted wetted(Fill fill) const;
    /// The wetted area times the depth of its centroid below the surface.
    [[nodiscard]] Volume firstMoment(Fill fill) const;
    /// The arc that the water surface meets, in a shape that has arcs.
    [[nodiscard]] const Arc& arcAt(Fill fill) const;

private:
    Shape m_shape;
    Length m_width;
    SectionForm m_form;
    Length m_height;
    Wetted m_full;
};

} // namespace gradeline
