#pragma once

#include "engine/documents/files/row_reader.h"
#include "engine/text/message.h"

#include <functional>
#include <memory>
#include <optional>

namespace gradeline {

/// Reads one of several sheets, and keeps its error back until the sheet has been chosen.
///
/// The search for a header looks at the first rows of every sheet, and a sheet that cannot be read must not end that
/// search. So such a sheet gives empty rows instead, and its error is thrown when the caller reads on past them.
class DeferringReader : public RowReader {
public:
    explicit DeferringReader(const std::function<std::unique_ptr<RowReader>()>& open);

    bool next(ListRow& row) override;

private:
    bool nextOrKeepError(ListRow& row);

    std::unique_ptr<RowReader> m_reader;
    std::optional<Error> m_error;
    std::size_t m_rowsGiven = 0;
    std::size_t m_line = 0;
};

} // namespace gradeline
