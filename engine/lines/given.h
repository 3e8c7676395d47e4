#pragma once

#include "engine/lines/line.h"

namespace gradeline {

// A reach gets its inputs from its own row, from the common inputs, and from the other rows at its manholes.

/// Throws an Error for a field that a line lacks, or a value out of range.
void validateForLine(const Description& description, const Inputs& inputs);
/// Returns the own inputs of a row, together with the common inputs that they neither replace nor rule out.
Inputs mergeWithCommonInputs(const Standard& standard, const Inputs& common, const Inputs& own,
                             const Catalogue& catalogue);
/// Does the same for a reach of a line.
Inputs mergeWithCommonInputs(const Line& line, const Inputs& own, const Catalogue& catalogue);
/// Gives every reach the ground levels of its manholes. Returns an error for each reach that has a manhole with two
/// different ground levels.
std::vector<std::optional<Error>> shareGroundLevels(DesignedLine& line);
/// Returns the inputs that `calc` takes for the pipe itself, without its levels, its flow and its load.
Inputs extractPipeInputs(const Standard& standard, const Inputs& given);

} // namespace gradeline
