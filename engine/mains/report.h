#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Sets the values, warnings and checks of a solved main. The catalogue holds the pipes that may be advised.
void reportMain(Result& result, const Main& main, const Catalogue& catalogue);

} // namespace gradeline
