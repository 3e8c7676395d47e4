#include "engine/lines/line_verdict.h"

#include <cmath>

namespace gradeline {
namespace {

/// How far a check is from failing: as a share of its limit, or in metres for a level.
double marginOf(const Check& check) {
    const double margin =
        check.sense == Check::Sense::AtMost ? check.limit - check.value.si : check.value.si - check.limit;
    return key::isLevel(*check.value.term) || check.limit == 0.0 ? margin : margin / std::abs(check.limit);
}

/// A check with its reach.
struct Placed {
    const Check* check;
    std::size_t reach;
};

/// Keeps one check for each kind, which is a failed one if any is.
void keepIfClosest(std::vector<Placed>& closest, const Check& check, std::size_t reach) {
    const auto kind = std::ranges::find(closest, check.id, [](const Placed& other) { return other.check->id; });
    if (kind == closest.end())
        closest.push_back({&check, reach});
    else if (kind->check->passed && (!check.passed || marginOf(check) < marginOf(*kind->check)))
        *kind = {&check, reach};
}

} // namespace

LineVerdict verdictOf(const DesignedLine& line) {
    LineVerdict verdict;
    verdict.all.unusedInputs = line.unusedCommonInputs;
    const auto add = [&](const Check& check, std::size_t reach) {
        verdict.all.checks.push_back(check);
        verdict.checkReaches.push_back(reach);
    };
    std::vector<Placed> closest;
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        const auto& result = line.reaches[index].result;
        if (!result) {
            add({.id = checkId::noResult,
                 .title = Text::tr("No result"),
                 .value = key::number(1.0),
                 .source = {},
                 .advice = {}},
                index);
            continue;
        }
        for (const Check& check : result->checks) {
            keepIfClosest(closest, check, index);
            if (!check.passed)
                add(check, index);
        }
        std::ranges::copy(result->openItems, std::back_inserter(verdict.all.openItems));
        std::ranges::copy(result->warnings, std::back_inserter(verdict.all.warnings));
    }
    for (const auto& [check, reach] : closest) {
        if (check->passed)
            add(*check, reach);
    }
    return verdict;
}

} // namespace gradeline
