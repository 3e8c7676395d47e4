#pragma once

#include "sewer_standard.h"

namespace gradeline {

/// Finds what the inputs leave out. It sets the result's pipe, law and answer, and returns the state of the flow.
SewerState solveSewer(Result& result);

/// Returns the next larger pipe of the result's series that passes the rules which decide the size, if there is one.
std::optional<Pipe> nextSewerThatFits(const Result& result, Slope slope, Flow flow);

} // namespace gradeline
