#pragma once

#include "engine/tables/design_table.h"

#include <QByteArray>

namespace gradeline {

/// Returns the table as CSV. The separator is a semicolon where the decimal mark is a comma. The headings are ids,
/// which are the same in every language.
QByteArray tableCsv(const DesignTable& table, char decimalMark);

/// Returns a workbook with numbers as numbers, text as text, and the marks as fill colours.
QByteArray tableXlsx(const DesignTable& table, const Formatter& formatter);

} // namespace gradeline
