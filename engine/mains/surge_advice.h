#pragma once

#include "engine/mains/main.h"

namespace gradeline {

bool failsBySurge(const Check& check, const Main& main);

/// Advises the protection or the pipe that passes the checks which a surge fails. Returns false if the allowance is too
/// small.
bool adviseOnSurge(std::vector<Check>& checks, const Main& main, const Catalogue& catalogue);

} // namespace gradeline
