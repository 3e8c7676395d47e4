#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Returns the main with its surge, which has no events if the allowance ran out. Throws if an event is too long.
Main withSurgeIfAllowed(const Main& main);

/// Sets the extremes of a simulated surge, says what was simulated, and lists what that leaves unchecked.
void reportSurge(Result& result, const Main& main);

} // namespace gradeline
