#pragma once

#include "engine/mains/standard.h"

namespace gradeline {

/// Adds the fields, unknowns and results that all pressure methods have to those of one of them.
Description describeMain(Description description, const MainFields& own);

} // namespace gradeline
