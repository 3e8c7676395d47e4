#pragma once

#include "engine/model/result.h"
#include "engine/model/values.h"
#include "engine/views/figure.h"

namespace gradeline {

inline constexpr Text operatingPoint = Text::tr("Operating point");
inline constexpr Term checksColumn{"checks", Kind::Choice, Text::tr("Checks")};
inline constexpr Key<Length> levelKey{"level", Text::tr("Level"), {}, "m", "ft"};

inline constexpr Key<Length> energyLine{"energy_level", Text::tr("Energy grade line"), {}, "m", "ft"};

/// Returns points at even steps of a parameter, with both ends included.
std::vector<Point> sampled(double from, double to, int steps, const std::function<Point(double)>& point);

/// Returns points at even steps of the parameter's logarithm, with both ends included.
std::vector<Point> sampledByRatio(double from, double to, int steps, const std::function<Point(double)>& point);

std::vector<Point> rectangle(Point corner, Point opposite);

/// Sets an axis to hold all curves and markers with a margin. Its ends are rounded, so that small edits do not move it.
void fitAxis(Chart& chart, Axis Chart::*axis, bool withZero = false);

/// Widens an axis to a round number, if that is needed to hold a value.
void widenAxis(Axis& axis, double value);

/// Returns the cell for a value, which is empty if the value does not apply.
Cell cellOf(const Values& values, const Term& term);

/// Returns a table of one row, with those of the terms for which the result has a value.
Table tableOf(const Result& result, std::initializer_list<const Term*> terms);

/// Returns a value of the result. If it is missing, this throws an Error that says that the view needs it.
template <class Quantity>
Quantity neededByView(const Result& result, const Key<Quantity>& key) {
    const auto value = result.values.get(key);
    if (!value)
        throw Error::input(key, {Text::tr("This view needs a value for %1."), {key}});
    return *value;
}

/// Returns a label such as "v = 1.53 m/s".
Message valueTag(Measure measure);

SectionPicture sectionOf(const Result& result);

} // namespace gradeline
