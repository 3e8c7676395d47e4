#pragma once

#include "engine/documents/files/workbook.h"
#include "engine/documents/files/workbook_xml.h"

#include <map>

namespace gradeline {

/// The rows of one sheet. A cell that is merged downwards stands in each of its rows.
class SheetReader : public RowReader {
public:
    SheetReader(const QByteArray& xml, const WorkbookTables& tables);

    bool next(ListRow& row) override;

private:
    struct Content {
        std::string text;
        bool exact = false;
    };

    struct Merge {
        std::size_t lastLine = 0;
        Content content{};
    };

    void readRow(ListRow& row);
    Content readCell();
    [[nodiscard]] Content contentOf(const QString& value, const QString& type, std::size_t style) const;
    void fillMerged(ListRow& row);
    void put(ListRow& row, std::size_t column, Content content);

    WorkbookXml m_xml;
    const WorkbookTables& m_tables;
    std::size_t m_line = 0;
    std::size_t m_rowBytes = 0;
    std::map<std::pair<std::size_t, std::size_t>, std::size_t> m_lastLines; ///< Of the merges, by line and column
    std::map<std::size_t, Merge> m_running;                                 ///< By column
};

} // namespace gradeline
