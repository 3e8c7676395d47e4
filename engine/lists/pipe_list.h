#pragma once

#include "engine/lists/list_terms.h"
#include "engine/lists/pipe_row.h"

namespace gradeline {

/// Names the columns that are no fields, so that a misnamed one does not go unnoticed.
Message carriedMessage(const std::vector<std::string>& headings);

/// Returns the columns that a list of pipes can have.
const Vocabulary& pipeVocabulary();

/// Reads HEADING=FIELD[:UNIT], or throws an Error for the option `column`.
ColumnChoice readColumnChoice(std::string_view text, const Vocabulary& vocabulary = pipeVocabulary());

/// A CSV file or a workbook with one calculation in each row, read one row at a time.
class PipeList {
public:
    /// `standard` serves the rows that name no method, and may be null. The fields go for every row that has none of
    /// its own. Throws one Error with all faults of the whole file.
    PipeList(QIODevice& device, const Standard* standard, const Catalogue& catalogue, const ListOptions& options = {},
             const std::vector<Option>& fields = {});
    PipeList(const PipeList&) = delete;
    PipeList& operator=(const PipeList&) = delete;

    [[nodiscard]] const ListTable& table() const { return m_table; }
    /// Returns the methods that its rows use.
    [[nodiscard]] const std::vector<const Standard*>& standards() const { return m_standards; }
    /// Returns the headings of the columns that are no fields, without those that the user chose to ignore.
    [[nodiscard]] std::vector<std::string> carriedHeadings() const;
    /// Returns whether a column or an option gives this field.
    [[nodiscard]] bool offers(const Term& term) const;
    /// Returns the fields for all rows, as this method reads them.
    [[nodiscard]] const TypedInputs& fieldsFor(const Standard& standard) const;
    /// Returns those fields for all rows that no row uses.
    [[nodiscard]] const std::vector<UnusedInput>& unusedFields() const { return m_unusedFields; }
    [[nodiscard]] std::vector<const ListColumn*> columnsWithoutUnit() const;
    /// Returns the name of the reach, or else its two ends. It is empty if the list has neither.
    [[nodiscard]] std::string nameOf(const ListRow& row) const;
    static bool isCarried(const ListColumn& column);

    /// Marks an item as checked elsewhere in every row. Throws for an id that is not known.
    void waive(std::string_view id);
    bool read(ListRow& row) { return m_table.next(row); }
    /// Stores the result or the error in a row that was read. Several threads may do so at once.
    void calculate(PipeRow& row) const;
    /// Reads and calculates the next row.
    bool next(PipeRow& row);

private:
    /// How one method reads the columns and the options.
    struct Method {
        ListMethod cells;
        TypedInputs fields{};
    };

    void requireValidHeader(const ListOptions& options) const;
    void readFields(const std::vector<Option>& fields);
    void findUnusedFields();
    [[nodiscard]] const Method& methodFor(const Standard& standard) const;
    /// Adds the fields for all rows, and resolves redundant inputs. Returns those added fields that the row uses.
    std::vector<const Term*> completeInputs(const Method& method, const ListRow& row, RowCells& cells) const;
    void calculateWith(const Method& method, RowCells& cells, PipeRow& row) const;
    [[nodiscard]] const Standard* standardOf(const ListTable& table, const ListRow& row) const;

    const Catalogue& m_catalogue;
    const Standard* m_defaultStandard;
    std::vector<const Standard*> m_standards;
    ListTable m_table;
    std::vector<Method> m_methods; ///< There is one for every standard.
    TypedInputs m_waivers;
    std::vector<UnusedInput> m_unusedFields;
    Message m_unitsMessage;
};

} // namespace gradeline
