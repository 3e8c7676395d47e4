#pragma once

#include "engine/project/project.h"
#include "ui/sheet/block.h"

namespace gradeline {

/// The sheet of a sewer with manholes, for landscape pages. The first has the table, the checks and the signatures,
/// and the long sections follow.
Blocks lineBlocks(const Project& project, std::size_t index, const DesignedLine& line, const Catalogue& catalogue,
                  const QImage& logo, const Formatter& formatter, const BlockMaker& page);

} // namespace gradeline
