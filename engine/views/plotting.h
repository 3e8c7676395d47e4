#pragma once

#include "engine/model/result.h"
#include "engine/model/values.h"
#include "engine/views/figure.h"

namespace gradeline {

inline constexpr Text operatingPoint = Text::tr("Operating point");
inline constexpr Term checksColumn{"checks", Kind::Choice, Text::tr("Checks")};
inline constexpr Key<Length> levelKey{"level", Text::tr("Level"), {}, "m", "ft"};

inline constexpr Key<Length> energyLine{"energy_level", Text::tr("Energy line"), {}, "m", "ft"};

/// Points at even steps of a parameter, both ends included.
std::vector<Point> sampled(double from, double to, int steps, const std::function<Point(double)>& point);
/// The same at even steps of its logarithm.
std::vector<Point> sampledByRatio(double from, double to, int steps, const std::function<Point(double)>& point);

std::vector<Point> rectangle(Point corner, Point opposite);

/// Sets an axis to hold all curves and markers, with a margin, and rounded so that small edits leave it still.
void fitAxis(Chart& chart, Axis Chart::*axis, bool withZero = false);
/// Widens an axis to a round number, if that is needed to hold a value.
void widenAxis(Axis& axis, double value);

/// A row's cell for a value that may not apply.
Cell cellOf(const Values& values, const Term& term);

/// One row with those of the values that the result has.
Table tableOf(const Result& result, std::initializer_list<const Term*> terms);
/// Throws an Error that says that the view needs it.
template <class Quantity>
Quantity neededByView(const Result& result, const Key<Quantity>& key) {
    const auto value = result.values.get(key);
    if (!value)
        throw Error::input(key, {Text::tr("This view needs a value for %1."), {key}});
    return *value;
}

/// As in "v = 1.53 m/s".
Message valueTag(Measure measure);
SectionPicture sectionOf(const Result& result);

} // namespace gradeline
