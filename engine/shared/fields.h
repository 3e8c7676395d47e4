#pragma once

#include "engine/model/keys.h"
#include "engine/model/standard.h"

// The fields of sewers and mains share these groups and ranges.
namespace gradeline {

namespace group {
inline constexpr Text water = Text::tr("Water");
inline constexpr Text limits = Text::tr("Rules and limits");
inline constexpr Text alongTheReach = Text::tr("Along the reach");
inline constexpr Text method = Text::tr("Options of the method");
} // namespace group

inline constexpr Range boreRange{1e-3, 20.0};
inline constexpr Range sizeRange{1e-3, 1e5};
inline constexpr Range wallRange{1e-5, 2.0};
inline constexpr Range flowRange{1e-9, 1e4};
inline constexpr Range slopeRange{1e-7, 1.0};
inline constexpr Range lengthRange{1e-3, 1e7};
inline constexpr Range levelRange{-1e4, 1e4};
inline constexpr Range velocityRange{1e-3, 100.0};
inline constexpr Range ratingRange{1e3, 1e9};
inline constexpr Range roughnessRange{0.0, 1.0};

/// With this choice, the material is that of the pipe series.
inline constexpr Choice bySeries{"by-series", Text::tr("As the pipe series")};

Slot slotOf(Field field, Text group = {}, bool required = false);
Slot waiverSlot();

/// Returns the value of a field that has to be given together with another. Throws if it is missing.
template <class Quantity>
Quantity neededWith(const Inputs& inputs, const Key<Quantity>& needed, const Term& given) {
    const auto value = inputs.get(needed);
    if (!value)
        throw Error::input(needed, {Text::tr("This is needed together with %1."), {given}});
    return *value;
}

/// States that a value was found by iteration.
void explainIteration(Working& working, const Term& term);

} // namespace gradeline
