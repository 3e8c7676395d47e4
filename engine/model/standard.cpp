#include "engine/model/standard.h"

#include "engine/model/empty_result.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"

#include <algorithm>
#include <cmath>

namespace gradeline {

Standard::Standard(Description description) : m_description(std::move(description)) {
    for (const Field* field : m_description.fields())
        m_fields.emplace_back(field->term, field);
    std::ranges::sort(m_fields);
}

const Field* Standard::findField(const Term& term) const {
    const auto found = std::ranges::lower_bound(m_fields, &term, {}, &std::pair<const Term*, const Field*>::first);
    if (found == m_fields.end() || found->first != &term)
        return nullptr;
    return found->second;
}

Result Standard::calculate(const Inputs& inputs, const Catalogue& catalogue) const {
    Allowance unlimited;
    return calculate(inputs, catalogue, unlimited);
}

Result Standard::calculate(const Inputs& inputs, const Catalogue& catalogue, Allowance& allowance) const {
    validate(*this, inputs);

    Result result = makeEmptyResult(*this, inputs);
    solveWithin(result, catalogue, allowance);
    completeVerdict(result);

    const auto isFinite = [](const Measure& measure) { return std::isfinite(measure.si); };
    if (!std::ranges::all_of(result.values.all(), isFinite) ||
        !std::ranges::all_of(result.checks, isFinite, &Check::value))
        throw Error::noSolution(key::solve,
                                Text::tr("The equations have no solution for these values. Check their units."));
    return result;
}

std::string_view Standard::choiceOf(const Inputs& inputs, const Term& term) const {
    const std::string_view given = inputs.choice(term);
    if (given.empty())
        return findField(term)->choices.front().id;
    return given;
}

const Unknown* Standard::namedUnknown(const Inputs& inputs) const {
    const std::string_view id = inputs.choice(key::solve);
    if (id.empty())
        return nullptr;

    if (const Unknown* unknown = m_description.findUnknown(id))
        return unknown;

    // Every method accepts "roughness", whatever its own measure of roughness is called. That is its last unknown.
    const std::vector<Unknown>& unknowns = m_description.unknowns;
    if (id == key::roughness.id && !unknowns.empty() && unknowns.back().solved)
        return &unknowns.back();
    return nullptr;
}

const Unknown* Standard::unknownOf(const Inputs& inputs) const {
    const Unknown* named = namedUnknown(inputs);
    if (named && named->solved)
        return named;

    struct RequiredSlot {
        const Slot* slot;
        bool given;
    };

    // A roughness has a default, so leaving it out does not make it the unknown.
    std::vector<RequiredSlot> requiredSlots;
    for (const Slot& slot : m_description.parts) {
        if (slot.required && slot.id != key::roughness.id)
            requiredSlots.push_back({&slot, isGiven(slot, inputs)});
    }

    for (const Unknown& unknown : m_description.unknowns) {
        const auto suitsUnknown = [&](const RequiredSlot& required) {
            if (required.given)
                return !unknown.omits(*required.slot);
            return !unknown.needs(*required.slot);
        };
        if (!unknown.solved && std::ranges::all_of(requiredSlots, suitsUnknown))
            return &unknown;
    }
    return nullptr;
}

} // namespace gradeline
