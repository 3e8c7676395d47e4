#include "engine/model/description.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

template <class Predicate>
const Field* firstField(const std::vector<Slot>& parts, const Predicate& wanted) {
    for (const Slot& slot : parts) {
        for (const Way& way : slot.ways) {
            const auto found = std::ranges::find_if(way.fields, wanted);
            if (found != way.fields.end())
                return &*found;
        }
    }
    return nullptr;
}

} // namespace

const Choice* Field::findChoice(std::string_view id) const {
    const auto found = std::ranges::find(choices, id, &Choice::id);
    return found == choices.end() ? nullptr : &*found;
}

double Field::nearestPreset(double si) const {
    return std::ranges::min(presets, {}, [si](const Preset& preset) { return std::abs(preset.si - si); }).si;
}

bool Field::admits(double si) const {
    if (!range.holds(si))
        return false;
    if (whole && si != std::floor(si))
        return false;
    if (!presetsOnly)
        return true;

    // The margin admits a preset that was converted back from inches at the six digits that a field shows.
    return std::abs(nearestPreset(si) - si) <= 1e-5 * si;
}

std::optional<std::size_t> Slot::wayOf(const Term& term) const {
    for (std::size_t index = 0; index < ways.size(); ++index) {
        if (std::ranges::count(ways[index].fields, &term, &Field::term) > 0)
            return index;
    }
    return std::nullopt;
}

bool Unknown::omits(const Slot& slot) const {
    return std::ranges::count(omitted, slot.id) > 0;
}

bool Unknown::needs(const Slot& slot) const {
    return slot.required && !omits(slot) && std::ranges::count(optional, slot.id) == 0;
}

std::vector<const Field*> Description::fields() const {
    std::vector<const Field*> list;
    for (const Slot& slot : parts) {
        for (const Way& way : slot.ways) {
            for (const Field& field : way.fields)
                list.push_back(&field);
        }
    }
    return list;
}

const Field* Description::findField(std::string_view fieldId) const {
    return firstField(parts, [&](const Field& field) { return field.term->id == fieldId; });
}

const Field* Description::findField(const Term& term) const {
    return firstField(parts, [&](const Field& field) { return field.term == &term; });
}

const Slot* Description::slotOf(const Term& term) const {
    const auto found = std::ranges::find_if(parts, [&](const Slot& slot) { return slot.wayOf(term).has_value(); });
    return found == parts.end() ? nullptr : &*found;
}

const Unknown* Description::findUnknown(std::string_view unknownId) const {
    const auto found = std::ranges::find(unknowns, unknownId, &Unknown::id);
    return found == unknowns.end() ? nullptr : &*found;
}

const Term* Description::findTerm(std::string_view termId) const {
    if (const Field* field = findField(termId))
        return field->term;

    const auto found = std::ranges::find(results, termId, &Term::id);
    return found == results.end() ? nullptr : *found;
}

} // namespace gradeline
