#pragma once

#include "engine/lines/line.h"

namespace gradeline {

// What a reach is given: by its own row, by the common inputs, and by the other rows at its manholes.

/// Throws an Error for a field that a line lacks, or a value out of range.
void validateForLine(const Description& description, const Inputs& inputs);
/// The own inputs of a row, and those of the common ones that they neither replace nor rule out.
Inputs withCommon(const Standard& standard, const Inputs& common, const Inputs& own, const Catalogue& catalogue);
/// The same for a reach of a line.
Inputs withCommon(const Line& line, const Inputs& own, const Catalogue& catalogue);
/// Gives every reach the ground levels of its manholes. For each reach, what is said against its own, if anything.
std::vector<std::optional<Error>> shareGrounds(DesignedLine& line);
/// Those that `calc` takes for the pipe itself: without its levels, its flow and its load.
Inputs pipeInputsOf(const Standard& standard, const Inputs& given);

} // namespace gradeline
