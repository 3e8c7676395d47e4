#pragma once

#include "engine/calculations/calculation.h"

namespace gradeline {

/// How a kind of job wants one part of its form.
struct PartPlan {
    Text heading;
    std::vector<std::string_view> shown; ///< The part always shows the slots with these ids.
    Text fold{};                         ///< This is the title of the button that unfolds more fields.
    std::string_view foldedLike{};       ///< The fold takes the rest of this slot's group.
};

using FormPlan = std::vector<PartPlan>;

/// One part of the form. It may have a heading, and a button that unfolds the fields which are not in sight anyway.
struct FormPart {
    Text heading;
    Text fold;
    std::vector<const Slot*> members{};
};

/// Returns the slots of a calculation in the order of its plan. Slots that the plan does not name follow in folds.
std::vector<FormPart> formParts(const Calculation& calculation);

/// Returns whether a field is visible while its part is folded. A limit is visible as long as it is in force.
bool staysVisibleWhenFolded(const Slot& slot, const Calculation& calculation, const Values& limits);

} // namespace gradeline
