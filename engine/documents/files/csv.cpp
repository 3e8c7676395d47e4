#include "engine/documents/files/csv.h"

#include "engine/documents/limits.h"
#include "engine/documents/text/number_text.h"
#include "engine/documents/text/utf8.h"
#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {

CsvReader::CsvReader(QIODevice& device, Encoding encoding, char separator)
    : m_source(device, encoding), m_separator(separator) {}

int CsvReader::peek() {
    if (m_position == m_piece.size()) {
        m_piece = m_source.next();
        m_position = 0;
    }
    return m_piece.empty() ? -1 : static_cast<unsigned char>(m_piece[m_position]);
}

char CsvReader::take() {
    if (++m_rowBytes > limit::rowBytes)
        throw Error::file({Text::tr("Line %1 is longer than %2 bytes, or has a quotation mark that is never closed."),
                           {std::to_string(m_rowLine), std::to_string(limit::rowBytes)}});
    const char byte = m_piece[m_position++];
    if (byte == '\r' && peek() == '\n')
        ++m_position;
    if (byte != '\r' && byte != '\n')
        return byte;
    ++m_line;
    return '\n';
}

void CsvReader::readQuoted(std::string& cell) {
    cell.clear();
    for (;;) {
        if (peek() < 0)
            throw Error::file(
                {Text::tr("Line %1 has a quotation mark that is never closed."), {std::to_string(m_rowLine)}});
        const char byte = take();
        if (byte == '"' && peek() != '"')
            return;
        cell += byte == '"' ? take() : byte;
    }
}

bool CsvReader::readCell(std::string& cell) {
    bool more = false;
    while (peek() >= 0) {
        const char byte = take();
        more = byte == m_separator;
        if (more || byte == '\n')
            break;
        if (byte == '"' && trimmed(cell).empty())
            readQuoted(cell);
        else if (byte != '\x1A') // The end-of-file mark of DOS
            cell += byte;
    }
    if (const std::string_view inner = trimmed(cell); inner.size() != cell.size())
        cell = std::string(inner);
    return more;
}

bool CsvReader::next(ListRow& row) {
    while (peek() >= 0) {
        row.line = m_rowLine = m_line;
        m_rowBytes = 0;
        row.cells.clear();
        while (readCell(row.cells.emplace_back())) {
            if (row.cells.size() >= limit::columns)
                throw Error::file({Text::tr("Line %1 has more than %2 columns."),
                                   {std::to_string(row.line), std::to_string(limit::columns)}});
        }
        if (!std::ranges::all_of(row.cells, &std::string::empty))
            return true;
    }
    return false;
}

std::string withoutFormula(std::string_view text) {
    if (text.empty() || std::string_view("=+-@\t\r").find(text.front()) == std::string_view::npos)
        return std::string(text);
    const NumberReading number = readNumber(text, {'.', true});
    const bool plainNumber = number.status == NumberReading::Status::Read && number.rest.empty();
    return (plainNumber ? "" : "'") + std::string(text);
}

void CsvWriter::text(std::string_view cell) {
    put(withoutFormula(cell));
}

void CsvWriter::number(double value) {
    constexpr int digits = 7;
    put(numberText(value, digits, m_decimalMark));
}

void CsvWriter::put(std::string_view cell) {
    if (m_rowStarted)
        m_buffer += m_separator;
    m_rowStarted = true;
    if (std::ranges::none_of(
            cell, [this](char byte) { return byte == m_separator || byte == '"' || byte == '\n' || byte == '\r'; })) {
        m_buffer += cell;
        return;
    }
    m_buffer += '"';
    for (const char byte : cell)
        m_buffer.append(byte == '"' ? 2 : 1, byte);
    m_buffer += '"';
}

void CsvWriter::endRow() {
    m_buffer += "\r\n";
    m_rowStarted = false;
}

} // namespace gradeline
