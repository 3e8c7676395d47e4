#include "engine/files/workbook_writer.h"

#include "engine/files/safe_file.h"
#include "engine/files/workbook.h"
#include "engine/text/message.h"

#include <clocale>
#include <cmath>
#include <utility>
#include <xlsxwriter.h>

namespace gradeline {
namespace {

Error workbookNotBuilt() {
    return Error::file(
        Text::tr("The workbook could not be built in the folder for temporary files. Its disk may be full."));
}

QString builtFile(const QTemporaryDir& folder) {
    return folder.filePath(QStringLiteral("table.xlsx"));
}

} // namespace

WorkbookWriter::WorkbookWriter()
    : m_localeBefore(std::setlocale(LC_NUMERIC, nullptr)),
      m_workbook(m_folder.isValid() ? workbook_new(builtFile(m_folder).toUtf8().constData()) : nullptr) {
    if (!m_workbook)
        throw workbookNotBuilt();
    // The library prints its numbers with printf, which follows the locale that Qt sets at start.
    std::setlocale(LC_NUMERIC, "C");
}

WorkbookWriter::~WorkbookWriter() {
    if (m_workbook)
        workbook_close(m_workbook);
    std::setlocale(LC_NUMERIC, m_localeBefore.c_str());
}

void WorkbookWriter::addSheet(const QString& name, std::size_t fixedRows, std::size_t columns) {
    constexpr qsizetype longestName = 31;
    m_sheet = workbook_add_worksheet(m_workbook, name.left(longestName).toUtf8().constData());
    if (!m_sheet)
        throw workbookNotBuilt();
    worksheet_set_column(m_sheet, 0, static_cast<lxw_col_t>(columns), 15, nullptr);
    worksheet_freeze_panes(m_sheet, static_cast<lxw_row_t>(fixedRows), 1);
}

lxw_format* WorkbookWriter::formatOf(const CellStyle& style) {
    lxw_format*& format = m_formats[style];
    if (format || style == CellStyle())
        return format;
    format = workbook_add_format(m_workbook);
    if (style.decimals >= 0)
        format_set_num_format(
            format,
            style.decimals == 0 ? "0" : ("0." + std::string(static_cast<std::size_t>(style.decimals), '0')).c_str());
    if (style.fill != 0)
        format_set_bg_color(format, style.fill);
    if (style.bold || style.heading)
        format_set_bold(format);
    if (style.italic)
        format_set_italic(format);
    if (style.heading) {
        format_set_text_wrap(format);
        format_set_align(format, LXW_ALIGN_CENTER);
        format_set_bottom(format, LXW_BORDER_THIN);
    }
    return format;
}

void WorkbookWriter::text(std::size_t row, std::size_t column, QString words, const CellStyle& style) {
    // XML cannot hold these, and the library lets them through.
    constexpr qsizetype longestCell = 32'767;
    words.truncate(longestCell);
    words.replace(QChar(0xFFFE), QChar::ReplacementCharacter).replace(QChar(0xFFFF), QChar::ReplacementCharacter);
    m_whole = m_whole && worksheet_write_string(m_sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                                words.toUtf8().constData(), formatOf(style)) == LXW_NO_ERROR;
}

void WorkbookWriter::number(std::size_t row, std::size_t column, double value, const CellStyle& style) {
    if (std::isfinite(value))
        m_whole =
            m_whole && worksheet_write_number(m_sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                                              value, formatOf(style)) == LXW_NO_ERROR;
}

QByteArray WorkbookWriter::finish() {
    constexpr int mostMegabytes = 512;
    const bool closed = workbook_close(std::exchange(m_workbook, nullptr)) == LXW_NO_ERROR;
    QByteArray bytes = m_whole && closed ? loadFile(builtFile(m_folder), mostMegabytes) : QByteArray();
    // The library does not notice when a write to one of its own temporary files fails.
    if (!isWholeWorkbook(bytes))
        throw workbookNotBuilt();
    return bytes;
}

} // namespace gradeline
