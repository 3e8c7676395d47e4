#pragma once

#include "engine/headings/list_table.h"
#include "engine/wording/formatter.h"
#include "ui/widgets/grid_view.h"

#include <QSet>

namespace gradeline {

/// Holds one table of a list as it would be imported, and what is wrong with it.
struct ListPreview {
    static constexpr int leadingColumns = 1; ///< The result of a row stands before the list's own columns.

    Grid grid{};
    std::vector<ListColumn> columns{};
    QSet<std::size_t> doubtful{};    ///< The user has to resolve these columns first.
    QStringList doubts{};            ///< These are the reasons for the doubtful columns.
    QSet<std::size_t> withoutUnit{}; ///< The numbers in these columns need a unit.
    QStringList faults{};            ///< These are the errors of single rows.

    /// Returns a preview without rows. `firstHeading` stands above the leading column.
    static ListPreview ofHeadings(const ListTable& table, const QString& firstHeading, const Formatter& formatter);

    /// Adds a row whose leading cell shows its result.
    void addRow(const QString& outcome, const ListRow& source);
    /// Marks a cell of the last row.
    void markCell(std::size_t column);
    /// Records that a cell of the last row was not read.
    void addDoubt(std::size_t column, const QString& reason);
    /// Records that the last row has an error.
    void addFault(const QString& text);
    /// Records the columns that lack a unit. They must point into the table's own columns.
    void noteWithoutUnit(const ListTable& table, const std::vector<const ListColumn*>& lacking);
};

} // namespace gradeline
