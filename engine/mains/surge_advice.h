#pragma once

#include "engine/mains/main.h"

namespace gradeline {

bool failsBySurge(const Check& check, const Main& main);

/// Names the protection, or the pipe, that passes the checks which a surge fails. False if the allowance does not
/// suffice.
bool adviseOnSurge(std::vector<Check>& checks, const Main& main, const Catalogue& catalogue);

} // namespace gradeline
