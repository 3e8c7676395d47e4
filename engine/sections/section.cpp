#include "engine/sections/section.h"

#include "engine/sections/shape_traits.h"

#include <algorithm>
#include <array>
#include <cmath>
#include <numbers>
#include <vector>

namespace gradeline {
namespace {

/// Holds the area, perimeter, top width and moment ∫ y·b dy up to a level, in metres or for a width of 1.
struct SectionGeometry {
    double area = 0.0;
    double perimeter = 0.0;
    double width = 0.0;
    double moment = 0.0;
};

/// Returns φ − sin φ·cos φ. A small angle uses the series, because the difference would lose its digits.
double unitSegmentArea(double angle, double sine, double cosine) {
    if (angle > 0.1)
        return angle - sine * cosine;

    const double square = 4.0 * angle * angle;
    return angle * square / 6.0 *
           (1.0 - square / 20.0 * (1.0 - square / 42.0 * (1.0 - square / 72.0 * (1.0 - square / 110.0))));
}

SectionGeometry arcGeometry(const Arc& arc, double level) {
    // The distances to the arc's lowest and highest points keep their digits at the invert and at the crown.
    const double below = std::max(0.0, level - (arc.centreY - arc.radius));
    const double above = std::max(0.0, arc.centreY + arc.radius - level);
    const double halfChord = std::sqrt(below * above);
    const double sine = halfChord / arc.radius;
    const double cosine = (arc.centreY - level) / arc.radius;

    double angle = 0.0;
    if (below <= above)
        angle = 2.0 * std::atan(halfChord / above);
    else
        angle = std::numbers::pi - 2.0 * std::atan(halfChord / below);

    const double segmentArea = arc.radius * arc.radius * unitSegmentArea(angle, sine, cosine);
    return {.area = arc.areaTerm + 2.0 * arc.centreX * level + segmentArea,
            .perimeter = arc.perimeterTerm + 2.0 * arc.radius * angle,
            .width = 2.0 * (arc.centreX + halfChord),
            .moment = arc.momentTerm + arc.centreX * level * level + arc.centreY * segmentArea -
                      2.0 / 3.0 * halfChord * halfChord * halfChord};
}

/// Holds a shape's arcs and its geometry when full, for a width of 1.
struct Outline {
    std::vector<Arc> arcs;
    SectionGeometry full;
};

/// Sets each arc's constant terms so that it continues from the arc below it.
Outline joinArcs(std::vector<Arc> arcs) {
    SectionGeometry atJoint;
    double level = 0.0;
    for (Arc& arc : arcs) {
        const SectionGeometry withoutTerms = arcGeometry(arc, level);
        arc.areaTerm = atJoint.area - withoutTerms.area;
        arc.perimeterTerm = atJoint.perimeter - withoutTerms.perimeter;
        arc.momentTerm = atJoint.moment - withoutTerms.moment;

        level = arc.top;
        atJoint = arcGeometry(arc, level);
    }
    return {std::move(arcs), atJoint};
}

std::vector<Outline> outlinesOfAllShapes() {
    std::vector<Outline> outlines;
    for (const ShapeTraits& traits : allShapeTraits())
        outlines.push_back(joinArcs(traits.arcs));
    return outlines;
}

const Outline& outlineOf(Shape shape) {
    static const std::vector<Outline> outlines = outlinesOfAllShapes();
    return outlines[static_cast<std::size_t>(shape)];
}

const Arc& findArcAtLevel(const Outline& outline, double level) {
    for (const Arc& arc : outline.arcs) {
        if (level <= arc.top)
            return arc;
    }
    return outline.arcs.back();
}

/// Extends a geometry upwards between straight walls, to a level that has this width.
SectionGeometry extendStraightWalls(SectionGeometry below, double from, double to, double width) {
    const double rise = to - from;
    return {.area = below.area + rise * (below.width + width) / 2.0,
            .perimeter = below.perimeter + std::hypot(2.0 * rise, width - below.width),
            .width = width,
            .moment =
                below.moment + rise * (from * (2.0 * below.width + width) + to * (below.width + 2.0 * width)) / 6.0};
}

/// Returns the geometry of a flat bed with no depth of water on it.
SectionGeometry flatBed(double width) {
    return {.perimeter = width, .width = width};
}

/// Returns the geometry of a box up to a level. The perimeter does not include the lid.
SectionGeometry boxGeometry(double width, const SectionForm& form, double level) {
    const double haunch = form.haunch.value();
    const double floorWidth = width - 2.0 * haunch;
    const double wallBottom = std::min(level, haunch);
    const double wallTop = std::clamp(form.height.value() - haunch, wallBottom, level);

    const SectionGeometry toWallBottom =
        extendStraightWalls(flatBed(floorWidth), 0.0, wallBottom, floorWidth + 2.0 * wallBottom);
    const SectionGeometry toWallTop = extendStraightWalls(toWallBottom, wallBottom, wallTop, toWallBottom.width);
    return extendStraightWalls(toWallTop, wallTop, level, toWallBottom.width - 2.0 * (level - wallTop));
}

/// Returns the geometry in metres up to a level above the invert, as if there were no sediment.
SectionGeometry geometryWithoutSediment(const Section& section, double level) {
    const double width = section.width().value();
    if (section.shape() == Shape::Box)
        return boxGeometry(width, section.form(), level);
    if (section.shape() == Shape::Channel)
        return extendStraightWalls(flatBed(width), 0.0, level, width + 2.0 * section.form().sideSlope * level);

    const SectionGeometry unit = arcGeometry(findArcAtLevel(outlineOf(section.shape()), level / width), level / width);
    return {unit.area * width * width, unit.perimeter * width, unit.width * width, unit.moment * width * width * width};
}

/// Returns the geometry between the sediment and the water surface. The moment is about the surface of the sediment.
SectionGeometry waterGeometry(const Section& section, double depth) {
    const double sediment = section.form().sediment.value();
    const SectionGeometry all = geometryWithoutSediment(section, sediment + depth);
    if (sediment == 0.0)
        return all;

    const SectionGeometry bed = geometryWithoutSediment(section, sediment);
    if (depth < 1e-6 * sediment) // The differences below would lose their digits.
        return extendStraightWalls(flatBed(bed.width), 0.0, depth, all.width);

    const double area = all.area - bed.area;
    return {area, all.perimeter - bed.perimeter + bed.width, all.width, all.moment - bed.moment - sediment * area};
}

} // namespace

Section::Section(Shape shape, Length width, const SectionForm& form) : m_shape(shape), m_width(width), m_form(form) {
    if (isStraightSided(shape))
        m_height = form.height - form.sediment;
    else
        m_height = outlineOf(shape).arcs.back().top * width - form.sediment;

    if (isPlain()) {
        const SectionGeometry& unit = outlineOf(shape).full;
        m_full = {Fill(1.0), unit.area * width * width, unit.perimeter * width, Length()};
        return;
    }

    const SectionGeometry all = waterGeometry(*this, m_height.value());
    const double lid = shape == Shape::Box ? all.width : 0.0;
    const double topWidth = isOpen() ? all.width : 0.0;
    m_full = {Fill(1.0), Area::from_value(all.area), metres(all.perimeter + lid), metres(topWidth)};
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
        const SectionGeometry water = waterGeometry(*this, depthAt(fill).value());
        return {fill, Area::from_value(water.area), metres(water.perimeter), metres(water.width)};
    }

    // The usual case needs no division.
    const Outline& outline = outlineOf(m_shape);
    const double level = fill.value() * outline.arcs.back().top;
    const SectionGeometry unit = arcGeometry(findArcAtLevel(outline, level), level);
    return {fill, unit.area * m_width * m_width, unit.perimeter * m_width, unit.width * m_width};
}

Volume Section::firstMoment(Fill fill) const {
    const double depth = std::clamp(fill.value(), 0.0, 1.0) * m_height.value();
    const SectionGeometry water = waterGeometry(*this, depth);
    return Volume::from_value(depth * water.area - water.moment);
}

const Arc& Section::arcAt(Fill fill) const {
    const Shape shapeWithArcs = isStraightSided(m_shape) ? Shape::Circle : m_shape;
    const double level = ratioOf(m_form.sediment + depthAt(fill), m_width);
    return findArcAtLevel(outlineOf(shapeWithArcs), level);
}

} // namespace gradeline
