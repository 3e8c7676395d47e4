#pragma once

#include "engine/lists/list_method.h"

// A column that is not read may be the very input that decides the design, so it keeps its row from passing.
namespace gradeline {

/// A column whose cell in some row was not read.
struct UnreadColumn {
    std::size_t column = 0;
    Message message;
};

/// Returns the cells of a row that hold a number, or a field of another method, and that were not read.
std::vector<UnreadColumn> unreadNumbers(const ListMethod& method, const ListRow& row);

/// What one row asks to have calculated.
struct RowCalculation {
    const Description& description;
    const Inputs& inputs;
    bool choosesSize = false;
};

/// Returns the same cells, and the words that name a size, a shape or a material which the calculation does not take.
std::vector<UnreadColumn> unreadCells(const ListMethod& method, const ListRow& row, const RowCalculation& calculation);

void warnOfUnread(const std::vector<UnreadColumn>& unread, Remarks& remarks);

/// Warns if a workbook does not show a value that was read.
void warnOfHiddenCells(const ListMethod& method, const ListRow& row, Remarks& remarks);

/// Returns the note for a row that only sums others up. It is empty for any other row.
Message noteOfTotalsRow(const ListRow& row);

/// Names all columns of numbers that are not known. It is empty if there are none.
Message unknownColumnsMessage(const ListTable& table);

} // namespace gradeline
