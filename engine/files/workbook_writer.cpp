#include "engine/files/workbook_writer.h"

#include "engine/files/safe_file.h"
#include "engine/files/workbook.h"
#include "engine/text/message.h"

#include <clocale>
#include <cmath>
#include <xlsxwriter.h>

namespace gradeline {
namespace {

Error workbookNotBuilt() {
    return Error::file(
        Text::tr("The workbook could not be built in the folder for temporary files. Its disk may be full."));
}

/// Returns the code of a number format with this many decimals, such as 0.00.
std::string fixedDecimalsCode(int decimals) {
    if (decimals == 0)
        return "0";
    return "0." + std::string(static_cast<std::size_t>(decimals), '0');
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

lxw_format* WorkbookWriter::libraryFormat(const CellStyle& style) {
    lxw_format*& format = m_formats[style];
    if (format || style == CellStyle())
        return format;

    format = workbook_add_format(m_workbook);
    if (style.decimals >= 0)
        format_set_num_format(format, fixedDecimalsCode(style.decimals).c_str());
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
    if (!m_allWritten)
        return;

    constexpr qsizetype longestCell = 32'767;
    words.truncate(longestCell);

    // XML cannot hold these two characters, and the library lets them through.
    words.replace(QChar(0xFFFE), QChar::ReplacementCharacter).replace(QChar(0xFFFF), QChar::ReplacementCharacter);

    const lxw_error status =
        worksheet_write_string(m_sheet, static_cast<lxw_row_t>(row), static_cast<lxw_col_t>(column),
                               words.toUtf8().constData(), libraryFormat(style));
    m_allWritten = status == LXW_NO_ERROR;
}

void WorkbookWriter::number(std::size_t row, std::size_t column, double value, const CellStyle& style) {
    if (!m_allWritten || !std::isfinite(value))
        return;

    const lxw_error status = worksheet_write_number(m_sheet, static_cast<lxw_row_t>(row),
                                                    static_cast<lxw_col_t>(column), value, libraryFormat(style));
    m_allWritten = status == LXW_NO_ERROR;
}

QByteArray WorkbookWriter::finish() {
    const bool closed = workbook_close(m_workbook) == LXW_NO_ERROR;
    m_workbook = nullptr;

    constexpr int maximumMegabytes = 512;
    QByteArray bytes;
    if (m_allWritten && closed)
        bytes = loadFile(builtFile(m_folder), maximumMegabytes);

    // The library does not notice when a write to one of its own temporary files fails.
    if (!isWholeWorkbook(bytes))
        throw workbookNotBuilt();
    return bytes;
}

} // namespace gradeline
