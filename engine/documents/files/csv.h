#pragma once

#include "engine/documents/files/encoding.h"

#include <string>
#include <vector>

namespace gradeline {

struct ListRow {
    std::size_t line = 0; ///< Where it starts, from 1
    std::vector<std::string> cells;
};

/// Reads RFC 4180 rows with any line ends, one at a time. Empty rows are skipped, and cells are trimmed.
class CsvReader {
public:
    CsvReader(QIODevice& device, Encoding encoding, char separator);

    /// False at the end. Throws an Error for a quote that is never closed, and beyond the limits of a row.
    bool next(ListRow& row);

private:
    /// The next byte without taking it; negative at the end.
    int peek();
    char take();
    void readQuoted(std::string& cell);
    /// False if it was the last of its row.
    bool readCell(std::string& cell);

    TextSource m_source;
    char m_separator;
    std::string m_piece;
    std::size_t m_position = 0;
    std::size_t m_line = 1;
    std::size_t m_rowLine = 1;
    std::size_t m_rowBytes = 0;
};

/// Builds rows as Excel reads them.
class CsvWriter {
public:
    static constexpr std::string_view byteOrderMark = "\xEF\xBB\xBF";

    CsvWriter(char separator, char decimalMark) : m_separator(separator), m_decimalMark(decimalMark) {}

    /// Text that a spreadsheet would take for a formula gets an apostrophe before it.
    void text(std::string_view cell);
    void number(double value);
    void endRow();

    /// What has been written and not yet cleared.
    std::string& buffer() { return m_buffer; }

private:
    void put(std::string_view cell);

    char m_separator;
    char m_decimalMark;
    bool m_rowStarted = false;
    std::string m_buffer;
};

/// The text with an apostrophe before it, if a spreadsheet would take it for a formula.
std::string withoutFormula(std::string_view text);

} // namespace gradeline
