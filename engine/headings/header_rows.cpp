#include "engine/headings/header_rows.h"

#include "engine/headings/list_columns.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

std::string_view withoutBrackets(std::string_view text) {
    const bool bracketed =
        (text.starts_with('[') && text.ends_with(']')) || (text.starts_with('(') && text.ends_with(')'));
    return bracketed ? trimmed(text.substr(1, text.size() - 2)) : text;
}

/// Russian and Vietnamese forms number their columns in a row below the header.
bool numbersTheColumns(const ListRow& row) {
    constexpr std::size_t fewestColumns = 4;
    std::size_t count = 0;
    for (const std::string& cell : row.cells) {
        const std::string number = std::to_string(count + 1);
        if (!cell.empty() && cell != number && cell != '(' + number + ')')
            return false;
        count += cell.empty() ? 0U : 1U;
    }
    return count >= fewestColumns;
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
        if (isManhole && !below.cell(index).empty() && vocabulary.isUnit(below.cell(index)) && below.cell(index) != "-")
            return true;
    }
    return false;
}

struct JoinedRows {
    ListRow headings;
    bool isSurelyHeader = false;
};

/// Nothing if the row below holds values.
std::optional<JoinedRows> joinRows(const ListRow& header, const ListRow& below, const Vocabulary& vocabulary) {
    if (std::ranges::any_of(below.cells,
                            [&](const std::string& cell) { return isValue(withoutBrackets(cell), vocabulary); }))
        return std::nullopt;
    if (namesManhole(header, below, vocabulary))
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

        // The word for a name may be the start of another heading, as "Pipe" is above "Diameter".
        const bool isUnderName = upper.term && upper.term->id == "name";
        if (namesEndOfReach(upper, text, vocabulary))
            cell = text;
        else if (!unit && (ofNumbers || isUnderName || cell.empty()))
            cell = joinedName(upper, text, !cell.empty(), vocabulary);
    }
    return JoinedRows{joined, continues};
}

} // namespace

WholeHeader readWholeHeader(const ListRow& firstRow, RowReader& reader, const Vocabulary& vocabulary) {
    constexpr int mostFurtherRows = 3;
    WholeHeader header{firstRow, firstRow.line};

    // A middle row may make sense only together with the row below it, so it is kept on trial.
    ListRow onTrial = firstRow;
    ListRow below;
    for (int count = 0; count < mostFurtherRows && reader.next(below); ++count) {
        if (numbersTheColumns(below)) {
            header = {onTrial, below.line};
            continue;
        }

        const auto joined = joinRows(onTrial, below, vocabulary);
        if (!joined)
            break;

        onTrial = joined->headings;
        const bool namesMore = knownHeadings(onTrial, vocabulary, {}) > knownHeadings(header.headings, vocabulary, {});
        if (namesMore || joined->isSurelyHeader)
            header = {onTrial, below.line};
    }

    while (header.headings.cells.size() > 1 && header.headings.cells.back().empty())
        header.headings.cells.pop_back();
    return header;
}

} // namespace gradeline
