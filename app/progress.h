#pragma once

#include "engine/model/progress.h"
#include "engine/wording/voice.h"

namespace gradeline {

/// Says every few seconds on standard error how far long work has come, and lets Ctrl+C cancel it.
Progress terminalProgress(const Voice& voice);

} // namespace gradeline
