#include "engine/jobs/line/lists/manhole_chain.h"

#include "engine/lists/list_terms.h"
#include "engine/wording/trade_words.h"

namespace gradeline {
namespace {

bool isEmptyOrZero(std::string_view cell) {
    return cell.find_first_not_of("0.,") == std::string_view::npos || meansAbsent(cell);
}

bool describesReach(const ColumnUse& use) {
    if (use.as == ColumnUse::As::OwnResult || use.as == ColumnUse::As::Material)
        return true;
    return use.field && !isManholeValue(*use.field->term) && !entersAtManhole(*use.field->term);
}

void moveColumnUp(std::vector<ListRow>& rows, std::size_t column) {
    for (std::size_t index = 0; index < rows.size(); ++index) {
        const ListRow none;
        const ListRow& below = index + 1 < rows.size() ? rows[index + 1] : none;
        ListRow& row = rows[index];

        row.cells.resize(std::max(row.cells.size(), column + 1));
        row.cells[column] = below.cell(column);
        if (!row.facts.empty()) {
            row.facts.resize(row.cells.size());
            row.facts[column] = below.factsOf(column);
        }
    }
}

void requireOneDirection(ListedLine& line) {
    std::optional<bool> rises;
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        const auto upper = line.manholes[index].values.get(listKey::chainage);
        const auto lower = line.manholes[index + 1].values.get(listKey::chainage);
        if (!upper || !lower)
            continue;

        if (!rises)
            rises = *lower > *upper;
        if (*rises != (*lower > *upper))
            line.reaches[index].addFault(Error::input(
                listKey::chainage,
                {Text::tr("The chainage turns back after %1. For a line with branches, add the column %2."),
                 {line.reaches[index].from, key::to}}));
    }
}

} // namespace

void movePipesToUpperRows(std::vector<ListRow>& rows, const ListMethod& method) {
    if (rows.size() < 2)
        return;

    for (std::size_t column = 0; column < method.uses().size(); ++column) {
        const bool isInLowerRows = isEmptyOrZero(rows.front().cell(column)) && !isEmptyOrZero(rows.back().cell(column));
        if (describesReach(method.uses()[column]) && isInLowerRows)
            moveColumnUp(rows, column);
    }
}

void checkOrderOfChain(ListedLine& line) {
    if (line.reaches.empty())
        return;
    requireOneDirection(line);

    // Given inverts show the direction beyond doubt, because a reach that rises fails its checks.
    const Inputs& head = line.manholes.front().values;
    const auto headGround = head.get(listKey::ground);
    const auto outfallGround = line.manholes.back().values.get(listKey::ground);
    const bool groundRises = headGround && outfallGround && *outfallGround > *headGround;
    if (head.has(listKey::invert) || !groundRises)
        return;

    for (ListedReach& reach : line.reaches)
        reach.remarks().leaveOpen(
            itemId::otherReaches,
            Text::tr("The rows are read from the head down to the outfall, but the ground rises. If "
                     "the list starts at the outfall, reverse its rows."));
}

} // namespace gradeline
