#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Adds to each failed check the advice that would fix it. Another pipe is advised only after the main has been
/// calculated in it.
void advise(std::vector<Check>& checks, const Main& main, const Catalogue& catalogue);

/// Advises a stronger series, or else the pressure rating that the main needs.
void adviseRating(Check& check, const Main& main, const Catalogue& catalogue);

} // namespace gradeline
