#include "engine/tables/table_export.h"

#include "engine/files/csv.h"
#include "engine/files/workbook_writer.h"
#include "engine/lists/batch.h"
#include "engine/wording/wording.h"

#include <array>

namespace gradeline {
namespace {

CellStyle markedStyle(Mark mark, int decimals) {
    std::uint32_t fill = 0;
    if (mark == Mark::Failed)
        fill = 0xF8D7C4;
    else if (mark == Mark::Economic)
        fill = 0xC9EBDD;
    return {mark == Mark::Economic, false, mark == Mark::OutsideRange, fill, decimals};
}

int countShownDecimals(const QString& shown, const Formatter& formatter) {
    constexpr int maximumDecimals = 7;
    if (shown.contains(u'·'))
        return maximumDecimals;

    const qsizetype mark = shown.indexOf(QChar(formatter.decimalMark));
    if (mark < 0)
        return 0;
    return std::min(maximumDecimals, static_cast<int>(shown.size() - mark - 1));
}

std::string csvHeading(const DesignTable& table, std::size_t column, const Formatter& formatter) {
    const Term& term = table.termOf(column);
    std::string heading = machineHeading(term, formatter.units.of(term));
    if (table.isPerRow(column))
        return heading;

    const Inputs inputs = table.inputsAt(0, column);
    for (const TableAxis& axis : std::span(table.spec().axes).subspan(1)) {
        const Unit& unit = formatter.units.of(*axis.term);
        const std::string value = valueText(*inputs.find(*axis.term), &unit, Formatter::inputDigits, '.');

        heading += ' ' + std::string(axis.term->id) + '=';
        if (unit.reciprocal)
            heading += "1:" + value;
        else
            heading += value + std::string(unit.id);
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
            double shown = 0.0;
            if (value)
                shown = formatter.units.of(table.termOf(column)).fromSi(*value);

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
        if (!table.hasMark(mark))
            continue;
        book.text(3, keyColumn, formatter(markMeaning(mark)), markedStyle(mark, 0));
        keyColumn += 2;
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
            const auto value = table.value(row, column);
            if (!value)
                continue;

            const double shown = formatter.units.of(table.termOf(column)).fromSi(*value);
            const int decimals = countShownDecimals(table.cellText(row, column, formatter), formatter);
            book.number(firstRow + row, column + 1, shown, markedStyle(table.mark(row, column), decimals));
        }
    }
    return book.finish();
}

} // namespace gradeline
