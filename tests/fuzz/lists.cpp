#include "engine/documents/files/series_file.h"
#include "engine/documents/line_lists/line_list.h"
#include "engine/documents/lists/batch.h"
#include "engine/standards/registry.h"

#include <QBuffer>

#include <cstdint>

/// Any bytes are an Error, or a list with as many results as it has rows; and likewise a series, and a line.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    using namespace gradeline;
    QBuffer buffer;
    buffer.setData(QByteArrayView(data, static_cast<qsizetype>(size)).toByteArray());
    buffer.open(QIODevice::ReadOnly);
    try {
        PipeList list(buffer, findStandard("a110"), builtInCatalogue());
        const BatchFormat format = size % 2 == 0 ? BatchFormat::Csv : BatchFormat::Json;
        if (runBatch(list, {}, {.format = format, .write = [](std::string_view) {}}).rows != list.table().rowCount())
            std::abort();
        for (Series& series : readSeriesList(buffer, "own"))
            checkedOwnSeries(std::move(series));
    } catch (const Error& error) {
        if (Voice()(error.message()).isEmpty())
            std::abort();
    }
    try {
        buffer.seek(0);
        const LineList list(buffer, standardNamed("a110"), {}, builtInCatalogue(), {}, UnitSystem::Metric);
        for (const DesignedReach& reach : list.design().reaches) {
            if (reach.result.has_value() == reach.error.has_value())
                std::abort();
        }
    } catch (const Error& error) {
        if (Voice()(error.message()).isEmpty())
            std::abort();
    }
    return 0;
}
