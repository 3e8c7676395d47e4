#pragma once

#include "engine/files/encoding.h"
#include "engine/files/row_reader.h"

#include <string>
#include <vector>

namespace gradeline {

/// Reads RFC 4180 rows with any line ends. A quotation mark that opens no proper cell is kept as it stands.
class CsvReader : public RowReader {
public:
    CsvReader(QIODevice& device, Encoding encoding, char separator);

    bool next(ListRow& row) override;

private:
    /// Keeps more than the longest row ahead, so that a quotation mark can be judged by what follows it.
    void readAhead();
    [[nodiscard]] bool endsCell(char byte) const { return byte == m_separator || byte == '\n' || byte == '\r'; }
    /// Returns the position of the quotation mark that closes the one at `opening`, or zero if that is a stray mark.
    [[nodiscard]] std::size_t closingQuote(std::size_t opening) const;
    /// Returns whether two quotation marks seem to belong to different cells, rather than to enclose one.
    [[nodiscard]] bool enclosesOtherCells(std::size_t opening, std::size_t closing) const;
    void readQuotedCell(std::size_t opening, std::size_t closing, std::string& cell);
    /// Returns false if the cell was the last of its row.
    bool readCell(std::string& cell);
    void readRow(ListRow& row);

    TextSource m_source;
    char m_separator;
    std::string m_text;
    bool m_ended = false;
    std::size_t m_position = 0;
    std::size_t m_rowStart = 0;
    std::size_t m_line = 1;
    std::size_t m_previousCellCount = 0; ///< The number of cells in the last row that was not empty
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

    /// Returns what has been written and not yet cleared.
    std::string& buffer() { return m_buffer; }

private:
    void startCell();
    void appendCell(std::string_view cell);

    char m_separator;
    char m_decimalMark;
    bool m_rowStarted = false;
    std::string m_buffer;
};

/// Returns the text with an apostrophe before it, if a spreadsheet would take it for a formula.
std::string withoutFormula(std::string_view text);

} // namespace gradeline
