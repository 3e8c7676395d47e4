#pragma once

#include "engine/calculations/calculation.h"

#include <array>
#include <span>

namespace gradeline {

/// One step of a lesson. The student predicts an answer, tries it in the chart, and is told why.
struct LessonStep {
    Text question;
    std::array<Text, 3> answers;
    std::size_t right = 0;
    Text task;
    const Term* watched = nullptr; ///< The task is done when this value lies in the range `reached`.
    Range reached;
    std::string_view solution; ///< These options of `gradeline calc` do the task.
    Text why;
    std::array<const Term*, 3> figures{}; ///< The task asks about these values, and the chart does not show them.

    [[nodiscard]] bool isDoneBy(const Result& result) const;
};

/// A calculation with questions that a student answers by trying.
struct Lesson {
    Text title;
    std::string_view call; ///< This is the method with its options, as for `gradeline calc`.
    std::string_view view;
    std::array<LessonStep, 2> steps;

    [[nodiscard]] Calculation calculation() const;
};

std::span<const Lesson> lessons();
/// Returns the lesson whose name a calculation has, or null if there is none.
const Lesson* lessonOf(const Calculation& calculation);
/// Returns the inputs that do a step's task, in the lesson's own method.
Inputs solutionOf(const Lesson& lesson, const LessonStep& step);

} // namespace gradeline
