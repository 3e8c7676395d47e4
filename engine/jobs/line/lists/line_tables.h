#pragma once

#include "engine/lists/column_use.h"

#include <memory>

namespace gradeline {

/// Returns the terms and the words that can head a column of a list of reaches or of manholes.
const Vocabulary& lineVocabulary();

/// Says where the table of manholes is. By default it is looked for among the other sheets of the workbook.
struct ManholeSource {
    static constexpr std::string_view noSheet = "none";

    QIODevice* file = nullptr; ///< This is null if the manholes are not in a file of their own.
    std::string sheet{};
    std::vector<ColumnChoice> columns{}; ///< These apply in addition to the reaches' choices by heading.
};

/// Holds the one or two tables that a line is read from.
struct LineTables {
    std::unique_ptr<ListTable> reaches;
    std::unique_ptr<ListTable> manholes; ///< This is null if there is no table of manholes.
    ListKind kind = ListKind::Reaches;   ///< This says what a row of the first table describes.

    /// Throws an Error if one of them cannot be read at all.
    static LineTables open(QIODevice& device, const ListOptions& options, const ManholeSource& manholeSource);

    /// Returns all faults of the headings that have to be corrected before any row can be read.
    [[nodiscard]] std::vector<Error> headerFaults() const;
    /// Returns those faults of the headings that belong to no single column.
    [[nodiscard]] std::vector<Error> missingColumns() const;
};

/// Returns the names of the upper and the lower manhole, from their own columns or from a name such as "1-2".
std::pair<std::string, std::string> manholesOfReach(const ListTable& table, const ListRow& row);
/// Returns the name in a row that describes a manhole.
std::string nameOfManhole(const ListTable& table, const ListRow& row);

/// Says that a message is about the second table.
Message ofManholeTable(Message message);
Error ofManholeTable(const Error& error);

} // namespace gradeline
