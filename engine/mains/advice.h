#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Says of a failed check what would fix it. Another pipe is advised only after the main has been calculated in it.
void advise(Check& check, const Main& main, const Catalogue& catalogue);

} // namespace gradeline
