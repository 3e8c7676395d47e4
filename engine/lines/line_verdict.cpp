#include "engine/lines/line_verdict.h"

#include <cmath>

namespace gradeline {
namespace {

/// Returns how far a check is from failing, as a share of its limit. For a level, the margin is in metres.
double marginToFailure(const Check& check) {
    double margin = check.value.si - check.limit;
    if (check.sense == Check::Sense::AtMost)
        margin = check.limit - check.value.si;

    if (key::isLevel(*check.value.term) || check.limit == 0.0)
        return margin;
    return margin / std::abs(check.limit);
}

/// A check with its reach.
struct CheckInReach {
    const Check* check;
    std::size_t reach;
};

/// Keeps one check of each kind: the first that fails, or else the one that is closest to failing.
void keepIfClosest(std::vector<CheckInReach>& closest, const Check& check, std::size_t reach) {
    const auto kind = std::ranges::find(closest, check.id, [](const CheckInReach& other) { return other.check->id; });
    if (kind == closest.end())
        closest.push_back({&check, reach});
    else if (kind->check->passed && (!check.passed || marginToFailure(check) < marginToFailure(*kind->check)))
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

    std::vector<CheckInReach> closest;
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
