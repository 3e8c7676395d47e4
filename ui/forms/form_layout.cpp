#include "ui/forms/form_layout.h"

#include "engine/lines/line_description.h"
#include "engine/model/keys.h"
#include "engine/sewers/rule_set_table.h"
#include "engine/shared/fields.h"

#include <algorithm>

namespace gradeline {
namespace {

/// The ids of the slots that a part always shows, and the name of its fold.
struct PartPlan {
    Text heading;
    std::vector<std::string_view> shown;
    Text fold{};
    std::string_view foldedLike{}; ///< The fold takes the rest of this slot's group
};

const std::vector<PartPlan>& plansOf(const Description& description) {
    static const std::vector<PartPlan> sewer{
        {Text::tr("Pipe"), {"shape", "pipe", "height", "haunch", "side_slope", "freeboard", "roughness"}},
        {Text::tr("Fall"), {"slope", "length"}},
        {key::flow.label,
         {"flow", "per_capita", "peak", "extra_flow", "infiltration", "runoff", "inlet_time", "rain", "rain_n",
          "return_period", "low_flow", "level"}},
        {Text::tr("Rules"), {"sewer", "rules"}, Text::tr("More limits"), "rules"}};
    static const std::vector<PartPlan> main{
        {Text::tr("Pipe"), {"pipe", "material", "roughness"}},
        {Text::tr("Route"), {"length", "static_head"}, Text::tr("Profile and local losses"), "static_head"},
        {key::flow.label, {"flow", "pump"}},
        {Text::tr("Limits"), {"loss", "max_velocity", "pressure_rating"}, Text::tr("More limits"), "max_velocity"}};
    static const std::vector<PartPlan> line{
        sewer[0],
        sewer[2],
        {Text::tr("Levels"), {"min_cover", "max_depth", "join", "available_slope", "outfall_level", "manhole_loss"}},
        sewer[3]};
    if (description.unknowns.front().id == lineUnknown)
        return line;
    return description.family == Family::Gravity ? sewer : main;
}

bool isPlanned(const Slot& slot, const Description& description) {
    return std::ranges::any_of(plansOf(description),
                               [&](const PartPlan& plan) { return std::ranges::count(plan.shown, slot.id) > 0; });
}

} // namespace

std::vector<FormPart> formParts(const Description& description) {
    std::vector<FormPart> parts;
    std::vector<Text> groups; // That each part folds
    for (const PartPlan& plan : plansOf(description)) {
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
        if (isPlanned(slot, description) || slot.wayOf(key::waive))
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

bool staysInSight(const Slot& slot, const Calculation& calculation, const Values& limits) {
    if (slot.group.empty() || isPlanned(slot, calculation.description()))
        return true;
    const auto* rules = std::get_if<std::string>(calculation.value(key::rules));
    if (slot.wayOf(key::sourceLevel) || slot.wayOf(key::summits)) // They decide what a profile means
        return calculation.entry(key::profile) ||
               (slot.wayOf(key::sourceLevel) &&
                calculation.wayOf(*calculation.description().slotOf(key::deliveryLevel)).fields.front().term ==
                    &key::deliveryLevel);
    if (slot.wayOf(key::location) && rules) {
        const RuleSet* set = findRuleSet(*rules);
        return set && set->dependsOn(Circumstance::WithinBlock);
    }
    return limits.si(*slot.ways.front().fields.front().term).has_value();
}

} // namespace gradeline
