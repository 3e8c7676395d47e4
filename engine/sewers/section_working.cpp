#include "engine/sewers/section_working.h"

#include "engine/model/keys.h"

#include <cmath>

namespace gradeline {
namespace {

constexpr Text halfAngle = Text::tr("Half the central angle, in radians");
constexpr Key<double> surfaceAngle{"angle", halfAngle, Text("φ")};
constexpr Key<double> bedAngle{"bed_angle", halfAngle, Text("φ_s")};
constexpr Key<Area> bedArea{"bed_area", Text::tr("Area of the sediment"), Text("A_s"), "m2", "ft2"};
constexpr Key<Length> bedWall{"bed_wall", Text::tr("Wall under the sediment"), Text("P_s"), "m", "ft"};
constexpr Key<Length> bedWidth{"bed_width", Text::tr("Width of the sediment"), Text("b_s"), "m", "ft"};

/// The formulas of a section without sediment, up to some level.
struct SectionFormulas {
    std::string area;
    std::string perimeter;
    std::string width;
};

/// Returns the formulas of a section that is made of arcs, and shows the angle that they use. The constants belong to
/// the arc that the level meets. Those that are zero are left out.
SectionFormulas archedFormulas(Working& working, const Section& clean, Length level, const std::string& depth,
                               const Key<double>& angleKey) {
    const Arc& arc = clean.arcAt(clean.fillAt(level));
    const Measure measure = angleKey(std::acos((arc.centreY - ratioOf(level, clean.width())) / arc.radius));
    const std::string angle(angleKey.id);
    const std::string segment = "(" + angle + " - sin(" + angle + ")*cos(" + angle + "))";

    if (clean.shape() == Shape::Circle) {
        working.show(measure, "arccos(1 - 2*" + depth + "/diameter)");
        return {"diameter^2/4*" + segment, "diameter*" + angle, "diameter*sin(" + angle + ")"};
    }

    const auto termUnlessZero = [](std::string_view pattern, double constant) {
        if (std::abs(constant) < 1e-12)
            return std::string();
        return withConstants(pattern, {constant});
    };
    working.show(measure, withConstants("arccos(({} - " + depth + "/diameter)/{})", {arc.centreY, arc.radius}));

    const std::string area = withConstants("diameter^2*({}*" + segment, {arc.radius * arc.radius}) +
                             termUnlessZero(" + {}*" + depth + "/diameter", 2.0 * arc.centreX) +
                             termUnlessZero(" + {}", arc.areaTerm) + ")";
    const std::string perimeter =
        withConstants("diameter*({}*" + angle, {2.0 * arc.radius}) + termUnlessZero(" + {}", arc.perimeterTerm) + ")";
    const std::string width = withConstants("diameter*({}*sin(" + angle + ")", {2.0 * arc.radius}) +
                              termUnlessZero(" + {}", 2.0 * arc.centreX) + ")";
    return {area, perimeter, width};
}

SectionFormulas straightFormulas(const Section& clean, Length level, const std::string& depth) {
    const SectionForm& form = clean.form();
    if (form.sideSlope > 0.0)
        return {"(width + side_slope*" + depth + ")*" + depth, "width + 2*" + depth + "*sqrt(1 + side_slope^2)",
                "width + 2*side_slope*" + depth};
    if (form.haunch.value() == 0.0)
        return {"width*" + depth, "width + 2*" + depth, "width"};
    if (level <= form.haunch)
        return {"(width - 2*haunch + " + depth + ")*" + depth, "width - 2*haunch + 2*sqrt(2)*" + depth,
                "width - 2*haunch + 2*" + depth};

    SectionFormulas walls{"width*" + depth + " - haunch^2", "width + 2*" + depth + " - (4 - 2*sqrt(2))*haunch",
                          "width"};
    if (level <= form.height - form.haunch)
        return walls;

    const std::string depthInHaunch = "(" + depth + " + haunch - height)";
    return {walls.area + " - " + depthInHaunch + "^2", walls.perimeter + " + (2*sqrt(2) - 2)*" + depthInHaunch,
            "width - 2*" + depthInHaunch};
}

SectionFormulas formulasUpToLevel(Working& working, const Section& clean, Length level, const std::string& depth,
                                  const Key<double>& angle) {
    if (isStraightSided(clean.shape()))
        return straightFormulas(clean, level, depth);
    return archedFormulas(working, clean, level, depth, angle);
}

SectionFormulas fullFormulas(const Section& clean) {
    if (clean.isOpen())
        return straightFormulas(clean, clean.height(), "height");
    if (clean.form().haunch.value() > 0.0)
        return {"width*height - 2*haunch^2", "2*(width + height) - (8 - 4*sqrt(2))*haunch", {}};
    if (clean.shape() == Shape::Box)
        return {"width*height", "2*(width + height)", {}};
    if (clean.shape() == Shape::Circle)
        return {"pi*diameter^2/4", "pi*diameter", {}};

    const double width = clean.width().value();
    return {withConstants("{}*diameter^2", {clean.full().area.value() / (width * width)}),
            withConstants("{}*diameter", {clean.full().perimeter.value() / width}),
            {}};
}

bool hasSediment(const Section& section) {
    return section.form().sediment.value() > 0.0;
}

SectionFormulas aboveSediment(const SectionFormulas& clean, const Section& section) {
    if (!hasSediment(section))
        return clean;
    return {clean.area + " - bed_area", clean.perimeter + " - bed_wall + bed_width", clean.width};
}

void explainSediment(Working& working, const Section& section) {
    const Section clean = section.withoutSediment();
    const Wetted bed = clean.wetted(clean.fillAt(section.form().sediment));
    const SectionFormulas formulas = formulasUpToLevel(working, clean, section.form().sediment, "sediment", bedAngle);

    working.show(bedArea(bed.area), formulas.area);
    working.show(bedWall(bed.perimeter), formulas.perimeter);
    working.show(bedWidth(bed.topWidth), formulas.width);
}

} // namespace

void explainFullSection(Working& working, const Section& section) {
    if (hasSediment(section))
        explainSediment(working, section);

    const SectionFormulas full = aboveSediment(fullFormulas(section.withoutSediment()), section);
    const Measure radius = key::fullRadius(section.full().hydraulicRadius());
    working.show(key::fullArea(section.full().area), full.area);
    if (!section.isPlain())
        working.show(radius, "full_area/(" + full.perimeter + ")");
    else if (section.shape() == Shape::Circle)
        working.show(radius, "diameter/4");
    else
        working.show(radius, withConstants("{}*diameter", {radius.si / section.width().value()}));
}

void explainWettedSection(Working& working, const Section& section, Fill fill) {
    const Length level = section.form().sediment + section.depthAt(fill);
    const std::string levelText = hasSediment(section) ? "(sediment + depth)" : "depth";
    const SectionFormulas clean = formulasUpToLevel(working, section.withoutSediment(), level, levelText, surfaceAngle);
    const SectionFormulas water = aboveSediment(clean, section);

    working.show(key::area, water.area);
    working.show(key::wettedPerimeter, water.perimeter);
    working.show(key::topWidth, water.width);
    working.show(key::hydraulicRadius, "area/wetted_perimeter");
}

std::string clearHeightText(const Section& section) {
    std::string height = section.shape() == Shape::Circle ? "diameter" : "height";
    if (hasSediment(section))
        return "(" + height + " - sediment)";
    return height;
}

} // namespace gradeline
