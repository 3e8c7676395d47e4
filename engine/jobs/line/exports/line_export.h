#pragma once

#include "engine/calculations/file_format.h"
#include "engine/lines/line.h"
#include "engine/wording/formatter.h"

#include <QByteArray>

namespace gradeline {

// A line for other programs. Each function throws an Error if it cannot give the whole file.

/// Returns the table of the formats that a line can be written in.
std::vector<FileFormat> lineFileFormats();

/// The long section of every branch as DXF R12: lengths in metres or feet, and heights ten times as large.
QByteArray lineDxf(const DesignedLine& line, const Formatter& formatter);
/// An input file of EPA SWMM 5 whose constant inflows give every reach its design flow.
QByteArray lineSwmm(const DesignedLine& line, const QString& title);

} // namespace gradeline
