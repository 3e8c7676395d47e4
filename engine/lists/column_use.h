#pragma once

#include "engine/headings/list_table.h"
#include "engine/model/standard.h"

namespace gradeline {

/// What one row of a list describes.
enum class ListKind {
    Pipes,             ///< A calculation of its own
    Reaches,           ///< A reach of a line
    ManholesWithPipes, ///< A manhole, and the reach that leads from it to a manhole that the row names
    ManholeChain,      ///< A manhole, which is joined to that of the next row
    Manholes           ///< A manhole of a line whose reaches are in another table
};

/// What a column is to one method.
struct ColumnUse {
    enum class As {
        Nothing, ///< It is known to be no input, or the user has it ignored.
        Input,
        OwnResult, ///< It is compared with the result.
        Label,     ///< It holds words, in which a size may be hidden.
        Material,  ///< The method takes no material, and its usual roughness may not suit this one.
        Unknown,
        NotTaken, ///< It is a field of another method.
        WhichEnd  ///< It is a level or a position, but its heading does not say where.
    };

    As as = As::Nothing;
    const Field* field = nullptr; ///< It is set for every input other than `solve`.
};

/// Returns the use of each column of the table.
std::vector<ColumnUse> columnUses(const ListTable& table, const Standard& standard, ListKind kind);

} // namespace gradeline
