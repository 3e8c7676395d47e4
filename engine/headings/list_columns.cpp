#include "engine/headings/list_columns.h"

#include "engine/headings/old_results.h"
#include "engine/wording/names.h"
#include "engine/wording/size_text.h"
#include "engine/wording/unit_names.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

using Role = ListColumn::Role;

const ColumnChoice* choiceFor(const ListRow& header, std::size_t column, const Heading& read,
                              const std::vector<ColumnChoice>& choices) {
    const auto found = std::find_if(choices.rbegin(), choices.rend(),
                                    [&](const ColumnChoice& choice) { return choice.names(header, column, read); });
    return found == choices.rend() ? nullptr : &*found;
}

ListColumn columnOf(const ListRow& header, std::size_t index, const Vocabulary& vocabulary,
                    const std::vector<ColumnChoice>& choices) {
    ListColumn column{.heading = header.cells[index], .read = vocabulary.read(header.cells[index])};
    const ColumnChoice* choice = choiceFor(header, index, column.read, choices);
    column.chosen = choice != nullptr;
    column.term = choice ? choice->term : column.read.term;
    if (!column.term) {
        const bool isKnown = choice || column.read.noField || holdsResultsForChecking(column);
        column.role = isKnown ? Role::Ignored : Role::Unknown;
        return column;
    }
    column.role = Role::Field;
    if (choice && (!choice->unit.empty() || (column.term != column.read.term &&
                                             (column.read.unitImplied || !vocabulary.isUnit(column.read.unit)))))
        column.read = {column.read.name, choice->unit};
    if (isNumeric(column.term->kind) && !meansNoUnit(*column.term, column.read.unit)) {
        column.unit = unitFor(*column.term, column.read.unit);
        if (!column.unit)
            column.blame(header, index, unknownUnit(*column.term, column.read.unit));
    }
    return column;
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

void settleRivals(std::vector<ListColumn>& columns, const ListRow& header) {
    for (std::size_t index = 0; index < columns.size(); ++index) {
        ListColumn& column = columns[index];
        const auto earlier = std::ranges::find(columns, column.term, &ListColumn::term);
        if (!column.term || &*earlier == &column)
            continue;
        if (cannotChoose(*earlier, column)) {
            column.blame(header, index,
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

void ListColumn::blame(const ListRow& header, std::size_t index, const Error& cause) {
    fault = Error(Error::Cause::Input, cause.field(),
                  {lineAndColumn, {std::to_string(header.line), std::to_string(index + 1), heading, cause.message()}});
}

bool holdsNumber(std::string_view cell) {
    for (const std::string_view sign : {"~", "≈", "<", ">", "≤", "≥", "ca.", "approx."}) {
        if (cell.starts_with(sign))
            cell = trimmed(cell.substr(sign.size()));
    }

    if (cell.starts_with('=') || (cell.starts_with('#') && cell.find_first_of("!?/") != std::string_view::npos))
        return true;
    const NumberReading number = readNumber(withoutSizeSign(cell), {0, false});
    return number.status != NumberReading::Status::Malformed && !number.rest.starts_with('-');
}

bool isBareNumber(std::string_view cell) {
    const NumberReading number = readNumber(withoutDiameterSign(cell), {'.', true});
    if (number.status != NumberReading::Status::Read)
        return false;
    return (number.rest.empty() && number.value != 0.0) || number.rest.starts_with('+'); // As in the chainage 1+250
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
            column.blame(header, index,
                         Error::input(*meant, {Text::tr("There is no such field. Did you mean %1?"), {*meant}}));
    }
    return columns;
}

} // namespace gradeline
