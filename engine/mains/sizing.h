#pragma once

#include "engine/mains/main.h"
#include "engine/shared/finding.h"

namespace gradeline {

/// The main in the smallest size of its series that meets its limits, with its flow in that size. Throws if there is
/// none.
Main sizeMain(const Main& given, Finding& finding);

} // namespace gradeline
