#pragma once

#include "engine/documents/files/list_table.h"
#include "engine/documents/text/value_text.h"
#include "engine/model/standard.h"

namespace gradeline {

/// One row of a list of pipes, calculated.
struct PipeRow {
    ListRow source;
    TypedInputs typed;
    std::optional<Result> result;
    std::optional<Error> error; ///< With its line and column
};

/// Names the columns that are no fields, so that a misnamed one does not go unnoticed.
Message carriedMessage(const std::vector<std::string>& headings);

/// A CSV file with one calculation in each row, read and calculated one row at a time.
class PipeList {
public:
    /// `standard` serves the rows that name no method, and may be null. Throws an Error for a fault of the whole file.
    PipeList(QIODevice& device, const Standard* standard, const Catalogue& catalogue,
             std::optional<Encoding> encoding = {});

    [[nodiscard]] const ListTable& table() const { return m_table; }
    /// The methods that its rows use.
    [[nodiscard]] const std::vector<const Standard*>& standards() const { return m_standards; }
    /// The headings of the columns that are no fields.
    [[nodiscard]] std::vector<std::string> carriedHeadings(bool withName = true) const;
    /// The text of the column that names the reach; empty if there is none.
    [[nodiscard]] std::string_view nameOf(const ListRow& row) const;
    static bool isCarried(const ListColumn& column);

    /// Marks an item as checked elsewhere in every row. Throws for an id that is not known.
    void waive(std::string_view id);
    bool next(PipeRow& row);

private:
    [[nodiscard]] const Standard* standardOf(const ListTable& table, const ListRow& row) const;
    void calculate(PipeRow& row) const;

    const Standard* m_usual;
    const Catalogue& m_catalogue;
    std::vector<const Standard*> m_standards;
    ListTable m_table;
    TypedInputs m_everyRow;
};

} // namespace gradeline
