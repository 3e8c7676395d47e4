#pragma once

#include "ui/jobs/job_ui.h"

namespace gradeline {

/// Returns the table of reaches, the long section and the landscape sheet of a sewer with manholes.
const JobUi& lineUi();

} // namespace gradeline
