#pragma once

#include "engine/calculations/calculation.h"

#include <array>
#include <span>

namespace gradeline {

/// A worked example of one of the books.
struct Example {
    Text title;
    std::string_view call; ///< This is the method with its options, as for `gradeline calc`.
    Text problem;
    std::array<Measure, 4> printed{}; ///< These are the book's answers, up to the first without a term.

    [[nodiscard]] Calculation calculation() const;
};

std::span<const Example> bookExamples();
/// Returns the example whose name a calculation has, or null if there is none.
const Example* exampleOf(const Calculation& calculation);

/// Returns a stored name for display. What the program wrote itself is stored in English and shown in any language.
/// What the user wrote is shown as it is.
Message storedText(const QString& text);

} // namespace gradeline
