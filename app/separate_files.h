#pragma once

#include "app/call.h"

namespace gradeline {

/// Throws an Error if a call would write a file that it also reads, or writes under another option.
void requireSeparateFiles(const Call& call);

/// Returns whether standard output has been sent into a file that the call reads or writes.
bool printsIntoOwnFile(const Call& call);

} // namespace gradeline
