#pragma once

#include "engine/lines/line.h"

namespace gradeline {

/// Gathers the checks of all reaches. A reach without a result counts as a failed check.
LineVerdict verdictOf(const DesignedLine& line);

} // namespace gradeline
