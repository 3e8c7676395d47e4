#pragma once

#include <QBuffer>
#include <QXmlStreamReader>

#include <string>

namespace gradeline {

struct CellPlace {
    std::size_t line = 0;   ///< It counts from 1.
    std::size_t column = 0; ///< It counts from 0.
};

/// Reads a reference such as B7. Throws an Error if it names no column.
CellPlace readCellReference(QStringView reference);

/// Walks the XML of one part of a workbook. It throws an Error for a fault, and for the entities that no workbook has.
class WorkbookXml {
public:
    explicit WorkbookXml(const QByteArray& bytes);

    /// Moves to the start of the next element. Returns false at the end of the part, or of the element with this name.
    bool next(QStringView within = {});
    [[nodiscard]] bool is(QStringView name) const { return m_reader.name() == name; }
    /// Returns an attribute of any namespace, or an empty text if there is none.
    [[nodiscard]] QString attribute(QStringView name) const;
    /// Returns whether a boolean attribute is there and true.
    [[nodiscard]] bool isSet(QStringView name) const;
    QString text();
    /// Returns all the runs of text in the element that has just started.
    std::string richText();

private:
    QBuffer m_buffer;
    QXmlStreamReader m_reader;
};

} // namespace gradeline
