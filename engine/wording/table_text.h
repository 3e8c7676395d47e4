#pragma once

#include "engine/model/result.h"
#include "engine/views/figure.h"
#include "engine/wording/formatter.h"

#include <QStringList>

namespace gradeline {

/// Returns a table's headings and cells. The numbers of a column get the same decimals.
QList<QStringList> tableText(const Table& table, const Formatter& formatter);

QList<bool> numericColumns(const Table& table);

/// Returns the inputs, results and checks as rows of name, symbol, value and unit.
QList<QStringList> resultTable(const Result& result, const Formatter& formatter);

} // namespace gradeline
