#pragma once

#include "engine/lines/line.h"
#include "ui/sheet/result_sheet.h"

namespace gradeline {

/// Returns the sheet of a sewer with manholes, for landscape pages. The first page has the table, the checks and the
/// signatures, and the long sections follow.
Blocks lineSheet(const SheetContent& content, const DesignedLine& line);

} // namespace gradeline
