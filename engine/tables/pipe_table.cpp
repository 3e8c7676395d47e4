#include "engine/tables/pipe_table.h"

#include "engine/files/workbook_writer.h"
#include "engine/model/keys.h"
#include "engine/views/plotting.h"

namespace gradeline {
namespace {

QString formatWithDesignDigits(Measure measure, const Formatter& formatter) {
    if (key::isLevel(*measure.term))
        return formatter.value(measure);

    const Kind kind = measure.term->kind;
    if (kind == Kind::Number) // It is a number of people.
        return formatter.fixed(measure.si, 0);
    if (kind == Kind::Ratio || kind == Kind::Velocity || kind == Kind::Length)
        return formatter.fixed(formatter.units.of(*measure.term).fromSi(measure.si), 2);
    return formatter.value(measure, kind == Kind::Flow ? 4 : 3);
}

QString pipeTableHeading(const Term& column, const Formatter& formatter) {
    QString heading = column.symbol.empty() ? formatter(column.label) : formatter.symbol(column);
    if (!isNumeric(column.kind))
        return heading;

    const QString unit = formatter.unit(column);
    if (!unit.isEmpty())
        heading += "\n[" + unit + ']';
    return heading;
}

void writePipeTableColumn(WorkbookWriter& book, const Table& table, std::size_t column, const Formatter& formatter) {
    const Term& term = *table.columns[column];
    const Unit& unit = formatter.units.of(term);
    if (unit.reciprocal)
        book.text(0, column, formatter(term.label) + " [1:x]", {.heading = true});
    else
        book.text(0, column, formatter.heading(term), {.heading = true});

    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const Cell& cell = table.rows[row].cells[column];
        const bool isFailedCheck = table.rows[row].failed && &term == &checksColumn;
        if (const auto* number = std::get_if<double>(&cell))
            book.number(row + 1, column, unit.fromSi(*number), {.decimals = 3});
        else if (const auto* words = std::get_if<Message>(&cell))
            book.text(row + 1, column, formatter(*words), {.fill = isFailedCheck ? 0xF8D7C4U : 0U});
    }
}

} // namespace

QList<QStringList> PipeTable::texts() const {
    QList<QStringList> lines(1);
    for (const Term* column : table.columns)
        lines.front() += pipeTableHeading(*column, formatter);

    for (const Row& row : table.rows) {
        QStringList& line = lines.emplace_back();
        for (const Cell& cell : row.cells) {
            if (const auto* number = std::get_if<double>(&cell))
                line +=
                    formatWithDesignDigits({table.columns[static_cast<std::size_t>(line.size())], *number}, formatter);
            else if (const auto* words = std::get_if<Message>(&cell))
                line += formatter(*words);
            else
                line += QStringLiteral("–");
        }
    }
    return lines;
}

QByteArray projectWorkbook(const std::vector<PipeTable>& tables) {
    WorkbookWriter book;
    for (const auto& [title, formatter, table] : tables) {
        book.addSheet(formatter(title), 1, table.columns.size());
        for (std::size_t column = 0; column < table.columns.size(); ++column)
            writePipeTableColumn(book, table, column, formatter);
    }
    return book.finish();
}

} // namespace gradeline
