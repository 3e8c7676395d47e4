#pragma once

#include "engine/model/progress.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// Returns a callback that prints the progress of long work on standard error every few seconds. It lets Ctrl+C cancel
/// the work.
Progress terminalProgress(const Formatter& formatter);

} // namespace gradeline
