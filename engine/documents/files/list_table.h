#pragma once

#include "engine/documents/files/csv.h"
#include "engine/documents/files/vocabulary.h"
#include "engine/documents/text/number_text.h"

#include <memory>
#include <optional>

namespace gradeline {

inline constexpr Text lineAndColumn = Text::tr("Line %1, column %2 (%3): %4");

struct ListColumn {
    std::string heading;
    const Term* term = nullptr; ///< Null for a column that is only carried through
    const Unit* unit = nullptr;
    std::optional<bool> inInches{}; ///< Of a column of sizes whose heading says mm or in
};

/// A CSV file as people save it. It settles the encoding, separator, header and decimal mark for the whole file, and
/// then gives the rows one at a time. The device has to be able to seek.
class ListTable {
public:
    /// Throws an Error, with the line and the column, for whatever is wrong or in doubt about the file as a whole.
    /// `look` sees every row once beforehand.
    ListTable(QIODevice& device, const Vocabulary& vocabulary, std::optional<Encoding> encoding = {},
              const std::function<void(const ListTable&, const ListRow&)>& look = {});

    [[nodiscard]] const std::vector<ListColumn>& columns() const { return m_columns; }
    [[nodiscard]] std::optional<std::size_t> columnOf(const Term& term) const;
    /// Empty if the file has no such column, or the row is short.
    [[nodiscard]] std::string_view cell(const ListRow& row, const Term& term) const;
    [[nodiscard]] char separator() const { return m_separator; }
    [[nodiscard]] NumberStyle numberStyle() const { return m_style; }
    /// The mark to write numbers for the same user with.
    [[nodiscard]] char decimalMark() const;
    [[nodiscard]] std::size_t rowCount() const { return m_rowCount; }

    bool next(ListRow& row) { return m_reader->next(row); }
    /// Throws if a row has cells beyond the header.
    void requireFits(const ListRow& row) const;
    /// An error of a row, with the line and the column put before it.
    [[nodiscard]] Error located(const Error& error, const ListRow& row) const;

private:
    void findHeader(const Vocabulary& vocabulary);
    void readUnitRow();
    void rewind();
    void settleNumbers(const std::function<void(const ListTable&, const ListRow&)>& look);

    QIODevice& m_device;
    Encoding m_encoding;
    char m_separator = ',';
    std::size_t m_lastHeaderLine = 0;
    std::vector<ListColumn> m_columns;
    NumberStyle m_style;
    std::size_t m_rowCount = 0;
    std::unique_ptr<CsvReader> m_reader;
};

} // namespace gradeline
