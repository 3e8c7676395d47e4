#include "engine/jobs/line/lists/listed_rows.h"

#include "engine/jobs/line/lists/line_tables.h"
#include "engine/jobs/line/lists/manhole_chain.h"
#include "engine/lists/list_terms.h"
#include "engine/lists/unread_column.h"
#include "engine/wording/names.h"

namespace gradeline {
namespace {

void requireOneMethod(const ListMethod& method, const ListRow& row) {
    const Description& description = method.standard().description();
    const QString named = foldedName(method.table().cell(row, listMethod));
    if (!named.isEmpty() && named != foldedName(description.id) && !matchesInAnyLanguage(description.name, named))
        throw Error::input(listMethod, Text::tr("A line has one method for all its reaches."));
}

RowCells readLineCells(const ListMethod& method, const ListRow& row, const Inputs& options) {
    RowCells cells;
    try {
        method.table().requireFits(row);
        requireOneMethod(method, row);
        cells = method.readCells(row, options);
    } catch (const Error& error) {
        cells.faults.push_back(method.faultOf(error, row));
    }

    warnOfHiddenCells(method, row, cells.redundant.remarks);
    return cells;
}

bool belongsToManhole(const Term& term) {
    return isManholeValue(term) || entersAtManhole(term);
}

/// Moves what a row says about its manhole out of its cells. What remains is about a reach.
ListedManhole extractManhole(const ListMethod& method, const ListRow& row, RowCells& cells) {
    ListedManhole manhole{nameOfManhole(method.table(), row)};
    for (const auto& [term, value] : cells.typed.inputs.all()) {
        if (belongsToManhole(*term))
            manhole.values.assign(*term, value);
    }
    for (const auto& [term, value] : manhole.values.all())
        cells.typed.inputs.erase(*term);

    std::vector<RowFault> ofReach;
    for (RowFault& fault : cells.faults) {
        const Field* field = fault.column ? method.uses()[*fault.column].field : nullptr;
        const bool isOfReach = field && !belongsToManhole(*field->term);
        if (isOfReach)
            ofReach.push_back(std::move(fault));
        else
            manhole.faults.push_back(std::move(fault));
    }
    cells.faults = std::move(ofReach);

    manhole.remarks = cells.redundant.remarks;
    warnOfUnread(unreadNumbers(method, row), manhole.remarks);
    return manhole;
}

/// The row of an outfall has no reach, so the values of a pipe in it may be meant for the reach that arrives.
void remarkOnPipeAtOutfall(const RowCells& cells, const std::vector<ListedReach>& reaches, ListedManhole& outfall) {
    std::ranges::copy(cells.faults, std::back_inserter(outfall.faults));

    for (const auto& [term, value] : cells.typed.inputs.all()) {
        const FieldValue* above = reaches.empty() ? nullptr : reaches.back().inputs().find(*term);
        if (value == FieldValue(0.0) || (above && *above == value))
            continue;

        outfall.remarks.warn(
            warningId::unusedInput,
            {Text::tr("%1 is not used in the row of %2, since no reach leaves it."), {*term, outfall.name}});
        outfall.remarks.leaveOpen(itemId::unusedInput,
                                  Text::tr("The values of a pipe must be in the row of its upstream manhole."));
    }
}

std::vector<ListRow> rowsWithoutTotals(ListTable& table, std::vector<Message>& skipped) {
    std::vector<ListRow> rows;
    for (ListRow row; table.next(row);) {
        // A manhole may be called "Sum", but then its reach leads somewhere.
        Message note;
        if (table.cell(row, key::to).empty())
            note = noteOfTotalsRow(row);

        if (note.empty())
            rows.push_back(row);
        else
            skipped.push_back(std::move(note));
    }
    table.rewind();
    return rows;
}

} // namespace

ListedLine readListedRows(ListTable& table, const ListMethod& method, const Inputs& options) {
    ListedLine line;
    std::vector<ListRow> rows = rowsWithoutTotals(table, line.skippedRows);
    if (method.kind() == ListKind::ManholeChain)
        movePipesToUpperRows(rows, method);

    for (std::size_t index = 0; index < rows.size(); ++index) {
        const ListRow& row = rows[index];
        RowCells cells = readLineCells(method, row, options);
        auto [from, to] = manholesOfReach(table, row);
        if (method.kind() == ListKind::Reaches) {
            line.reaches.push_back({from, to, row, std::move(cells)});
            continue;
        }

        ListedManhole& manhole = line.manholes.emplace_back(extractManhole(method, row, cells));
        bool hasReach = method.kind() == ListKind::ManholesWithPipes && !to.empty();
        if (method.kind() == ListKind::ManholeChain && index + 1 < rows.size()) {
            hasReach = true;
            to = nameOfManhole(table, rows[index + 1]);
        }

        if (hasReach)
            line.reaches.push_back({manhole.name, to, row, std::move(cells)});
        else
            remarkOnPipeAtOutfall(cells, line.reaches, manhole);
    }

    if (method.kind() == ListKind::ManholeChain)
        checkOrderOfChain(line);
    return line;
}

} // namespace gradeline
