#include "engine/documents/files/list_columns.h"

#include "engine/documents/text/names.h"
#include "engine/documents/text/size_text.h"
#include "engine/documents/text/unit_names.h"
#include "engine/documents/text/utf8.h"
#include "engine/model/keys.h"
#include "engine/standards/registry.h"

#include <algorithm>

namespace gradeline {
namespace {

using Role = ListColumn::Role;

std::string_view withoutBrackets(std::string_view text) {
    const bool bracketed =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('(') && text.ends_with(')'));
    return bracketed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

const ColumnChoice* choiceFor(const ListRow& header, std::size_t column, const Heading& read,
                              const std::vector<ColumnChoice>& choices) {
    const auto found = std::find_if(choices.rbegin(), choices.rend(),
                                    [&](const ColumnChoice& choice) { return choice.names(header, column, read); });
    return found == choices.rend() ? nullptr : &*found;
}

void blame(ListColumn& column, const ListRow& header, std::size_t index, const Error& cause) {
    column.fault = Error(
        Error::Cause::Input, cause.field(),
        {lineAndColumn, {std::to_string(header.line), std::to_string(index + 1), column.heading, cause.message()}});
}

ListColumn columnOf(const ListRow& header, std::size_t index, const Vocabulary& vocabulary,
                    const std::vector<ColumnChoice>& choices) {
    ListColumn column{.heading = header.cells[index], .read = vocabulary.read(header.cells[index])};
    const ColumnChoice* choice = choiceFor(header, index, column.read, choices);
    column.chosen = choice != nullptr;
    column.term = choice ? choice->term : column.read.term;
    if (!column.term) {
        const QString lower = toQt(column.heading).toLower();
        const bool forChecking = lower == "tolerance" || lower.startsWith("expected_") || lower.startsWith("result_");
        column.role = choice || column.read.noField || forChecking ? Role::Ignored : Role::Unknown;
        return column;
    }
    column.role = Role::Field;
    if (choice && (!choice->unit.empty() || (column.term != column.read.term &&
                                             (column.read.unitImplied || !vocabulary.isUnit(column.read.unit)))))
        column.read = {column.read.name, choice->unit};
    if (isNumeric(column.term->kind) && !meansNoUnit(*column.term, column.read.unit)) {
        column.unit = unitFor(*column.term, column.read.unit);
        if (!column.unit)
            blame(column, header, index, unknownUnit(*column.term, column.read.unit));
    }
    return column;
}

/// Whether a batch could have written this column as a result. An input of the same name has a twin that is.
bool couldBeResult(const ListColumn& column, const std::vector<ListColumn>& columns) {
    const auto idOf = [](const ListColumn& any) { return any.heading.substr(0, any.heading.find(" [")); };
    const std::string id = idOf(column);
    if (id.starts_with("result_") || id == "verdict" || id == "not_checked")
        return true;
    const auto gives = [&](const Standard* standard) {
        return std::ranges::count(standard->description().results, id, &Term::id) > 0;
    };
    return std::ranges::any_of(allStandards(), gives) && std::ranges::count(columns, "result_" + id, idOf) == 0;
}

/// A batch writes its results from the size to the column "error", all under their ids. Columns that the user has put
/// between them stay.
void markOldResults(std::vector<ListColumn>& columns, const ListRow& header) {
    const std::vector<std::string_view> ending{"failed_checks", "warnings", "error"};
    const auto found =
        std::search(columns.begin(), columns.end(), ending.begin(), ending.end(),
                    [](const ListColumn& column, std::string_view heading) { return column.heading == heading; });
    if (found == columns.end())
        return;
    auto first = found;
    while (first != columns.begin() && first->heading != "size" && first->heading != "result_size")
        --first;
    if (first == columns.begin())
        return;
    const auto isInput = [&](const ListColumn& column) { return column.term && !couldBeResult(column, columns); };
    if (first->heading == "size" && std::any_of(first, found, isInput)) {
        blame(
            *first, header, static_cast<std::size_t>(first - columns.begin()),
            Error::input(
                key::size,
                Text::tr(
                    "This may be an input, or a result of an earlier run. Remove the columns of that run’s results.")));
        return;
    }
    for (auto column = first; column != found + std::ssize(ending); ++column) {
        if (column >= found || couldBeResult(*column, columns))
            *column = {.heading = column->heading, .role = Role::OldResult};
    }
}

/// Of the columns that name one field, the user's choice goes before an id, an exact name, and last a loose one.
int rank(const ListColumn& column) {
    if (column.chosen)
        return 3;
    return (column.read.exact ? 1 : 0) + (column.read.name == column.term->id ? 1 : 0);
}

/// Of two names of the reach, or two texts under different headings, the first will do.
bool cannotChoose(const ListColumn& one, const ListColumn& other) {
    const bool sameName = foldedName(one.read.name) == foldedName(other.read.name) && one.chosen == other.chosen;
    return (sameName || rank(one) == rank(other)) &&
           (isNumeric(one.term->kind) || other.chosen || (sameName && one.term->id != "name"));
}

bool isValue(std::string_view text, const Vocabulary& vocabulary) {
    return text == "1" || (holdsNumber(text) && !vocabulary.isUnit(text) && !vocabulary.read(text).term);
}

/// The two halves of a name. The lower one stands alone if the upper is another column's and makes no sense with it.
std::string joinedName(const Heading& upper, std::string_view lower, bool ownUpper, const Vocabulary& vocabulary) {
    const std::string name = upper.name + ' ' + std::string(lower) +
                             (upper.unit.empty() || upper.unitImplied ? "" : " [" + upper.unit + ']');
    return !ownUpper && !vocabulary.read(name).term && vocabulary.read(lower).term ? std::string(lower) : name;
}

void settleRivals(std::vector<ListColumn>& columns, const ListRow& header) {
    for (std::size_t index = 0; index < columns.size(); ++index) {
        ListColumn& column = columns[index];
        const auto earlier = std::ranges::find(columns, column.term, &ListColumn::term);
        if (!column.term || &*earlier == &column)
            continue;
        if (cannotChoose(*earlier, column)) {
            blame(column, header, index,
                  Error::input(*column.term, {Text::tr("Column %1 is %2 already. Have one of them ignored."),
                                              {std::to_string(earlier - columns.begin() + 1), *column.term}}));
            continue;
        }
        const bool wins = rank(column) > rank(*earlier);
        ListColumn& loser = wins ? *earlier : column;
        const bool settled = (wins ? column : *earlier).chosen || !isNumeric(column.term->kind);
        loser = {.heading = loser.heading,
                 .role = settled ? Role::Ignored : Role::Unknown,
                 .read = loser.read,
                 .rival = loser.term};
    }
}

} // namespace

bool ColumnChoice::names(const ListRow& header, std::size_t column, const Heading& read) const {
    const auto is = [wanted = toQt(heading).simplified()](const std::string& text) {
        return wanted.compare(toQt(text).simplified(), Qt::CaseInsensitive) == 0;
    };
    // A heading as it stands is not also the name of another, as "Flow" would be of "Flow [l/s]".
    return heading == '#' + std::to_string(column + 1) || is(header.cells[column]) ||
           (!wholeHeading && is(read.name) && std::ranges::none_of(header.cells, is));
}

bool holdsNumber(std::string_view cell) {
    if (cell.starts_with('=') || (cell.starts_with('#') && cell.find_first_of("!?/") != std::string_view::npos))
        return true;
    const NumberReading number = readNumber(withoutSizeSign(cell), {0, false});
    return number.status != NumberReading::Status::Malformed && !number.rest.starts_with('-');
}

std::size_t knownHeadings(const ListRow& row, const Vocabulary& vocabulary, const std::vector<ColumnChoice>& choices) {
    std::size_t known = 0;
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        const Heading read = vocabulary.read(row.cells[index]);
        const ColumnChoice* choice = choiceFor(row, index, read, choices);
        known += read.term || (choice && !choice->heading.starts_with('#')) ? 1U : 0U;
    }
    return known;
}

