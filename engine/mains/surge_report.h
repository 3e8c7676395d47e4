#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Its surge has no events if the allowance ran out. Throws if one is too long.
Main withSurgeIfAllowed(const Main& main);

/// Sets the extremes of a simulated surge, says what was simulated, and lists what that leaves unchecked.
void reportSurge(Result& result, const Main& main);

} // namespace gradeline
