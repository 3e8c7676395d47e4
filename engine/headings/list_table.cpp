#include "engine/headings/list_table.h"

#include "engine/files/csv.h"
#include "engine/files/workbook.h"
#include "engine/headings/header_rows.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/wording/trade_words.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <array>

namespace gradeline {
namespace {

bool isDitto(std::string_view cell) {
    static constexpr std::array<std::string_view, 14> marks{"\"",  "〃",   "”",    "„",    "»",     "''",   "-\"-",
                                                            "-»-", "-//-", "—\"—", "dito", "ditto", "idem", "то же"};

    const bool startsWithNonDigit = !cell.empty() && (cell.front() < '0' || cell.front() > '9');
    return startsWithNonDigit && std::ranges::find(marks, cell) != marks.end();
}

bool isNumericColumn(const ListColumn& column) {
    if (column.term)
        return isNumeric(column.term->kind);
    return column.role == ListColumn::Role::OldResult;
}

void noteNumber(ListColumn& column, std::string_view text) {
    const bool mayLackUnit = column.term && isNumeric(column.term->kind) && !column.unit;
    const bool isAlreadyKnown = column.hasNumbers && (column.hasBareNumbers || !mayLackUnit);
    if (text.empty() || isAlreadyKnown)
        return;

    column.hasNumbers = column.hasNumbers || holdsNumber(text);
    if (mayLackUnit && isBareNumber(text))
        column.hasBareNumbers = true;
}

/// The decimal marks that the numbers of a file show beyond doubt.
struct DecimalMarks {
    bool point = false;
    bool comma = false;

    void note(std::string_view text) {
        const bool mayShowFirstPoint = !point && text.find('.') != std::string_view::npos;
        const bool mayShowFirstComma = !comma && text.find(',') != std::string_view::npos;
        if (!mayShowFirstPoint && !mayShowFirstComma)
            return;

        const char mark = readNumber(text, {0, false}).evidentMark;
        point = point || mark == '.';
        comma = comma || mark == ',';
    }

