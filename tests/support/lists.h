#pragma once

#include "engine/lines/line.h"
#include "engine/lists/pipe_list.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Calculates every row of a list. Throws as the list does.
std::vector<PipeRow> rowsOf(QByteArray bytes, std::string_view method, const ListOptions& options = {});
/// Returns the result of the first row. Throws its error if it has none.
Result firstResult(const QByteArray& bytes, std::string_view method, const ListOptions& options = {});

/// Designs a line as `gradeline line` would, from a method with its options, and with a table of manholes if one is
/// given.
DesignedLine designedList(QByteArray csv, std::string_view call, const ListOptions& options = {},
                          QByteArray manholes = {});

inline const Result& resultAt(const DesignedLine& line, std::size_t row) {
    return line.reaches.at(row).result.value();
}

} // namespace gradeline::test
