#pragma once

#include "engine/model/catalogue.h"

namespace gradeline {

/// Returns the series that come with the program.
const Catalogue& builtInCatalogue();

} // namespace gradeline
