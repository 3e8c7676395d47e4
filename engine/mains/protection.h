#pragma once

#include "engine/mains/surge.h"

namespace gradeline {

/// Returns whether an event stays above the minimum allowed head, and within the rating if there is one.
bool withstands(const Main& main, const Simulation& event);

/// Finds the minimum closure time with which the main withstands its closure, or the minimum air volume for its pump
/// trip, rounded to `digits` digits. Returns nothing if no closure within an hour is enough, or no vessel that swings
/// within an hour.
///
/// The result is above `failing`, a value that is known to fail, so that the advice is never to close a valve faster.
std::optional<Measure> findMinimumProtection(const Main& main, const Term& field, int digits, double failing = 0.0);

} // namespace gradeline
