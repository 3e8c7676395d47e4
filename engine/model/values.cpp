#include "engine/model/values.h"

#include <algorithm>

namespace gradeline {

std::optional<double> Values::si(const Term& term) const {
    const auto found = std::ranges::find(m_measures, &term, &Measure::term);
    return found == m_measures.end() ? std::nullopt : std::optional(found->si);
}

void Values::set(Measure measure) {
    constexpr std::size_t usualCount = 40;
    m_measures.reserve(usualCount);
    const auto found = std::ranges::find(m_measures, measure.term, &Measure::term);
    if (found == m_measures.end())
        m_measures.push_back(measure);
    else
        *found = measure;
}

void Values::erase(const Term& term) {
    std::erase_if(m_measures, [&](const Measure& measure) { return measure.term == &term; });
}

} // namespace gradeline
