#include "engine/tables/design_table.h"

#include "engine/model/keys.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/shared/roughness.h"
#include "engine/wording/utf8.h"
#include "engine/wording/wording.h"

#include <boost/range/adaptor/reversed.hpp>

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns whether this is the smallest size whose limit flow is not exceeded.
bool isEconomicSize(const Result& result) {
    const Check* check = result.findCheck(checkId::economic);
    return check && check->passed && !result.warns(warningId::oversized);
}

Mark markForResult(const Result& result) {
    // Every size but one is uneconomic, so that is no failure here.
    const auto isFailure = [](const Check& check) { return !check.passed && check.id != checkId::economic; };
    if (std::ranges::any_of(result.checks, isFailure))
        return Mark::Failed;
    if (isEconomicSize(result))
        return Mark::Economic;
    if (result.warns(warningId::outsideRange))
        return Mark::OutsideRange;
    return Mark::None;
}

/// A field that overrides a limit stands for the limit in force.
std::optional<double> valueOrLimit(const Result& result, const Term& term) {
    const auto value = result.values.si(term);
    return value ? value : result.limits.si(term);
}

std::vector<const Term*> defaultShownResults(const Result& result) {
    if (result.answer == &key::area)
        return {&key::area, &key::hydraulicRadius};

    const Term* answer = result.answer;
    if (answer == &key::depth)
        answer = &key::fill;

    if (result.inputs.has(key::velocity))
        return {answer, &key::flow};
    if (result.answer == &key::fullFlow)
        return {answer, &key::fullVelocity};
    return {answer, &key::velocity};
}

int decimalsOfTableCell(Kind kind, double magnitude) {
    // Velocities and ratios keep the same decimals throughout.
    if (kind == Kind::Velocity)
        return 2;
    if (kind == Kind::Ratio)
        return 4;

    // Other values have four digits with their trailing zeros, as in the books.
    return std::max(0, 3 - static_cast<int>(std::floor(std::log10(magnitude))));
}

} // namespace

Text markMeaning(Mark mark) {
    switch (mark) {
    case Mark::Failed:
        return Text::tr("fails a check");
    case Mark::Economic:
        return Text::tr("economic range");
    case Mark::OutsideRange:
        return Text::tr("outside the formula’s range");
    case Mark::NoResult:
        return Text::tr("no result");
    default:
        return {};
    }
}

std::optional<DesignTable> DesignTable::make(TableSpec spec, const Catalogue& catalogue, const Progress& progress) {
    DesignTable table;
    table.m_spec = std::move(spec);
    table.countCellsAcross();
    if (table.rows() * table.columns() > limit::tableValues)
        throw Error(Error::Cause::Input, "show",
                    {Text::tr("The table would hold more than %1 values."), {std::to_string(limit::tableValues)}});

    const std::size_t cells = table.rows() * table.m_cellsAcross;
    for (std::size_t cell = 0; cell < cells; ++cell) {
        const bool isTimeToReport = progress && cell % 256 == 255;
        if (isTimeToReport && !progress(static_cast<double>(cell) / static_cast<double>(cells)))
            return std::nullopt;
        table.calculateCell(cell, catalogue);
    }

    if (!table.m_sample.standard)
        throw Error(table.m_firstError.value());
    return table;
}

/// Throws an Error for the first axis that makes the table too large.
void DesignTable::countCellsAcross() {
    const std::size_t columnsPerCell = std::max<std::size_t>(m_spec.shown.size(), 2);
    for (const TableAxis& axis : m_spec.axes) {
        const bool runsAcross = &axis != &m_spec.axes.front();
        if (runsAcross)
            m_cellsAcross *= axis.values.size();

        const std::size_t cellCount = m_cellsAcross * rows();
        const std::size_t columnCount = m_cellsAcross * columnsPerCell + m_spec.perRow.size();
        if (cellCount > limit::tableCells || columnCount > limit::tableColumns)
            throw tableTooLarge(*axis.term);
    }
}

void DesignTable::calculateCell(std::size_t cell, const Catalogue& catalogue) {
    try {
        Allowance allowance{.withAdvice = false};
        const Result result = m_spec.standard->calculate(inputsOfCell(cell), catalogue, allowance);

        const bool isFirstResult = !m_sample.standard;
        if (isFirstResult) {
            m_sample = result;
            if (m_spec.shown.empty())
                m_spec.shown = defaultShownResults(result);
            m_values.resize(rows() * columns());
        }

        storeValues(cell, result);
        noteWhatVaries(result);
        m_marks.push_back(markForResult(result));
    } catch (const Error& error) {
        if (!m_firstError)
            m_firstError = error;
        m_marks.push_back(Mark::NoResult);
    }
}

void DesignTable::storeValues(std::size_t cell, const Result& result) {
    const std::size_t across = cell % m_cellsAcross;
    auto* row = &m_values[cell / m_cellsAcross * columns()];
    for (std::size_t index = 0; index < m_spec.shown.size(); ++index)
        row[across * m_spec.shown.size() + index] = valueOrLimit(result, *m_spec.shown[index]);

    for (std::size_t column = cellColumns(); column < columns(); ++column) {
        const auto value = valueOrLimit(result, termOf(column));
        if (across == 0) {
            row[column] = value;
            continue;
        }

        // A value that changes along the row stands for none of its cells.
        const bool changes =
            !value || !row[column] || std::abs(*value - row[column].value_or(0.0)) > 1e-9 * std::abs(*value);
        if (changes)
            row[column].reset();
    }
}

