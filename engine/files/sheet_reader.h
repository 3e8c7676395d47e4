#pragma once

#include "engine/files/merged_cells.h"
#include "engine/files/workbook.h"
#include "engine/files/workbook_xml.h"

#include <optional>

namespace gradeline {

/// Reads the rows of one sheet. A cell that is merged downwards stands in each of its rows.
///
/// A row that is beyond the limits is cut short, and its Error is thrown at the end of the sheet. So the header of a
/// very wide list is still found, and no other sheet is read in its place.
class SheetReader : public RowReader {
public:
    SheetReader(const QByteArray& xml, const WorkbookTables& tables);

    bool next(ListRow& row) override;

private:
    struct RowSize {
        std::size_t line = 0;
        std::size_t columns = 0;
        std::size_t bytes = 0;
    };

    void readColumnWidths();
    void readRow(ListRow& row);
    CellContent readCell();
    [[nodiscard]] CellContent cellContent(const QString& value, const QString& type, const CellFormat& format) const;
    void fillMerged(ListRow& row);
    void markHidden(ListRow& row) const;
    void storeCell(ListRow& row, std::size_t column, CellContent content);

    WorkbookXml m_xml;
    const WorkbookTables& m_tables;
    MergedCells m_merges;
    std::vector<bool> m_hiddenColumns;
    std::size_t m_line = 0;
    std::size_t m_rowBytes = 0;
    bool m_rowHidden = false;
    std::optional<RowSize> m_firstCutRow;
};

} // namespace gradeline
