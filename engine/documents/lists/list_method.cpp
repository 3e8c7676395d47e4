#include "engine/documents/lists/list_method.h"

#include "engine/documents/files/series_file.h"
#include "engine/documents/lists/unread_column.h"
#include "engine/documents/text/names.h"
#include "engine/documents/text/size_text.h"
#include "engine/documents/text/trade_words.h"
#include "engine/lines/line_description.h"
#include "engine/model/keys.h"
#include "engine/sewers/design_flow.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Whether a number is too unlike the unit that its heading only implies.
bool defiesImpliedUnit(const Term& term, double number) {
    constexpr double steepest = 0.15; // Beyond it, a slope is more likely in ‰ or %
    constexpr double leastRating = 2.5;
    if (&term == &key::pressureRating)
        return number < leastRating || std::abs(std::remainder(10.0 * number, 1.0)) > 1e-6;
    return &term == &key::slope && number > steepest;
}

} // namespace

ListMethod::ListMethod(const Standard& standard, const ListTable& table, const Catalogue& catalogue, bool ofLine)
    : m_standard(&standard), m_description(ofLine ? &lineDescription(standard) : &standard.description()),
      m_ofLine(ofLine), m_table(&table), m_catalogue(&catalogue), m_solve(solveField(standard.description())) {
    for (const ListColumn& column : table.columns())
        m_uses.push_back(useOf(column));
}

ListMethod::Use ListMethod::useOf(const ListColumn& column) const {
    const Description& description = *m_description;
    const Term* term = column.term;
    if (column.role == ListColumn::Role::Unknown)
        return {Use::As::Unknown};
    const bool words = term == &listName || column.rival == &listName || column.role == ListColumn::Role::Ignored;
    if (words && !column.chosen && column.heading != listName.id)
        return {Use::As::Label};
    if (!term || namesReach(term) || term == &listMethod)
        return {};
    if (const Field* field = description.findField(*term); field || term == &key::solve)
        return {Use::As::Input, field};

    // To a sewer, a gradient is its slope and a profile its shape; and a roughness without a unit is the method's own
    // coefficient.
    std::vector<const Term*> meant;
    if (term == &key::gradient && !m_table->columnOf(key::slope) && !m_table->columnOf(key::upstreamInvert))
        meant = {&key::slope};
    if (term == &key::profile)
        meant = {&key::shape};
    if (term == &key::roughness && !column.unit)
        meant = {&key::manningN, &key::hazenWilliamsC};
    for (const Term* other : meant) {
        if (const Field* field = description.findField(*other); field && !m_table->columnOf(*other))
            return {Use::As::Input, field};
    }
    if (std::ranges::count(description.results, term) > 0)
        return {Use::As::OwnResult};
    if (description.family == Family::Gravity && term == &key::material)
        return {Use::As::Material};
    // A rating does not bear on a sewer, and PN is also a British pipe number.
    const bool idle = description.family == Family::Gravity ? term == &key::pressureRating : isOfLoad(*term);
    return {idle ? Use::As::Nothing : Use::As::NotTaken};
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

void ListMethod::followMaterial(PipeRow& row) const {
    // The bore of a main's size depends on its material: DN 100 has 114 mm in steel, and 102 mm in cast iron.
    Inputs& inputs = row.typed.inputs;
    const std::string_view text = m_table->cell(row.source, key::material);
    if (!inputs.has(key::material) || inputs.choice(key::material) == text || inputs.has(key::series) ||
        inputs.has(key::diameter) || inputs.has(key::outerDiameter))
        return;
    const std::vector<std::string> meant = choicesMeantBy(foldedName(text));
    for (const std::string_view id : m_standard->description().series) {
        if (std::ranges::count(meant, pipeMaterialTable().choiceOf(m_catalogue->find(id)->material).id) > 0) {
            inputs.choose(key::series, id);
            return;
        }
    }
    if (!meant.empty())
        throw Error::input(key::material, {Text::tr("There is no series of this material. Give %1 or %2."),
                                           {key::series, key::diameter}});
}

void ListMethod::readCells(PipeRow& row, SaidTwice& twice) const {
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
        const bool doubtful = column.read.unitImplied && defiesImpliedUnit(*field.term, readNumber(text, style).value);
        row.typed.add(*field.term, readValue(field, text, style, doubtful ? nullptr : column.unit));
    }
    if (m_standard->description().family == Family::Pressure)
        followMaterial(row);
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

/// Empty if the cell can do no harm.
Message ListMethod::doubtAbout(std::size_t index, const std::string& text, const Result& result) const {
    const bool otherWall = m_uses[index].as == Use::As::Material && !suitsUsualRoughness(text, result);
    const Use::As as = otherWall ? Use::As::NotTaken : m_uses[index].as;
    const bool hidesSize =
        as == Use::As::Label && result.unknown && result.unknown->id == unknownId::size && describesPipe(text);
    if (as != Use::As::Unknown && as != Use::As::NotTaken && !hidesSize)
        return {};
    const ListColumn& column = m_table->columns()[index];
    const std::string heading = column.heading.empty() ? '#' + std::to_string(index + 1) : column.heading;
    if (as == Use::As::NotTaken)
        return {Text::tr("The column “%1” was not read, since this method does not take %2."), {heading, *column.term}};
    // In a line nearly any number could be a flow or a level.
    if (m_ofLine && !hidesSize && holdsNumber(text))
        return {Text::tr("The column “%1” was not read."), {heading}};
    const Term* term = hidesSize ? &key::size : fieldThatItCouldBe(column, text, result);
    return term ? Message(Text::tr("The column “%1” was not read, but it could be %2."), {heading, *term}) : Message();
}

void ListMethod::warnOfUnread(PipeRow& row, Result& result) const {
    for (std::size_t index = 0; index < std::min(m_uses.size(), row.source.cells.size()); ++index) {
        const std::string& text = row.source.cells[index];
        Message doubt =
            text.empty() || m_uses[index].as == Use::As::Input ? Message() : doubtAbout(index, text, result);
        if (doubt.empty())
            continue;
        result.warn(warningId::unreadColumn, std::move(doubt));
        result.leaveOpen(itemId::unreadColumn, Text::tr("Say what the column is, or have it ignored."));
        row.unreadColumns.push_back(index);
    }
}

SaidTwice ListMethod::readReach(PipeRow& row) const {
    SaidTwice twice;
    readCells(row, twice);
    twice.takeFromReach(row.typed.inputs, *m_standard, *m_catalogue,
                        [&](const Term& term) { return roundingOf(term, row.source); });
    return twice;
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
