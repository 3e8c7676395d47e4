#include "engine/lists/list_terms.h"

#include <algorithm>

namespace gradeline {

std::span<const Field> listOnlyFields() {
    constexpr Range anyPosition{-1e9, 1e9};
    constexpr Range anyTotal{0.0, 1e10};
    static const std::vector<Field> fields{{&listKey::ground, anyPosition},
                                           {&listKey::invert, anyPosition},
                                           {&listKey::x, anyPosition},
                                           {&listKey::y, anyPosition},
                                           {&listKey::chainage, anyPosition},
                                           {&listKey::upstreamX, anyPosition},
                                           {&listKey::upstreamY, anyPosition},
                                           {&listKey::upstreamChainage, anyPosition},
                                           {&listKey::downstreamX, anyPosition},
                                           {&listKey::downstreamY, anyPosition},
                                           {&listKey::downstreamChainage, anyPosition},
                                           {&listKey::totalPopulation, anyTotal},
                                           {&listKey::totalCatchment, anyTotal},
                                           {&listKey::totalInflow, anyTotal},
                                           {&listKey::totalMeanInflow, anyTotal},
                                           {&listKey::totalFlow, anyTotal}};
    return fields;
}

const Field* findListOnlyField(const Term& term) {
    const auto fields = listOnlyFields();
    const auto found = std::ranges::find(fields, &term, &Field::term);
    return found == fields.end() ? nullptr : &*found;
}

bool isManholeValue(const Term& term) {
    return std::ranges::any_of(manholeValues, [&](const ManholeValue& value) { return value.ofManhole == &term; });
}

bool isValueAtEnd(const Term& term) {
    return std::ranges::any_of(
        manholeValues, [&](const ManholeValue& value) { return value.upstream == &term || value.downstream == &term; });
}

bool isSummedLoad(const Term& term) {
    return &term == &key::population || &term == &key::catchment || &term == &key::inflow ||
           &term == &key::meanInflow || &term == &key::extraFlow;
}

bool entersAtManhole(const Term& term) {
    return isSummedLoad(term) || &term == &key::perCapita || &term == &key::runoffCoefficient ||
           &term == &key::coverCoefficient || &term == &key::inletTime;
}

} // namespace gradeline
