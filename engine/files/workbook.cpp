#include "engine/files/workbook.h"

#include "engine/files/sheet_reader.h"
#include "engine/model/keys.h"
#include "engine/model/limits.h"

#include <QDir>

#include <algorithm>

namespace gradeline {
namespace {

Error otherTypeOfWorkbook() {
    return Error::file(Text::tr("This workbook is of another type than .xlsx, or has a password. In the spreadsheet "
                                "choose Save As, then the type .xlsx or “CSV UTF-8”."));
}

QByteArray readWorkbookBytes(QIODevice& device) {
    if (device.size() > qint64{limit::workbookMegabytes} * 1024 * 1024)
        throw Error::file({Text::tr("It is larger than %1 MB."), {key::number(limit::workbookMegabytes)}});
    device.seek(0);
    return device.readAll();
}

void requireAtMost(std::size_t entries, std::size_t maximum = limit::workbookTexts) {
    if (entries > maximum)
        throw Error::file({Text::tr("There are more than %1 entries."), {std::to_string(maximum)}});
}

std::vector<std::string> readSharedTexts(const QByteArray& part) {
    std::vector<std::string> texts;
    WorkbookXml xml(part);
    while (xml.next()) {
        if (xml.is(u"si"))
            texts.push_back(xml.richText());
        requireAtMost(texts.size());
    }
    return texts;
}

void addNumberFormat(int id, const std::map<int, QString>& ownCodes, WorkbookTables& tables) {
    requireAtMost(tables.formats.size() + 1, limit::numberFormats);

    const auto own = ownCodes.find(id);
    if (own == ownCodes.end())
        tables.formats[id] = CellFormat::builtIn(id);
    else
        tables.formats[id] = CellFormat(own->second);
}

void readFormats(const QByteArray& part, WorkbookTables& tables) {
    std::map<int, QString> ownCodes;
    WorkbookXml xml(part);
    while (xml.next() && !xml.is(u"cellXfs")) {
        if (xml.is(u"numFmt"))
            ownCodes[xml.attribute(u"numFmtId").toInt()] = xml.attribute(u"formatCode");
    }

    while (xml.next(u"cellXfs")) {
        if (!xml.is(u"xf"))
            continue;

        const int id = xml.attribute(u"numFmtId").toInt();
        tables.formatIds.push_back(id);
        if (!tables.formats.contains(id))
            addNumberFormat(id, ownCodes, tables);
        requireAtMost(tables.formatIds.size());
    }
}

} // namespace

const CellFormat& WorkbookTables::formatOf(std::size_t style) const {
    static const CellFormat general;
    return style < formatIds.size() ? formats.at(formatIds[style]) : general;
}

bool Workbook::isOne(QIODevice& device) {
    return device.seek(0) && device.peek(4) == "PK\x03\x04";
}

Workbook::Workbook(QIODevice& device) : m_archive(readWorkbookBytes(device), limit::unpackedMegabytes) {
    QString mainPart = partOfType(readRelationships({}), u"officeDocument");
    if (mainPart.isEmpty())
        mainPart = QStringLiteral("xl/workbook.xml");
    if (!m_archive.has(mainPart) || mainPart.endsWith(u".bin", Qt::CaseInsensitive))
        throw otherTypeOfWorkbook();

    const Relationships relationships = readRelationships(mainPart);
    readSheets(mainPart, relationships);

    // The search for a header unpacks all visible sheets, so they count together. A sheet that is too large by itself
    // is never unpacked, and a hidden one only if the user names it.
    const QString textsPart = partOfType(relationships, u"sharedStrings");
    const QString stylesPart = partOfType(relationships, u"styles");
    QStringList neededParts{textsPart, stylesPart};
    for (const Sheet& sheet : m_sheets) {
        if (!sheet.hidden && m_archive.hasRoomFor({sheet.part}))
            neededParts += sheet.part;
    }
    m_archive.requireRoomFor(neededParts);

    m_tables.texts = readSharedTexts(m_archive.part(textsPart));
    readFormats(m_archive.part(stylesPart), m_tables);
}

/// The relationships of xl/workbook.xml are in xl/_rels/workbook.xml.rels. An empty name stands for the file as a
/// whole.
Workbook::Relationships Workbook::readRelationships(const QString& part) const {
    const QString folder = part.left(part.lastIndexOf(u'/') + 1);
    const QString name = part.mid(folder.size());

    Relationships relationships;
    WorkbookXml xml(m_archive.part(folder + "_rels/" + name + ".rels"));
    while (xml.next()) {
        const QString target = xml.attribute(u"Target");
        if (target.isEmpty())
            continue;

        const QString path = target.startsWith(u'/') ? target.mid(1) : folder + target;
        relationships[xml.attribute(u"Id")] = {xml.attribute(u"Type").section(u'/', -1), QDir::cleanPath(path)};
    }
    return relationships;
}

QString Workbook::partOfType(const Relationships& relationships, QStringView type) {
    for (const auto& [id, relationship] : relationships) {
        if (relationship.type == type)
            return relationship.part;
    }
    return {};
}

void Workbook::readSheets(const QString& mainPart, const Relationships& relationships) {
    // The file of a word processor is built in the same way, but its main part is no workbook.
    WorkbookXml xml(m_archive.part(mainPart));
    if (!xml.next() || !xml.is(u"workbook"))
        throw otherTypeOfWorkbook();

    while (xml.next()) {
        if (xml.is(u"workbookPr") && xml.isSet(u"date1904"))
            m_tables.from1904 = true;
        if (xml.is(u"calcPr"))
            m_tables.neverCalculated = xml.isSet(u"fullCalcOnLoad");
        if (xml.is(u"sheet"))
            addSheet(xml, relationships);
    }
}

void Workbook::addSheet(const WorkbookXml& xml, const Relationships& relationships) {
    static const QStringList typesWithoutLists{"chartsheet", "dialogsheet", "xlMacrosheet", "xlIntlMacrosheet"};

    // Excel lists an old module of macros as a sheet that has no part.
    const QString id = xml.attribute(u"id");
    if (id.isEmpty())
        return;

    const auto found = relationships.find(id);
    const Relationship relationship = found == relationships.end() ? Relationship() : found->second;
    if (typesWithoutLists.contains(relationship.type))
        return;

    // A part serves one sheet only, or a small file could have it unpacked without end.
    const QString& part = relationship.part;
    const auto hasThisPart = [&](const Sheet& sheet) { return sheet.part.compare(part, Qt::CaseInsensitive) == 0; };
    if (m_sheets.size() > limit::columns || (!part.isEmpty() && std::ranges::any_of(m_sheets, hasThisPart)))
        throw damagedWorkbook();

    m_sheets.push_back({xml.attribute(u"name").toStdString(), part, xml.attribute(u"state").endsWith("idden")});
}

std::unique_ptr<RowReader> Workbook::rows(const Sheet& sheet) const {
    if (!m_archive.has(sheet.part))
        throw damagedWorkbook();
    return std::make_unique<SheetReader>(m_archive.part(sheet.part), m_tables);
}

bool isWholeWorkbook(const QByteArray& bytes) {
    constexpr std::size_t maximumMegabytes = 2048;
    try {
        const ZipArchive archive(bytes, maximumMegabytes);
        for (const QString& name : archive.names()) {
            const QByteArray part = archive.part(name);
            if (part.isEmpty())
                return false;

            // Reading to the end throws an Error if the XML is cut off.
            WorkbookXml xml(part);
            while (xml.next()) {
            }
        }
        return true;
    } catch (const Error&) {
        return false;
    }
}

} // namespace gradeline
