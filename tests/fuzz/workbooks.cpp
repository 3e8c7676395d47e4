#include "engine/files/workbook.h"
#include "engine/lists/batch.h"
#include "engine/standards/registry.h"

#include <QBuffer>

#include <zip.h>

#include <array>
#include <cstdint>
#include <cstdlib>

namespace {

/// A changed byte in a packed file only ever fails its checksum, so the fuzzer writes the parts, between zero bytes.
QByteArray packed(const QByteArrayList& parts) {
    constexpr std::array names{
        "xl/workbook.xml", "xl/_rels/workbook.xml.rels", "xl/styles.xml", "xl/t.xml", "xl/s.xml", "xl/o.xml",
        "_rels/.rels"};
    zip_source_t* target = zip_source_buffer_create(nullptr, 0, 0, nullptr);
    zip_source_keep(target);
    zip_t* archive = zip_open_from_source(target, ZIP_TRUNCATE, nullptr);

    for (qsizetype index = 0; index < std::min<qsizetype>(parts.size(), std::ssize(names)); ++index) {
        zip_source_t* part =
            zip_source_buffer(archive, parts[index].constData(), static_cast<zip_uint64_t>(parts[index].size()), 0);
        const zip_int64_t added = zip_file_add(archive, names[static_cast<std::size_t>(index)], part, 0);
        zip_set_file_compression(archive, static_cast<zip_uint64_t>(added), ZIP_CM_STORE, 0);
    }

    zip_close(archive);

    zip_stat_t stated{};
    zip_source_stat(target, &stated);
    QByteArray bytes(static_cast<qsizetype>(stated.size), '\0');
    zip_source_open(target);
    zip_source_read(target, bytes.data(), stated.size);
    zip_source_close(target);
    zip_source_free(target);

    return bytes;
}

/// Takes the bytes as the code of a number format. Any code gives a text for any number.
void checkFormat(const QByteArray& code) {
    const gradeline::CellFormat format(QString::fromUtf8(code));
    for (const double value : {0.0, 0.004, 1.0, -7.25, 9.995, 1250.5, 1e15, 5e-324, -1.7e308}) {
        if (format.ofNumber(value, false).text.empty())
            std::abort();
    }

    if (format.ofText("S1").text.empty())
        std::abort();
}

/// A list reads only one sheet to its end. Each sheet is an Error, or has facts for all its cells.
void checkSheet(const gradeline::Workbook& workbook, const gradeline::Workbook::Sheet& sheet) {
    try {
        const auto reader = workbook.rows(sheet);
        for (gradeline::ListRow row; reader->next(row);) {
            if (row.facts.size() != row.cells.size())
                std::abort();
        }
    } catch (const gradeline::Error& error) {
        if (gradeline::Formatter()(error.message()).isEmpty())
            std::abort();
    }
}

} // namespace

/// Any workbook, and any parts of one, are an Error or a list with as many results as it has rows.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace gradeline;
    const QByteArray bytes = QByteArrayView(data, static_cast<qsizetype>(size)).toByteArray();
    checkFormat(bytes);

    QBuffer buffer;
    buffer.setData(bytes.startsWith("PK") ? bytes : packed(bytes.split('\0')));
    buffer.open(QIODevice::ReadOnly);

    try {
        const Workbook workbook(buffer);
        for (const Workbook::Sheet& sheet : workbook.sheets())
            checkSheet(workbook, sheet);

        PipeList list(buffer, findStandard("a110"), builtInCatalogue());
        std::size_t rows = 0;
        for (PipeRow row; list.next(row);) {
            if (row.result.has_value() != row.error.has_value())
                ++rows;
        }

        if (rows != list.table().rowCount())
            std::abort();
    } catch (const Error& error) {
        if (Formatter()(error.message()).isEmpty())
            std::abort();
    }

    return 0;
}
