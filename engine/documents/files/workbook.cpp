#include "engine/documents/files/workbook.h"

#include "engine/documents/files/sheet_reader.h"
#include "engine/documents/limits.h"
#include "engine/model/keys.h"

#include <QDir>

#include <algorithm>

namespace gradeline {
namespace {

constexpr auto mainPart = "xl/workbook.xml";

QByteArray bytesOf(QIODevice& device) {
    if (device.size() > qint64{limit::workbookMegabytes} * 1024 * 1024)
        throw Error::file({Text::tr("It is larger than %1 MB."), {key::number(limit::workbookMegabytes)}});
    device.seek(0);
    return device.readAll();
}

void requireRoom(std::size_t entries) {
    if (entries >= limit::workbookTexts)
        throw Error::file({Text::tr("There are more than %1 entries."), {std::to_string(limit::workbookTexts)}});
}

std::vector<std::string> textsOf(const QByteArray& part) {
    std::vector<std::string> texts;
    for (WorkbookXml xml(part); xml.next(); requireRoom(texts.size())) {
        if (xml.is(u"si"))
            texts.push_back(xml.richText());
    }
    return texts;
}

std::vector<CellFormat> formatsOf(const QByteArray& part) {
    QHash<int, CellFormat> own;
    std::vector<CellFormat> formats;
    WorkbookXml xml(part);
    while (xml.next() && !xml.is(u"cellXfs")) {
        if (xml.is(u"numFmt"))
            own.insert(xml.attribute(u"numFmtId").toInt(), CellFormat::ofCode(xml.attribute(u"formatCode")));
    }
    for (; xml.next(u"cellXfs"); requireRoom(formats.size())) {
        if (const int id = xml.attribute(u"numFmtId").toInt(); xml.is(u"xf"))
            formats.push_back(own.value(id, CellFormat::builtIn(id)));
    }
    return formats;
}

bool isTrue(const QString& attribute) {
    return attribute == u"1" || attribute == u"true";
}

} // namespace

bool Workbook::isOne(QIODevice& device) {
    return device.seek(0) && device.peek(4) == "PK\x03\x04";
}

Workbook::Workbook(QIODevice& device) : m_archive(bytesOf(device), limit::unpackedMegabytes) {
    if (!m_archive.names().contains(mainPart, Qt::CaseInsensitive))
        throw Error::file(Text::tr("This workbook is of another type than .xlsx, or has a password. In the spreadsheet "
                                   "choose Save As, then the type .xlsx or “CSV UTF-8”."));
    QHash<QString, QString> partsById;
    QHash<QString, QString> partsByType;
    for (WorkbookXml xml(m_archive.part("xl/_rels/workbook.xml.rels")); xml.next();) {
        const QString target = xml.attribute(u"Target");
        const QString part = QDir::cleanPath(target.startsWith(u'/') ? target.mid(1) : "xl/" + target);
        partsById.insert(xml.attribute(u"Id"), part);
        partsByType.insert(xml.attribute(u"Type").section(u'/', -1), part);
    }
    m_tables.texts = textsOf(m_archive.part(partsByType.value("sharedStrings")));
    m_tables.formats = formatsOf(m_archive.part(partsByType.value("styles")));
    readSheets(partsById);
}

void Workbook::readSheets(const QHash<QString, QString>& partsById) {
    for (WorkbookXml xml(m_archive.part(mainPart)); xml.next();) {
        if (xml.is(u"workbookPr"))
            m_tables.from1904 = m_tables.from1904 || isTrue(xml.attribute(u"date1904"));
        if (xml.is(u"calcPr"))
            m_tables.neverCalculated = isTrue(xml.attribute(u"fullCalcOnLoad"));
        if (!xml.is(u"sheet"))
            continue;
        // A part serves one sheet only, or a small file could have it unpacked without end.
        const QString part = partsById.value(xml.attribute(u"id"));
        if (part.isEmpty() || m_sheets.size() > limit::columns ||
            std::ranges::count(m_sheets, part.toLower(), &Sheet::part) > 0)
            throw damagedWorkbook();
        m_sheets.push_back(
            {xml.attribute(u"name").toStdString(), part.toLower(), xml.attribute(u"state").endsWith("idden")});
    }
}

std::unique_ptr<RowReader> Workbook::rows(const Sheet& sheet) const {
    return std::make_unique<SheetReader>(m_archive.part(sheet.part), m_tables);
}

bool isWholeWorkbook(const QByteArray& bytes) {
    constexpr std::size_t mostMegabytes = 2048;
    try {
        const ZipArchive archive(bytes, mostMegabytes);
        for (const QString& name : archive.names()) {
            const QByteArray part = archive.part(name);
            if (part.isEmpty())
                return false;
            for (WorkbookXml xml(part); xml.next();) {
            }
        }
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace gradeline
