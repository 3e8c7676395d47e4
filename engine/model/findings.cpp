#include "engine/model/findings.h"

#include <algorithm>

namespace gradeline {

Verdict Findings::verdict() const {
    return FindingsView(*this).verdict();
}

FindingsView::FindingsView(const Findings& findings)
    : checks(findings.checks), warnings(findings.warnings), openItems(findings.openItems), notes(findings.notes),
      unusedInputs(findings.unusedInputs) {}

FindingsView::FindingsView(const Result& result)
    : checks(result.checks), warnings(result.warnings), openItems(result.openItems), notes(result.notes),
      unusedInputs(result.unusedInputs) {}

int FindingsView::failedChecks() const {
    return static_cast<int>(std::ranges::count(checks, false, &Check::passed));
}

int FindingsView::uncheckedItems() const {
    return static_cast<int>(std::ranges::count(openItems, false, &OpenItem::waived));
}

Verdict FindingsView::verdict() const {
    if (failedChecks() > 0)
        return Verdict::Failed;
    if (uncheckedItems() > 0)
        return Verdict::Incomplete;
    return Verdict::Passed;
}

} // namespace gradeline