void DesignTable::noteWhatVaries(const Result& result) {
    const auto note = [this](const Term& term, bool same) {
        if (!same)
            m_varying.insert(&term);
    };

    note(key::series, result.pipe.series == m_sample.pipe.series);
    note(key::shape, result.pipe.shape == m_sample.pipe.shape);
    note(key::material, result.material == m_sample.material);

    for (const Term* term : constantTerms)
        note(*term, result.values.si(*term) == m_sample.values.si(*term));
    for (const Term* term : m_spec.standard->description().assumed)
        note(*term, result.values.si(*term) == m_sample.values.si(*term));
}

std::size_t DesignTable::cellAt(std::size_t row, std::size_t column) const {
    const std::size_t firstCell = row * m_cellsAcross;
    if (isPerRow(column))
        return firstCell;
    return firstCell + column / m_spec.shown.size();
}

const Term& DesignTable::termOf(std::size_t column) const {
    if (isPerRow(column))
        return *m_spec.perRow[column - cellColumns()];
    return *m_spec.shown[column % m_spec.shown.size()];
}

std::optional<double> DesignTable::value(std::size_t row, std::size_t column) const {
    return m_values[row * columns() + column];
}

Mark DesignTable::mark(std::size_t row, std::size_t column) const {
    return isPerRow(column) ? Mark::None : m_marks[cellAt(row, column)];
}

bool DesignTable::hasMark(Mark mark) const {
    return std::ranges::count(m_marks, mark) > 0;
}

Inputs DesignTable::inputsOfCell(std::size_t cell) const {
    Inputs inputs = m_spec.fixed;

    // The last axis changes fastest from cell to cell.
    for (const TableAxis& axis : boost::adaptors::reverse(m_spec.axes)) {
        inputs.assign(*axis.term, axis.values[cell % axis.values.size()]);
        cell /= axis.values.size();
    }
    return inputs;
}

QString DesignTable::cellText(std::size_t row, std::size_t column, const Formatter& formatter) const {
    const auto si = value(row, column);
    if (!si)
        return QStringLiteral("–");

    const Term& term = termOf(column);
    const Unit& unit = formatter.units.of(term);
    const double magnitude = std::abs(unit.fromSi(*si));
    if (unit.reciprocal || term.kind == Kind::Size || magnitude < 1e-4 || magnitude >= 1e9)
        return formatter.value({&term, *si});
    return formatter.fixed(unit.fromSi(*si), decimalsOfTableCell(term.kind, magnitude));
}

QString DesignTable::axisText(const Term& term, const FieldValue& value, const Formatter& formatter,
                              bool withUnit) const {
    const auto* number = std::get_if<double>(&value);
    if (!number) {
        const auto& id = std::get<std::string>(value);
        const Choice* choice = m_spec.standard->description().findField(term)->findChoice(id);
        return choice ? formatter(choice->label) : toQt(id);
    }

    if (!withUnit)
        return formatter.value({&term, *number}, Formatter::inputDigits);
    if (&term == &key::size && m_sample.pipe.series)
        return formatter(m_sample.pipe.series->nameOf({*number}));

    const QString name = term.symbol.empty() ? formatter(term.label) : formatter.symbol(term);
    return name + QStringLiteral(" = ") + formatter.measure({&term, *number}, Formatter::inputDigits);
}

QString DesignTable::rowText(std::size_t row, const Formatter& formatter, bool inFull) const {
    return axisText(*m_spec.axes.front().term, m_spec.axes.front().values[row], formatter, inFull);
}

QString DesignTable::groupText(std::size_t column, const Formatter& formatter) const {
    if (isPerRow(column))
        return {};

    const Inputs inputs = inputsAt(0, column);
    QStringList parts;
    for (const TableAxis& axis : std::span(m_spec.axes).subspan(1))
        parts += axisText(*axis.term, *inputs.find(*axis.term), formatter, true);
    return parts.join(QStringLiteral("; "));
}

QString DesignTable::fixedText(const Formatter& formatter) const {
    QList<ValueLine> lines = inputLines(m_sample, formatter) + constantLines(m_sample, formatter);

    // A default roughness is stated too. That of a material may change with the size, so the material stands for it.
    const Description& description = m_spec.standard->description();
    if (const Slot* roughnessSlot = roughnessSlotOf(description)) {
        const Term* roughness = description.assumed.front();
        const auto si = m_sample.values.si(*roughness);
        if (si && !isGiven(*roughnessSlot, m_sample.inputs) && m_sample.answer != roughness)
            lines.append({roughness, formatter.measure({roughness, *si})});
    }

    QStringList parts;
    for (const ValueLine& line : lines) {
        const bool isAxis = std::ranges::count(m_spec.axes, line.term, &TableAxis::term) > 0;
        if (!isAxis && !m_varying.contains(line.term))
            parts += formatter(named(line.term->label, line.value.toStdString()));
    }
    return parts.join(QStringLiteral(" · "));
}

} // namespace gradeline
