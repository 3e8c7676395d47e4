#pragma once

#include "engine/calculations/job_kind.h"

namespace gradeline {

/// Returns the kind of job for one main that flows full, by gravity or from pumps.
const JobKind& mainKind();

} // namespace gradeline
