#include "tests/support/lists.h"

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

} // namespace gradeline::test
