#pragma once

#include "engine/model/standard.h"

#include <span>

namespace gradeline {

/// Gravity sewers first, then pressure mains.
std::span<const Standard* const> allStandards();
/// Null if there is none of this id.
const Standard* findStandard(std::string_view id);
/// Throws an Error for the field `method` if there is none.
const Standard& standardNamed(std::string_view id);

} // namespace gradeline
