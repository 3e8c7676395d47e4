#include "engine/documents/files/zip_archive.h"

#include "engine/documents/limits.h"

#include <zip.h>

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

} // namespace

Error damagedWorkbook() {
    return Error::file(Text::tr("The workbook is cut off or damaged."));
}

ZipArchive::ZipArchive(QByteArray bytes, std::size_t mostMegabytes)
    : m_bytes(std::move(bytes)), m_archive(openArchive(m_bytes), zip_discard) {
    constexpr zip_uint64_t megabyte = zip_uint64_t{1} << 20U;
    zip_uint64_t room = mostMegabytes * megabyte;
    for (zip_uint64_t index = 0; index < partCount(m_archive.get()); ++index) {
        zip_stat_t stated{};
        if (zip_stat_index(m_archive.get(), index, 0, &stated) != 0)
            throw damagedWorkbook();
        if (stated.size > room || (stated.size > megabyte && stated.size / limit::packingRatio > stated.comp_size))
            throw Error::file({Text::tr("The workbook would unpack to more than %1 MB, or to %2 times its size. Save "
                                        "the list as “CSV UTF-8”."),
                               {std::to_string(mostMegabytes), std::to_string(limit::packingRatio)}});
        room -= stated.size;
    }
}

QStringList ZipArchive::names() const {
    QStringList names;
    for (zip_uint64_t index = 0; index < partCount(m_archive.get()); ++index)
        names += QString::fromUtf8(zip_get_name(m_archive.get(), index, 0));
    return names;
}

QByteArray ZipArchive::part(const QString& name) const {
    zip_stat_t stated{};
    if (zip_stat(m_archive.get(), name.toUtf8().constData(), ZIP_FL_NOCASE, &stated) != 0)
        return {};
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
