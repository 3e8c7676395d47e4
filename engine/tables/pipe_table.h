#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"

#include <QByteArray>

namespace gradeline {

/// A table with one row for each pipe of one family.
struct PipeTable {
    Text title;
    Formatter formatter; ///< It has the units of the columns.
    Table table;

    /// Returns symbols and units as headings, and then the cells with the digits of a design table.
    [[nodiscard]] QList<QStringList> texts() const;
};

/// Returns a workbook with a sheet for each table, in which numbers are stored as numbers.
QByteArray projectWorkbook(const std::vector<PipeTable>& tables);

} // namespace gradeline
