#include "engine/files/sheet_reader.h"

#include "engine/files/zip_archive.h"
#include "engine/model/limits.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// Returns whether a width or a height is stated, and is zero.
bool isZeroExtent(const QString& attribute) {
    bool stated = false;
    const double extent = attribute.toDouble(&stated);
    return stated && extent <= 0.0;
}

} // namespace

SheetReader::SheetReader(const QByteArray& xml, const WorkbookTables& tables)
    : m_xml(xml), m_tables(tables), m_merges(xml), m_hiddenColumns(limit::columns, false) {}

CellContent SheetReader::cellContent(const QString& value, const QString& type, const CellFormat& format) const {
    if (value.isEmpty())
        return {};
    if (type == u"b")
        return {value == u"0" ? "FALSE" : "TRUE"};
    if (type == u"str")
        return format.ofText(value.trimmed().toStdString());
    if (!type.isEmpty() && type != u"n" && type != u"s")
        return {value.trimmed().toStdString()};

    bool valid = false;
    if (type == u"s") {
        const std::size_t index = value.toUInt(&valid);
        if (!valid || index >= m_tables.texts.size())
            throw damagedWorkbook();
        return format.ofText(m_tables.texts[index]);
    }

    const double number = value.toDouble(&valid);
    if (!valid || !std::isfinite(number))
        return {"#NUM!"};
    return format.ofNumber(number, m_tables.from1904);
}

CellContent SheetReader::readCell() {
    const QString type = m_xml.attribute(u"t");
    const CellFormat& format = m_tables.formatOf(m_xml.attribute(u"s").toUInt());

    std::string inlineText;
    std::optional<QString> formula;
    QString value;
    while (m_xml.next(u"c")) {
        if (m_xml.is(u"v"))
            value = m_xml.text();
        else if (m_xml.is(u"f"))
            formula = m_xml.text();
        else if (m_xml.is(u"is"))
            inlineText = m_xml.richText();
    }
    if (!inlineText.empty())
        return format.ofText(std::move(inlineText));

    const bool valueIsMissing = value.isEmpty() && type != u"str";
    const bool valueIsPlaceholder = m_tables.neverCalculated && value == u"0";
    if (formula && (valueIsMissing || valueIsPlaceholder))
        return {'=' + formula->toStdString()};
    return cellContent(value, type, format);
}

void SheetReader::storeCell(ListRow& row, std::size_t column, CellContent content) {
    if (content.text.empty())
        return;

    m_rowBytes += std::max(content.text.size(), content.facts.shown.size());
    if (column >= limit::columns || m_rowBytes > limit::rowBytes) {
        if (!m_firstCutRow)
            m_firstCutRow = RowSize{m_line, column + 1, m_rowBytes};
        return;
    }

    row.cells.resize(std::max(row.cells.size(), column + 1));
    row.facts.resize(row.cells.size());
    row.cells[column] = std::move(content.text);
    row.facts[column] = std::move(content.facts);
}

void SheetReader::readColumnWidths() {
    if (m_xml.is(u"sheetFormatPr"))
        m_hiddenColumns.assign(limit::columns, isZeroExtent(m_xml.attribute(u"defaultColWidth")));
    if (!m_xml.is(u"col"))
        return;

    // The attributes count the columns from 1.
    const int count = static_cast<int>(limit::columns);
    const int first = std::clamp(m_xml.attribute(u"min").toInt(), 1, count + 1);
    const int last = std::clamp(m_xml.attribute(u"max").toInt(), first - 1, count);
    const bool hidden = m_xml.isSet(u"hidden") || isZeroExtent(m_xml.attribute(u"width"));
    std::fill(m_hiddenColumns.begin() + (first - 1), m_hiddenColumns.begin() + last, hidden);
}

void SheetReader::readRow(ListRow& row) {
    const std::size_t stated = m_xml.attribute(u"r").toUInt();
    m_line = stated > 0 ? stated : m_line + 1;
    m_rowBytes = 0;
    // A filter also sets the attribute "hidden" of the rows that it leaves out.
    m_rowHidden = m_xml.isSet(u"hidden") || isZeroExtent(m_xml.attribute(u"ht"));

    row = {m_line, {}};
    std::size_t column = 0;
    while (m_xml.next(u"row")) {
        if (!m_xml.is(u"c"))
            continue;

        const QString reference = m_xml.attribute(u"r");
        if (!reference.isEmpty())
            column = readCellReference(reference).column;
        storeCell(row, column, readCell());
        ++column;
    }
}

void SheetReader::fillMerged(ListRow& row) {
    m_merges.moveTo(row);
    for (const auto& [column, merge] : m_merges.crossing()) {
        if (merge.firstLine == row.line)
            continue;
        CellContent content = merge.content;
        content.facts.repeated = true;
        storeCell(row, column, std::move(content));
    }
}

void SheetReader::markHidden(ListRow& row) const {
    for (std::size_t column = 0; column < row.cells.size(); ++column) {
        if (row.cells[column].empty())
            continue;

        // A cell can keep its own value under a merged cell, where nobody sees it.
        CellFacts& facts = row.facts[column];
        const bool covered = !facts.repeated && m_merges.covers(column);
        if (m_rowHidden || m_hiddenColumns[column] || covered)
            facts.hidden = true;
    }
}

bool SheetReader::next(ListRow& row) {
    while (m_xml.next()) {
        if (!m_xml.is(u"row")) {
            readColumnWidths();
            continue;
        }

        readRow(row);
        if (row.cells.empty())
            continue;

        fillMerged(row);
        markHidden(row);
        return true;
    }

    if (m_firstCutRow)
        requireWithinLimits(m_firstCutRow->line, m_firstCutRow->columns, m_firstCutRow->bytes);
    return false;
}

} // namespace gradeline
