#pragma once

#include "engine/headings/list_columns.h"

// A list may hold the results of an earlier run, which are no inputs.
namespace gradeline {

/// Gives the columns that `batch` or `line` has written the role of an old result.
void markOldResults(std::vector<ListColumn>& columns, const ListRow& header);

/// Returns whether the heading is `tolerance`, or the id of a result after `expected_` or `result_`.
bool holdsResultsForChecking(const ListColumn& column);

} // namespace gradeline
