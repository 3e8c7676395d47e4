#include "engine/files/csv.h"

#include "engine/model/limits.h"
#include "engine/wording/number_text.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {

namespace {

constexpr bool startsFormula(char byte) {
    return byte == '=' || byte == '+' || byte == '-' || byte == '@' || byte == '\t' || byte == '\r';
}

} // namespace

CsvReader::CsvReader(QIODevice& device, Encoding encoding, char separator)
    : m_source(device, encoding), m_separator(separator) {}

void CsvReader::readAhead() {
    while (!m_ended && m_text.size() - m_position <= 2 * limit::rowBytes) {
        const std::string piece = m_source.next();
        m_text.erase(0, m_position);
        m_position = 0;
        m_text += piece;

        m_ended = piece.empty();
        if (m_ended && m_text.ends_with('\x1A')) // This is the end-of-file mark of DOS.
            m_text.pop_back();
    }
}

bool CsvReader::enclosesOtherCells(std::size_t opening, std::size_t closing) const {
    const std::string_view text = m_text;
    const std::string_view inside = text.substr(opening + 1, closing - opening - 1);

    // Within one line, they may be two ditto marks in a row.
    if (inside.find_first_of("\r\n") == std::string_view::npos)
        return inside.starts_with(m_separator) && inside.ends_with(m_separator);
    if (inside.starts_with(m_separator))
        return true;

    // A cell of several lines leaves none of them as wide as a whole row.
    const auto isWholeRow = [&](std::size_t start) {
        const std::string_view line = text.substr(start, text.find_first_of("\r\n", start) - start);
        const std::size_t cellCount = static_cast<std::size_t>(std::ranges::count(line, m_separator)) + 1;
        return m_previousCellCount > 1 && cellCount >= m_previousCellCount;
    };
    const std::size_t lastLineStart = text.find_last_of("\r\n", closing) + 1;
    return isWholeRow(m_rowStart) && isWholeRow(lastLineStart);
}

std::size_t CsvReader::closingQuote(std::size_t opening) const {
    const std::string_view text = std::string_view(m_text).substr(0, opening + limit::rowBytes);
    std::size_t closing = text.find('"', opening + 1);
    while (closing != std::string_view::npos && text.substr(closing).starts_with("\"\""))
        closing = text.find('"', closing + 2);
    if (closing == std::string_view::npos)
        return 0;

    const std::size_t after = text.find_first_not_of(' ', closing + 1);
    const bool cellEndsHere = after == std::string_view::npos || endsCell(text[after]);
    if (!cellEndsHere || enclosesOtherCells(opening, closing))
        return 0;
    return closing;
}

void CsvReader::readQuotedCell(std::size_t opening, std::size_t closing, std::string& cell) {
    std::string inside;
    for (std::size_t at = opening + 1; at < closing; ++at) {
        // A doubled quotation mark stands for one character, and so does CR LF.
        if (m_text[at] == '"' || m_text.compare(at, 2, "\r\n") == 0)
            ++at;
        inside += m_text[at] == '\r' ? '\n' : m_text[at];
    }

    m_line += static_cast<std::size_t>(std::ranges::count(inside, '\n'));
    cell = trimmed(inside);
}

bool CsvReader::readCell(std::string& cell) {
    const std::size_t first = std::min(m_text.find_first_not_of(' ', m_position), m_text.size());
    const std::size_t closing = m_text[first] == '"' ? closingQuote(first) : 0;
    std::size_t end = std::max(first, closing);
    while (end < m_text.size() && !endsCell(m_text[end]))
        ++end;

    if (closing == 0)
        cell = trimmed(std::string_view(m_text).substr(first, end - first));
    else
        readQuotedCell(first, closing, cell);

    // The writer puts an apostrophe before a text that looks like a formula.
    if (cell.size() > 1 && cell[0] == '\'' && startsFormula(cell[1]))
        cell.erase(0, 1);

    const bool endsWithCrLf = m_text[end] == '\r' && m_text[end + 1] == '\n';
    const std::size_t delimiterLength = endsWithCrLf ? 2 : 1;
    m_position = std::min(end + delimiterLength, m_text.size());
    return m_text[end] == m_separator;
}

void CsvReader::readRow(ListRow& row) {
    row.line = m_line;
    m_rowStart = m_position;

    std::size_t count = 0;
    bool hasMoreCells = true;
    while (hasMoreCells) {
        if (count == row.cells.size())
            row.cells.emplace_back();
        hasMoreCells = readCell(row.cells[count]);
        ++count;
        requireWithinLimits(row.line, count, m_position - m_rowStart);
    }

    row.cells.resize(count);
    ++m_line;
}

bool CsvReader::next(ListRow& row) {
    readAhead();
    while (m_position < m_text.size()) {
        readRow(row);
        if (!std::ranges::all_of(row.cells, &std::string::empty)) {
            m_previousCellCount = row.cells.size();
            return true;
        }
        readAhead();
    }
    return false;
}

std::string withoutFormula(std::string_view text) {
    if (text.empty() || !startsFormula(text.front()))
        return std::string(text);

    const NumberReading number = readNumber(text, {'.', true});
    const bool plainNumber = number.status == NumberReading::Status::Read && number.rest.empty();
    return (plainNumber ? "" : "'") + std::string(text);
}

void CsvWriter::text(std::string_view cell) {
    if (!cell.empty() && startsFormula(cell.front()))
        appendCell(withoutFormula(cell));
    else
        appendCell(cell);
}

void CsvWriter::number(double value) {
    constexpr int digits = 7;
    startCell();
    const std::size_t start = m_buffer.size();
    appendNumber(m_buffer, value, digits, m_decimalMark);

    const bool needsQuotes = m_separator == m_decimalMark && m_buffer.find(m_separator, start) != std::string::npos;
    if (needsQuotes) {
        m_buffer.insert(start, 1, '"');
        m_buffer += '"';
    }
}

void CsvWriter::startCell() {
    if (m_rowStarted)
        m_buffer += m_separator;
    m_rowStarted = true;
}

void CsvWriter::appendCell(std::string_view cell) {
    startCell();
    if (cell.empty())
        return;

    const auto needsQuotes = [this](char byte) {
        return byte == m_separator || byte == '"' || byte == '\n' || byte == '\r';
    };
    if (std::ranges::none_of(cell, needsQuotes)) {
        m_buffer += cell;
        return;
    }

    m_buffer += '"';
    for (const char byte : cell) {
        if (byte == '"')
            m_buffer += '"';
        m_buffer += byte;
    }
    m_buffer += '"';
}

void CsvWriter::endRow() {
    m_buffer += "\r\n";
    m_rowStarted = false;
}

} // namespace gradeline
