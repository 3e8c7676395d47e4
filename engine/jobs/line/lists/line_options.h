#pragma once

#include "engine/calculations/calculation.h"
#include "engine/lines/line.h"

// These functions handle the options of `line`, which apply to every row that has no value of its own.
namespace gradeline {

/// Returns whether the form has no place for a field, so that an option for it goes into the rows.
bool isGivenByRow(const Term& term, const Description& description);

/// Returns the options that the form holds for all reaches. Throws an Error for one that a line does not have.
TypedInputs commonOptionsOf(const TypedInputs& options, const Description& description);

/// Throws an Error for an option that contradicts another, or does not suit the shape. A form would keep such a field
/// aside, but as an option it is a mistake.
void requireOptionsAgree(const Calculation& line, const Inputs& options);

/// Names the options of the load that the form left out, because no reach has the people or the area for them.
void reportUnusedLineOptions(DesignedLine& designed, const Line& line, const Inputs& options);

} // namespace gradeline
