#pragma once

#include "engine/calculations/job_kind.h"
#include "engine/lines/line.h"

namespace gradeline {

/// Returns the kind of job for a sewer with manholes. Its rows are the reaches, and each reach is a part of its
/// outcome.
const JobKind& lineKind();

/// Returns the line that a calculation of this kind describes. A common field that is wrong adds an error.
Line lineOf(const Calculation& calculation, std::vector<Error>& errors);

/// Returns the outcome of a line, with its first reach selected.
Outcome outcomeOf(DesignedLine line);
/// Returns null if the outcome is not that of a line, or if a common field is wrong.
std::shared_ptr<const DesignedLine> designedLineOf(const Outcome& outcome);

} // namespace gradeline
