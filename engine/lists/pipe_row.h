#pragma once

#include "engine/files/row_reader.h"
#include "engine/lists/unread_column.h"
#include "engine/wording/value_text.h"

namespace gradeline {

/// One row of a list of pipes, calculated. It has a result or an error, unless it is skipped.
struct PipeRow {
    ListRow source;
    TypedInputs typed;
    std::optional<Result> result;
    std::optional<Error> error;    ///< All its faults, each with its line and column
    std::optional<Error> ownError; ///< The same without those of the whole list
    std::vector<std::size_t> badColumns;
    std::vector<UnreadColumn> unreadColumns; ///< Those that the result warns of
    Message skipped;                         ///< Why it is no pipe
};

} // namespace gradeline
