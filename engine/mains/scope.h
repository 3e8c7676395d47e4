#pragma once

#include "engine/mains/main.h"

namespace gradeline {

/// Lists what the job of a checked main calls for and was not checked, and notes how far its checks reach.
void reportScope(Result& result, const Main& main);

} // namespace gradeline
