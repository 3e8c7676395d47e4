#pragma once

#include "engine/mains/standard.h"

namespace gradeline {

/// Adds the fields, unknowns and results that all pressure methods share to the description of one method.
Description describeMain(Description description, const MainFields& own);

} // namespace gradeline
