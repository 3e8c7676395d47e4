#pragma once

#include "engine/calculations/calculation.h"
#include "engine/lists/pipe_list.h"
#include "engine/model/progress.h"
#include "ui/lists/list_preview.h"

namespace gradeline {

/// Holds a list of single pipes as it would be imported.
struct PipePreview {
    ListPreview table;
    std::vector<Calculation> calculations; ///< There is one for each row that has a result.
    QStringList defaults;                  ///< These values are used for what the list leaves out.
    QStringList notes;                     ///< These report skipped rows and hidden cells.
    bool differs = false;                  ///< Some row holds a result of its own that differs from ours.

    /// Throws an Error if it is cancelled.
    static PipePreview of(PipeList& list, const Formatter& formatter, const Progress& progress);

private:
    void addResult(const PipeList& list, const PipeRow& row, const Formatter& windowFormatter);
    void addFailure(const PipeRow& row, const Formatter& formatter);
};

} // namespace gradeline
