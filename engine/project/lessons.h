#pragma once

#include "engine/calculations/calculation.h"

#include <array>
#include <span>

namespace gradeline {

/// The student predicts, tries it in the chart, and is told why.
struct LessonStep {
    Text question;
    std::array<Text, 3> answers;
    std::size_t right = 0;
    Text task;
    const Term* watched = nullptr; ///< The task is done when this value lies in the range
    Range reached;
    std::string_view solution; ///< Options of `gradeline calc` that do it
    Text why;
    std::array<const Term*, 3> figures{}; ///< What the task asks about, if the chart does not show it

    [[nodiscard]] bool isDoneBy(const Result& result) const;
};

/// A calculation with questions that a student answers by trying.
struct Lesson {
    Text title;
    std::string_view call; ///< As for `gradeline calc`
    std::string_view view;
    std::array<LessonStep, 2> steps;

    [[nodiscard]] Calculation calculation() const;
};

std::span<const Lesson> lessons();
/// The one whose name a calculation bears; null if there is none.
const Lesson* lessonOf(const Calculation& calculation);
/// The inputs that do a step's task, in the lesson's own method.
Inputs solutionOf(const Lesson& lesson, const LessonStep& step);

} // namespace gradeline
