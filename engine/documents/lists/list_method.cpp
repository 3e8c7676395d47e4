#include "engine/documents/lists/list_method.h"

#include "engine/documents/lists/unread_column.h"
#include "engine/documents/text/size_text.h"
#include "engine/model/keys.h"

#include <algorithm>
#include <cmath>

namespace gradeline {

ListMethod::ListMethod(const Standard& standard, const ListTable& table, const Catalogue& catalogue)
    : m_standard(&standard), m_table(&table), m_catalogue(&catalogue), m_solve(solveField(standard.description())) {
    for (const ListColumn& column : table.columns())
        m_uses.push_back(useOf(column));
}

ListMethod::Use ListMethod::useOf(const ListColumn& column) const {
    const Description& description = m_standard->description();
    const Term* term = column.term;
    if (column.role == ListColumn::Role::Unknown)
        return {Use::As::Unknown};
    if (!term || namesReach(term) || term == &listMethod)
        return {};
    if (const Field* field = description.findField(*term); field || term == &key::solve)
        return {Use::As::Input, field};

    // To a sewer, a gradient is its slope; and a roughness without a unit is the method's own coefficient.
    std::vector<const Term*> meant;
    if (term == &key::gradient && !m_table->columnOf(key::slope) && !m_table->columnOf(key::upstreamInvert))
        meant = {&key::slope};
    if (term == &key::roughness && !column.unit)
        meant = {&key::manningN, &key::hazenWilliamsC};
    for (const Term* other : meant) {
        if (const Field* field = description.findField(*other); field && !m_table->columnOf(*other))
            return {Use::As::Input, field};
    }
    if (std::ranges::count(description.results, term) > 0)
        return {Use::As::OwnResult};
    // The material of a sewer goes with no roughness in the methods that do not ask for it.
    return {term == &key::material && description.family == Family::Gravity ? Use::As::Nothing : Use::As::NotTaken};
}

const Field& ListMethod::fieldOf(std::size_t column, std::string_view text) const {
    const Field* field = m_uses[column].field;
    if (!field)
        return m_solve;
    const Term* other = nullptr;
    if (field->term == &key::diameter && (text.starts_with("DN") || text.starts_with("Ду")))
        other = &key::size;
    constexpr double leastStrickler = 5.0;
    if (field->term == &key::manningN && m_table->columns()[column].term == &key::roughness &&
        readNumber(text, {}).value >= leastStrickler)
        other = &key::strickler;
    const Field* instead = other && !m_table->columnOf(*other) ? m_standard->description().findField(*other) : nullptr;
    return instead ? *instead : *field;
}

std::optional<std::size_t> ListMethod::columnOf(std::string_view fieldId, const ListRow& row) const {
    for (std::size_t column = 0; column < m_uses.size(); ++column) {
        const Term* term = m_uses[column].as == Use::As::Input ? fieldOf(column, row.cell(column)).term
                                                               : m_table->columns()[column].term;
        if (term && term->id == fieldId)
            return column;
    }
    return std::nullopt;
}

void ListMethod::readOwnResult(const ListRow& row, std::size_t column, SaidTwice& twice) const {
    const ListColumn& own = m_table->columns()[column];
    try {
        const ValueReading reading = readValue({own.term}, row.cells[column], m_table->styleOf(row, column), own.unit);
        twice.ownResults.push_back({own.term, std::get<double>(reading.value)});
    } catch (const Error& error) { // The calculation does not need it.
        if (holdsNumber(row.cells[column]))
            twice.warnings.push_back(
                {warningId::differs,
                 {Text::tr("The list’s own %1 could not be compared. %2"), {*own.term, error.message()}}});
    }
}

void ListMethod::readCells(PipeRow& row, SaidTwice& twice) const {
    constexpr double steepestImplied = 0.15; // Beyond it, a slope without a unit is more likely in ‰ or %
    std::optional<SizeLabel> label;
    for (std::size_t index = 0; index < std::min(m_uses.size(), row.source.cells.size()); ++index) {
        const std::string& text = row.source.cells[index];
        if (!text.empty() && m_uses[index].as == Use::As::OwnResult)
            readOwnResult(row.source, index, twice);
        if (text.empty() || m_uses[index].as != Use::As::Input)
            continue;
        const ListColumn& column = m_table->columns()[index];
        const Field& field = fieldOf(index, text);
        const NumberStyle style = m_table->styleOf(row.source, index);
        if (field.term == &key::size) {
            label = readSizeLabel(text, style, column.unit);
            row.typed.inputs.set(key::size(label->number));
            continue;
        }
        const bool doubtful =
            column.read.unitImplied && field.term == &key::slope && readNumber(text, style).value > steepestImplied;
        row.typed.add(*field.term, readValue(field, text, style, doubtful ? nullptr : column.unit));
    }
    if (label && !row.typed.inputs.has(key::diameter))
        followSizeLabel(row.typed.inputs, *label, m_standard->description(), *m_catalogue);
    else if (label && label->height)
        followSizeLabel(row.typed.inputs, {label->number, {}, label->height}, m_standard->description(), *m_catalogue);
}

double ListMethod::roundingOf(const Term& term, const ListRow& row) const {
    const std::size_t column = columnOf(term.id, row).value();
    const std::string_view text = withoutDiameterSign(row.cell(column));
    const NumberStyle style = m_table->styleOf(row, column);
    const NumberReading number = readNumber(text, style);
    const ValueReading reading = readValue({&term}, text, style, m_table->columns()[column].unit);
    if (number.value == 0.0 || (reading.unit && reading.unit->reciprocal) || number.rest.starts_with('/'))
        return 0.0;
    const std::string_view digits = text.substr(0, text.find_first_not_of("+-0123456789.,"));
    const std::size_t mark = digits.find_last_of(".,");
    const double decimals = mark == std::string_view::npos ? 0.0 : static_cast<double>(digits.size() - mark - 1);
    return std::abs(0.5 * std::pow(10.0, -decimals) * std::get<double>(reading.value) / number.value);
}

void ListMethod::warnOfUnread(PipeRow& row, Result& result) const {
    for (std::size_t index = 0; index < std::min(m_uses.size(), row.source.cells.size()); ++index) {
        const Use::As as = m_uses[index].as;
        if ((as != Use::As::Unknown && as != Use::As::NotTaken) || row.source.cells[index].empty())
            continue;
        const ListColumn& column = m_table->columns()[index];
        const std::string heading = column.heading.empty() ? '#' + std::to_string(index + 1) : column.heading;
        if (as == Use::As::NotTaken)
            result.warn(warningId::unreadColumn,
                        {Text::tr("The column “%1” was not read, since this method does not take %2."),
                         {heading, *column.term}});
        else if (const Term* term = fieldThatItCouldBe(column, row.source.cells[index], result))
            result.warn(warningId::unreadColumn,
                        {Text::tr("The column “%1” was not read, but it could be %2."), {heading, *term}});
        else
            continue;
        result.leaveOpen(itemId::unreadColumn, Text::tr("Say what the column is, or have it ignored."));
        row.unreadColumns.push_back(index);
    }
}

void ListMethod::calculate(PipeRow& row, std::string_view waived) const {
    const RoundingOf rounding = [&](const Term& term) { return roundingOf(term, row.source); };
    SaidTwice twice;
    readCells(row, twice);
    twice.takeFrom(row.typed.inputs, *m_standard, *m_catalogue, rounding);
    if (!waived.empty())
        row.typed.waive(waived);
    Result& result = row.result.emplace(m_standard->calculate(row.typed.inputs, *m_catalogue));
    twice.compareWith(result, rounding);
    warnOfUnread(row, result);
}

} // namespace gradeline
