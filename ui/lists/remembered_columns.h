#pragma once

#include "engine/headings/list_columns.h"

namespace gradeline {

/// Stores in the settings which fields the user chose for the columns of earlier lists of one kind.
struct RememberedColumns {
    QString settingsKey;
    const Vocabulary* vocabulary = nullptr;

    [[nodiscard]] std::vector<ColumnChoice> load() const;
    /// Each choice replaces what was remembered for its heading.
    void add(const std::vector<ColumnChoice>& choices) const;
};

} // namespace gradeline
