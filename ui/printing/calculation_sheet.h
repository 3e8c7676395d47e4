#pragma once

#include "ui/sheet/printout.h"

namespace gradeline {

/// The voice that a project's sheets are written in, given that of the window.
Voice sheetVoice(const Project& project, const Voice& window);

/// The sheet of one calculation of a project.
/// A line that is designed already can be handed in.
Printout calculationSheet(const Project& project, std::size_t index, const Catalogue& catalogue, const Voice& voice,
                          std::shared_ptr<const DesignedLine> line = {});

/// A summary table, and then the sheet of every calculation. Nothing if it was cancelled.
std::optional<Printout> projectSheets(const Project& project, const Catalogue& catalogue, const Voice& voice,
                                      const Progress& progress = {});

} // namespace gradeline
