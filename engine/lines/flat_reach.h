#pragma once

#include "engine/lines/line.h"

namespace gradeline {

/// Returns the result of a flat or adverse reach, which has no normal depth. The inputs are those that `calc` takes,
/// including the two inverts.
Result resultWithoutFall(const SewerStandard& standard, const Inputs& inputs, const Catalogue& catalogue);

} // namespace gradeline
