#pragma once

#include <QBuffer>
#include <QXmlStreamReader>

#include <string>

namespace gradeline {

struct CellPlace {
    std::size_t line = 0;   ///< From 1
    std::size_t column = 0; ///< From 0
};

/// Reads a reference such as B7. Throws an Error if it names no column.
CellPlace cellPlaceOf(QStringView reference);

/// Walks the XML of one part of a workbook. It throws an Error for a fault, and for the entities that no workbook has.
class WorkbookXml {
public:
    explicit WorkbookXml(const QByteArray& bytes);

    /// On to the next element that starts. False at the end of the part, or of the element with this name.
    bool next(QStringView within = {});
    [[nodiscard]] bool is(QStringView name) const { return m_reader.name() == name; }
    /// In any namespace; empty if there is none.
    [[nodiscard]] QString attribute(QStringView name) const;
    /// Whether a boolean attribute is there and true.
    [[nodiscard]] bool isSet(QStringView name) const;
    QString text();
    /// All the runs of text in the element that has just started.
    std::string richText();

private:
    QBuffer m_buffer;
    QXmlStreamReader m_reader;
};

} // namespace gradeline
