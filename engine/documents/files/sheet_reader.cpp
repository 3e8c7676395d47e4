#include "engine/documents/files/sheet_reader.h"

#include "engine/documents/limits.h"
#include "engine/documents/text/utf8.h"

#include <cmath>
#include <optional>

#include <QRegularExpression>

namespace gradeline {
namespace {

/// The line, from 1, and the column, from 0, of a reference such as B7.
std::pair<std::size_t, std::size_t> placeOf(QStringView reference) {
    std::size_t column = 0;
    qsizetype at = 0;
    for (; at < std::min<qsizetype>(reference.size(), 3) && reference[at] >= u'A' && reference[at] <= u'Z'; ++at)
        column = 26 * column + reference[at].unicode() - u'A' + 1;
    if (column == 0)
        throw damagedWorkbook();
    return {reference.mid(at).toUInt(), column - 1};
}

} // namespace

SheetReader::SheetReader(const QByteArray& xml, const WorkbookTables& tables) : m_xml(xml), m_tables(tables) {
    // The merges follow the cells, and parsing a long sheet twice for them would double the time.
    constexpr qsizetype longestElement = 80;
    for (qsizetype at = xml.indexOf("mergeCell "); at >= 0; at = xml.indexOf("mergeCell ", at + 1)) {
        static const QRegularExpression range(QStringLiteral(R"(^mergeCell +ref=.([A-Z]+\d+):([A-Z]+\d+).\s*[/>])"));
        const auto match = range.match(QString::fromLatin1(xml.mid(at, longestElement)));
        if (match.hasMatch() && m_lastLines.size() < limit::workbookTexts)
            m_lastLines[placeOf(match.capturedView(1))] = placeOf(match.capturedView(2)).first;
    }
}

SheetReader::Content SheetReader::contentOf(const QString& value, const QString& type, std::size_t style) const {
    if (value.isEmpty())
        return {};
    if (type == u"b")
        return {value == u"0" ? "FALSE" : "TRUE"};
    if (!type.isEmpty() && type != u"n" && type != u"s")
        return {value.trimmed().toStdString()};
    bool valid = false;
    if (type == u"s") {
        const std::size_t index = value.toUInt(&valid);
        if (!valid || index >= m_tables.texts.size())
            throw damagedWorkbook();
        return {m_tables.texts[index]};
    }
    const double number = value.toDouble(&valid);
    if (!valid || !std::isfinite(number))
        return {"#NUM!"};
    const CellFormat format = style < m_tables.formats.size() ? m_tables.formats[style] : CellFormat();
    return {format.text(number, m_tables.from1904), true};
}

SheetReader::Content SheetReader::readCell() {
    const QString type = m_xml.attribute(u"t");
    const std::size_t style = m_xml.attribute(u"s").toUInt();
    Content content;
    std::optional<QString> formula;
    QString value;
    while (m_xml.next(u"c")) {
        if (m_xml.is(u"v"))
            value = m_xml.text();
        else if (m_xml.is(u"f"))
            formula = m_xml.text();
        else if (m_xml.is(u"is"))
            content.text = m_xml.richText();
    }
    const bool withoutValue = value.isEmpty() ? type != u"str" : m_tables.neverCalculated && value == u"0";
    if (formula && withoutValue && content.text.empty())
        return {'=' + formula->toStdString()};
    return content.text.empty() ? contentOf(value, type, style) : content;
}

void SheetReader::put(ListRow& row, std::size_t column, Content content) {
    if (content.text.empty())
        return;
    m_rowBytes += content.text.size();
    requireWithinLimits(row.line, column + 1, m_rowBytes);
    row.cells.resize(std::max(row.cells.size(), column + 1));
    row.facts.resize(row.cells.size());
    row.cells[column] = std::move(content.text);
    row.facts[column].exact = content.exact;
}

void SheetReader::readRow(ListRow& row) {
    const std::size_t stated = m_xml.attribute(u"r").toUInt();
    m_line = stated > 0 ? stated : m_line + 1;
    m_rowBytes = 0;
    row = {m_line, {}};
    for (std::size_t column = 0; m_xml.next(u"row");) {
        if (!m_xml.is(u"c"))
            continue;
        if (const QString reference = m_xml.attribute(u"r"); !reference.isEmpty())
            column = placeOf(reference).second;
        put(row, column++, readCell());
    }
}

void SheetReader::fillMerged(ListRow& row) {
    std::erase_if(m_running, [&](const auto& entry) { return entry.second.lastLine < row.line; });
    for (const auto& [column, merge] : m_running)
        put(row, column, merge.content);
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        if (const auto found = m_lastLines.find({row.line, column}); found != m_lastLines.end())
            m_running[column] = {found->second, {row.cells[column], row.factsOf(column).exact}};
    }
}

bool SheetReader::next(ListRow& row) {
    while (m_xml.next()) {
        if (!m_xml.is(u"row"))
            continue;
        readRow(row);
        if (row.cells.empty())
            continue;
        fillMerged(row);
        return true;
    }
    return false;
}

} // namespace gradeline
