#include "ui/window/lesson_panel.h"

#include "engine/wording/wording.h"
#include "ui/look/ui_text.h"

namespace gradeline {

LessonPanel::LessonPanel(Document& document) : Panel("lesson"), m_document(document) {
    setAccessibleName(Ui::tr("Lesson"));
    connect(&document, &Document::changed, this, &LessonPanel::follow);
    connect(&document, &Document::explorationChanged, this, &LessonPanel::follow);
    follow();
}

void LessonPanel::follow() {
    const Lesson* lesson = lessonOf(m_document.calculation());
    if (std::exchange(m_lesson, lesson) != lesson) {
        m_step = 0;
        m_prediction.reset();
        m_tried = false;
    }
    const Result* result = m_document.explored() ? m_document.explored() : m_document.result();
    m_tried = m_tried || (m_lesson && m_prediction && result && m_lesson->steps[m_step].isDoneBy(*result));
    refresh();
}

int LessonPanel::compose() {
    if (!m_lesson)
        return 0;
    const Formatter& formatter = m_document.formatter();
    const LessonStep& step = m_lesson->steps[m_step];
    int top = write(space::wide, space::usual, right(),
                    Ui::tr("Lesson, step %1 of %2").arg(m_step + 1).arg(m_lesson->steps.size()), Type::Heading,
                    colours().series[0]);
    top = write(space::wide, top + space::tight, right(), formatter(step.question), Type::Strong) + space::tight;
    if (m_prediction) {
        top =
            write(space::wide, top, right(), Ui::tr("Your prediction: %1").arg(formatter(step.answers[*m_prediction])),
                  Type::Body, colours().muted) +
            space::usual;
        top = addFigures(step, top);
        top = m_tried ? addFeedback(step, top) : addTask(step, top);
    }
    for (std::size_t answer = 0; answer < step.answers.size() && !m_prediction; ++answer) {
        const auto predict = [this, answer] {
            m_prediction = answer;
            follow();
        };
        top = place(button("answer-" + QString::number(answer), PanelButton::Look::Outlined,
                           formatter(step.answers[answer]), predict),
                    space::wide, top + space::tight, right());
    }
    add({.box = {0, top + space::wide, width(), 2}, .ink = colours().series[0]});
    return top + space::wide + 2;
}

int LessonPanel::addFigures(const LessonStep& step, int top) {
    const Result* result = m_document.explored() ? m_document.explored() : m_document.result();
    const Formatter& formatter = m_document.formatter();
    QStringList lines;
    for (const Term* term : step.figures) {
        if (const auto value = term && result ? result->values.si(*term) : std::nullopt)
            lines += formatter(named(term->label, resultText(*result, {term, *value}, formatter, 3).toStdString()));
    }
    return lines.isEmpty()
               ? top
               : write(space::wide, top, right(), lines.join(u'\n'), Type::Body, colours().series[0]) + space::usual;
}

int LessonPanel::addTask(const LessonStep& step, int top) {
    top = write(space::wide, top, right(), Ui::tr("Now try it. %1").arg(m_document.formatter()(step.task)));
    const auto solve = [this, &step] { m_document.explore(solutionOf(*m_lesson, step)); };
    return place(button("show-me", PanelButton::Look::Link, Ui::tr("Show me"), solve), space::wide - 2,
                 top + space::tight, right());
}

int LessonPanel::addFeedback(const LessonStep& step, int top) {
    const Formatter& formatter = m_document.formatter();
    const bool correct = m_prediction == step.right;
    top = write(space::wide, top, right(),
                correct ? Ui::tr("That is right.")
                        : Ui::tr("Not quite. The answer: %1").arg(formatter(step.answers[step.right])),
                Type::Strong, correct ? colours().good : colours().caution);
    top = write(space::wide, top + space::tight, right(), formatter(step.why)) + space::usual;
    if (m_step + 1 < m_lesson->steps.size()) {
        const auto next = [this] {
            ++m_step;
            m_prediction.reset();
            m_tried = false;
            refresh();
        };
        return place(button("next-step", PanelButton::Look::Filled, Ui::tr("Next step"), next), space::wide, top,
                     right());
    }
    top = write(space::wide, top, right(), Ui::tr("You have finished this lesson."), Type::Strong);
    if (m_lesson == &lessons().back())
        return top;
    const Lesson* following = std::next(m_lesson);
    return place(button("next-lesson", PanelButton::Look::Outlined, Ui::tr("Next: %1").arg(formatter(following->title)),
                        [this, following] { Q_EMIT lessonWanted(*following); }),
                 space::wide, top + space::tight, right());
}

} // namespace gradeline
