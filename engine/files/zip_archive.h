#pragma once

#include "engine/text/message.h"

#include <QByteArray>
#include <QStringList>

#include <memory>

struct zip;

namespace gradeline {

Error damagedWorkbook();

/// The parts of a workbook, unpacked by libzip.
class ZipArchive {
public:
    /// Throws an Error if it is damaged. The limit holds only for the parts that are asked for, so a large picture does
    /// no harm.
    ZipArchive(QByteArray bytes, std::size_t maximumMegabytes);

    [[nodiscard]] QStringList names() const;
    [[nodiscard]] bool has(const QString& name) const;
    /// Returns whether these parts together would unpack within the limits. Nothing is unpacked to find that out.
    [[nodiscard]] bool hasRoomFor(const QStringList& names) const;
    /// Throws an Error if they would not.
    void requireRoomFor(const QStringList& names) const;
    /// Returns the bytes of a part, or none if there is no such part. Throws an Error if it is damaged or beyond the
    /// limits.
    [[nodiscard]] QByteArray part(const QString& name) const;

private:
    QByteArray m_bytes;
    std::size_t m_maximumMegabytes;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
};

} // namespace gradeline
