#pragma once

#include "engine/files/code_pages.h"
#include "engine/headings/default_units.h"
#include "engine/headings/list_columns.h"
#include "engine/wording/number_text.h"

#include <functional>
#include <memory>

class QIODevice;

namespace gradeline {

/// What the user says about a file, where it is not left to be found.
struct ListOptions {
    std::optional<Encoding> encoding{};
    std::string sheet{};
    std::vector<ColumnChoice> columns{};
    /// For a dialog in which the user settles them: faults stay in their columns, a choice need not match one, and a
    /// header need not have a known name.
    bool lenient = false;
    DefaultUnits defaultUnits{};
};

/// A CSV file or a workbook as people save it. It settles the encoding, separator or sheet, header and decimal mark for
/// the whole file, and then gives the rows one at a time. The device has to be able to seek.
class ListTable {
public:
    using Look = std::function<void(const ListTable&, const ListRow&)>;

    /// Throws an Error if the file cannot be read at all. The caller has to ask for the faults of its headings, so that
    /// it can tell them together with its own. `look` sees every row once beforehand.
    ListTable(QIODevice& device, const Vocabulary& vocabulary, const ListOptions& options = {}, const Look& look = {});

    [[nodiscard]] const std::vector<ListColumn>& columns() const { return m_columns; }
    [[nodiscard]] std::optional<std::size_t> columnOf(const Term& term) const;
    [[nodiscard]] std::vector<Error> headerFaults() const;
    [[nodiscard]] bool hasColumnFor(const ColumnChoice& choice) const;
    /// The error for a choice that names none of the columns.
    [[nodiscard]] Error noColumnFor(const ColumnChoice& choice) const;
    /// Empty if the file has no such column, the row is short, or the cell says "n/a".
    [[nodiscard]] std::string_view cell(const ListRow& row, const Term& term) const;
    [[nodiscard]] NumberStyle styleOf(const ListRow& row, std::size_t column) const;
    [[nodiscard]] char separator() const { return m_reading.separator; }
    /// The mark to write numbers for the same user with.
    [[nodiscard]] char decimalMark() const;
    [[nodiscard]] std::size_t rowCount() const { return m_rowCount; }
    /// The rows above the header.
    [[nodiscard]] const std::vector<ListRow>& titleRows() const { return m_titleRows; }
    /// Whether some row has cells beyond the header.
    [[nodiscard]] bool overflows() const { return m_overflows; }
    /// The sheet that is read, and all that are not hidden. Both are empty for a CSV file.
    [[nodiscard]] const std::string& sheet() const { return m_reading.sheet; }
    [[nodiscard]] const std::vector<std::string>& sheets() const { return m_sheets; }

    /// A ditto mark is replaced by the cell above it.
    bool next(ListRow& row);
    /// Goes back to the first row below the header.
    void rewind();
    /// Throws if a row has cells beyond the header.
    void requireFits(const ListRow& row) const;
    /// An error of a row, with the line and the column put before it. The column is that of its field, unless given.
    [[nodiscard]] Error located(const Error& error, const ListRow& row, std::optional<std::size_t> column = {}) const;

private:
    /// One way to take the file: with a separator, or one of its sheets.
    struct Reading {
        std::function<std::unique_ptr<RowReader>()> open{};
        char separator = ',';
        std::string sheet{};
    };

    std::vector<Reading> readingsOf(QIODevice& device, const Vocabulary& vocabulary, const ListOptions& options);
    ListRow findHeader(const std::vector<Reading>& readings, const Vocabulary& vocabulary, const ListOptions& options);
    void giveDefaultUnits(const DefaultUnits& units);
    void replaceDittos(ListRow& row);
    void survey(const Look& look);

    const Vocabulary& m_vocabulary;
    Reading m_reading;
    std::vector<std::string> m_sheets;
    std::vector<ListRow> m_titleRows;
    ListRow m_header;
    std::size_t m_lastHeaderLine = 0;
    std::vector<ListColumn> m_columns;
    NumberStyle m_style;
    std::size_t m_rowCount = 0;
    bool m_overflows = false;
    bool m_hasDittos = false;
    ListRow m_above;
    std::unique_ptr<RowReader> m_reader;
};

} // namespace gradeline
