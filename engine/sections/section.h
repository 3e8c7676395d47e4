#pragma once

#include "engine/units/quantities.h"

namespace gradeline {

enum class Shape { Circle, Egg, Mouth };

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

/// A closed cross-section: the circle, or the egg 2:3 and the mouth 2:1.5 of DIN 4263 as chains of arcs.
class Section {
public:
    Section(Shape shape, Length width);

    [[nodiscard]] Shape shape() const { return m_shape; }
    [[nodiscard]] Length width() const { return m_width; }
    [[nodiscard]] Length height() const { return m_height; }
    [[nodiscard]] const Wetted& full() const { return m_full; }
    [[nodiscard]] Length depthAt(Fill fill) const { return fill.value() * m_height; }
    [[nodiscard]] Fill fillAt(Length depth) const { return Fill(ratioOf(depth, m_height)); }

    /// A fill outside 0 to 1 is taken as empty or full.
    [[nodiscard]] Wetted wetted(Fill fill) const;
    /// The wetted area times the depth of its centroid below the surface.
    [[nodiscard]] Volume firstMoment(Fill fill) const;
    /// The arc that the water surface meets.
    [[nodiscard]] const Arc& arcAt(Fill fill) const;

private:
    Shape m_shape;
    Length m_width;
    Length m_height;
    Wetted m_full;
};

} // namespace gradeline
