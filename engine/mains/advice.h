#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Says of each failed check what would fix it. Another pipe is advised only after the main has been calculated in it.
void advise(std::vector<Check>& checks, const Main& main, const Catalogue& catalogue);

/// A stronger series, or else the rating that it needs.
void adviseRating(Check& check, const Main& main, const Catalogue& catalogue);

} // namespace gradeline
