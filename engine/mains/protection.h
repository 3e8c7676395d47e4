#pragma once

#include "engine/mains/surge.h"

namespace gradeline {

/// Whether one event keeps above the least allowed head, and within the rating if there is one.
bool withstands(const Main& main, const Simulation& event);

/// The least closure time with which the main withstands its closure, or the least air for its pump trip, to so many
/// digits. Nothing if no closure within an hour, or no vessel that swings within an hour, does it.
/// It is above a value that is known to fail, so that no advice is to close a valve faster.
std::optional<Measure> leastProtection(const Main& main, const Term& field, int digits, double failing = 0.0);

} // namespace gradeline
