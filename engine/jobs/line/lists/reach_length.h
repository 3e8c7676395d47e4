#pragma once

#include "engine/jobs/line/lists/listed_line.h"

namespace gradeline {

/// Turns the chainages or the coordinates of a reach's two ends into its length. A length of its own counts first, and
/// the others are compared with it.
void resolveReachLength(ListedReach& reach);

} // namespace gradeline
