#include "engine/jobs/line/lists/reach_length.h"

#include "engine/lists/list_terms.h"
#include "engine/model/unused_inputs.h"

#include <cmath>

namespace gradeline {
namespace {

/// Removes these terms from the inputs, and returns their values in metres if all are there. Otherwise it marks those
/// that are there as unused.
std::optional<std::vector<double>> extractAllLengths(ListedReach& reach, const std::vector<const Key<Length>*>& terms) {
    const auto missing = std::ranges::find_if(terms, [&](const Term* term) { return !reach.inputs().has(*term); });

    std::vector<double> values;
    for (const Key<Length>* term : terms) {
        const auto value = reach.inputs().get(*term);
        if (!value)
            continue;

        values.push_back(value->value());
        reach.inputs().erase(*term);
        if (missing != terms.end())
            reach.remarks().unusedInputs.push_back({term, countsOnlyWith(**missing)});
    }

    if (missing != terms.end())
        return std::nullopt;
    return values;
}

void setOrCompareLength(ListedReach& reach, Length found) {
    const auto own = reach.inputs().get(key::length);
    if (!own) {
        reach.inputs().set(key::length(found));
        return;
    }

    // A pipe is often measured between the walls of its manholes, and their positions are those of their centres.
    const Length allowed = metres(1.5) + 0.02 * *own;
    if (std::abs((found - *own).value()) > allowed.value())
        reach.remarks().warn(warningId::differs, {Text::tr("The manholes are %1 apart. The length of %2 was taken."),
                                                  {key::length(found), key::length(*own)}});
}

} // namespace

void resolveReachLength(ListedReach& reach) {
    if (const auto chainages = extractAllLengths(reach, {&listKey::upstreamChainage, &listKey::downstreamChainage}))
        setOrCompareLength(reach, metres(std::abs(chainages->back() - chainages->front())));

    const auto coordinates = extractAllLengths(
        reach, {&listKey::upstreamX, &listKey::upstreamY, &listKey::downstreamX, &listKey::downstreamY});
    if (!coordinates)
        return;

    const std::vector<double>& at = *coordinates;
    const Length distance = metres(std::hypot(at[2] - at[0], at[3] - at[1]));
    if (distance < metres(0.5) && !reach.inputs().has(key::length))
        reach.addFault(
            Error::input(key::length, {Text::tr("The manholes are only %1 apart. Their coordinates may be in "
                                                "degrees, which cannot be used."),
                                       {key::length(distance)}}));
    else
        setOrCompareLength(reach, distance);
}

} // namespace gradeline
