#include "engine/tables/design_table.h"

#include "engine/model/keys.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/shared/roughness.h"
#include "engine/wording/utf8.h"
#include "engine/wording/wording.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Whether this is the smallest size whose limit flow is not exceeded.
bool isEconomicSize(const Result& result) {
    const Check* check = result.findCheck(checkId::economic);
    return check && check->passed && !result.warns(warningId::oversized);
}

Mark markOf(const Result& result) {
    // Every size but one is uneconomic, so that is no failure here.
    if (std::ranges::any_of(result.checks,
                            [](const Check& check) { return !check.passed && check.id != checkId::economic; }))
        return Mark::Failed;
    if (isEconomicSize(result))
        return Mark::Economic;
    return result.warns(warningId::outsideRange) ? Mark::OutsideRange : Mark::None;
}

/// A field that overrides a limit stands for the limit in force.
std::optional<double> valueOrLimit(const Result& result, const Term& term) {
    const auto value = result.values.si(term);
    return value ? value : result.limits.si(term);
}

std::vector<const Term*> usuallyShown(const Result& result) {
    if (result.answer == &key::area)
        return {&key::area, &key::hydraulicRadius};
    const Term* velocity = result.answer == &key::fullFlow ? &key::fullVelocity : &key::velocity;
    const Term* answer = result.answer == &key::depth ? &key::fill : result.answer;
    return {answer, result.inputs.has(key::velocity) ? static_cast<const Term*>(&key::flow) : velocity};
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
    auto& shown = table.m_spec.shown;
    for (const TableAxis& axis : table.m_spec.axes) {
        table.m_cellsAcross *= &axis == table.m_spec.axes.data() ? 1 : axis.values.size();
        if (table.m_cellsAcross * table.rows() > limit::tableCells ||
            table.m_cellsAcross * std::max<std::size_t>(shown.size(), 2) + table.m_spec.perRow.size() >
                limit::tableColumns)
            throw tableTooLarge(*axis.term);
    }

    const std::size_t cells = table.rows() * table.m_cellsAcross;
    if (table.rows() * table.columns() > limit::tableValues)
        throw Error(Error::Cause::Input, "show",
                    {Text::tr("The table would hold more than %1 values."), {std::to_string(limit::tableValues)}});
    std::optional<Error>& firstError = table.m_firstError;
    for (std::size_t cell = 0; cell < cells; ++cell) {
        if (progress && cell % 256 == 255 && !progress(static_cast<double>(cell) / static_cast<double>(cells)))
            return std::nullopt;
        try {
            Allowance allowance{.withAdvice = false};
            const Result result = table.m_spec.standard->calculate(table.inputsOfCell(cell), catalogue, allowance);
            if (!table.m_sample.standard) {
                table.m_sample = result;
                shown = shown.empty() ? usuallyShown(result) : shown;
                table.m_values.resize(table.rows() * table.columns());
            }
            table.keep(cell, result);
            table.noteWhatVaries(result);
            table.m_marks.push_back(markOf(result));
        } catch (const Error& error) {
            firstError = firstError.value_or(error);
            table.m_marks.push_back(Mark::NoResult);
        }
    }
    if (!table.m_sample.standard)
        throw Error(firstError.value());
    return table;
}

void DesignTable::keep(std::size_t cell, const Result& result) {
    const std::size_t across = cell % m_cellsAcross;
    auto* row = &m_values[cell / m_cellsAcross * columns()];
    for (std::size_t index = 0; index < m_spec.shown.size(); ++index)
        row[across * m_spec.shown.size() + index] = valueOrLimit(result, *m_spec.shown[index]);
    // A value that changes along the row stands for none of its cells.
    for (std::size_t column = cellColumns(); column < columns(); ++column) {
        const auto value = valueOrLimit(result, termOf(column));
        if (across == 0)
            row[column] = value;
        else if (!value || !row[column] || std::abs(*value - row[column].value_or(0.0)) > 1e-9 * std::abs(*value))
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

const Term& DesignTable::termOf(std::size_t column) const {
    return isPerRow(column) ? *m_spec.perRow[column - cellColumns()] : *m_spec.shown[column % m_spec.shown.size()];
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
    std::for_each(m_spec.axes.rbegin(), m_spec.axes.rend(), [&](const TableAxis& axis) {
        inputs.assign(*axis.term, axis.values[cell % axis.values.size()]);
        cell /= axis.values.size();
    });
    return inputs;
}

QString DesignTable::cellText(std::size_t row, std::size_t column, const Formatter& formatter) const {
    const auto si = value(row, column);
    if (!si)
        return QStringLiteral("–");
    const Term& term = termOf(column);
    const Unit& unit = formatter.units.of(term);
    const double shown = std::abs(unit.fromSi(*si));
    if (unit.reciprocal || term.kind == Kind::Size || shown < 1e-4 || shown >= 1e9)
        return formatter.value({&term, *si});
    // Four digits with their trailing zeros, as in the books; velocities and ratios keep the same decimals throughout.
    const int decimals =
        term.kind == Kind::Ratio ? 4 : std::max(0, 3 - static_cast<int>(std::floor(std::log10(shown))));
    return formatter.fixed(unit.fromSi(*si), term.kind == Kind::Velocity ? 2 : decimals);
}

QString DesignTable::axisText(const Term& term, const FieldValue& value, const Formatter& formatter,
                              bool withUnit) const {
    const auto* number = std::get_if<double>(&value);
    if (!number) {
        const Choice* choice = m_spec.standard->description().findField(term)->findChoice(std::get<std::string>(value));
        return choice ? formatter(choice->label) : toQt(std::get<std::string>(value));
    }
    if (!withUnit)
        return formatter.value({&term, *number}, Formatter::inputDigits);
    if (&term == &key::size && m_sample.pipe.series)
        return formatter(m_sample.pipe.series->nameOf({*number}));
    return (term.symbol.empty() ? formatter(term.label) : formatter.symbol(term)) + QStringLiteral(" = ") +
           formatter.measure({&term, *number}, Formatter::inputDigits);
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
    const Description& description = m_spec.standard->description();
    const Slot* roughness = roughnessSlotOf(description);
    // A default roughness is stated too; a material's may follow the size, so the material stands for it.
    if (roughness && m_sample.values.si(*description.assumed.front()) && !isGiven(*roughness, m_sample.inputs) &&
        m_sample.answer != description.assumed.front())
        lines.append({description.assumed.front(),
                      formatter.measure(
                          {description.assumed.front(), m_sample.values.si(*description.assumed.front()).value()})});
    QStringList parts;
    for (const ValueLine& line : lines) {
        if (std::ranges::count(m_spec.axes, line.term, &TableAxis::term) == 0 && !m_varying.contains(line.term))
            parts += formatter(named(line.term->label, line.value.toStdString()));
    }
    return parts.join(QStringLiteral(" · "));
}

} // namespace gradeline
