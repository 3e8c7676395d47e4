#pragma once

#include "engine/jobs/line/lists/line_list.h"
#include "ui/lists/list_preview.h"

namespace gradeline {

/// Shows the list of a line as it would be imported.
struct ReachPreview {
    ListPreview reaches;
    ListPreview manholes; ///< It is empty if there is no table of manholes.
    QStringList problems; ///< These name the columns that are missing.
    QStringList notes;    ///< These name skipped rows, hidden cells, and values that disagree.

    static ReachPreview of(const LineList& list, const Formatter& formatter);
};

} // namespace gradeline
