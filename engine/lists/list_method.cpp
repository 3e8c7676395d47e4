#include "engine/lists/list_method.h"

#include "engine/lists/list_terms.h"
#include "engine/lists/series_file.h"
#include "engine/model/validation.h"
#include "engine/shared/pipe.h"
#include "engine/wording/names.h"
#include "engine/wording/trade_words.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns whether a number is implausible in the unit that its heading only implies.
bool contradictsImpliedUnit(const Term& term, double number) {
    constexpr double maximumSlope = 0.15; // A larger number is more likely in ‰ or %.
    constexpr double minimumRating = 2.5;

    if (&term == &key::pressureRating)
        return number < minimumRating || std::abs(std::remainder(10.0 * number, 1.0)) > 1e-6;
    return &term == &key::slope && number > maximumSlope;
}

bool isZero(std::string_view text) {
    const NumberReading number = readNumber(text, {'.', true});
    return number.status == NumberReading::Status::Read && number.value == 0.0 && number.rest.empty();
}

bool isRoundPipeDimension(const Term& term) {
    return &term == &key::size || &term == &key::diameter || &term == &key::outerDiameter || &term == &key::wall;
}

bool isOtherShapeDimension(const Term& term) {
    return &term == &key::width || &term == &key::height || &term == &key::haunch || &term == &key::sideSlope ||
           &term == &key::freeboard;
}

/// Returns whether the shape of the row has no such dimension.
bool isUnusedDimension(const Field& field, const Inputs& own, const Inputs& options) {
    const Inputs& withShape = own.has(key::shape) ? own : options;
    if (isRoundPipeDimension(*field.term))
        return isStraightSided(shapeTable().valueOf(withShape.choice(key::shape)));
    return !holds(field.condition, withShape);
}

} // namespace

ListMethod::ListMethod(const Standard& standard, const ListTable& table, const Catalogue& catalogue, ListKind kind)
    : m_standard(&standard), m_table(&table), m_catalogue(&catalogue), m_kind(kind),
      m_solve(solveField(standard.description())), m_uses(columnUses(table, standard, kind)) {}

bool ListMethod::reads(const Term& term) const {
    return std::ranges::any_of(m_uses, [&](const ColumnUse& use) { return use.field && use.field->term == &term; });
}

bool ListMethod::lacksUnit(std::size_t column) const {
    const ListColumn& own = m_table->columns()[column];
    const Field* field = m_uses[column].field;
    if (!field || !own.hasBareNumbers || own.unitInForce() || own.fault)
        return false;
    return isNumeric(field->term->kind) && !unitFor(*field->term, "");
}

std::vector<const ListColumn*> ListMethod::columnsWithoutUnit() const {
    std::vector<const ListColumn*> columns;
    for (std::size_t column = 0; column < m_uses.size(); ++column) {
        if (lacksUnit(column))
            columns.push_back(&m_table->columns()[column]);
    }
    return columns;
}

std::string_view ListMethod::textOf(const ListRow& row, std::size_t column) const {
    const std::string_view text = row.cell(column);
    if (meansAbsent(text))
        return {};

    // An inflow in a cell that is merged over several reaches enters only once.
    const Field* field = m_uses[column].field;
    if (m_kind != ListKind::Pipes && row.factsOf(column).repeated && field && isSummedLoad(*field->term))
        return {};
    return text;
}

const Term* ListMethod::termImpliedByCell(std::size_t column, std::string_view text) const {
    const Term* term = m_uses[column].field->term;
    if (term == &key::diameter && (text.starts_with("DN") || text.starts_with("Ду")))
        return &key::size;

    constexpr double minimumStrickler = 5.0;
    const bool isRoughnessAsManning = term == &key::manningN && m_table->columns()[column].term == &key::roughness;
    if (isRoughnessAsManning && readNumber(text, {}).value >= minimumStrickler)
        return &key::strickler;
    return nullptr;
}

const Field& ListMethod::fieldOf(std::size_t column, std::string_view text) const {
    const Field* field = m_uses[column].field;
    if (!field)
        return m_solve;

    const Term* implied = termImpliedByCell(column, text);
    if (!implied || m_table->columnOf(*implied))
        return *field;

    const Field* impliedField = m_standard->description().findField(*implied);
    return impliedField ? *impliedField : *field;
}

std::optional<std::size_t> ListMethod::columnOf(std::string_view fieldId, const ListRow& row) const {
    for (std::size_t column = 0; column < m_uses.size(); ++column) {
        const Term* term = m_table->columns()[column].term;
        if (m_uses[column].as == ColumnUse::As::Input)
            term = fieldOf(column, row.cell(column)).term;

        if (term && term->id == fieldId)
            return column;
    }
    return std::nullopt;
}

RowFault ListMethod::faultOf(const Error& error, const ListRow& row) const {
    const auto column = columnOf(error.field(), row);
    return {m_table->located(error, row, column), column};
}

ValueReading ListMethod::readNumberOrChoice(const Field& field, const ListRow& row, std::size_t column) const {
    const ListColumn& own = m_table->columns()[column];
    const NumberStyle style = m_table->styleOf(row, column);
    const std::string& text = row.cells[column];

    const Unit* unit = own.unitInForce();
    if (own.read.unitImplied && contradictsImpliedUnit(*field.term, readNumber(text, style).value))
        unit = own.defaultUnit;

    // A roughness that is read as the method's own coefficient does not take the default unit of a length.
    if (unit == own.defaultUnit && field.term->kind == Kind::Number)
        unit = nullptr;

    if (field.term->id.ends_with(listKey::chainage.id))
        return readValue(field, withoutChainageSign(text), style, unit);
    return readValue(field, text, style, unit);
}

