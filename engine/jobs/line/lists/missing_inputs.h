#pragma once

#include "engine/model/standard.h"

#include <functional>

namespace gradeline {

/// Whether a column or an option gives a term.
using IsOffered = std::function<bool(const Term&)>;

/// What a line needs, and neither its lists nor its options give. The design would tell only the first of these.
std::vector<Message> missingLineInputs(const Standard& standard, const Inputs& options, const IsOffered& isOffered);

} // namespace gradeline
