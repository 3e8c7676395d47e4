#pragma once

#include "engine/lists/redundant_inputs.h"
#include "engine/wording/size_text.h"
#include "engine/wording/value_text.h"

namespace gradeline {

/// Something that keeps a row from being calculated.
struct RowFault {
    Error error;
    std::optional<std::size_t> column{};
    bool lacksUnit = false; ///< Its whole column has no unit, which is reported once for the list.
};

/// What the cells of one row give.
struct RowCells {
    TypedInputs typed{};
    std::optional<SizeLabel> sizeLabel{};
    RedundantInputs redundant{};
    std::vector<RowFault> faults{};
};

/// Returns one error for all faults of a row. Of its columns without a unit only the first is named, and
/// `unitsMessage`, which lists them all, comes last.
Error errorOfRow(const std::vector<RowFault>& faults, const Message& unitsMessage);

/// Returns the same error without the columns that have no unit, or nothing if these are all that is wrong.
std::optional<Error> errorBesideUnits(const std::vector<RowFault>& faults);

} // namespace gradeline
