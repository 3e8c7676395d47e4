#pragma once

#include "engine/model/standard.h"

#include <functional>

namespace gradeline {

/// Returns whether a column or an option gives a term.
using IsOffered = std::function<bool(const Term&)>;

/// Returns a message for each input that a line needs, and that neither its lists nor its options give. The design
/// would report only the first of these.
std::vector<Message> missingLineInputs(const Standard& standard, const Inputs& options, const IsOffered& isOffered);

} // namespace gradeline
