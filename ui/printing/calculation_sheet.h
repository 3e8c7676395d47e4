#pragma once

#include "ui/sheet/printout.h"

namespace gradeline {

/// The formatter that a project's sheets are written in, given that of the window.
Formatter sheetFormatter(const Project& project, const Formatter& window);

/// The sheet of one calculation of a project.
/// An outcome that is known already can be handed in.
Printout calculationSheet(const Project& project, std::size_t index, const Catalogue& catalogue,
                          const Formatter& formatter, std::optional<Outcome> knownOutcome = {});

/// A summary table, and then the sheet of every calculation. Nothing if it was cancelled.
std::optional<Printout> projectSheets(const Project& project, const Catalogue& catalogue, const Formatter& formatter,
                                      const Progress& progress = {});

} // namespace gradeline
