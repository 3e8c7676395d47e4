#pragma once

#include "engine/documents/files/row_reader.h"
#include "engine/documents/text/value_text.h"
#include "engine/model/result.h"

namespace gradeline {

// The columns of a list that are no fields of a method.
inline constexpr Term listMethod{"method", Kind::Choice, Text::tr("Method")};
inline constexpr Term listName{"name", Kind::Choice, Text::tr("Reach")};
inline constexpr Term listFrom{"from", Kind::Choice, Text::tr("From", "the manhole where a reach starts")};
inline constexpr Term listTo{"to", Kind::Choice, Text::tr("To", "the manhole where a reach ends")};

/// Whether a column of this term only names the reach.
constexpr bool namesReach(const Term* term) {
    return term == &listName || term == &listFrom || term == &listTo;
}

/// One row of a list of pipes, calculated.
struct PipeRow {
    ListRow source;
    TypedInputs typed;
    std::optional<Result> result;
    std::optional<Error> error; ///< With its line and column
    std::optional<std::size_t> badColumn;
    std::vector<std::size_t> unreadColumns; ///< Those that the result warns of
};

} // namespace gradeline
