#include "engine/model/result.h"

#include "engine/model/findings.h"
#include "engine/model/keys.h"
#include "engine/model/standard.h"
#include "engine/model/verdict.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

int comparedDecimals(const Term& term) {
    switch (term.kind) {
    case Kind::Pressure:
        return term.metricUnit == "bar" ? -3 : 2;
    case Kind::Slope:
    case Kind::Flow:
        return 5;
    case Kind::Area:
        return 4;
    case Kind::Length:
        return 3;
    default:
        return 2;
    }
}

/// A ratio limit such as 0.827, or a very small limit, needs more decimals than its kind usually has.
bool limitNeedsMoreDecimals(const Check& check) {
    const double roundingError = std::abs(check.rounded(check.limit) - check.limit);
    if (roundingError > 0.01 * std::abs(check.limit))
        return true;

    const bool isRatio = check.value.term->kind == Kind::Ratio;
    return isRatio && check.decimals < 3 && roundingError > 1e-9;
}

} // namespace

Check Check::of(std::string_view id, Text title, Measure value, Sense sense, double limit, Text source) {
    constexpr int maximumDecimals = 12;
    Check check{id, title, value, sense, limit, comparedDecimals(*value.term), source, false, {}};
    while (check.decimals < maximumDecimals && limitNeedsMoreDecimals(check))
        ++check.decimals;

    const double excess = check.rounded(value.si) - check.rounded(limit);
    if (sense == Sense::AtMost)
        check.passed = excess <= 0.0;
    else
        check.passed = excess >= 0.0;
    return check;
}

double Check::rounded(double si) const {
    double scale = 1.0;
    for (int decimal = 0; decimal < std::abs(decimals); ++decimal)
        scale *= 10.0;

    if (decimals < 0)
        return std::round(si / scale) * scale;
    return std::round(si * scale) / scale;
}

Check Check::advising(Text words) const {
    Check advised = *this;
    advised.advice = passed ? Text() : words;
    return advised;
}

Family Result::family() const {
    return standard->description().family;
}

const Check* Result::findCheck(std::string_view id) const {
    const auto found = std::ranges::find(checks, id, &Check::id);
    return found == checks.end() ? nullptr : &*found;
}

bool Result::warns(std::string_view id) const {
    return std::ranges::count(warnings, id, &Warning::id) > 0;
}

int Result::failedChecks() const {
    return FindingsView(*this).failedChecks();
}

void Result::leaveOpen(std::string_view id, Message reason, const Term* needs) {
    if (!findOpenItem(id))
        openItems.push_back({id, std::move(reason), needs, isWaived(inputs.choice(key::waive), id)});
}

const OpenItem* Result::findOpenItem(std::string_view id) const {
    const auto found = std::ranges::find(openItems, id, &OpenItem::id);
    return found == openItems.end() ? nullptr : &*found;
}

int Result::uncheckedItems() const {
    return FindingsView(*this).uncheckedItems();
}

Verdict Result::verdict() const {
    return FindingsView(*this).verdict();
}

} // namespace gradeline
