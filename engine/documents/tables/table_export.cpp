#include "engine/documents/tables/table_export.h"

#include "engine/documents/files/csv.h"
#include "engine/documents/files/safe_file.h"
#include "engine/documents/files/workbook.h"
#include "engine/documents/lists/batch.h"
#include "engine/documents/text/wording.h"

#include <QTemporaryDir>

#include <xlsxwriter.h>

#include <array>
#include <clocale>

namespace gradeline {
namespace {

/// libxlsxwriter prints its numbers with printf, which follows the locale that Qt sets at start.
class PlainNumberLocale {
public:
    PlainNumberLocale() : m_before(std::setlocale(LC_NUMERIC, nullptr)) { std::setlocale(LC_NUMERIC, "C"); }
    ~PlainNumberLocale() { std::setlocale(LC_NUMERIC, m_before.c_str()); }
    PlainNumberLocale(const PlainNumberLocale&) = delete;
    PlainNumberLocale& operator=(const PlainNumberLocale&) = delete;

private:
    std::string m_before;
};

class TableWorksheet {
public:
    TableWorksheet(lxw_workbook* workbook, const DesignTable& table, const Voice& voice)
        : m_workbook(workbook), m_sheet(workbook_add_worksheet(workbook, "Gradeline")),
          m_bold(workbook_add_format(workbook)), m_heading(workbook_add_format(workbook)), m_table(table),
          m_voice(voice) {
        format_set_bold(m_bold);
        format_set_bold(m_heading);
        format_set_text_wrap(m_heading);
        format_set_align(m_heading, LXW_ALIGN_CENTER);
        format_set_bottom(m_heading, LXW_BORDER_THIN);
    }

    /// False if a cell could not be written.
    bool write() {
        const Description& description = m_table.spec().standard->description();
        text(0, 0, m_voice(description.name), m_bold);
        text(1, 0, publicationText(description, m_voice), nullptr);
        text(2, 0, m_table.fixedText(m_voice), nullptr);
        std::size_t keyColumn = 0;
        for (const Mark mark : {Mark::Failed, Mark::Economic, Mark::OutsideRange}) {
            if (m_table.hasMark(mark))
                text(3, 2 * keyColumn++, m_voice(markMeaning(mark)), formatOf(mark, 0));
        }
        const TableAxis& down = m_table.spec().axes.front();
        text(firstRow - 1, 0, m_voice.heading(*down.term), m_heading);
        for (std::size_t column = 0; column < m_table.columns(); ++column) {
            text(firstRow - 2, column + 1, m_table.groupText(column, m_voice), m_heading);
            text(firstRow - 1, column + 1, m_voice.heading(m_table.termOf(column)), m_heading);
        }
        for (std::size_t row = 0; row < m_table.rows(); ++row) {
            if (const auto* value = std::get_if<double>(&down.values[row]))
                number(firstRow + row, 0, m_voice.units.of(*down.term).fromSi(*value), m_bold);
            else
                text(firstRow + row, 0, m_table.rowText(row, m_voice), m_bold);
            for (std::size_t column = 0; column < m_table.columns(); ++column)
                writeCell(row, column);
        }
        worksheet_set_column(m_sheet, 0, static_cast<lxw_col_t>(m_table.columns()), 15, nullptr);
        worksheet_freeze_panes(m_sheet, firstRow, 1);
        return m_whole;
    }

private:
    static constexpr lxw_row_t firstRow = 6;
    static constexpr std::size_t mostDecimals = 7;

    void text(std::size_t row, std::size_t column, QString words, lxw_format* format) {
        // XML cannot hold these, and the library lets them through.
        constexpr qsizetype longestCell = 32'767;
        words.truncate(longestCell);
        words.replace(QChar(0xFFFE), QChar::ReplacementCharacter).replace(QChar(0xFFFF), QChar::ReplacementCharacter);
        require(worksheet_write_string(m_sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                       words.toUtf8().constData(), format));
    }

    void require(lxw_error outcome) { m_whole = m_whole && outcome == LXW_NO_ERROR; }

    void number(std::size_t row, std::size_t column, double value, lxw_format* format) {
        if (std::isfinite(value))
            require(worksheet_write_number(m_sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column), value,
                                           format));
    }

