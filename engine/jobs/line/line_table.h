#pragma once

#include "engine/lines/line.h"
#include "engine/tables/pipe_table.h"
#include "engine/wording/verdict_text.h"

namespace gradeline {

// The design table of a line: a row for each reach, in the order of its own rows.

/// How many of a line's columns are wanted.
enum class TableDetail { Paper, Everything };

/// Columns that no reach has a value for are left out.
PipeTable lineTable(const DesignedLine& line, const Formatter& formatter, TableDetail detail);
/// With ids as headings, so that it can be read again as a list.
QByteArray lineCsv(const DesignedLine& line, const Formatter& machine, char separator, char decimalMark);
/// As in "5 reaches · DN 250 – DN 400".
QString lineText(const DesignedLine& line, const Formatter& formatter);
/// Something that is wrong with a line or left open, and the reaches that it is about.
struct LineFinding {
    VerdictLine line;
    std::vector<std::size_t> reaches;
};

/// Every failed check, open item and warning; once, where reaches share its words. Reaches without a result are not
/// among them.
QList<LineFinding> lineFindings(const DesignedLine& line, const Formatter& formatter);
/// The names of the first few, and how many more there are.
QString reachNames(const DesignedLine& line, const std::vector<std::size_t>& reaches, const Formatter& formatter);

} // namespace gradeline
