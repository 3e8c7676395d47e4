#include "engine/calculations/outcome.h"

#include <algorithm>

namespace gradeline {

void Outcome::selectPart(std::size_t index) {
    if (!parts)
        return;

    selectedPart = std::min(index, parts->count() - 1);
    const PartResult part = parts->at(selectedPart);

    result.reset();
    errors.clear();
    if (part.result)
        result = *part.result;
    if (part.error)
        errors.push_back(*part.error);
}

std::string Outcome::nameOfSelectedPart() const {
    if (!parts)
        return {};
    return parts->at(selectedPart).name;
}

std::vector<PartResult> Outcome::allParts() const {
    if (!parts && result)
        return {{{}, &*result}};
    if (!parts)
        return {{{}, nullptr, &errors.front()}};

    std::vector<PartResult> all;
    for (std::size_t index = 0; index < parts->count(); ++index)
        all.push_back(parts->at(index));
    return all;
}

std::optional<FindingsView> Outcome::findings() const {
    if (parts)
        return parts->findings();
    if (result)
        return FindingsView(*result);
    return std::nullopt;
}

bool Outcome::isPending() const {
    return !errors.empty() && errors.front().isUnfinished();
}

} // namespace gradeline
