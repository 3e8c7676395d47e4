#include "engine/files/zip_archive.h"

#include "engine/model/limits.h"

#include <zip.h>

#include <optional>

namespace gradeline {
namespace {

zip_t* openArchive(const QByteArray& bytes) {
    zip_source_t* source =
        zip_source_buffer_create(bytes.constData(), static_cast<zip_uint64_t>(bytes.size()), 0, nullptr);
    zip_t* archive = source ? zip_open_from_source(source, ZIP_RDONLY, nullptr) : nullptr;
    if (archive)
        return archive;

    zip_source_free(source);
    throw damagedWorkbook();
}

zip_uint64_t partCount(zip_t* archive) {
    return static_cast<zip_uint64_t>(zip_get_num_entries(archive, 0));
}

/// A workbook refers to its parts by URLs. Some writers keep the %20 of a space in the archive, and others do not.
std::optional<zip_stat_t> findPart(zip_t* archive, const QString& name) {
    for (const QByteArray& spelling : {name.toUtf8(), QByteArray::fromPercentEncoding(name.toUtf8())}) {
        zip_stat_t stated{};
        if (zip_stat(archive, spelling.constData(), ZIP_FL_NOCASE, &stated) == 0)
            return stated;
    }
    return std::nullopt;
}

} // namespace

Error damagedWorkbook() {
    return Error::file(Text::tr("The workbook is cut off or damaged."));
}

ZipArchive::ZipArchive(QByteArray bytes, std::size_t maximumMegabytes)
    : m_bytes(std::move(bytes)), m_maximumMegabytes(maximumMegabytes), m_archive(openArchive(m_bytes), zip_discard) {}

bool ZipArchive::has(const QString& name) const {
    return findPart(m_archive.get(), name).has_value();
}

bool ZipArchive::hasRoomFor(const QStringList& names) const {
    constexpr zip_uint64_t megabyte = zip_uint64_t{1} << 20U;
    zip_uint64_t room = m_maximumMegabytes * megabyte;
    for (const QString& name : names) {
        const std::optional<zip_stat_t> stated = findPart(m_archive.get(), name);
        if (!stated)
            continue;

        const bool packedTooWell = stated->size > megabyte && stated->size / limit::packingRatio > stated->comp_size;
        if (stated->size > room || packedTooWell)
            return false;
        room -= stated->size;
    }
    return true;
}

void ZipArchive::requireRoomFor(const QStringList& names) const {
    if (!hasRoomFor(names))
        throw Error::file({Text::tr("The workbook would unpack to more than %1 MB, or to %2 times its size. Save "
                                    "the list as “CSV UTF-8”."),
                           {std::to_string(m_maximumMegabytes), std::to_string(limit::packingRatio)}});
}

QStringList ZipArchive::names() const {
    QStringList names;
    for (zip_uint64_t index = 0; index < partCount(m_archive.get()); ++index)
        names += QString::fromUtf8(zip_get_name(m_archive.get(), index, 0));
    return names;
}

QByteArray ZipArchive::part(const QString& name) const {
    const std::optional<zip_stat_t> found = findPart(m_archive.get(), name);
    if (!found)
        return {};
    requireRoomFor({name});

    const zip_stat_t& stated = *found;
    const std::unique_ptr<zip_file_t, int (*)(zip_file_t*)> file(zip_fopen_index(m_archive.get(), stated.index, 0),
                                                                 zip_fclose);
    const auto size = static_cast<qsizetype>(stated.size);
    QByteArray bytes(size, Qt::Uninitialized);

    // Reading past the stated size finds a part that understates it, and has the checksum compared.
    char beyond = 0;
    if (!file || zip_fread(file.get(), bytes.data(), stated.size) != size || zip_fread(file.get(), &beyond, 1) != 0)
        throw damagedWorkbook();
    return bytes;
}

} // namespace gradeline