    void writeCell(std::size_t row, std::size_t column) {
        const auto value = m_table.value(row, column);
        if (!value)
            return;
        const QString shown = m_table.cellText(row, column, m_voice);
        const qsizetype mark = shown.indexOf(QChar(m_voice.decimalMark));
        const auto decimals =
            shown.contains(u'·') ? mostDecimals : static_cast<std::size_t>(mark < 0 ? 0 : shown.size() - mark - 1);
        number(firstRow + row, column + 1, m_voice.units.of(m_table.termOf(column)).fromSi(*value),
               formatOf(m_table.mark(row, column), std::min(decimals, mostDecimals)));
    }

    lxw_format* formatOf(Mark mark, std::size_t decimals) {
        lxw_format*& format = m_formats[static_cast<std::size_t>(mark)][decimals];
        if (format)
            return format;
        format = workbook_add_format(m_workbook);
        format_set_num_format(format, decimals == 0 ? "0" : ("0." + std::string(decimals, '0')).c_str());
        if (mark == Mark::Failed || mark == Mark::Economic)
            format_set_bg_color(format, mark == Mark::Failed ? 0xF8D7C4 : 0xC9EBDD);
        if (mark == Mark::Economic)
            format_set_bold(format);
        if (mark == Mark::OutsideRange)
            format_set_italic(format);
        return format;
    }

    lxw_workbook* m_workbook;
    lxw_worksheet* m_sheet;
    lxw_format* m_bold;
    lxw_format* m_heading;
    std::array<std::array<lxw_format*, mostDecimals + 1>, 5> m_formats{};
    const DesignTable& m_table;
    const Voice& m_voice;
    bool m_whole = true;
};

std::string csvHeading(const DesignTable& table, std::size_t column, const Voice& voice) {
    const Term& term = table.termOf(column);
    std::string heading = machineHeading(term, voice.units.of(term));
    if (table.isPerRow(column))
        return heading;
    const Inputs inputs = table.inputsAt(0, column);
    for (const TableAxis& axis : std::span(table.spec().axes).subspan(1)) {
        const Unit& unit = voice.units.of(*axis.term);
        heading += ' ' + std::string(axis.term->id) + '=' + (unit.reciprocal ? "1:" : "") +
                   valueText(*inputs.find(*axis.term), &unit, Voice::inputDigits, '.') +
                   std::string(unit.reciprocal ? "" : unit.id);
    }
    return heading;
}

} // namespace

QByteArray tableCsv(const DesignTable& table, char decimalMark) {
    const Voice voice{.decimalMark = decimalMark, .units = table.spec().units};
    CsvWriter writer(voice.decimalMark == ',' ? ';' : ',', voice.decimalMark);
    const TableAxis& down = table.spec().axes.front();
    writer.text(machineHeading(*down.term, voice.units.of(*down.term)));
    for (std::size_t column = 0; column < table.columns(); ++column)
        writer.text(csvHeading(table, column, voice));
    writer.endRow();
    for (std::size_t row = 0; row < table.rows(); ++row) {
        writer.text(valueText(down.values[row], &voice.units.of(*down.term), Voice::inputDigits, voice.decimalMark));
        for (std::size_t column = 0; column < table.columns(); ++column) {
            const auto value = table.value(row, column);
            const double shown = value ? voice.units.of(table.termOf(column)).fromSi(*value) : 0.0;
            if (value && std::isfinite(shown))
                writer.number(shown);
            else
                writer.text({});
        }
        writer.endRow();
    }
    return QByteArray::fromStdString(writer.buffer());
}

QByteArray tableXlsx(const DesignTable& table, const Voice& voice) {
    const PlainNumberLocale locale;
    const QTemporaryDir folder;
    const QString path = folder.filePath(QStringLiteral("table.xlsx"));
    lxw_workbook* workbook = folder.isValid() ? workbook_new(path.toUtf8().constData()) : nullptr;
    const bool written = workbook && TableWorksheet(workbook, table, voice).write();
    const bool closed = workbook && workbook_close(workbook) == LXW_NO_ERROR;
    constexpr int mostMegabytes = 512;
    QByteArray bytes = written && closed ? loadFile(path, mostMegabytes) : QByteArray();
    // The library does not notice when a write to one of its own temporary files fails.
    if (!isWholeWorkbook(bytes))
        throw Error::file(
            Text::tr("The workbook could not be built in the folder for temporary files. Its disk may be full."));
    return bytes;
}

} // namespace gradeline
