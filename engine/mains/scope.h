#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Lists what should be checked for this main but was not, and notes how far its checks reach.
void reportScope(Result& result, const Main& main);

} // namespace gradeline
