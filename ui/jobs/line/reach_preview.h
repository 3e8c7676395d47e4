#pragma once

#include "engine/jobs/line/lists/line_list.h"
#include "ui/lists/list_preview.h"

namespace gradeline {

/// The list of a line as it would be imported.
struct ReachPreview {
    ListPreview reaches;
    ListPreview manholes; ///< It is empty if there is no table of manholes.
    QStringList problems; ///< The columns that are missing
    QStringList notes;    ///< Rows that are skipped, cells that are hidden, and values that disagree

    static ReachPreview of(const LineList& list, const Formatter& formatter);
};

} // namespace gradeline
