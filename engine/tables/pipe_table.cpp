#include "engine/tables/pipe_table.h"

#include "engine/files/workbook_writer.h"
#include "engine/model/keys.h"
#include "engine/views/plotting.h"

namespace gradeline {
namespace {

QString designDigits(Measure measure, const Formatter& formatter) {
    const Unit& unit = formatter.units.of(*measure.term);
    if (key::isLevel(*measure.term))
        return formatter.value(measure);
    if (measure.term->kind == Kind::Number) // Of people
        return formatter.fixed(measure.si, 0);
    const Kind kind = measure.term->kind;
    if (kind == Kind::Ratio || kind == Kind::Velocity || kind == Kind::Length)
        return formatter.fixed(unit.fromSi(measure.si), 2);
    return formatter.value(measure, kind == Kind::Flow ? 4 : 3);
}

} // namespace

QList<QStringList> PipeTable::texts() const {
    QList<QStringList> lines(1);
    for (const Term* column : table.columns) {
        const QString unit = isNumeric(column->kind) ? formatter.unit(*column) : QString();
        lines.front() += (column->symbol.empty() ? formatter(column->label) : formatter.symbol(*column)) +
                         (unit.isEmpty() ? "" : "\n[" + unit + ']');
    }
    for (const Row& row : table.rows) {
        QStringList& line = lines.emplace_back();
        for (const Cell& cell : row.cells) {
            if (const auto* number = std::get_if<double>(&cell))
                line += designDigits({table.columns[static_cast<std::size_t>(line.size())], *number}, formatter);
            else
                line +=
                    std::holds_alternative<Message>(cell) ? formatter(std::get<Message>(cell)) : QStringLiteral("–");
        }
    }
    return lines;
}

QByteArray projectWorkbook(const std::vector<PipeTable>& tables) {
    WorkbookWriter book;
    for (const auto& [title, formatter, table] : tables) {
        book.addSheet(formatter(title), 1, table.columns.size());
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            const Term& term = *table.columns[column];
            const Unit& unit = formatter.units.of(term);
            book.text(0, column, unit.reciprocal ? formatter(term.label) + " [1:x]" : formatter.heading(term),
                      {.heading = true});
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                const Cell& cell = table.rows[row].cells[column];
                if (const auto* number = std::get_if<double>(&cell))
                    book.number(row + 1, column, unit.fromSi(*number), {.decimals = 3});
                else if (const auto* words = std::get_if<Message>(&cell))
                    book.text(row + 1, column, formatter(*words),
                              {.fill = table.rows[row].failed && &term == &checksColumn ? 0xF8D7C4U : 0U});
            }
        }
    }
    return book.finish();
}

} // namespace gradeline
