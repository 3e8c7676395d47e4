#include "engine/documents/files/list_table.h"

#include "engine/documents/limits.h"
#include "engine/documents/text/utf8.h"
#include "engine/documents/text/value_text.h"

#include <algorithm>

namespace gradeline {
namespace {

struct Heading {
    std::string_view name;
    std::string_view unit;
};

std::string_view withoutBrackets(std::string_view text) {
    const bool bracketed =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('(') && text.ends_with(')'));
    return bracketed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

/// Splits "flow [l/s]", "Débit (l/s)", "Расход, л/с" and "flow in l/s".
Heading splitHeading(std::string_view heading, const Vocabulary& vocabulary) {
    if (heading.ends_with(']') || heading.ends_with(')')) {
        const std::size_t open = heading.rfind(heading.back() == ']' ? '[' : '(');
        if (open != std::string_view::npos)
            return {trimmed(heading.substr(0, open)), withoutBrackets(heading.substr(open))};
    }
    if (vocabulary.find(heading) && heading.find('%') == std::string_view::npos &&
        heading.find("‰") == std::string_view::npos)
        return {heading, {}};
    for (const std::string_view joint : {",", " in ", " en ", " ", "_"}) {
        const std::size_t at = heading.rfind(joint);
        if (at == std::string_view::npos)
            continue;
        const Heading split{trimmed(heading.substr(0, at)), trimmed(heading.substr(at + joint.size()))};
        const Term* term = vocabulary.find(split.name);
        if (term && !split.unit.empty() && unitNamed(term->kind, split.unit))
            return split;
    }
    return {heading, {}};
}

Error headerError(const ListRow& header, std::size_t column, std::string_view field, Message cause) {
    return {Error::Cause::Input,
            field,
            {lineAndColumn,
             {std::to_string(header.line), std::to_string(column + 1), header.cells[column], std::move(cause)}}};
}

/// Null for a dash, which stands for no unit.
const Unit* headingUnit(const Term& term, std::string_view text) {
    if (text.empty() || text == "-" || text == "–" || !isNumeric(term.kind) || term.kind == Kind::Size)
        return nullptr;
    if (const Unit* unit = unitNamed(term.kind, text))
        return unit;
    throw unknownUnit(term, term.kind, text);
}

std::optional<bool> sizeBasisOf(const Term& term, std::string_view text) {
    if (term.kind != Kind::Size || text.empty() || text == "-" || text == "–" || text.starts_with("DN"))
        return std::nullopt;
    const Unit* unit = unitNamed(Kind::Length, text);
    if (!unit || (unit->id != "mm" && unit->id != "in"))
        throw unknownUnit(term, term.kind, text);
    return unit->id == "in";
}

std::vector<ListColumn> columnsOf(const ListRow& header, const Vocabulary& vocabulary) {
    std::vector<ListColumn> columns;
    for (const std::string& text : header.cells) {
        const auto absent = [&](const Term* wanted) {
            return std::ranges::none_of(header.cells, [&](const std::string& cell) {
                return vocabulary.find(splitHeading(cell, vocabulary).name) == wanted;
            });
        };
        const Heading heading = splitHeading(text, vocabulary);
        const Term* term = vocabulary.find(heading.name);
        try {
            const Term* meant = term ? nullptr : vocabulary.nearMiss(heading.name);
            if (const Term* hinted = term || meant ? nullptr : vocabulary.hintedAt(heading.name);
                hinted && absent(hinted))
                meant = hinted;
            if (meant)
                throw Error::input(*meant, {Text::tr("There is no such field. Did you mean %1?"), {*meant}});
            if (term && std::ranges::count(columns, term, &ListColumn::term) > 0)
                throw Error::input(*term, Text::tr("This is given twice."));
            columns.push_back({text, term, term ? headingUnit(*term, heading.unit) : nullptr,
                               term ? sizeBasisOf(*term, heading.unit) : std::nullopt});
        } catch (const Error& error) {
            throw headerError(header, columns.size(), error.field(), error.message());
        }
    }
    return columns;
}

} // namespace

ListTable::ListTable(QIODevice& device, const Vocabulary& vocabulary, std::optional<Encoding> encoding,
                     const std::function<void(const ListTable&, const ListRow&)>& look)
    : m_device(device),
      m_encoding(encoding ? *encoding
                          : detectEncoding(device, [&](const QString& word) { return vocabulary.hasWord(word); })) {
    findHeader(vocabulary);
    readUnitRow();
    settleNumbers(look);
    rewind();
}

void ListTable::findHeader(const Vocabulary& vocabulary) {
    // The header is the first row, under any separator, that has the most known columns.
    ListRow header;
    std::ptrdiff_t mostKnown = 0;
    std::optional<Error> fault;
    for (const char separator : {',', ';', '\t', '|'}) {
        CsvReader reader(m_device, m_encoding, separator);
        ListRow row;
        try {
            for (std::size_t count = 0; count <= limit::linesAboveHeader && reader.next(row); ++count) {
                const auto known = std::ranges::count_if(row.cells, [&](const std::string& cell) {
                    return !cell.empty() && cell.size() < limit::nameLength &&
                           !(cell.front() >= '0' && cell.front() <= '9') &&
                           vocabulary.find(splitHeading(cell, vocabulary).name);
                });
                if (known > mostKnown) {
                    mostKnown = known;
                    header = row;
                    m_separator = separator;
                }
                if (known >= 3)
                    break;
            }
        } catch (const Error& error) { // It may be this separator's fault only.
            fault = error;
        }
        if (mostKnown == std::ssize(header.cells) && mostKnown >= 3)
            break;
    }
    if (mostKnown == 0)
        throw fault.value_or(Error::file({Text::tr("No header was found in the first %1 lines. It names one field in "
                                                   "each column, as in: size, slope [‰], flow [l/s]."),
                                          {std::to_string(limit::linesAboveHeader)}}));
    m_lastHeaderLine = header.line;
    m_columns = columnsOf(header, vocabulary);
    while (m_columns.back().heading.empty() && m_columns.size() > 1)
        m_columns.pop_back();
}

void ListTable::readUnitRow() {
    rewind();
    ListRow row;
    if (!next(row))
        return;
    std::vector<ListColumn> columns = m_columns;
    bool anyUnit = false;
    for (std::size_t index = 0; index < std::min(row.cells.size(), columns.size()); ++index) {
        ListColumn& column = columns[index];
        const std::string_view text = withoutBrackets(row.cells[index]);
        if (!column.term || text.empty() || text == "-" || (column.term->kind == Kind::Size && text == "mm"))
            continue;
        const bool number = readNumber(text, {}).status == NumberReading::Status::Read && text != "1:x";
        const Unit* unit = unitNamed(column.term->kind, text);
        if (number || !unit || (column.unit && column.unit != unit))
            return;
        if (!std::exchange(column.unit, unit))
            column.heading.append(" [").append(text).append("]");
        anyUnit = true;
    }
    if (anyUnit) {
        m_columns = std::move(columns);
        m_lastHeaderLine = row.line;
    }
}

void ListTable::rewind() {
    m_reader = std::make_unique<CsvReader>(m_device, m_encoding, m_separator);
    for (ListRow row; row.line < m_lastHeaderLine && m_reader->next(row);) {
    }
}

void ListTable::settleNumbers(const std::function<void(const ListTable&, const ListRow&)>& look) {
    bool point = false;
    bool comma = false;
    rewind();
    for (ListRow row; next(row); ++m_rowCount) {
        for (std::size_t index = 0; index < std::min(row.cells.size(), m_columns.size()); ++index) {
            const Term* term = m_columns[index].term;
            if (!term || !isNumeric(term->kind) || row.cells[index].find_first_of(".,") == std::string::npos)
                continue;
            const char mark = readNumber(row.cells[index], {0, false}).evidentMark;
            point = point || mark == '.';
            comma = comma || mark == ',';
        }
        if (look)
            look(*this, row);
    }
    if (point != comma)
        m_style = {point ? '.' : ',', true};
    else if (point || (m_separator != ',' && m_separator != ';'))
        m_style = {0, false};
    else // Without other evidence, the separator shows the habit of the program that wrote the file.
        m_style = {m_separator == ';' ? ',' : '.', false};
}

char ListTable::decimalMark() const {
    if (m_style.decimalMark != 0)
        return m_style.decimalMark;
    return m_separator == ';' ? ',' : '.';
}

std::optional<std::size_t> ListTable::columnOf(const Term& term) const {
    const auto found = std::ranges::find(m_columns, &term, &ListColumn::term);
    return found == m_columns.end() ? std::nullopt : std::optional(static_cast<std::size_t>(found - m_columns.begin()));
}

std::string_view ListTable::cell(const ListRow& row, const Term& term) const {
    const auto column = columnOf(term);
    return column && *column < row.cells.size() ? std::string_view(row.cells[*column]) : std::string_view();
}

void ListTable::requireFits(const ListRow& row) const {
    for (std::size_t index = m_columns.size(); index < row.cells.size(); ++index) {
        if (!row.cells[index].empty())
            throw Error(Error::Cause::Input, {},
                        {Text::tr("Column %1 holds “%2”, but has no heading. A decimal comma may have split a number."),
                         {std::to_string(index + 1), row.cells[index]}});
    }
}

Error ListTable::located(const Error& error, const ListRow& row) const {
    const std::string line = std::to_string(row.line);
    const auto column = std::ranges::find_if(
        m_columns, [&](const ListColumn& entry) { return entry.term && entry.term->id == error.field(); });
    if (column != m_columns.end())
        return {
            error.cause(),
            error.field(),
            {lineAndColumn, {line, std::to_string(column - m_columns.begin() + 1), column->heading, error.message()}}};
    const Message cause = error.field().empty()
                              ? error.message()
                              : Message(Text::tr("%1: %2", "a name and its value"), {error.field(), error.message()});
    return {error.cause(), error.field(), {Text::tr("Line %1: %2"), {line, cause}}};
}

} // namespace gradeline
