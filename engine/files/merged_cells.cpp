#include "engine/files/merged_cells.h"

#include "engine/files/workbook_xml.h"
#include "engine/model/limits.h"

#include <QRegularExpression>

namespace gradeline {

MergedCells::MergedCells(const QByteArray& sheetXml) {
    static const QRegularExpression range(QStringLiteral(R"(^mergeCell +ref=.([A-Z]+\d+):([A-Z]+\d+).\s*[/>])"));
    constexpr qsizetype longestElement = 80;

    // The merges follow the cells, and parsing a long sheet twice for them would double the time.
    for (qsizetype at = sheetXml.indexOf("mergeCell "); at >= 0; at = sheetXml.indexOf("mergeCell ", at + 1)) {
        const auto match = range.match(QString::fromLatin1(sheetXml.mid(at, longestElement)));
        if (!match.hasMatch() || m_below.size() >= limit::workbookTexts)
            continue;

        const CellPlace first = readCellReference(match.capturedView(1));
        const CellPlace last = readCellReference(match.capturedView(2));
        if (first.column < limit::columns)
            m_below[{first.line, first.column}] = {last.line, last.column};
    }
}

void MergedCells::moveTo(const ListRow& row) {
    m_line = row.line;
    while (!m_below.empty() && m_below.begin()->first.first <= m_line) {
        const auto [line, column] = m_below.begin()->first;
        const Range range = m_below.begin()->second;
        m_below.erase(m_below.begin());

        Merge merge{line, range.lastLine, column, range.lastColumn};
        if (line == m_line)
            merge.content = {std::string(row.cell(column)), row.factsOf(column)};
        m_crossing[column] = std::move(merge);
    }

    std::erase_if(m_crossing, [&](const auto& entry) { return entry.second.lastLine < m_line; });
}

bool MergedCells::covers(std::size_t column) const {
    const auto toTheRight = m_crossing.upper_bound(column);
    if (toTheRight == m_crossing.begin())
        return false;

    const Merge& merge = std::prev(toTheRight)->second;
    const bool isTopLeft = merge.firstLine == m_line && merge.firstColumn == column;
    return column <= merge.lastColumn && !isTopLeft;
}

} // namespace gradeline
