#pragma once

#include <QByteArray>
#include <QString>
#include <QTemporaryDir>

#include <cstdint>
#include <map>
#include <string>

struct lxw_format;
struct lxw_workbook;
struct lxw_worksheet;

namespace gradeline {

/// How a cell of a workbook looks.
struct CellStyle {
    bool bold = false;
    bool heading = false;
    bool italic = false;
    std::uint32_t fill = 0; ///< A colour as 0xRRGGBB, or zero for none
    int decimals = -1;      ///< A negative count shows as many as the number has.

    auto operator<=>(const CellStyle&) const = default; // NOLINT(modernize-use-nullptr): a fault of clang-tidy 14
};

/// Builds an XLSX file with libxlsxwriter. Cells go to the sheet that was added last.
class WorkbookWriter {
public:
    WorkbookWriter();
    ~WorkbookWriter();
    WorkbookWriter(const WorkbookWriter&) = delete;
    WorkbookWriter& operator=(const WorkbookWriter&) = delete;

    /// Adds a sheet whose first rows and first column stay in sight while it scrolls.
    void addSheet(const QString& name, std::size_t fixedRows, std::size_t columns);
    void text(std::size_t row, std::size_t column, QString words, const CellStyle& style = {});
    void number(std::size_t row, std::size_t column, double value, const CellStyle& style = {});
    /// Returns the bytes of the file. Throws an Error if any of it could not be written.
    QByteArray finish();

private:
    lxw_format* libraryFormat(const CellStyle& style);

    std::string m_localeBefore;
    QTemporaryDir m_folder;
    lxw_workbook* m_workbook = nullptr;
    lxw_worksheet* m_sheet = nullptr;
    std::map<CellStyle, lxw_format*> m_formats;
    bool m_allWritten = true;
};

} // namespace gradeline