    [[nodiscard]] NumberStyle style(char separator) const {
        if (point != comma)
            return {point ? '.' : ',', true};
        if (point || (separator != ',' && separator != ';'))
            return {0, false};

        // Without other evidence, the separator shows the habit of the program that wrote the file.
        return {separator == ';' ? ',' : '.', false};
    }
};

std::size_t countFilledCells(const ListRow& row) {
    return static_cast<std::size_t>(
        std::ranges::count_if(row.cells, [](const std::string& cell) { return !cell.empty(); }));
}

constexpr std::size_t enoughKnownHeadings = 3;

/// A row of values may hold a known heading by chance, such as the manhole C. Its numbers show what it is.
std::size_t knownHeadingsOfHeader(const ListRow& row, const Vocabulary& vocabulary, const ListOptions& options) {
    const std::size_t known = countKnownHeadings(row, vocabulary, options.columns);
    const auto numbers = static_cast<std::size_t>(std::ranges::count_if(row.cells, isBareNumber));
    if (known < enoughKnownHeadings && numbers >= known)
        return 0;
    return known;
}

} // namespace

ListTable::ListTable(QIODevice& device, const Vocabulary& vocabulary, const ListOptions& options,
                     const RowVisitor& visitRow)
    : m_vocabulary(vocabulary) {
    const ListRow firstRow = findHeader(possibleReadings(device, vocabulary, options), vocabulary, options);
    m_lastHeaderLine = firstRow.line;
    rewind();

    WholeHeader header = readWholeHeader(firstRow, *m_reader, vocabulary);
    m_header = std::move(header.headings);
    m_lastHeaderLine = header.lastLine;

    m_columns = identifyColumns(m_header, vocabulary, options.columns);
    applyDefaultUnits(options.defaultUnits);
    scanRows(visitRow);
    rewind();
}

std::vector<ListTable::Reading> ListTable::workbookReadings(QIODevice& device, const ListOptions& options) {
    const auto isWanted = [&](const Workbook::Sheet& sheet) {
        if (options.sheet.empty())
            return !sheet.hidden;
        return toQt(sheet.name).compare(toQt(options.sheet), Qt::CaseInsensitive) == 0;
    };

    std::vector<Reading> readings;
    const auto workbook = std::make_shared<const Workbook>(device);
    for (const Workbook::Sheet& sheet : workbook->sheets()) {
        if (!sheet.hidden)
            m_sheets.push_back(sheet.name);
        if (isWanted(sheet))
            readings.push_back({[workbook, sheet] { return workbook->rows(sheet); }, ',', sheet.name});
    }

    if (readings.empty() && !options.sheet.empty())
        throw unknownChoice("sheet", options.sheet, idList(m_sheets, std::identity()));
    return readings;
}

std::vector<ListTable::Reading> ListTable::possibleReadings(QIODevice& device, const Vocabulary& vocabulary,
                                                            const ListOptions& options) {
    if (Workbook::isOne(device))
        return workbookReadings(device, options);
    if (!options.sheet.empty())
        throw Error(Error::Cause::Input, "sheet", Text::tr("Only a workbook has sheets."));

    const auto isKnownWord = [&](const QString& word) { return vocabulary.hasWord(word); };
    const Encoding encoding = options.encoding ? *options.encoding : detectEncoding(device, isKnownWord);

    std::vector<Reading> readings;
    for (const char separator : {',', ';', '\t', '|'}) {
        const auto open = [&device, encoding, separator] {
            return std::make_unique<CsvReader>(device, encoding, separator);
        };
        readings.push_back({open, separator});
    }
    return readings;
}

/// Looks at the first rows of one reading, and replaces `best` whenever one of them is a better header.
void ListTable::searchForHeader(const Reading& reading, const Vocabulary& vocabulary, const ListOptions& options,
                                HeaderCandidate& best) {
    const auto reader = reading.open();
    std::vector<ListRow> above;
    ListRow row;
    while (above.size() <= limit::linesAboveHeader && reader->next(row)) {
        const std::size_t knownCount = knownHeadingsOfHeader(row, vocabulary, options);
        const bool hasOnlyWords = std::ranges::none_of(row.cells, holdsNumber);
        const std::size_t wordCount = knownCount <= 1 && hasOnlyWords ? countFilledCells(row) : 0;
        if (std::pair(knownCount, wordCount) > std::pair(best.knownCount, best.wordCount)) {
            best = {row, knownCount, wordCount};
            m_reading = reading;
            m_titleRows = above;
        }

        if (knownCount >= enoughKnownHeadings)
            return;
        above.push_back(row);
    }
}

/// The header is the first row, of any reading, with the most known columns; or else the one with the most cells.
ListRow ListTable::findHeader(const std::vector<Reading>& readings, const Vocabulary& vocabulary,
                              const ListOptions& options) {
    HeaderCandidate best;
    std::optional<Error> fault;
    for (const Reading& reading : readings) {
        try {
            searchForHeader(reading, vocabulary, options, best);
        } catch (const Error& error) {
            fault = error; // It may be the fault of this separator or this sheet only.
        }

        const bool areAllKnown = best.knownCount == best.row.cells.size();
        if (areAllKnown && best.knownCount >= enoughKnownHeadings)
            break;
    }

    if (fault && !m_sheets.empty() && best.knownCount < 2)
        throw Error(*fault);

    const bool needsKnownHeading = !options.lenient && options.columns.empty();
    if (best.row.cells.empty() || (best.knownCount == 0 && needsKnownHeading))
        throw fault.value_or(Error::file({Text::tr("No header was found in the first %1 lines. It names one field in "
                                                   "each column, as in: size, slope [‰], flow [l/s]."),
                                          {std::to_string(limit::linesAboveHeader)}}));
    return best.row;
}

void ListTable::applyDefaultUnits(const DefaultUnits& units) {
    for (ListColumn& column : m_columns) {
        // A nominal size DN is in millimetres, whatever the other sizes are in.
        const bool isNominal = column.heading.starts_with("DN") || column.heading.starts_with("Ду");
        const bool lacksWrittenUnit = !column.unit || column.read.unitImplied;
        if (column.term && !column.fault && !isNominal && lacksWrittenUnit)
            column.defaultUnit = units.unitOf(*column.term);
    }
}

bool ListTable::hasColumnFor(const ColumnChoice& choice) const {
    for (std::size_t index = 0; index < m_header.cells.size(); ++index) {
        if (choice.matches(m_header, index, m_vocabulary.read(m_header.cells[index])))
            return true;
    }
    return false;
}

Error ListTable::noColumnFor(const ColumnChoice& choice) const {
    return unknownChoice(choice.term ? "column" : "ignore", choice.heading, idList(m_header.cells, std::identity()));
}

std::vector<Error> ListTable::headerFaults() const {
    std::vector<Error> faults;
    for (const ListColumn& column : m_columns) {
        if (column.fault)
            faults.push_back(*column.fault);
    }
    return faults;
}

void ListTable::rewind() {
    m_reader.reset();
    m_reader = m_reading.open();
    m_above = {};

    // Skip the title rows and the header.
    ListRow row;
    while (row.line < m_lastHeaderLine) {
        if (!m_reader->next(row))
            break;
    }
}

void ListTable::scanRows(const RowVisitor& visitRow) {
    DecimalMarks marks;
    rewind();
    for (ListRow row; m_reader->next(row); ++m_rowCount) {
        for (std::size_t index = 0; index < row.cells.size(); ++index) {
            const std::string& text = row.cells[index];
            m_hasDittos = m_hasDittos || isDitto(text);

            if (index >= m_columns.size()) {
                m_overflows = m_overflows || !text.empty();
                continue;
            }

            if (isNumericColumn(m_columns[index]) && !row.factsOf(index).exact)
                marks.note(text);
            noteNumber(m_columns[index], text);
        }

        if (visitRow)
            visitRow(*this, row);
    }

    m_style = marks.style(sheet().empty() ? separator() : '\0');
}

void ListTable::replaceDittos(ListRow& row) {
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        if (!isDitto(row.cells[index]) || m_above.cell(index).empty())
            continue;

        row.cells[index] = m_above.cells[index];
        if (index < row.facts.size()) {
            row.facts[index].exact = m_above.factsOf(index).exact;
            row.facts[index].shown = m_above.factsOf(index).shown;
        }
    }

