#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Sets the pressures along the route of a main, lists its summits and low points, and warns of what is wrong with it.
void reportRoute(Result& result, const Main& main);

} // namespace gradeline
