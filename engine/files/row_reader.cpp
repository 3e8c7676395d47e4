#include "engine/files/row_reader.h"

#include "engine/model/limits.h"
#include "engine/text/message.h"

namespace gradeline {

const CellFacts& ListRow::factsOf(std::size_t column) const {
    static const CellFacts none;
    return column < facts.size() ? facts[column] : none;
}

void RowReader::requireWithinLimits(std::size_t line, std::size_t columns, std::size_t bytes) {
    if (bytes > limit::rowBytes)
        throw Error::file(
            {Text::tr("Line %1 is longer than %2 bytes."), {std::to_string(line), std::to_string(limit::rowBytes)}});
    if (columns > limit::columns)
        throw Error::file(
            {Text::tr("Line %1 has more than %2 columns."), {std::to_string(line), std::to_string(limit::columns)}});
}

} // namespace gradeline
