#pragma once

#include "engine/lines/load.h"

namespace gradeline {

/// Names the inputs of a designed line that had no effect: a reach's own at that reach, and a common one that no reach
/// uses at all of them. The loads are what leaves each reach, where that is known.
void reportUnusedLineInputs(DesignedLine& designed, const Line& line, const std::vector<std::optional<Load>>& loads);

/// Names an input that was given for all reaches, and that none of them uses.
void markUnusedInAllReaches(DesignedLine& designed, const Term& term, const Message& reason);

/// The reason for an input that was given for all rows, where each row has a value of its own.
inline constexpr Text everyRowHasItsOwn = Text::tr("Every row has a value of its own.");

} // namespace gradeline
