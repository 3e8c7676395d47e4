#pragma once

#include "engine/documents/files/cell_format.h"
#include "engine/documents/files/row_reader.h"
#include "engine/documents/files/zip_archive.h"

#include <QHash>

class QIODevice;

namespace gradeline {

/// What the cells of all sheets refer to.
struct WorkbookTables {
    std::vector<std::string> texts;
    std::vector<CellFormat> formats;
    bool from1904 = false;
    bool neverCalculated = false; ///< Its writer stored zeros in place of the values of formulas
};

/// An .xlsx file (ECMA-376), as far as the values of its cells go.
class Workbook {
public:
    struct Sheet {
        std::string name;
        QString part;
        bool hidden = false;
    };

    static bool isOne(QIODevice& device);
    /// Throws an Error if it is of another type, damaged or beyond the limits.
    explicit Workbook(QIODevice& device);

    [[nodiscard]] const std::vector<Sheet>& sheets() const { return m_sheets; }
    /// The reader must not outlive the workbook.
    [[nodiscard]] std::unique_ptr<RowReader> rows(const Sheet& sheet) const;

private:
    void readSheets(const QHash<QString, QString>& partsById);

    ZipArchive m_archive;
    std::vector<Sheet> m_sheets;
    WorkbookTables m_tables;
};

/// Whether every part of a workbook is there to its end.
bool isWholeWorkbook(const QByteArray& bytes);

} // namespace gradeline
