#pragma once

#include "engine/headings/list_table.h"
#include "engine/wording/formatter.h"
#include "ui/widgets/grid_view.h"

#include <QSet>

namespace gradeline {

/// One table of a list as it would be imported, and what is wrong with it.
struct ListPreview {
    static constexpr int leadingColumns = 1; ///< What a row comes to stands before the list's own columns.

    Grid grid{};
    std::vector<ListColumn> columns{};
    QSet<std::size_t> doubtful{};    ///< The columns that have to be settled first
    QStringList doubts{};            ///< The reason for each of them
    QSet<std::size_t> withoutUnit{}; ///< The columns whose numbers need a unit
    QStringList faults{};            ///< The errors of single rows

    /// A preview without rows. `firstHeading` stands above the leading column.
    static ListPreview ofHeadings(const ListTable& table, const QString& firstHeading, const Formatter& formatter);

    /// Adds a row whose leading cell says what it comes to.
    void addRow(const QString& outcome, const ListRow& source);
    /// Marks a cell of the last row.
    void markCell(std::size_t column);
    /// Says that a cell of the last row was not read.
    void addDoubt(std::size_t column, const QString& reason);
    /// Says that the last row has an error.
    void addFault(const QString& text);
    /// Notes which of the table's own columns are among these.
    void noteWithoutUnit(const ListTable& table, const std::vector<const ListColumn*>& lacking);
};

} // namespace gradeline
