#include "engine/wording/table_text.h"

#include "engine/model/standard.h"
#include "engine/wording/verdict_text.h"
#include "engine/wording/wording.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

int columnDecimals(const Table& table, std::size_t column, const Unit& unit) {
    double largest = 0.0;
    double smallest = 1e300;
    for (const Row& row : table.rows) {
        const auto* value = std::get_if<double>(&row.cells[column]);
        if (!value)
            continue;

        const double size = std::abs(unit.fromSi(*value));
        if (size > 0.0) {
            largest = std::max(largest, size);
            smallest = std::min(smallest, size);
        }
    }

    if (unit.id == "%" && unit.kind == Kind::Ratio)
        return 1;
    if (largest == 0.0)
        return 0;

    // The largest number gets four digits, and up to two more so that the smallest gets three. Levels are shown to
    // between 1 and 10 mm.
    const auto decimalsFor = [](double size, int digits) {
        return digits - 1 - static_cast<int>(std::floor(std::log10(size)));
    };
    const int decimals = std::clamp(decimalsFor(smallest, 3), decimalsFor(largest, 4), decimalsFor(largest, 6));
    if (unit.id == "m" || unit.id == "ft")
        return std::clamp(decimals, 2, 3);
    return std::clamp(decimals, 0, 12);
}

QString figureCellText(const Cell& cell, const Term& term, const Unit& unit, int decimals, const Formatter& formatter) {
    if (const auto* message = std::get_if<Message>(&cell))
        return formatter(*message);

    const auto* number = std::get_if<double>(&cell);
    if (!number)
        return QStringLiteral("–");

    // Slopes in one column span several powers of ten, so they go by significant digits.
    if (term.kind == Kind::Slope)
        return formatter.value({&term, *number}, 3);
    return formatter.fixed(unit.fromSi(*number), decimals);
}

} // namespace

QList<QStringList> tableText(const Table& table, const Formatter& formatter) {
    QList<QStringList> lines(static_cast<qsizetype>(table.rows.size()) + 1);
    for (std::size_t column = 0; column < table.columns.size(); ++column) {
        const Term& term = *table.columns[column];
        const Unit& unit = formatter.units.of(term);
        const int decimals = columnDecimals(table, column, unit);

        auto line = lines.begin();
        line->append(formatter.heading(term));
        for (const Row& row : table.rows) {
            ++line;
            line->append(figureCellText(row.cells[column], term, unit, decimals, formatter));
        }
    }
    return lines;
}

QList<bool> numericColumns(const Table& table) {
    QList<bool> numeric;
    for (const Term* term : table.columns)
        numeric += isNumeric(term->kind) && term->kind != Kind::Size;
    return numeric;
}

QList<QStringList> resultTable(const Result& result, const Formatter& formatter) {
    const Description& description = result.standard->description();
    QList<QStringList> rows{{formatter(Text::tr("Method")), {}, formatter(description.name), {}}};

    const QList<ValueLine> valueLines =
        inputLines(result, formatter) + constantLines(result, formatter) + resultLines(result, formatter);
    for (const ValueLine& line : valueLines) {
        // The unit gets a cell of its own, so that a spreadsheet reads the value as a number.
        const QString unit = isNumeric(line.term->kind) ? formatter.unit(*line.term) : QString();
        rows.append({formatter(line.term->label), formatter.symbol(*line.term),
                     line.value.chopped(unit.size()).trimmed(), unit});
    }

    rows.append({formatter(Text::tr("Checks")), {}, verdictWithWarnings(result, formatter), {}});
    for (const VerdictLine& line : verdictLines(result, formatter)) {
        if (line.title.isEmpty()) {
            rows.append({line.remark, {}, {}, {}});
            continue;
        }

        const QString& detail = line.comparison.isEmpty() ? line.remark : line.comparison;
        rows.append({line.title, {}, detail, formatter(line.outcome())});
    }
    return rows;
}

} // namespace gradeline
