#pragma once

#include "engine/model/progress.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// Says every few seconds on standard error how far long work has come, and lets Ctrl+C cancel it.
Progress terminalProgress(const Formatter& formatter);

} // namespace gradeline
