#pragma once

#include "engine/documents/lists/pipe_list.h"
#include "engine/documents/progress.h"
#include "engine/documents/project/calculation.h"
#include "ui/common/grid_view.h"

#include <QSet>

namespace gradeline {

/// A list of pipes as it would be imported.
struct ListPreview {
    static constexpr int leadingColumns = 1; ///< The result stands before the list's own columns

    Grid grid;
    std::vector<Calculation> calculations; ///< Of the rows that have a result
    QSet<std::size_t> doubtful;            ///< The columns that have to be settled first
    QStringList doubts;                    ///< Why
    QStringList faults;                    ///< Of the rows without a result
    QStringList defaults;                  ///< What the list leaves out, with the values that would be taken
    bool differs = false;                  ///< Some row holds a result of its own that is not ours

    /// Throws an Error if it is cancelled.
    static ListPreview of(PipeList& list, const Voice& voice, const Progress& progress);

private:
    void add(const PipeList& list, const PipeRow& row, Voice voice);
};

} // namespace gradeline
