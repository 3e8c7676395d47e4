#pragma once

#include "engine/model/description.h"
#include "engine/model/keys.h"

#include <span>

// The columns of a list that are no fields of a method.
namespace gradeline {

inline constexpr Term listMethod{"method", Kind::Choice, Text::tr("Method")};
inline constexpr Term listName{"name", Kind::Choice, Text::tr("Reach")};

/// Only the list of a line has these columns. They are turned into fields of its reaches when it is read.
namespace listKey {

inline constexpr Term manhole{"manhole", Kind::Choice, Text::tr("Manhole")};
inline constexpr Key<Length> ground{"ground", Text::tr("Ground level"), {}, "m", "ft"};
inline constexpr Key<Length> invert{"invert", Text::tr("Invert level"), {}, "m", "ft"};
inline constexpr Key<Length> x{"x", Text::tr("Easting"), {}, "m", "ft"};
inline constexpr Key<Length> y{"y", Text::tr("Northing"), {}, "m", "ft"};
inline constexpr Key<Length> chainage{"chainage", Text::tr("Chainage"), {}, "m", "ft"};

inline constexpr Key<Length> upstreamX{"upstream_x", Text::tr("Upstream easting"), {}, "m", "ft"};
inline constexpr Key<Length> upstreamY{"upstream_y", Text::tr("Upstream northing"), {}, "m", "ft"};
inline constexpr Key<Length> upstreamChainage{"upstream_chainage", Text::tr("Upstream chainage"), {}, "m", "ft"};
inline constexpr Key<Length> downstreamX{"downstream_x", Text::tr("Downstream easting"), {}, "m", "ft"};
inline constexpr Key<Length> downstreamY{"downstream_y", Text::tr("Downstream northing"), {}, "m", "ft"};
inline constexpr Key<Length> downstreamChainage{"downstream_chainage", Text::tr("Downstream chainage"), {}, "m", "ft"};

inline constexpr Key<double> totalPopulation{"total_population", Text::tr("Cumulative population"), Text("ΣN")};
inline constexpr Key<Area> totalCatchment{"total_catchment", Text::tr("Cumulative catchment"), Text("ΣA"), "ha",
                                          "acre"};
inline constexpr Key<Flow> totalInflow{"total_inflow", Text::tr("Cumulative inflow"), {}, "l/s", "cfs"};
inline constexpr Key<Flow> totalMeanInflow{"total_mean_inflow", Text::tr("Cumulative mean inflow"), {}, "l/s", "cfs"};
inline constexpr Key<Flow> totalFlow{"total_flow", Text::tr("Cumulative flow"), {}, "l/s", "cfs"};

} // namespace listKey

/// Something that a manhole has, and the terms by which a reach has it at its two ends.
struct ManholeValue {
    const Key<Length>* ofManhole;
    const Key<Length>* upstream;
    const Key<Length>* downstream;
};

inline constexpr std::array<ManholeValue, 5> manholeValues{
    {{&listKey::ground, &key::upstreamGround, &key::downstreamGround},
     {&listKey::invert, &key::upstreamInvert, &key::downstreamInvert},
     {&listKey::x, &listKey::upstreamX, &listKey::downstreamX},
     {&listKey::y, &listKey::upstreamY, &listKey::downstreamY},
     {&listKey::chainage, &listKey::upstreamChainage, &listKey::downstreamChainage}}};

/// Returns whether a column of this term only names the reach or its manholes.
constexpr bool namesReach(const Term* term) {
    return term == &listName || term == &key::from || term == &key::to || term == &listKey::manhole;
}

/// Returns the fields for the numbers among `listKey`.
std::span<const Field> listOnlyFields();
/// Returns one of those fields, or null for any other term.
const Field* findListOnlyField(const Term& term);

/// Returns whether the term is a level or the position of a manhole, without a word for an end of the reach.
bool isManholeValue(const Term& term);
/// Returns whether the term is a level or a position at one of the two ends of a reach.
bool isValueAtEnd(const Term& term);
/// Returns whether the term is an amount that enters at a manhole, and is summed down the line.
bool isSummedLoad(const Term& term);
/// Returns whether the term is such an amount, or describes one as a runoff coefficient does.
bool entersAtManhole(const Term& term);

} // namespace gradeline
