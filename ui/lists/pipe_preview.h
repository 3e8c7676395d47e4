#pragma once

#include "engine/calculations/calculation.h"
#include "engine/lists/pipe_list.h"
#include "engine/model/progress.h"
#include "ui/lists/list_preview.h"

namespace gradeline {

/// A list of single pipes as it would be imported.
struct PipePreview {
    ListPreview table;
    std::vector<Calculation> calculations; ///< One for each row that has a result
    QStringList defaults;                  ///< What the list leaves out, with the values that would be taken
    QStringList notes;                     ///< Rows that are skipped, and cells that are hidden
    bool differs = false;                  ///< Some row holds a result of its own that is not ours.

    /// Throws an Error if it is cancelled.
    static PipePreview of(PipeList& list, const Formatter& formatter, const Progress& progress);

private:
    void addResult(const PipeList& list, const PipeRow& row, const Formatter& windowFormatter);
};

} // namespace gradeline
