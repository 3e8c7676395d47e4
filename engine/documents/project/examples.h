#pragma once

#include "engine/documents/project/calculation.h"

#include <span>

namespace gradeline {

/// A worked example of one of the books, or a lesson.
struct Example {
    Text title;
    std::string_view method;
    std::string_view options; ///< As for `gradeline calc`
    std::string_view view{};  ///< Of a lesson
    Text lesson{};            ///< What to see, and one question to try

    [[nodiscard]] Calculation calculation() const;
};

std::span<const Example> bookExamples();
std::span<const Example> lessons();

/// A stored name or note. What the program wrote itself is stored in English and shown in any language; what the user
/// wrote is shown as it is.
Message storedText(const QString& text);

} // namespace gradeline
