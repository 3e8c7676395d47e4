#pragma once

#include "engine/lines/line.h"
#include "ui/sheet/result_sheet.h"

namespace gradeline {

/// The sheet of a sewer with manholes, for landscape pages. The first has the table, the checks and the signatures,
/// and the long sections follow.
Blocks lineSheet(const SheetContent& content, const DesignedLine& line);

} // namespace gradeline
