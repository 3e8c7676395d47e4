#pragma once

#include <string>
#include <vector>

namespace gradeline {

/// What a workbook says about a cell beside its text.
struct CellFacts {
    bool exact = false;    ///< The cell holds a number, so its text has a decimal point in every language.
    bool hidden = false;   ///< Its row or its column is hidden or filtered out.
    bool repeated = false; ///< It is the lower part of a merged cell that starts in a row above.
    std::string shown{};   ///< How the spreadsheet shows a number, such as "S2" or "002". It is empty for a text.
};

/// A row of a CSV file or of a sheet, with its cells trimmed.
struct ListRow {
    std::size_t line = 0; ///< The line on which it starts, counted from 1
    std::vector<std::string> cells;
    std::vector<CellFacts> facts{}; ///< A CSV file has none.

    [[nodiscard]] const CellFacts& factsOf(std::size_t column) const;
    /// Returns an empty text if the row has no such column.
    [[nodiscard]] std::string_view cell(std::size_t column) const {
        return column < cells.size() ? std::string_view(cells[column]) : std::string_view();
    }
};

/// Gives the rows that are not empty, one at a time.
class RowReader {
public:
    RowReader() = default;
    virtual ~RowReader() = default;
    RowReader(const RowReader&) = delete;
    RowReader& operator=(const RowReader&) = delete;

    /// Returns false at the end. Throws an Error for a row that exceeds the limits, and for a damaged file.
    virtual bool next(ListRow& row) = 0;

protected:
    static void requireWithinLimits(std::size_t line, std::size_t columns, std::size_t bytes);
};

} // namespace gradeline
