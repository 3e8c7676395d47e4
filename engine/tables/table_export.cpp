#include "engine/tables/table_export.h"

#include "engine/files/csv.h"
#include "engine/files/workbook_writer.h"
#include "engine/lists/batch.h"
#include "engine/wording/wording.h"

#include <array>

namespace gradeline {
namespace {

CellStyle markedStyle(Mark mark, int decimals) {
    const std::uint32_t economic = mark == Mark::Economic ? 0xC9EBDD : 0;
    return {mark == Mark::Economic, false, mark == Mark::OutsideRange, mark == Mark::Failed ? 0xF8D7C4 : economic,
            decimals};
}

int decimalsOf(const QString& shown, const Formatter& formatter) {
    constexpr int most = 7;
    const qsizetype mark = shown.indexOf(QChar(formatter.decimalMark));
    return shown.contains(u'·') ? most : std::min(most, static_cast<int>(mark < 0 ? 0 : shown.size() - mark - 1));
}

std::string csvHeading(const DesignTable& table, std::size_t column, const Formatter& formatter) {
    const Term& term = table.termOf(column);
    std::string heading = machineHeading(term, formatter.units.of(term));
    if (table.isPerRow(column))
        return heading;
    const Inputs inputs = table.inputsAt(0, column);
    for (const TableAxis& axis : std::span(table.spec().axes).subspan(1)) {
        const Unit& unit = formatter.units.of(*axis.term);
        heading += ' ' + std::string(axis.term->id) + '=' + (unit.reciprocal ? "1:" : "") +
                   valueText(*inputs.find(*axis.term), &unit, Formatter::inputDigits, '.') +
                   std::string(unit.reciprocal ? "" : unit.id);
    }
    return heading;
}

} // namespace

QByteArray tableCsv(const DesignTable& table, char decimalMark) {
    const Formatter formatter{.decimalMark = decimalMark, .units = table.spec().units};
    CsvWriter writer(formatter.decimalMark == ',' ? ';' : ',', formatter.decimalMark);
    const TableAxis& down = table.spec().axes.front();
    writer.text(machineHeading(*down.term, formatter.units.of(*down.term)));
    for (std::size_t column = 0; column < table.columns(); ++column)
        writer.text(csvHeading(table, column, formatter));
    writer.endRow();
    for (std::size_t row = 0; row < table.rows(); ++row) {
        writer.text(valueText(down.values[row], &formatter.units.of(*down.term), Formatter::inputDigits,
                              formatter.decimalMark));
        for (std::size_t column = 0; column < table.columns(); ++column) {
            const auto value = table.value(row, column);
            const double shown = value ? formatter.units.of(table.termOf(column)).fromSi(*value) : 0.0;
            if (value && std::isfinite(shown))
                writer.number(shown);
            else
                writer.text({});
        }
        writer.endRow();
    }
    return QByteArray::fromStdString(writer.buffer());
}

QByteArray tableXlsx(const DesignTable& table, const Formatter& formatter) {
    constexpr std::size_t firstRow = 6;
    WorkbookWriter book;
    book.addSheet(QStringLiteral("Gradeline"), firstRow, table.columns());
    const Description& description = table.spec().standard->description();
    book.text(0, 0, formatter(description.name), {.bold = true});
    book.text(1, 0, publicationText(description, formatter));
    book.text(2, 0, table.fixedText(formatter));
    std::size_t keyColumn = 0;
    for (const Mark mark : {Mark::Failed, Mark::Economic, Mark::OutsideRange}) {
        if (table.hasMark(mark))
            book.text(3, 2 * keyColumn++, formatter(markMeaning(mark)), markedStyle(mark, 0));
    }
    const TableAxis& down = table.spec().axes.front();
    book.text(firstRow - 1, 0, formatter.heading(*down.term), {.heading = true});
    for (std::size_t column = 0; column < table.columns(); ++column) {
        book.text(firstRow - 2, column + 1, table.groupText(column, formatter), {.heading = true});
        book.text(firstRow - 1, column + 1, formatter.heading(table.termOf(column)), {.heading = true});
    }
    for (std::size_t row = 0; row < table.rows(); ++row) {
        if (const auto* value = std::get_if<double>(&down.values[row]))
            book.number(firstRow + row, 0, formatter.units.of(*down.term).fromSi(*value), {.bold = true});
        else
            book.text(firstRow + row, 0, table.rowText(row, formatter), {.bold = true});
        for (std::size_t column = 0; column < table.columns(); ++column) {
            if (const auto value = table.value(row, column))
                book.number(firstRow + row, column + 1, formatter.units.of(table.termOf(column)).fromSi(*value),
                            markedStyle(table.mark(row, column),
                                        decimalsOf(table.cellText(row, column, formatter), formatter)));
        }
    }
    return book.finish();
}

} // namespace gradeline
