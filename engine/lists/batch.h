#pragma once

#include "engine/lists/pipe_list.h"
#include "engine/model/progress.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// What a batch writes.
enum class BatchFormat { Csv, Json };

/// Where and how a batch writes.
struct BatchOutput {
    BatchFormat format = BatchFormat::Csv;
    bool byteOrderMark = false; ///< Excel needs one to read a CSV file as UTF-8.
    bool withTitles = false;    ///< The rows above the header are written too.
    std::function<void(std::string_view)> write{};
    std::function<void(const Message&)> reportRow{}; ///< It is told why a row is skipped or has a fault of its own.
    Progress progress{};
};

/// How a batch went.
struct BatchCount {
    std::size_t rows = 0;
    std::size_t failed = 0;
    bool cancelled = false;
    std::vector<UnreadColumn> unread{}; ///< Each column appears once.
};

/// Calculates the rows on all cores and writes them in their order as they come, so memory does not grow with the list.
/// The output's functions are called on the caller's thread.
BatchCount runBatch(PipeList& list, const Formatter& formatter, const BatchOutput& output);

/// Returns the heading by which a program finds a column in any language, such as "flow [l/s]".
std::string machineHeading(const Term& term, const Unit& unit);

} // namespace gradeline
