#pragma once

#include "engine/project/lessons.h"
#include "ui/document/document.h"
#include "ui/widgets/panel.h"

namespace gradeline {

/// Leads through the lesson that the calculation in view is. For any other it takes no room.
class LessonPanel : public Panel {
    Q_OBJECT

public:
    explicit LessonPanel(Document& document);

Q_SIGNALS:
    void lessonWanted(const gradeline::Lesson& lesson);

protected:
    int compose() override;

private:
    void follow();
    int addFigures(const LessonStep& step, int top);
    int addTask(const LessonStep& step, int top);
    int addFeedback(const LessonStep& step, int top);
    [[nodiscard]] int right() const { return width() - space::wide; }

    Document& m_document;
    const Lesson* m_lesson = nullptr;
    std::size_t m_step = 0;
    std::optional<std::size_t> m_prediction;
    bool m_tried = false;
};

} // namespace gradeline
