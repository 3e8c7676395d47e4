#pragma once

#include "engine/calculations/calculation.h"

#include <array>
#include <span>

namespace gradeline {

/// A worked example of one of the books.
struct Example {
    Text title;
    std::string_view call; ///< As for `gradeline calc`
    Text problem;
    std::array<Measure, 4> printed{}; ///< The book's answers, up to the first without a term

    [[nodiscard]] Calculation calculation() const;
};

std::span<const Example> bookExamples();
/// The one whose name a calculation bears; null if there is none.
const Example* exampleOf(const Calculation& calculation);

/// A stored name. What the program wrote itself is stored in English and shown in any language; what the user wrote is
/// shown as it is.
Message storedText(const QString& text);

} // namespace gradeline
