#pragma once

#include "engine/files/code_pages.h"
#include "engine/headings/default_units.h"
#include "engine/headings/list_columns.h"
#include "engine/wording/number_text.h"

#include <functional>
#include <memory>

class QIODevice;

namespace gradeline {

/// What the user says about a file. Anything that is not given here is detected.
struct ListOptions {
    std::optional<Encoding> encoding{};
    std::string sheet{};
    std::vector<ColumnChoice> columns{};
    /// This is for a dialog in which the user corrects the columns. Faults stay in their columns, a choice need not
    /// match a column, and a header need not have a known name.
    bool lenient = false;
    DefaultUnits defaultUnits{};
};

/// A CSV file or a workbook as people save it. It detects the encoding, separator or sheet, header and decimal mark for
/// the whole file, and then gives the rows one at a time. The device has to be able to seek.
class ListTable {
public:
    using RowVisitor = std::function<void(const ListTable&, const ListRow&)>;

    /// Throws an Error if the file cannot be read at all. The caller has to ask for the faults of its headings, so that
    /// it can report them together with its own. `visitRow` is called once for every row beforehand.
    ListTable(QIODevice& device, const Vocabulary& vocabulary, const ListOptions& options = {},
              const RowVisitor& visitRow = {});

    [[nodiscard]] const std::vector<ListColumn>& columns() const { return m_columns; }
    [[nodiscard]] std::optional<std::size_t> columnOf(const Term& term) const;
    [[nodiscard]] std::vector<Error> headerFaults() const;
    [[nodiscard]] bool hasColumnFor(const ColumnChoice& choice) const;
    /// Returns the error for a choice that names none of the columns.
    [[nodiscard]] Error noColumnFor(const ColumnChoice& choice) const;
    /// Returns the cell of a term. It is empty if the file has no such column, the row is short, or the cell says
    /// "n/a".
    [[nodiscard]] std::string_view cell(const ListRow& row, const Term& term) const;
    [[nodiscard]] NumberStyle styleOf(const ListRow& row, std::size_t column) const;
    [[nodiscard]] char separator() const { return m_reading.separator; }
    /// Returns the decimal mark with which to write numbers for the same user.
    [[nodiscard]] char decimalMark() const;
    [[nodiscard]] std::size_t rowCount() const { return m_rowCount; }
    /// Returns the rows above the header.
    [[nodiscard]] const std::vector<ListRow>& titleRows() const { return m_titleRows; }
    /// Returns whether some row has cells beyond the header.
    [[nodiscard]] bool overflows() const { return m_overflows; }
    /// These return the sheet that is read, and all sheets that are not hidden. Both are empty for a CSV file.
    [[nodiscard]] const std::string& sheet() const { return m_reading.sheet; }
    [[nodiscard]] const std::vector<std::string>& sheets() const { return m_sheets; }

    /// Reads the next row. A ditto mark is replaced by the cell above it.
    bool next(ListRow& row);
    /// Goes back to the first row below the header.
    void rewind();
    /// Throws if a row has cells beyond the header.
    void requireFits(const ListRow& row) const;
    /// Returns an error with the line and the column put before it. The column is that of its field, unless one is
    /// given.
    [[nodiscard]] Error located(const Error& error, const ListRow& row, std::optional<std::size_t> column = {}) const;

private:
    /// One way to read the file: with a separator, or as one of its sheets.
    struct Reading {
        std::function<std::unique_ptr<RowReader>()> open{};
        char separator = ',';
        std::string sheet{};
    };

    /// The best candidate for the header so far is the one with the highest score.
    struct HeaderCandidate {
        ListRow row{};
        std::size_t knownCount = 0;
        std::size_t wordCount = 0; ///< It decides between rows with equally many known headings.
    };

    std::vector<Reading> workbookReadings(QIODevice& device, const ListOptions& options);
    std::vector<Reading> possibleReadings(QIODevice& device, const Vocabulary& vocabulary, const ListOptions& options);
    void searchForHeader(const Reading& reading, const Vocabulary& vocabulary, const ListOptions& options,
                         HeaderCandidate& best);
    ListRow findHeader(const std::vector<Reading>& readings, const Vocabulary& vocabulary, const ListOptions& options);
    void applyDefaultUnits(const DefaultUnits& units);
    void replaceDittos(ListRow& row);
    void scanRows(const RowVisitor& visitRow);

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
