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
                                    [&](const ColumnChoice& choice) { return choice.matches(header, column, read); });
    return found == choices.rend() ? nullptr : &*found;
}

/// Returns whether the unit that was read from a heading gives way to the user's choice.
bool choiceOverridesUnit(const ColumnChoice& choice, const Heading& read, const Vocabulary& vocabulary) {
    if (!choice.unit.empty())
        return true;
    return choice.term != read.term && (read.unitImplied || !vocabulary.isUnit(read.unit));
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
    if (choice && choiceOverridesUnit(*choice, column.read, vocabulary))
        column.read = {column.read.name, choice->unit};

    if (isNumeric(column.term->kind) && !meansNoUnit(*column.term, column.read.unit)) {
        column.unit = unitFor(*column.term, column.read.unit);
        if (!column.unit)
            column.setHeadingFault(header, index, unknownUnit(*column.term, column.read.unit));
    }
    return column;
}

/// Ranks the columns that name one field. The user's choice comes first, then an id, an exact name and a loose name.
int headingPriority(const ListColumn& column) {
    if (column.chosen)
        return 3;

    const bool isId = column.read.name == column.term->id;
    return (column.read.exact ? 1 : 0) + (isId ? 1 : 0);
}

/// Returns whether the user has to choose between two columns of one field. Of two names of the reach, or of two texts
/// under different headings, the first will do.
bool areAmbiguousColumns(const ListColumn& one, const ListColumn& other) {
    const bool sameName = foldedName(one.read.name) == foldedName(other.read.name) && one.chosen == other.chosen;
    if (!sameName && headingPriority(one) != headingPriority(other))
        return false;
    return isNumeric(one.term->kind) || other.chosen || (sameName && one.term->id != "name");
}

/// Takes the field away from a column, because another column names it better.
void demoteColumn(ListColumn& loser, const ListColumn& winner) {
    const bool isCertain = winner.chosen || !isNumeric(winner.term->kind);
    loser = {.heading = loser.heading,
             .role = isCertain ? Role::Ignored : Role::Unknown,
             .read = loser.read,
             .rival = loser.term};
}

void resolveDuplicateColumns(std::vector<ListColumn>& columns, const ListRow& header) {
    for (std::size_t index = 0; index < columns.size(); ++index) {
        ListColumn& column = columns[index];
        const auto earlier = std::ranges::find(columns, column.term, &ListColumn::term);
        if (!column.term || &*earlier == &column)
            continue;

        if (areAmbiguousColumns(*earlier, column)) {
            column.setHeadingFault(
                header, index,
                Error::input(*column.term, {Text::tr("Column %1 is already read as %2. Ignore one of the two."),
                                            {std::to_string(earlier - columns.begin() + 1), *column.term}}));
            continue;
        }

        if (headingPriority(column) > headingPriority(*earlier))
            demoteColumn(*earlier, column);
        else
            demoteColumn(column, *earlier);
    }
}

/// Gives a fault to each unknown column whose heading is a typing error for a field that has no column.
void reportMistypedHeadings(std::vector<ListColumn>& columns, const ListRow& header, const Vocabulary& vocabulary) {
    for (std::size_t index = 0; index < columns.size(); ++index) {
        ListColumn& column = columns[index];
        if (column.role != Role::Unknown || column.rival)
            continue;

        const Term* meant = vocabulary.findMistypedTerm(column.read.name);
        if (meant && std::ranges::count(columns, meant, &ListColumn::term) == 0)
            column.setHeadingFault(
                header, index, Error::input(*meant, {Text::tr("There is no such field. Did you mean %1?"), {*meant}}));
    }
}

} // namespace

bool ColumnChoice::matches(const ListRow& header, std::size_t column, const Heading& read) const {
    const QString wanted = toQt(heading).simplified();
    const auto isWanted = [&wanted](const std::string& text) {
        return wanted.compare(toQt(text).simplified(), Qt::CaseInsensitive) == 0;
    };
    if (heading == '#' + std::to_string(column + 1) || isWanted(header.cells[column]))
        return true;

    // A heading as it stands is not also the name of another, as "Flow" would be of "Flow [l/s]".
    return !wholeHeading && isWanted(read.name) && std::ranges::none_of(header.cells, isWanted);
}

void ListColumn::setHeadingFault(const ListRow& header, std::size_t index, const Error& cause) {
    fault = Error(Error::Cause::Input, cause.field(),
                  {lineAndColumn, {std::to_string(header.line), std::to_string(index + 1), heading, cause.message()}});
}

bool holdsNumber(std::string_view cell) {
    for (const std::string_view sign : {"~", "≈", "<", ">", "≤", "≥", "ca.", "approx."}) {
        if (cell.starts_with(sign))
            cell = trimmed(cell.substr(sign.size()));
    }

    const bool isSpreadsheetError = cell.starts_with('#') && cell.find_first_of("!?/") != std::string_view::npos;
    if (cell.starts_with('=') || isSpreadsheetError)
        return true;

    const NumberReading number = readNumber(withoutSizeSign(cell), {0, false});
    return number.status != NumberReading::Status::Malformed && !number.rest.starts_with('-');
}

bool isBareNumber(std::string_view cell) {
    const NumberReading number = readNumber(withoutDiameterSign(cell), {'.', true});
    if (number.status != NumberReading::Status::Read)
        return false;

    const bool isChainage = number.rest.starts_with('+'); // An example is 1+250.
    return (number.rest.empty() && number.value != 0.0) || isChainage;
}

std::size_t countKnownHeadings(const ListRow& row, const Vocabulary& vocabulary,
                               const std::vector<ColumnChoice>& choices) {
    std::size_t known = 0;
    for (std::size_t index = 0; index < row.cells.size(); ++index) {
        const Heading read = vocabulary.read(row.cells[index]);
        const ColumnChoice* choice = choiceFor(row, index, read, choices);
        const bool isChosenByName = choice && !choice->heading.starts_with('#');
        if (read.term || isChosenByName)
            ++known;
    }
    return known;
}

std::vector<ListColumn> identifyColumns(const ListRow& header, const Vocabulary& vocabulary,
                                        const std::vector<ColumnChoice>& choices) {
    std::vector<ListColumn> columns;
    columns.reserve(header.cells.size());
    for (std::size_t index = 0; index < header.cells.size(); ++index)
        columns.push_back(columnOf(header, index, vocabulary, choices));

    markOldResults(columns, header);
    resolveDuplicateColumns(columns, header);
    reportMistypedHeadings(columns, header, vocabulary);

    return columns;
}

} // namespace gradeline
