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
    std::optional<Error> error;    ///< It holds all faults of the row, each with its line and column.
    std::optional<Error> ownError; ///< It holds the same faults without those of the whole list.
    std::vector<std::size_t> badColumns;
    std::vector<UnreadColumn> unreadColumns; ///< The result warns of these columns.
    Message skipped;                         ///< It says why the row is no pipe.
};

} // namespace gradeline
