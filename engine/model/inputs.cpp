#include "engine/model/inputs.h"

#include <algorithm>

namespace gradeline {

const FieldValue* Inputs::find(const Term& term) const {
    const auto found = std::ranges::find(m_items, &term, &Item::first);
    return found == m_items.end() ? nullptr : &found->second;
}

std::string_view Inputs::choice(const Term& term) const {
    const auto* id = std::get_if<std::string>(find(term));
    if (!id)
        return {};
    return *id;
}

std::span<const PumpPoint> Inputs::pumpPoints(const Term& term) const {
    const auto* points = std::get_if<std::vector<PumpPoint>>(find(term));
    if (!points)
        return {};
    return *points;
}

std::span<const FittingCount> Inputs::fittings(const Term& term) const {
    const auto* list = std::get_if<std::vector<FittingCount>>(find(term));
    if (!list)
        return {};
    return *list;
}

Inputs& Inputs::assign(const Term& term, FieldValue value) {
    constexpr std::size_t usualCount = 8;
    m_items.reserve(usualCount);

    const auto found = std::ranges::find(m_items, &term, &Item::first);
    if (found == m_items.end())
        m_items.emplace_back(&term, std::move(value));
    else
        found->second = std::move(value);
    return *this;
}

Inputs& Inputs::erase(const Term& term) {
    std::erase_if(m_items, [&](const Item& item) { return item.first == &term; });
    return *this;
}

} // namespace gradeline
