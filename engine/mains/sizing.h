#pragma once

#include "engine/mains/main.h"
#include "engine/shared/finding.h"

namespace gradeline {

/// Returns the main in the smallest size of its series that meets its limits, with its flow in that size. Throws if no
/// size meets them.
Main sizeMain(const Main& given, Finding& finding);

} // namespace gradeline
