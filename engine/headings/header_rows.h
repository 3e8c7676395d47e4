#pragma once

#include "engine/files/row_reader.h"
#include "engine/headings/vocabulary.h"

namespace gradeline {

/// The headings of a list, which may be spread over several rows.
struct WholeHeader {
    ListRow headings;
    std::size_t lastLine = 0;
};

/// Joins the first row of a header with those below it that hold its units or the lower parts of its names. The reader
/// must already have read the first row.
WholeHeader readWholeHeader(const ListRow& firstRow, RowReader& reader, const Vocabulary& vocabulary);

} // namespace gradeline
