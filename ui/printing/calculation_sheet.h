#pragma once

#include "ui/sheet/printout.h"

namespace gradeline {

/// Returns the formatter that a project's sheets are written in, given that of the window.
Formatter sheetFormatter(const Project& project, const Formatter& window);

/// Returns the sheet of one calculation of a project. An outcome that is known already can be passed in.
Printout calculationSheet(const Project& project, std::size_t index, const Catalogue& catalogue,
                          const Formatter& formatter, std::optional<Outcome> knownOutcome = {});

/// Returns a summary table followed by the sheet of every calculation, or nothing if the user cancelled.
std::optional<Printout> projectSheets(const Project& project, const Catalogue& catalogue, const Formatter& formatter,
                                      const Progress& progress = {});

} // namespace gradeline
