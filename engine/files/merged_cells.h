#pragma once

#include "engine/files/cell_format.h"

#include <QByteArray>

#include <map>

namespace gradeline {

/// The merged cells of a sheet, followed from its top to its bottom. Lines count from 1, and columns from 0.
class MergedCells {
public:
    struct Merge {
        std::size_t firstLine = 0;
        std::size_t lastLine = 0;
        std::size_t firstColumn = 0;
        std::size_t lastColumn = 0;
        CellContent content{}; ///< The content of its top left cell, which is the only one that is shown
    };

    explicit MergedCells(const QByteArray& sheetXml);

    /// Goes down to this row, and takes from it the content of the merges that start in it.
    void moveTo(const ListRow& row);
    /// Returns the merges that cross the present row, by their first column.
    [[nodiscard]] const std::map<std::size_t, Merge>& crossing() const { return m_crossing; }
    /// Returns whether a cell of the present row lies in a merge, and is not its top left cell.
    [[nodiscard]] bool covers(std::size_t column) const;

private:
    struct Range {
        std::size_t lastLine = 0;
        std::size_t lastColumn = 0;
    };

    std::map<std::pair<std::size_t, std::size_t>, Range> m_below; ///< The key is the first line and column.
    std::map<std::size_t, Merge> m_crossing;
    std::size_t m_line = 0;
};

} // namespace gradeline
