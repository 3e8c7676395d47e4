#include "tests/support/lists.h"

#include "engine/jobs/line/lists/line_list.h"
#include "engine/lines/line_description.h"

#include <QBuffer>

namespace gradeline::test {

std::vector<PipeRow> rowsOf(QByteArray bytes, std::string_view method, const ListOptions& options) {
    QBuffer buffer(&bytes);
    buffer.open(QIODevice::ReadOnly);
    PipeList list(buffer, findStandard(method), builtInCatalogue(), options);
    std::vector<PipeRow> rows;

    for (PipeRow row; list.next(row);)
        rows.push_back(row);

    return rows;
}

Result firstResult(const QByteArray& bytes, std::string_view method, const ListOptions& options) {
    const PipeRow row = rowsOf(bytes, method, options).at(0);
    if (row.error)
        throw Error(*row.error);
    return row.result.value();
}

DesignedLine designedList(QByteArray csv, std::string_view call, const ListOptions& options, QByteArray manholes) {
    const std::size_t space = call.find(' ');
    const Standard& standard = standardNamed(call.substr(0, space));
    const TypedInputs common = readOptions(lineDescription(standard), optionsIn(call.substr(space + 1)));

    QBuffer file(&csv);
    QBuffer manholeFile(&manholes);
    file.open(QIODevice::ReadOnly);
    manholeFile.open(QIODevice::ReadOnly);
    const ManholeSource source{manholes.isEmpty() ? nullptr : &manholeFile};

    return LineList(file, standard, common, builtInCatalogue(), options, UnitSystem::Metric, source).design();
}

} // namespace gradeline::test
