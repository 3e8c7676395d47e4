#pragma once

#include "engine/project/lessons.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// Guides the user through a lesson. If the calculation that is shown is not a lesson, the panel takes no space.
class LessonPanel : public Panel {
    Q_OBJECT

public:
    explicit LessonPanel(Document& document);

Q_SIGNALS:
    void lessonWanted(const gradeline::Lesson& lesson);

protected:
    int compose() override;

private:
    void updateProgress();
    void startStep(std::size_t step);
    /// Returns the result of the point that is being tried, or else that of the design. It is null if there is none.
    [[nodiscard]] const Result* currentResult() const;
    int addAnswerButtons(const LessonStep& step, int top);
    int addFigures(const LessonStep& step, int top);
    int addTask(const LessonStep& step, int top);
    int addFeedback(const LessonStep& step, int top);
    [[nodiscard]] int right() const { return width() - space::wide; }

    Document& m_document;
    const Lesson* m_lesson = nullptr;
    std::size_t m_step = 0;
    std::optional<std::size_t> m_prediction;
    bool m_isTaskDone = false;
};

} // namespace gradeline
