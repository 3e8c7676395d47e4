#include "engine/lists/unread_column.h"

#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/shared/roughness.h"
#include "engine/wording/names.h"
#include "engine/wording/size_text.h"
#include "engine/wording/trade_words.h"
#include "engine/wording/unit_names.h"

#include <algorithm>

namespace gradeline {
namespace {

const Term* findPossibleChoiceField(std::string_view cell, const Description& description, const Inputs& inputs) {
    constexpr std::size_t shortestWord = 2;
    const QString folded = cell.size() < shortestWord ? QString() : foldedName(cell);
    for (const std::string& id : choicesMeantBy(folded)) {
        for (const Term* term : {&key::shape, &key::material}) {
            const Field* field = description.findField(*term);
            const bool isOtherThanDefault = field && field->findChoice(id) && id != field->choices.front().id;
            if (isOtherThanDefault && !isGiven(*description.slotOf(*term), inputs))
                return term;
        }
    }
    return nullptr;
}

bool startsWithPipe(std::string_view cell) {
    const std::string_view bare = withoutSizeSign(cell);
    const NumberReading number = readNumber(bare, {'.', true});
    if (number.status != NumberReading::Status::Read || number.rest.starts_with('-'))
        return false;

    constexpr double minimumMillimetres = 50.0; // A reach may well be called D3.
    const bool hasSizeSign = bare.size() != cell.size();
    if (hasSizeSign && number.value >= minimumMillimetres)
        return true;
    if (number.rest.empty())
        return false;

    const std::string_view nextWord = number.rest.substr(0, number.rest.find(' '));
    return unitFor(key::size, nextWord) || !choicesMeantBy(foldedName(number.rest)).empty();
}

/// Returns whether a text such as "DN 300 B" or "225 VC" gives a size.
bool describesPipe(std::string_view cell) {
    for (std::size_t at = cell.find(' '); at != std::string_view::npos; at = cell.find(' ', at + 1)) {
        const std::string_view rest = cell.substr(at + 1);
        if (withoutSizeSign(rest).size() != rest.size() && startsWithPipe(rest))
            return true;
    }
    return startsWithPipe(cell);
}

/// Returns whether the roughness that was used can stand for this material, in a sewer whose method takes no material.
bool suitsUsualRoughness(std::string_view material, const RowCalculation& calculation) {
    const Description& description = calculation.description;
    const Slot* roughness = roughnessSlotOf(description);
    if (roughness && isGiven(*roughness, calculation.inputs))
        return true;

    const std::vector<std::string> meant = choicesMeantBy(foldedName(material));
    const auto means = [&](std::string_view id) { return std::ranges::count(meant, id) > 0; };
    if (!roughness) // The method is for plastic pipes alone.
        return means("plastic") || means("corrugated-polyethylene");
    return !meant.empty() && !means("annular-metal") && !means("corrugated-polyethylene");
}

std::string headingOf(const ListTable& table, std::size_t column) {
    const std::string& heading = table.columns()[column].heading;
    return heading.empty() ? '#' + std::to_string(column + 1) : heading;
}

Message couldBeMessage(const ListTable& table, std::size_t column, const Term& term) {
    return {Text::tr("The column “%1” was not read, but it could be %2."), {headingOf(table, column), term}};
}

Message notTakenMessage(const ListTable& table, std::size_t column) {
    return {Text::tr("The column “%1” was not read, since this method does not take %2."),
            {headingOf(table, column), *table.columns()[column].term}};
}

/// Returns the warning for a number that was not read. It is empty if the cell holds no such number.
Message unreadNumberWarning(const ListMethod& method, std::size_t column, std::string_view text) {
    const ListTable& table = method.table();
    const ColumnUse::As as = method.uses()[column].as;
    if (as == ColumnUse::As::NotTaken)
        return notTakenMessage(table, column);
    if (as == ColumnUse::As::WhichEnd)
        return {
            Text::tr("The column “%1” was not read, since its heading does not say which end of the reach it is for."),
            {headingOf(table, column)}};
    if (as != ColumnUse::As::Unknown || !holdsNumber(text))
        return {};

    if (const Term* rival = table.columns()[column].rival)
        return couldBeMessage(table, column, *rival);
    return {Text::tr("The column “%1” was not read."), {headingOf(table, column)}};
}

/// Returns the warning for words that were not read. It is empty if they can do no harm.
Message unreadWordsWarning(const ListMethod& method, std::size_t column, std::string_view text,
                           const RowCalculation& calculation) {
    const ListTable& table = method.table();
    const ColumnUse::As as = method.uses()[column].as;
    if (as == ColumnUse::As::Material && !suitsUsualRoughness(text, calculation))
        return notTakenMessage(table, column);
    if (as != ColumnUse::As::Label && as != ColumnUse::As::Unknown)
        return {};

    // The unknown is what is left out, so a size that is not read turns the check of a pipe into the choice of another.
    if (calculation.choosesSize && describesPipe(text))
        return couldBeMessage(table, column, key::size);
    if (as == ColumnUse::As::Label)
        return {};

    const Term* choice = findPossibleChoiceField(text, calculation.description, calculation.inputs);
    return choice ? couldBeMessage(table, column, *choice) : Message();
}

std::vector<UnreadColumn> findUnread(const ListMethod& method, const ListRow& row, const RowCalculation* calculation) {
    std::vector<UnreadColumn> unread;
    for (std::size_t column = 0; column < method.uses().size(); ++column) {
        const std::string_view text = row.cell(column);
        if (method.uses()[column].as == ColumnUse::As::Input || text.empty() || meansAbsent(text))
            continue;

        Message warning = unreadNumberWarning(method, column, text);
        if (warning.empty() && calculation)
            warning = unreadWordsWarning(method, column, text, *calculation);
        if (!warning.empty())
            unread.push_back({column, std::move(warning)});
    }
    return unread;
}

} // namespace

std::vector<UnreadColumn> unreadNumbers(const ListMethod& method, const ListRow& row) {
    return findUnread(method, row, nullptr);
}

std::vector<UnreadColumn> unreadCells(const ListMethod& method, const ListRow& row, const RowCalculation& calculation) {
    return findUnread(method, row, &calculation);
}

void warnOfUnread(const std::vector<UnreadColumn>& unread, Remarks& remarks) {
    for (const UnreadColumn& column : unread) {
        remarks.warn(warningId::unreadColumn, column.message);
        remarks.leaveOpen(itemId::unreadColumn, Text::tr("Assign the column to a field, or ignore it."));
    }
}

void warnOfHiddenCells(const ListMethod& method, const ListRow& row, Remarks& remarks) {
    if (row.facts.empty())
        return;

    bool isRowHidden = true;
    for (std::size_t column = 0; column < row.cells.size(); ++column)
        isRowHidden = isRowHidden && (row.cells[column].empty() || row.factsOf(column).hidden);
    if (isRowHidden) {
        remarks.warn(warningId::hiddenCells,
                     {Text::tr("Row %1 of the sheet “%2” is hidden or filtered out, and was read."),
                      {std::to_string(row.line), method.table().sheet()}});
        return;
    }

    for (std::size_t column = 0; column < method.uses().size(); ++column) {
        if (method.uses()[column].as == ColumnUse::As::Input && !row.cell(column).empty() && row.factsOf(column).hidden)
            remarks.warn(warningId::hiddenCells,
                         {Text::tr("The column “%1” is hidden, and was read."), {headingOf(method.table(), column)}});
    }
}

Message noteOfTotalsRow(const ListRow& row) {
    const auto first = std::ranges::find_if_not(row.cells, &std::string::empty);
    if (first == row.cells.end() || !meansTotal(*first))
        return {};
    return {atLine,
            {std::to_string(row.line), Message(Text::tr("“%1” is a row of totals, so it is skipped."), {*first})}};
}

Message unknownColumnsMessage(const ListTable& table) {
    std::vector<std::string> headings;
    for (std::size_t index = 0; index < table.columns().size(); ++index) {
        const ListColumn& column = table.columns()[index];
        if (column.role == ListColumn::Role::Unknown && column.hasNumbers && !column.fault)
            headings.push_back(headingOf(table, index));
    }

    if (headings.empty())
        return {};
    return {
        Text::tr("These columns are not known: %1. Assign each with --column HEADING=FIELD, or use --ignore HEADING."),
        {idList(headings, std::identity())}};
}

} // namespace gradeline
