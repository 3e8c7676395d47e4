#pragma once

#include "engine/tables/design_table.h"

#include <QByteArray>

namespace gradeline {

/// With a semicolon as separator where the decimal mark is a comma. The headings are ids, the same in every language.
QByteArray tableCsv(const DesignTable& table, char decimalMark);

/// A workbook with numbers as numbers, text as text, and the marks as fills.
QByteArray tableXlsx(const DesignTable& table, const Formatter& formatter);

} // namespace gradeline
