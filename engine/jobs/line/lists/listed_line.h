#pragma once

#include "engine/files/row_reader.h"
#include "engine/lists/row_cells.h"
#include "engine/lists/unread_column.h"

namespace gradeline {

/// Holds a reach while its list is being read. Its inputs may still hold terms that only a list has.
struct ListedReach {
    std::string from;
    std::string to;
    ListRow source;
    RowCells cells;
    std::optional<Flow> listedFlow{}; ///< This cumulative flow is compared with the calculated one.
    std::vector<UnreadColumn> unreadColumns{};

    [[nodiscard]] Inputs& inputs() { return cells.typed.inputs; }
    [[nodiscard]] const Inputs& inputs() const { return cells.typed.inputs; }
    [[nodiscard]] Remarks& remarks() { return cells.redundant.remarks; }
    void warnOfUnreadColumns(std::vector<UnreadColumn> unread) {
        unreadColumns = std::move(unread);
        warnOfUnread(unreadColumns, remarks());
    }
    void addFault(const Error& error) { cells.faults.push_back({error}); }
};

/// Holds what a list says about a manhole. Its faults and remarks go to the reaches that start or end there.
struct ListedManhole {
    std::string name;
    Inputs values{};
    std::vector<RowFault> faults{};
    Remarks remarks{};
};

/// Holds what the rows of one table give.
struct ListedLine {
    std::vector<ListedReach> reaches{};
    std::vector<ListedManhole> manholes{};
    std::vector<Message> skippedRows{};
};

} // namespace gradeline
