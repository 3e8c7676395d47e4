#pragma once

#include "engine/jobs/line/lists/listed_line.h"
#include "engine/lists/list_method.h"

// A chain is a list with one row for each manhole, from the head of the line down to its outfall.
namespace gradeline {

/// A reach lies between two rows, and lists write its values into either. A column that is empty in the first row and
/// filled in the last has them in the lower row, and is moved up by one.
void movePipesToUpperRows(std::vector<ListRow>& rows, const ListMethod& method);

/// Finds the signs that the rows are not one line from its head down: a chainage that turns back, or rising ground.
void checkOrderOfChain(ListedLine& line);

} // namespace gradeline
