#include "engine/jobs/line/lists/line_list.h"
#include "engine/lists/batch.h"
#include "engine/lists/series_file.h"
#include "engine/standards/registry.h"

#include <QBuffer>

#include <cstdint>

namespace {

using namespace gradeline;

void readPipes(QIODevice& file, BatchFormat format) {
    PipeList list(file, findStandard("a110"), builtInCatalogue());
    if (runBatch(list, {}, {.format = format, .write = [](std::string_view) {}}).rows != list.table().rowCount())
        std::abort();
}

void readLine(QIODevice& file, const ListOptions& options, const ManholeSource& manholes) {
    const LineList list(file, standardNamed("a110"), {}, builtInCatalogue(), options, UnitSystem::Metric, manholes);
    if (options.lenient)
        return;

    for (const DesignedReach& reach : list.design().reaches) {
        if (reach.result.has_value() == reach.error.has_value())
            std::abort();
    }
}

/// Gives the reader a file of these bytes. It may refuse them, but only with a message.
void feed(const QByteArray& bytes, const std::function<void(QIODevice&)>& read) {
    QBuffer file;
    file.setData(bytes);
    file.open(QIODevice::ReadOnly);

    try {
        read(file);
    } catch (const Error& error) {
        if (Formatter()(error.message()).isEmpty())
            std::abort();
    }
}

} // namespace

/// Any bytes give an Error, or a list with as many results as it has rows. The same bytes are also read as a series and
/// as a line. The bytes after a form feed are the line's table of manholes.
extern "C" int LLVMFuzzerTestOneInput(const std::uint8_t* data, std::size_t size) {
    const QByteArray bytes = QByteArrayView(data, static_cast<qsizetype>(size)).toByteArray();
    const qsizetype cut = bytes.indexOf('\f');

    feed(bytes, [&](QIODevice& file) { readPipes(file, size % 2 == 0 ? BatchFormat::Csv : BatchFormat::Json); });
    feed(bytes, [](QIODevice& file) { readOwnSeries(file, "own"); });
    feed(bytes, [&](QIODevice& file) { readLine(file, {.lenient = size % 3 == 0}, {}); });
    if (cut < 0)
        return 0;

    const ListOptions options{.defaultUnits = DefaultUnits("m;mm;l/s;‰;ha")};
    feed(bytes.first(cut), [&](QIODevice& reaches) {
        feed(bytes.sliced(cut + 1), [&](QIODevice& manholes) { readLine(reaches, options, {&manholes}); });
    });
    return 0;
}
