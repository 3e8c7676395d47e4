#pragma once

#include "engine/text/message.h"

#include <vector>

// The errors of a list say where they are, and all that are found are reported at once.
namespace gradeline {

inline constexpr Text lineAndColumn = Text::tr("Line %1, column %2 (%3): %4");
inline constexpr Text atLine = Text::tr("Line %1: %2");
inline constexpr Text inManholeTable = Text::tr("In the table of manholes: %1");

/// Returns whether the message already says where the fault is, so that no line or field has to be put before it.
bool namesItsPlace(const Error& error);

/// Combines the faults of a whole list into one error, each on a line of its own. It has the cause and the field of the
/// first.
Error combinedListError(const std::vector<Error>& errors);
/// Combines the faults of one row in the same way, but on one line.
Error combinedRowError(const std::vector<Error>& errors);

} // namespace gradeline
