#pragma once

#include "engine/tables/design_table.h"
#include "ui/sheet/printout.h"

namespace gradeline {

/// Returns a cell in the style of a mark. The marks also differ without colour, for black-and-white print.
TextCell markedCell(QString text, Mark mark, const Colours& colours);

/// Returns a heading with the symbol above the unit.
QString shortHeading(const Term& term, const Formatter& formatter);

/// Lays out the table on as many pages as it takes, down and across, with its headings on each.
Printout tableSheet(const DesignTable& table, Paper paper, const Formatter& formatter);

} // namespace gradeline
