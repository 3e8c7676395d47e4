#pragma once

#include "engine/calculations/file_format.h"
#include "engine/lines/line.h"
#include "engine/wording/formatter.h"

#include <QByteArray>

namespace gradeline {

// These functions export a line for other programs. Each throws an Error if it cannot produce the whole file.

/// Returns the table of the formats that a line can be written in.
std::vector<FileFormat> lineFileFormats();

/// Returns the long section of every branch as DXF R12. Lengths are in metres or feet, and heights are exaggerated ten
/// times.
QByteArray lineDxf(const DesignedLine& line, const Formatter& formatter);
/// Returns an input file of EPA SWMM 5 whose constant inflows give every reach its design flow.
QByteArray lineSwmm(const DesignedLine& line, const QString& title);

} // namespace gradeline
