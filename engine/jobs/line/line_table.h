#pragma once

#include "engine/lines/line.h"
#include "engine/tables/pipe_table.h"
#include "engine/wording/verdict_text.h"

namespace gradeline {

// The design table of a line has a row for each reach, in the order of the line's own rows.

/// The detail says how many of a line's columns are wanted.
enum class TableDetail { Paper, Everything };

/// Columns that no reach has a value for are left out.
PipeTable lineTable(const DesignedLine& line, const Formatter& formatter, TableDetail detail);
/// Returns the table with ids as headings, so that it can be read again as a list.
QByteArray lineCsv(const DesignedLine& line, const Formatter& machine, char separator, char decimalMark);
/// Returns a summary such as "5 reaches · DN 250 – DN 400".
QString lineText(const DesignedLine& line, const Formatter& formatter);

/// A finding is something that is wrong with a line or left open, with the reaches that it is about.
struct LineFinding {
    VerdictLine line;
    std::vector<std::size_t> reaches;
};

/// Returns every failed check, open item and warning. One that several reaches have in the same words is listed once.
/// Reaches without a result are left out.
QList<LineFinding> lineFindings(const DesignedLine& line, const Formatter& formatter);
/// Returns the names of the first few reaches, and how many more there are.
QString reachNames(const DesignedLine& line, const std::vector<std::size_t>& reaches, const Formatter& formatter);

} // namespace gradeline