std::optional<ListRow> joinedHeader(const ListRow& header, const ListRow& below, const Vocabulary& vocabulary) {
    if (std::ranges::any_of(below.cells,
                            [&](const std::string& cell) { return isValue(withoutBrackets(cell), vocabulary); }))
        return std::nullopt;
    ListRow joined{header.line, header.cells};
    joined.cells.resize(std::max(header.cells.size(), below.cells.size()));
    bool continues = false; // It has a unit, or the cells of a header that is merged

    std::string_view above; // A name over several columns stands in the first of them
    for (std::size_t index = 0; index < joined.cells.size(); ++index) {
        const std::string_view text = withoutBrackets(below.cell(index));
        above = header.cell(index).empty() ? above : header.cell(index);
        continues = continues || (!text.empty() && text == header.cell(index));
        if (text.empty() || text == "-" || text == above)
            continue;
        const bool unit = vocabulary.isUnit(text);
        std::string& cell = joined.cells[index];
        const Heading upper = vocabulary.read(above);
        const bool ofNumbers = !upper.term || isNumeric(upper.term->kind);
        continues = continues || (unit && ofNumbers);
        if (unit && (upper.unitImplied || upper.unit != text))
            cell.append(" [").append(text).append("]");
        if (!unit && (ofNumbers || cell.empty()))
            cell = joinedName(upper, text, !cell.empty(), vocabulary);
    }
    if (continues || knownHeadings(joined, vocabulary, {}) > knownHeadings(header, vocabulary, {}))
        return joined;
    return std::nullopt;
}

std::vector<ListColumn> columnsOf(const ListRow& header, const Vocabulary& vocabulary,
                                  const std::vector<ColumnChoice>& choices) {
    std::vector<ListColumn> columns;
    columns.reserve(header.cells.size());
    for (std::size_t index = 0; index < header.cells.size(); ++index)
        columns.push_back(columnOf(header, index, vocabulary, choices));
    markOldResults(columns, header);
    settleRivals(columns, header);
    for (std::size_t index = 0; index < columns.size(); ++index) {
        ListColumn& column = columns[index];
        const Term* meant =
            column.role == Role::Unknown && !column.rival ? vocabulary.nearMiss(column.read.name) : nullptr;
        if (meant && std::ranges::count(columns, meant, &ListColumn::term) == 0)
            blame(column, header, index,
                  Error::input(*meant, {Text::tr("There is no such field. Did you mean %1?"), {*meant}}));
    }
    return columns;
}

} // namespace gradeline
