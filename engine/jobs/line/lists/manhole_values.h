#pragma once

#include "engine/jobs/line/lists/listed_line.h"

namespace gradeline {

/// Gives each reach the levels and the positions of its two manholes, and what enters at the upper one. A value that
/// no reach takes is reported.
void assignManholeValues(std::vector<ListedManhole> manholes, std::vector<ListedReach>& reaches);

} // namespace gradeline
