#pragma once

#include "engine/project/project.h"
#include "engine/tables/pipe_table.h"

namespace gradeline {

/// Returns a table for each category of job, such as the sewers and the mains. Each is in the units of its first
/// calculation.
std::vector<PipeTable> projectTables(const Project& project, const Catalogue& catalogue, const Formatter& formatter);

} // namespace gradeline
