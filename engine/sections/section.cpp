#include "engine/sections/section.h"

#include "engine/sections/shape_traits.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

namespace gradeline {
namespace {

/// Area, perimeter, top width and ∫ y·b dy up to a level, in metres or for a width of 1.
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

/// A shape's arcs and its full cut, for a width of 1.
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

std::vector<Outline> outlinesOfAllShapes() {
    std::vector<Outline> outlines;
    for (const ShapeTraits& traits : allShapeTraits())
        outlines.push_back(chained(traits.arcs));
    return outlines;
}

const Outline& outlineOf(Shape shape) {
    static const std::vector<Outline> outlines = outlinesOfAllShapes();
    return outlines[static_cast<std::size_t>(shape)];
}

const Arc& arcOf(const Outline& outline, double level) {
    for (const Arc& arc : outline.arcs) {
        if (level <= arc.top)
            return arc;
    }
    return outline.arcs.back();
}

/// Carries a cut on between straight walls, to a level that is this wide.
Cut raised(Cut below, double from, double to, double width) {
    const double rise = to - from;
    return {below.area + rise * (below.width + width) / 2.0,
            below.perimeter + std::hypot(2.0 * rise, width - below.width), width,
            below.moment + rise * (from * (2.0 * below.width + width) + to * (below.width + 2.0 * width)) / 6.0};
}

/// Without the lid.
Cut boxCut(double width, const SectionForm& form, double level) {
    const double haunch = form.haunch.value();
    const double floor = width - 2.0 * haunch;
    const double low = std::min(level, haunch);
    const double high = std::clamp(form.height.value() - haunch, low, level);
    const Cut lower = raised({0.0, floor, floor, 0.0}, 0.0, low, floor + 2.0 * low);
    return raised(raised(lower, low, high, lower.width), high, level, lower.width - 2.0 * (level - high));
}

/// In metres, up to a level above the invert, as if there were no sediment.
Cut cleanCut(const Section& section, double level) {
    const double width = section.width().value();
    if (section.shape() == Shape::Box)
        return boxCut(width, section.form(), level);
    if (section.shape() == Shape::Channel)
        return raised({0.0, width, width, 0.0}, 0.0, level, width + 2.0 * section.form().sideSlope * level);
    const Cut unit = cut(arcOf(outlineOf(section.shape()), level / width), level / width);
    return {unit.area * width * width, unit.perimeter * width, unit.width * width, unit.moment * width * width * width};
}

/// What lies between the sediment and the water surface. The moment is about the surface of the sediment.
Cut waterCut(const Section& section, double depth) {
    const double sediment = section.form().sediment.value();
    const Cut all = cleanCut(section, sediment + depth);
    if (sediment == 0.0)
        return all;
    const Cut bed = cleanCut(section, sediment);
    if (depth < 1e-6 * sediment) // The differences would cancel
        return raised({0.0, bed.width, bed.width, 0.0}, 0.0, depth, all.width);
    const double area = all.area - bed.area;
    return {area, all.perimeter - bed.perimeter + bed.width, all.width, all.moment - bed.moment - sediment * area};
}

} // namespace

Section::Section(Shape shape, Length width, const SectionForm& form) : m_shape(shape), m_width(width), m_form(form) {
    m_height = (isStraightSided(shape) ? form.height : outlineOf(shape).arcs.back().top * width) - form.sediment;
    if (isPlain()) {
        const Cut& unit = outlineOf(shape).full;
        m_full = {Fill(1.0), unit.area * width * width, unit.perimeter * width, Length()};
        return;
    }
    const Cut all = waterCut(*this, m_height.value());
    const double lid = shape == Shape::Box ? all.width : 0.0;
    m_full = {Fill(1.0), Area::from_value(all.area), metres(all.perimeter + lid), metres(isOpen() ? all.width : 0.0)};
}

Section Section::withoutSediment() const {
    return {m_shape, m_width, {m_form.height, m_form.haunch, m_form.sideSlope}};
}

Wetted Section::wetted(Fill fill) const {
    if (fill.value() >= 1.0)
        return m_full;
    if (fill.value() <= 0.0)
        return {};
    if (!isPlain()) {
        const Cut water = waterCut(*this, depthAt(fill).value());
        return {fill, Area::from_value(water.area), metres(water.perimeter), metres(water.width)};
    }
    // The usual case goes without a division.
    const Outline& outline = outlineOf(m_shape);
    const double level = fill.value() * outline.arcs.back().top;
    const Cut unit = cut(arcOf(outline, level), level);
    return {fill, unit.area * m_width * m_width, unit.perimeter * m_width, unit.width * m_width};
}

Volume Section::firstMoment(Fill fill) const {
    const double depth = std::clamp(fill.value(), 0.0, 1.0) * m_height.value();
    const Cut water = waterCut(*this, depth);
    return Volume::from_value(depth * water.area - water.moment);
}

const Arc& Section::arcAt(Fill fill) const {
    return arcOf(outlineOf(isStraightSided(m_shape) ? Shape::Circle : m_shape),
                 ratioOf(m_form.sediment + depthAt(fill), m_width));
}

} // namespace gradeline
