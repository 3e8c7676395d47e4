#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

/// One part of the form. It may have a heading, and a button that unfolds the fields which are not in sight anyway.
struct FormPart {
    Text heading;
    Text fold;
    std::vector<const Slot*> members{};
};

/// A standard's fields in the order of the job: the pipe, the fall, the flow, the rules, and then the folds.
std::vector<FormPart> formParts(const Description& description);

/// Whether a field is in sight while its part is folded. A limit is, as long as it is in force.
bool staysInSight(const Slot& slot, const Calculation& calculation, const Values& limits);

} // namespace gradeline
