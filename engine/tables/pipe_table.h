#pragma once

#include "engine/views/figure.h"
#include "engine/wording/formatter.h"

#include <QByteArray>

namespace gradeline {

/// Pipes of one family, a row each.
struct PipeTable {
    Text title;
    Formatter formatter; ///< With the units of its columns
    Table table;

    /// Symbols and units as headings, and the cells to the digits of a design table.
    [[nodiscard]] QList<QStringList> texts() const;
};

/// A sheet for each table, with numbers as numbers.
QByteArray projectWorkbook(const std::vector<PipeTable>& tables);

} // namespace gradeline
