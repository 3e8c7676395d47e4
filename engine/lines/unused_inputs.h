#pragma once

#include "engine/lines/load.h"

namespace gradeline {

/// Reports the inputs of a designed line that had no effect. A reach's own input is reported at that reach.
/// A common input that no reach uses is reported at all reaches. The loads are those that leave the reaches, if known.
void reportUnusedLineInputs(DesignedLine& designed, const Line& line, const std::vector<std::optional<Load>>& loads);

/// Reports an input that was given for all reaches, and that none of them uses.
void markUnusedInAllReaches(DesignedLine& designed, const Term& term, const Message& reason);

/// The reason for an input that was given for all rows, where each row has a value of its own.
inline constexpr Text everyRowHasItsOwn = Text::tr("Every row has a value of its own.");

} // namespace gradeline
