#pragma once

#include <string>
#include <vector>

namespace gradeline {

/// A row of a CSV file or of a sheet, with its cells trimmed.
struct ListRow {
    std::size_t line = 0; ///< Where it starts, from 1
    std::vector<std::string> cells;
    std::vector<bool> exact{}; ///< In a workbook: the cells that held a number, and so have a decimal point

    [[nodiscard]] bool isExact(std::size_t column) const { return column < exact.size() && exact[column]; }
    /// Empty if the row is short.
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

    /// False at the end. Throws an Error beyond the limits of a row, and for a damaged file.
    virtual bool next(ListRow& row) = 0;

protected:
    static void requireWithinLimits(std::size_t line, std::size_t columns, std::size_t bytes);
};

} // namespace gradeline
