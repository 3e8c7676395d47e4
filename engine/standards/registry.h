#pragma once

#include "engine/model/standard.h"

#include <span>

namespace gradeline {

/// Returns all methods: first those for gravity sewers, then those for pressure mains.
std::span<const Standard* const> allStandards();
/// Returns the method with this id, or null if there is none.
const Standard* findStandard(std::string_view id);
/// Returns the method with this id. Throws an Error for the field `method` if there is none.
const Standard& standardNamed(std::string_view id);

} // namespace gradeline
