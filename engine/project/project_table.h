#pragma once

#include "engine/project/project.h"
#include "engine/tables/pipe_table.h"

namespace gradeline {

/// A table for the sewers and one for the mains, if there are any. Each is in the units of its first calculation.
std::vector<PipeTable> projectTables(const Project& project, const Catalogue& catalogue, const Formatter& formatter);

} // namespace gradeline
