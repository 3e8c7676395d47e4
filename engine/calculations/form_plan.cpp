#include "engine/calculations/form_plan.h"

#include "engine/calculations/job_kind.h"
#include "engine/model/keys.h"
#include "engine/shared/fields.h"

#include <algorithm>

namespace gradeline {
namespace {

bool isPlanned(const Slot& slot, const FormPlan& plan) {
    return std::ranges::any_of(plan, [&](const PartPlan& part) { return std::ranges::count(part.shown, slot.id) > 0; });
}

} // namespace

std::vector<FormPart> formParts(const Calculation& calculation) {
    const Description& description = calculation.description();
    const FormPlan& formPlan = calculation.kind->formPlan();

    std::vector<FormPart> parts;
    std::vector<Text> groups; // It holds the group of slots that each part folds.
    for (const PartPlan& plan : formPlan) {
        parts.push_back({plan.heading, plan.fold});
        groups.emplace_back();
        for (const std::string_view id : plan.shown) {
            const auto slot = std::ranges::find(description.parts, id, &Slot::id);
            if (slot == description.parts.end())
                continue;

            parts.back().members.push_back(&*slot);
            if (id == plan.foldedLike)
                groups.back() = slot->group;
        }
    }

    for (const Slot& slot : description.parts) {
        // The ticks of waivers stand beside their items, in the list of checks.
        if (isPlanned(slot, formPlan) || slot.wayOf(key::waive))
            continue;

        const Text group = slot.wayOf(key::location) ? group::limits : slot.group;
        const auto at = static_cast<std::size_t>(std::ranges::find(groups, group) - groups.begin());
        if (at == groups.size()) {
            groups.push_back(group);
            parts.push_back({{}, group});
        }
        parts[at].members.push_back(&slot);
    }
    return parts;
}

bool staysVisibleWhenFolded(const Slot& slot, const Calculation& calculation, const Values& limits) {
    if (slot.group.empty() || isPlanned(slot, calculation.kind->formPlan()))
        return true;
    if (calculation.kind->keepsFieldVisible(slot, calculation))
        return true;
    return limits.si(*slot.ways.front().fields.front().term).has_value();
}

} // namespace gradeline
