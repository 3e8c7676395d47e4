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
    return found == m_fields.end() || found->first != &term ? nullptr : found->second;
}

Result Standard::calculate(const Inputs& inputs, const Catalogue& catalogue) const {
    Allowance all;
    return calculate(inputs, catalogue, all);
}

Result Standard::calculate(const Inputs& inputs, const Catalogue& catalogue, Allowance& allowance) const {
    validate(*this, inputs);
    Result result = emptyResultOf(*this, inputs);
    solveWithin(result, catalogue, allowance);
    settleVerdict(result);

    const auto finite = [](const Measure& measure) { return std::isfinite(measure.si); };
    if (!std::ranges::all_of(result.values.all(), finite) || !std::ranges::all_of(result.checks, finite, &Check::value))
        throw Error::noSolution(key::solve,
                                Text::tr("The equations have no solution for these values. Check their units."));
    return result;
}

std::string_view Standard::choiceOf(const Inputs& inputs, const Term& term) const {
    const std::string_view given = inputs.choice(term);
    return given.empty() ? findField(term)->choices.front().id : given;
}

const Unknown* Standard::namedUnknown(const Inputs& inputs) const {
    const std::string_view id = inputs.choice(key::solve);
    if (id.empty())
        return nullptr;
    // Every method answers to "roughness", whatever its own measure of it is called. That is its last unknown.
    const auto found = std::ranges::find_if(m_description.unknowns, [&](const Unknown& unknown) {
        return unknown.id == id ||
               (unknown.solved && &unknown == &m_description.unknowns.back() && id == key::roughness.id);
    });
    return found == m_description.unknowns.end() ? nullptr : &*found;
}

const Unknown* Standard::unknownOf(const Inputs& inputs) const {
    if (const Unknown* named = namedUnknown(inputs); named && named->solved)
        return named;
    // A roughness has a default, so leaving it out does not make it the unknown.
    std::vector<std::pair<const Slot*, bool>> deciding;
    for (const Slot& slot : m_description.parts) {
        if (slot.required && slot.id != key::roughness.id)
            deciding.emplace_back(&slot, isGiven(slot, inputs));
    }
    const auto found = std::ranges::find_if(m_description.unknowns, [&](const Unknown& unknown) {
        return !unknown.solved && std::ranges::all_of(deciding, [&](const auto& entry) {
            return entry.second ? !unknown.omits(*entry.first) : !unknown.needs(*entry.first);
        });
    });
    return found == m_description.unknowns.end() ? nullptr : &*found;
}

} // namespace gradeline
