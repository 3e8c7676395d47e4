#pragma once

#include "engine/model/result.h"

#include <span>

namespace gradeline {

/// Holds all that a verdict is derived from. Anything that is checked can hold its findings, without being a `Result`.
struct Findings {
    std::vector<Check> checks{};
    std::vector<Warning> warnings{};
    std::vector<OpenItem> openItems{};
    std::vector<Note> notes{};
    std::vector<UnusedInput> unusedInputs{};

    [[nodiscard]] Verdict verdict() const;
};

/// Refers to the findings of a `Result` or to a `Findings`, as a string view refers to a string. `Result` is a released
/// type, so it has to keep its own members.
struct FindingsView {
    // NOLINTBEGIN(google-explicit-constructor): a function that shows a verdict takes either of them.
    FindingsView(const Findings& findings);
    FindingsView(const Result& result);
    // NOLINTEND(google-explicit-constructor)

    [[nodiscard]] int failedChecks() const;
    /// Returns the number of open items that are not waived.
    [[nodiscard]] int uncheckedItems() const;
    [[nodiscard]] Verdict verdict() const;

    std::span<const Check> checks;
    std::span<const Warning> warnings;
    std::span<const OpenItem> openItems;
    std::span<const Note> notes;
    std::span<const UnusedInput> unusedInputs;
};

} // namespace gradeline
