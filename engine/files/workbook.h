#pragma once

#include "engine/files/cell_format.h"
#include "engine/files/row_reader.h"
#include "engine/files/zip_archive.h"

#include <map>

class QIODevice;

namespace gradeline {

class WorkbookXml;

/// The tables that the cells of all sheets refer to.
struct WorkbookTables {
    std::vector<std::string> texts;
    std::map<int, CellFormat> formats; ///< The key is the id of the format.
    std::vector<int> formatIds;        ///< The id of each style's format
    bool from1904 = false;
    bool neverCalculated = false; ///< Its writer stored zeros in place of the values of formulas.

    [[nodiscard]] const CellFormat& formatOf(std::size_t style) const;
};

/// Reads the values of the cells of an .xlsx file (ECMA-376).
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

    /// Sheets of charts, dialogs and macros are left out.
    [[nodiscard]] const std::vector<Sheet>& sheets() const { return m_sheets; }
    /// The reader must not outlive the workbook. The fault of a sheet is an Error only when that sheet is read.
    [[nodiscard]] std::unique_ptr<RowReader> rows(const Sheet& sheet) const;

private:
    /// What one part says about another part that it refers to.
    struct Relationship {
        QString type; ///< The last word of its URL, such as "styles"
        QString part;
    };
    using Relationships = std::map<QString, Relationship>; ///< The key is the id of the relationship.

    [[nodiscard]] Relationships readRelationships(const QString& part) const;
    static QString partOfType(const Relationships& relationships, QStringView type);
    void readSheets(const QString& mainPart, const Relationships& relationships);
    void addSheet(const WorkbookXml& xml, const Relationships& relationships);

    ZipArchive m_archive;
    std::vector<Sheet> m_sheets;
    WorkbookTables m_tables;
};

/// Returns whether every part of a workbook is complete.
bool isWholeWorkbook(const QByteArray& bytes);

} // namespace gradeline
