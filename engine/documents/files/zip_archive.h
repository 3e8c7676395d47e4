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
    /// Throws an Error if it is damaged, or would unpack beyond the limits; nothing is unpacked to find that out.
    ZipArchive(QByteArray bytes, std::size_t mostMegabytes);

    [[nodiscard]] QStringList names() const;
    /// Empty if there is no such part. Throws an Error if it is damaged.
    [[nodiscard]] QByteArray part(const QString& name) const;

private:
    QByteArray m_bytes;
    std::unique_ptr<zip, void (*)(zip*)> m_archive;
};

} // namespace gradeline
