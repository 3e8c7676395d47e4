#include "engine/sections/section.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

namespace gradeline {
namespace {

/// Area, perimeter, top width and ∫ y·b dy up to a level, for a width of 1.
struct Cut {
    double area = 0.0;
    double perimeter = 0.0;
    double width = 0.0;
    double moment = 0.0;
};

/// φ − sin φ·cos φ, by its series where the difference would cancel.
double segment(double angle, double sine, double cosine) {
    if (angle > 0.1)
        return angle - sine * cosine;
    const double square = 4.0 * angle * angle;
    return angle * square / 6.0 *
           (1.0 - square / 20.0 * (1.0 - square / 42.0 * (1.0 - square / 72.0 * (1.0 - square / 110.0))));
}

Cut cut(const Arc& arc, double level) {
    // From the distances to the arc's lowest and highest points, which keep their digits at invert and crown.
    const double below = std::max(0.0, level - (arc.centreY - arc.radius));
    const double above = std::max(0.0, arc.centreY + arc.radius - level);
    const double halfChord = std::sqrt(below * above);
    const double sine = halfChord / arc.radius;
    const double cosine = (arc.centreY - level) / arc.radius;
    const double angle =
        below <= above ? 2.0 * std::atan(halfChord / above) : std::numbers::pi - 2.0 * std::atan(halfChord / below);
    const double round = arc.radius * arc.radius * segment(angle, sine, cosine);
    return {arc.areaTerm + 2.0 * arc.centreX * level + round, arc.perimeterTerm + 2.0 * arc.radius * angle,
            2.0 * (arc.centreX + halfChord),
            arc.momentTerm + arc.centreX * level * level + arc.centreY * round -
                2.0 / 3.0 * halfChord * halfChord * halfChord};
}

struct Outline {
    std::vector<Arc> arcs;
    Cut full;
};

/// Sets each arc's constant terms so that it carries on from the arc below it.
Outline chained(std::vector<Arc> arcs) {
    Cut reached;
    double level = 0.0;
    for (Arc& arc : arcs) {
        const Cut own = cut(arc, level);
        arc.areaTerm = reached.area - own.area;
        arc.perimeterTerm = reached.perimeter - own.perimeter;
        arc.momentTerm = reached.moment - own.moment;
        level = arc.top;
        reached = cut(arc, level);
    }
    return {std::move(arcs), reached};
}

const Outline& outlineOf(Shape shape) {
    static const std::array<Outline, 3> outlines{
        chained({{0.5, 0.0, 0.5, 1.0}}), chained({{0.25, 0.0, 0.25, 0.1}, {1.5, -1.0, 1.0, 1.0}, {0.5, 0.0, 1.0, 1.5}}),
        chained({{1.0, 0.0, 1.0, 1.0 / 13.0}, {3.0 / 16.0, 5.0 / 16.0, 0.25, 0.25}, {0.5, 0.0, 0.25, 0.75}})};
    return outlines[static_cast<std::size_t>(shape)];
}

double levelAt(const Outline& outline, Fill fill) {
    return std::clamp(fill.value(), 0.0, 1.0) * outline.arcs.back().top;
}

const Arc& arcOf(const Outline& outline, double level) {
    for (const Arc& arc : outline.arcs) {
        if (level <= arc.top)
            return arc;
    }
    return outline.arcs.back();
}

} // namespace

Section::Section(Shape shape, Length width) : m_shape(shape), m_width(width) {
    const Outline& outline = outlineOf(shape);
    m_height = outline.arcs.back().top * width;
    m_full = {Fill(1.0), outline.full.area * width * width, outline.full.perimeter * width, Length()};
}

Wetted Section::wetted(Fill fill) const {
    if (fill.value() >= 1.0)
        return m_full;
    if (fill.value() <= 0.0)
        return {};
    const Outline& outline = outlineOf(m_shape);
    const double level = levelAt(outline, fill);
    const Cut unit = cut(arcOf(outline, level), level);
    return {fill, unit.area * m_width * m_width, unit.perimeter * m_width, unit.width * m_width};
}

Volume Section::firstMoment(Fill fill) const {
    const Outline& outline = outlineOf(m_shape);
    const double level = levelAt(outline, fill);
    const Cut unit = cut(arcOf(outline, level), level);
    return (level * unit.area - unit.moment) * m_width * m_width * m_width;
}

const Arc& Section::arcAt(Fill fill) const {
    const Outline& outline = outlineOf(m_shape);
    return arcOf(outline, levelAt(outline, fill));
}

} // namespace gradeline
