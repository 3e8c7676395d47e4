#include "engine/lists/remarks.h"

#include "engine/model/unused_inputs.h"
#include "engine/sewers/design_flow.h"

#include <algorithm>

namespace gradeline {

void Remarks::warn(std::string_view id, Message message) {
    if (std::ranges::count(warnings, message, &Warning::message) == 0)
        warnings.push_back({id, std::move(message)});
}

void Remarks::leaveOpen(std::string_view id, Message reason) {
    if (std::ranges::count(openItems, id, &OpenItem::id) == 0)
        openItems.push_back({id, std::move(reason)});
}

void Remarks::add(const Remarks& other) {
    for (const Warning& warning : other.warnings)
        warn(warning.id, warning.message);
    for (const OpenItem& item : other.openItems)
        leaveOpen(item.id, item.reason);
    unusedInputs.insert(unusedInputs.end(), other.unusedInputs.begin(), other.unusedInputs.end());
}

void Remarks::addTo(Result& result) const {
    result.warnings.insert(result.warnings.end(), warnings.begin(), warnings.end());

    for (const UnusedInput& unused : unusedInputs) {
        if (isLoadField(*unused.term))
            markLoadUnused(result, *unused.term, unused.reason);
        else
            markUnused(result, *unused.term, unused.reason);
    }

    for (const OpenItem& item : openItems)
        result.leaveOpen(item.id, item.reason);
}

} // namespace gradeline
