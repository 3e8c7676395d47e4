#pragma once

#include "engine/lines/line.h"

namespace gradeline {

/// The result of a flat or adverse reach, which has no normal depth. The inputs are those of `calc`, with its inverts.
Result resultWithoutFall(const SewerStandard& standard, const Inputs& inputs, const Catalogue& catalogue);

} // namespace gradeline
