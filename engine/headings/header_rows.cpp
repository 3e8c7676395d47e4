#include "engine/headings/header_rows.h"

#include "engine/headings/list_columns.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

std::string_view withoutBrackets(std::string_view text) {
    const bool isBracketed =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('(') && text.ends_with(')'));
    if (!isBracketed)
        return text;
    return trimmed(text.substr(1, text.size() - 2));
}

/// Russian and Vietnamese forms number their columns in a row below the header.
bool isRowOfColumnNumbers(const ListRow& row) {
    constexpr std::size_t minimumColumns = 4;

    std::size_t count = 0;
    for (const std::string& cell : row.cells) {
        if (cell.empty())
            continue;

        const std::string number = std::to_string(count + 1);
        if (cell != number && cell != '(' + number + ')')
            return false;
        ++count;
    }
    return count >= minimumColumns;
}

bool isValue(std::string_view text, const Vocabulary& vocabulary) {
    return text == "1" || (holdsNumber(text) && !vocabulary.isUnit(text) && !vocabulary.read(text).term);
}

/// Joins the two halves of a name. The lower half stands alone if the upper half belongs to another column and makes
/// no sense with it.
std::string joinedName(const Heading& upper, std::string_view lower, bool isOwnUpper, const Vocabulary& vocabulary) {
    std::string name = upper.name + ' ' + std::string(lower);
    if (!upper.unit.empty() && !upper.unitImplied)
        name += " [" + upper.unit + ']';

    if (!isOwnUpper && !vocabulary.read(name).term && vocabulary.read(lower).term)
        return std::string(lower);
    return name;
}

/// "From" and "to" often stand under one word for the reach or its manholes, such as "Section".
bool namesEndOfReach(const Heading& upper, std::string_view lower, const Vocabulary& vocabulary) {
    const Term* end = vocabulary.read(lower).term;
    const bool isUnderName = upper.term && (upper.term->id == "name" || upper.term->id == "manhole");
    return isUnderName && end && (end->id == "from" || end->id == "to");
}

/// The names M2 and C are also units. Under the heading of a manhole they are names.
bool namesManhole(const ListRow& header, const ListRow& below, const Vocabulary& vocabulary) {
    for (std::size_t index = 0; index < header.cells.size(); ++index) {
        const Term* term = vocabulary.read(header.cells[index]).term;
        const bool isManhole = term && (term->id == "from" || term->id == "to" || term->id == "manhole");
        const std::string_view text = below.cell(index);
        if (isManhole && !text.empty() && vocabulary.isUnit(text) && text != "-")
            return true;
    }
    return false;
}

struct JoinedRows {
    ListRow headings;
    bool isSurelyHeader = false; ///< The lower row has a unit, or repeats a merged cell of the header.
};

/// Adds the text of the lower row to one heading. Returns whether that text is the unit of a column of numbers.
bool extendHeading(std::string& heading, std::string_view above, std::string_view text, const Vocabulary& vocabulary) {
    const bool isUnit = vocabulary.isUnit(text);
    const Heading upper = vocabulary.read(above);
    const bool mayHoldNumbers = !upper.term || isNumeric(upper.term->kind);
    if (isUnit && (upper.unitImplied || upper.unit != text))
        heading.append(" [").append(text).append("]");

    // The word for a name may be the start of another heading, as "Pipe" is above "Diameter".
    const bool isUnderName = upper.term && upper.term->id == "name";
    if (namesEndOfReach(upper, text, vocabulary))
        heading = text;
    else if (!isUnit && (mayHoldNumbers || isUnderName || heading.empty()))
        heading = joinedName(upper, text, !heading.empty(), vocabulary);

    return isUnit && mayHoldNumbers;
}

/// Joins a header with the row below it. Returns nothing if that row holds values.
std::optional<JoinedRows> joinRows(const ListRow& header, const ListRow& below, const Vocabulary& vocabulary) {
    const auto holdsValue = [&](const std::string& cell) { return isValue(withoutBrackets(cell), vocabulary); };
    if (std::ranges::any_of(below.cells, holdsValue) || namesManhole(header, below, vocabulary))
        return std::nullopt;

    ListRow joined{header.line, header.cells};
    joined.cells.resize(std::max(header.cells.size(), below.cells.size()));
    bool isSurelyHeader = false;

    std::string_view above; // A name over several columns stands in the first of them.
    for (std::size_t index = 0; index < joined.cells.size(); ++index) {
        if (!header.cell(index).empty())
            above = header.cell(index);

        const std::string_view text = withoutBrackets(below.cell(index));
        if (!text.empty() && text == header.cell(index))
            isSurelyHeader = true;
        if (text.empty() || text == "-" || text == above)
            continue;

        const bool isUnitOfNumbers = extendHeading(joined.cells[index], above, text, vocabulary);
        if (isUnitOfNumbers)
            isSurelyHeader = true;
    }
    return JoinedRows{joined, isSurelyHeader};
}

} // namespace

WholeHeader readWholeHeader(const ListRow& firstRow, RowReader& reader, const Vocabulary& vocabulary) {
    constexpr int maximumFurtherRows = 3;
    WholeHeader header{firstRow, firstRow.line};

    // A middle row may make sense only together with the row below it, so it is kept as a candidate.
    ListRow candidate = firstRow;
    ListRow below;
    for (int count = 0; count < maximumFurtherRows && reader.next(below); ++count) {
        if (isRowOfColumnNumbers(below)) {
            header = {candidate, below.line};
            continue;
        }

        const auto joined = joinRows(candidate, below, vocabulary);
        if (!joined)
            break;

        candidate = joined->headings;
        const bool namesMore =
            countKnownHeadings(candidate, vocabulary, {}) > countKnownHeadings(header.headings, vocabulary, {});
        if (namesMore || joined->isSurelyHeader)
            header = {candidate, below.line};
    }

    while (header.headings.cells.size() > 1 && header.headings.cells.back().empty())
        header.headings.cells.pop_back();
    return header;
}

} // namespace gradeline
