#include "engine/files/workbook_xml.h"

#include "engine/files/zip_archive.h"
#include "engine/wording/utf8.h"

#include <QRegularExpression>

namespace gradeline {

CellPlace readCellReference(QStringView reference) {
    const qsizetype maximumLetters = std::min<qsizetype>(reference.size(), 3);
    std::size_t column = 0;
    qsizetype at = 0;
    while (at < maximumLetters && reference[at] >= u'A' && reference[at] <= u'Z') {
        column = 26 * column + reference[at].unicode() - u'A' + 1;
        ++at;
    }

    if (column == 0)
        throw damagedWorkbook();
    return {reference.mid(at).toUInt(), column - 1};
}

WorkbookXml::WorkbookXml(const QByteArray& bytes) {
    m_buffer.setData(bytes.isEmpty() ? "<none/>" : bytes);
    m_buffer.open(QIODevice::ReadOnly);
    m_reader.setDevice(&m_buffer);
}

bool WorkbookXml::next(QStringView within) {
    while (!m_reader.atEnd()) {
        const QXmlStreamReader::TokenType token = m_reader.readNext();
        if (token == QXmlStreamReader::DTD)
            throw damagedWorkbook();
        if (token == QXmlStreamReader::StartElement)
            return true;
        if (token == QXmlStreamReader::EndElement && is(within))
            return false;
    }

    if (m_reader.hasError())
        throw damagedWorkbook();
    return false;
}

QString WorkbookXml::attribute(QStringView name) const {
    for (const QXmlStreamAttribute& attribute : m_reader.attributes()) {
        if (attribute.name() == name)
            return attribute.value().toString();
    }
    return {};
}

bool WorkbookXml::isSet(QStringView name) const {
    const QString value = attribute(name);
    return value == u"1" || value == u"true";
}

QString WorkbookXml::text() {
    return m_reader.readElementText();
}

std::string WorkbookXml::richText() {
    static const QRegularExpression escapedControl(QStringLiteral("_x00[01][0-9A-F]_"));

    const QString element = m_reader.name().toString();
    QString runs;
    while (next(element)) {
        if (is(u"rPh")) // This element only tells how the text is pronounced.
            m_reader.skipCurrentElement();
        else if (is(u"t"))
            runs += text();
    }

    runs.replace(escapedControl, QStringLiteral(" "));
    return std::string(trimmed(runs.toStdString()));
}

} // namespace gradeline
