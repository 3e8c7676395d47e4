#include "engine/lists/row_cells.h"

#include "engine/headings/list_errors.h"

namespace gradeline {

Error errorOfRow(const std::vector<RowFault>& faults, const Message& unitsMessage) {
    std::vector<Error> errors;
    bool lacksUnit = false;
    for (const RowFault& fault : faults) {
        if (!fault.lacksUnit || !lacksUnit)
            errors.push_back(fault.error);
        lacksUnit = lacksUnit || fault.lacksUnit;
    }

    if (lacksUnit && !unitsMessage.empty())
        errors.emplace_back(Error::Cause::Input, "", unitsMessage);
    return combinedRowError(errors);
}

std::optional<Error> errorBesideUnits(const std::vector<RowFault>& faults) {
    std::vector<Error> errors;
    for (const RowFault& fault : faults) {
        if (!fault.lacksUnit)
            errors.push_back(fault.error);
    }

    if (errors.empty())
        return std::nullopt;
    return combinedRowError(errors);
}

} // namespace gradeline