    m_above = row;
}

bool ListTable::next(ListRow& row) {
    if (!m_reader->next(row))
        return false;
    if (m_hasDittos)
        replaceDittos(row);

    // A name is what the spreadsheet shows, even if the cell holds a number.
    const std::size_t columnCount = std::min({row.facts.size(), row.cells.size(), m_columns.size()});
    for (std::size_t index = 0; index < columnCount; ++index) {
        const Term* term = m_columns[index].term;
        if (term && term->kind == Kind::Choice && !row.facts[index].shown.empty())
            row.cells[index] = row.facts[index].shown;
    }
    return true;
}

NumberStyle ListTable::styleOf(const ListRow& row, std::size_t column) const {
    return row.factsOf(column).exact ? NumberStyle() : m_style;
}

char ListTable::decimalMark() const {
    if (m_style.decimalMark != 0 && sheet().empty())
        return m_style.decimalMark;
    return separator() == ';' ? ',' : '.';
}

std::optional<std::size_t> ListTable::columnOf(const Term& term) const {
    const auto found = std::ranges::find(m_columns, &term, &ListColumn::term);
    if (found == m_columns.end())
        return std::nullopt;
    return static_cast<std::size_t>(found - m_columns.begin());
}

void ListTable::requireFits(const ListRow& row) const {
    for (std::size_t index = m_columns.size(); index < row.cells.size(); ++index) {
        if (!row.cells[index].empty())
            throw Error(Error::Cause::Input, {},
                        {Text::tr("Column %1 holds “%2”, but has no heading. A decimal comma may have split a number."),
                         {std::to_string(index + 1), row.cells[index]}});
    }
}

std::string_view ListTable::cell(const ListRow& row, const Term& term) const {
    const auto column = columnOf(term);
    if (!column || meansAbsent(row.cell(*column)))
        return {};
    return row.cell(*column);
}

Error ListTable::located(const Error& error, const ListRow& row, std::optional<std::size_t> column) const {
    if (namesItsPlace(error))
        return error;

    const std::string line = std::to_string(row.line);
    for (std::size_t index = 0; index < m_columns.size() && !column; ++index) {
        if (m_columns[index].term && m_columns[index].term->id == error.field())
            column = index;
    }

    if (column)
        return {error.cause(),
                error.field(),
                {lineAndColumn, {line, std::to_string(*column + 1), m_columns[*column].heading, error.message()}}};

    Message cause = error.message();
    if (!error.field().empty())
        cause = named(error.field(), error.message());
    return {error.cause(), error.field(), {atLine, {line, cause}}};
}

} // namespace gradeline
