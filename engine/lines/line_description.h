#pragma once

#include "engine/model/keys.h"
#include "engine/model/standard.h"

namespace gradeline {

inline constexpr std::string_view lineUnknown = "line";
/// A reach of a line has these results in addition to those of its pipe.
inline constexpr std::array<const Term*, 7> reachResults{
    &key::upstreamCover,        &key::downstreamCover,  &key::drop, &key::flowTime, &key::upstreamWaterLevel,
    &key::downstreamWaterLevel, &key::manholeWaterLevel};

/// Returns the fields of a line under a gravity method. Its only unknown omits the fields that each reach gives itself.
const Description& lineDescription(const Standard& standard);
/// Returns a numeric input of a reach, or its default if it is not given.
double givenOrDefault(const Standard& standard, const Inputs& inputs, const Term& term);

} // namespace gradeline
