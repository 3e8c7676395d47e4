#pragma once

#include "engine/headings/list_columns.h"

namespace gradeline {

/// What the user said the columns of earlier lists of one kind were. It is kept in the settings.
struct RememberedColumns {
    QString settingsKey;
    const Vocabulary* vocabulary = nullptr;

    [[nodiscard]] std::vector<ColumnChoice> load() const;
    /// Each choice replaces what was remembered for its heading.
    void add(const std::vector<ColumnChoice>& choices) const;
};

} // namespace gradeline
