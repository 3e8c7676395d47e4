#pragma once

#include "engine/lists/column_use.h"

#include <memory>

namespace gradeline {

/// What a column of a list of reaches or of manholes can be.
const Vocabulary& lineVocabulary();

/// Where the table of manholes is. If nothing is said, it is looked for among the other sheets of the workbook.
struct ManholeSource {
    static constexpr std::string_view noSheet = "none";

    QIODevice* file = nullptr; ///< Null if the manholes are not in a file of their own
    std::string sheet{};
    std::vector<ColumnChoice> columns{}; ///< Beside those of the reaches that go by a heading
};

/// The one or two tables that a line is read from.
struct LineTables {
    std::unique_ptr<ListTable> reaches;
    std::unique_ptr<ListTable> manholes; ///< Null if there is none
    ListKind kind = ListKind::Reaches;   ///< What a row of the first table describes

    /// Throws an Error if one of them cannot be read at all.
    static LineTables open(QIODevice& device, const ListOptions& options, const ManholeSource& manholeSource);

    /// All that has to be settled in the headings before any row can be read.
    [[nodiscard]] std::vector<Error> headerFaults() const;
    /// Those of these faults that belong to no single column.
    [[nodiscard]] std::vector<Error> missingColumns() const;
};

/// The names of the upper and the lower manhole, from their own columns or from a name such as "1-2".
std::pair<std::string, std::string> manholesOfReach(const ListTable& table, const ListRow& row);
/// The name in a row that describes a manhole.
std::string nameOfManhole(const ListTable& table, const ListRow& row);

/// Says that a message is about the second table.
Message ofManholeTable(Message message);
Error ofManholeTable(const Error& error);

} // namespace gradeline