void ListMethod::readOwnResult(const ListRow& row, std::size_t column, RedundantInputs& redundant) const {
    const Term& term = *m_table->columns()[column].term;
    try {
        const ValueReading reading = readNumberOrChoice({&term}, row, column);
        redundant.ownResults.push_back({&term, std::get<double>(reading.value)});
    } catch (const Error& error) { // The calculation does not need it.
        if (holdsNumber(row.cells[column]))
            redundant.remarks.warn(warningId::differs,
                                   {Text::tr("The list’s own %1 could not be compared. %2"), {term, error.message()}});
    }
}

void ListMethod::readInput(const ListRow& row, std::size_t column, RowCells& cells) const {
    const std::string& text = row.cells[column];
    const Field& field = fieldOf(column, text);
    try {
        if (field.term == &key::size) {
            cells.sizeLabel =
                readSizeLabel(text, m_table->styleOf(row, column), m_table->columns()[column].unitInForce());
            cells.typed.inputs.set(key::size(cells.sizeLabel->number));
            return;
        }

        ValueReading reading = readNumberOrChoice(field, row, column);
        if (m_kind != ListKind::Pipes && findListOnlyField(*field.term))
            validate(field, reading.value);
        cells.typed.add(*field.term, std::move(reading));
    } catch (const Error& error) {
        const bool isPlainNumber = isBareNumber(text) || isZero(text);
        cells.faults.push_back({m_table->located(error, row, column), column, lacksUnit(column) && isPlainNumber});
    }
}

RowCells ListMethod::readCells(const ListRow& row, const Inputs& options) const {
    RowCells cells;
    std::vector<std::size_t> zeroDimensions;
    for (std::size_t column = 0; column < m_uses.size(); ++column) {
        const ColumnUse& use = m_uses[column];
        const bool isRead = use.as == ColumnUse::As::Input || use.as == ColumnUse::As::OwnResult;
        if (!isRead || textOf(row, column).empty())
            continue;

        const bool isDimension =
            use.field && (isRoundPipeDimension(*use.field->term) || isOtherShapeDimension(*use.field->term));
        if (use.as == ColumnUse::As::OwnResult)
            readOwnResult(row, column, cells.redundant);
        else if (isDimension && isZero(row.cells[column]))
            zeroDimensions.push_back(column);
        else
            readInput(row, column, cells);
    }

    // Lists of several shapes write 0 for a dimension that a shape does not have. The shape is only known now.
    for (const std::size_t column : zeroDimensions) {
        if (!isUnusedDimension(*m_uses[column].field, cells.typed.inputs, options))
            readInput(row, column, cells);
    }
    return cells;
}

/// The bore of a main's size depends on its material: DN 100 has 114 mm in steel, and 102 mm in cast iron.
void ListMethod::chooseSeriesByMaterial(Inputs& inputs, std::string_view text) const {
    if (text.empty() || !inputs.has(key::material) || inputs.choice(key::material) == text)
        return;
    if (inputs.has(key::series) || inputs.has(key::diameter) || inputs.has(key::outerDiameter))
        return;

    const std::vector<std::string> meant = choicesMeantBy(foldedName(text));
    for (const std::string_view id : m_standard->description().series) {
        const std::string_view material = pipeMaterialTable().choiceOf(m_catalogue->find(id)->material).id;
        if (std::ranges::count(meant, material) > 0) {
            inputs.choose(key::series, id);
            return;
        }
    }

    if (!meant.empty())
        throw Error::input(key::material, {Text::tr("There is no series of this material. Give %1 or %2."),
                                           {key::series, key::diameter}});
}

void ListMethod::choosePipe(Inputs& inputs, const ListRow& row, const std::optional<SizeLabel>& label) const {
    const Description& description = m_standard->description();
    if (description.family == Family::Pressure)
        chooseSeriesByMaterial(inputs, m_table->cell(row, key::material));

    if (label && !inputs.has(key::diameter))
        applySizeLabel(inputs, *label, description, *m_catalogue);
    else if (label && label->height)
        applySizeLabel(inputs, {label->number, {}, label->height}, description, *m_catalogue);
}

double ListMethod::roundingOf(const Term& term, const ListRow& row) const {
    const auto column = columnOf(term.id, row);
    if (!column || textOf(row, *column).empty())
        return 0.0;

    const std::string_view text = withoutDiameterSign(row.cell(*column));
    const NumberReading number = readNumber(text, m_table->styleOf(row, *column));
    if (number.status != NumberReading::Status::Read || number.value == 0.0 || number.rest.starts_with('/'))
        return 0.0;

    const ValueReading reading = readNumberOrChoice({&term}, row, *column);
    if (reading.unit && reading.unit->reciprocal)
        return 0.0;

    const std::string_view digits = text.substr(0, text.find_first_not_of("+-0123456789.,"));
    const std::size_t mark = digits.find_last_of(".,");
    double decimals = 0.0;
    if (mark != std::string_view::npos)
        decimals = static_cast<double>(digits.size() - mark - 1);
    return std::abs(0.5 * std::pow(10.0, -decimals) * std::get<double>(reading.value) / number.value);
}

Message missingUnitsMessage(const std::vector<const ListColumn*>& columns) {
    if (columns.empty())
        return {};

    std::vector<const Term*> terms;
    std::vector<std::string> headings;
    for (const ListColumn* column : columns) {
        terms.push_back(column->term);
        if (std::ranges::count(headings, column->heading) == 0)
            headings.push_back(column->heading);
    }
    return {Text::tr("These columns have no unit: %1. Write the unit into each heading, or give the units once, as in "
                     "--default-units \"%2\"."),
            {idList(headings, std::identity()), DefaultUnits::exampleFor(terms)}};
}

} // namespace gradeline
