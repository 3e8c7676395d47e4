#include "ui/window/lesson_panel.h"

#include "engine/wording/wording.h"
#include "ui/look/ui_text.h"

namespace gradeline {

LessonPanel::LessonPanel(Document& document) : Panel("lesson"), m_document(document) {
    setAccessibleName(Ui::tr("Lesson"));
    connect(&document, &Document::changed, this, &LessonPanel::updateProgress);
    connect(&document, &Document::explorationChanged, this, &LessonPanel::updateProgress);
    updateProgress();
}

void LessonPanel::startStep(std::size_t step) {
    m_step = step;
    m_prediction.reset();
    m_isTaskDone = false;
}

const Result* LessonPanel::currentResult() const {
    if (const Result* explored = m_document.explored())
        return explored;
    return m_document.result();
}

void LessonPanel::updateProgress() {
    const Lesson* lesson = lessonOf(m_document.calculation());
    if (lesson != m_lesson) {
        m_lesson = lesson;
        startStep(0);
    }

    const Result* result = currentResult();
    const bool isTaskOpen = m_lesson && m_prediction && !m_isTaskDone;
    if (isTaskOpen && result)
        m_isTaskDone = m_lesson->steps[m_step].isDoneBy(*result);

    refresh();
}

int LessonPanel::compose() {
    if (!m_lesson)
        return 0;

    const Formatter& formatter = m_document.formatter();
    const LessonStep& step = m_lesson->steps[m_step];
    const QString heading = Ui::tr("Lesson, step %1 of %2").arg(m_step + 1).arg(m_lesson->steps.size());
    int top = write(space::wide, space::usual, right(), heading, Type::Heading, colours().series[0]);
    top = write(space::wide, top + space::tight, right(), formatter(step.question), Type::Strong) + space::tight;

    if (m_prediction) {
        const QString prediction = Ui::tr("Your prediction: %1").arg(formatter(step.answers[*m_prediction]));
        top = write(space::wide, top, right(), prediction, Type::Body, colours().muted) + space::usual;
        top = addFigures(step, top);
        top = m_isTaskDone ? addFeedback(step, top) : addTask(step, top);
    } else {
        top = addAnswerButtons(step, top);
    }

    add({.box = {0, top + space::wide, width(), 2}, .ink = colours().series[0]});
    return top + space::wide + 2;
}

int LessonPanel::addAnswerButtons(const LessonStep& step, int top) {
    for (std::size_t answer = 0; answer < step.answers.size(); ++answer) {
        const auto predict = [this, answer] {
            m_prediction = answer;
            updateProgress();
        };
        PanelButton& answerButton = button("answer-" + QString::number(answer), PanelButton::Look::Outlined,
                                           m_document.formatter()(step.answers[answer]), predict);
        top = place(answerButton, space::wide, top + space::tight, right());
    }
    return top;
}

int LessonPanel::addFigures(const LessonStep& step, int top) {
    const Result* result = currentResult();
    if (!result)
        return top;

    const Formatter& formatter = m_document.formatter();
    QStringList lines;
    for (const Term* term : step.figures) {
        if (!term)
            continue;
        if (const auto value = result->values.si(*term))
            lines += formatter(named(term->label, resultText(*result, {term, *value}, formatter, 3).toStdString()));
    }

    if (lines.isEmpty())
        return top;
    return write(space::wide, top, right(), lines.join(u'\n'), Type::Body, colours().series[0]) + space::usual;
}

int LessonPanel::addTask(const LessonStep& step, int top) {
    top = write(space::wide, top, right(), Ui::tr("Now try it. %1").arg(m_document.formatter()(step.task)));

    const auto solve = [this, &step] { m_document.explore(solutionOf(*m_lesson, step)); };
    PanelButton& solveButton = button("show-me", PanelButton::Look::Link, Ui::tr("Show me"), solve);
    return place(solveButton, space::wide - 2, top + space::tight, right());
}

int LessonPanel::addFeedback(const LessonStep& step, int top) {
    const Formatter& formatter = m_document.formatter();
    if (m_prediction == step.right) {
        top = write(space::wide, top, right(), Ui::tr("That is right."), Type::Strong, colours().good);
    } else {
        const QString correction = Ui::tr("Not quite. The answer: %1").arg(formatter(step.answers[step.right]));
        top = write(space::wide, top, right(), correction, Type::Strong, colours().caution);
    }
    top = write(space::wide, top + space::tight, right(), formatter(step.why)) + space::usual;

    if (m_step + 1 < m_lesson->steps.size()) {
        PanelButton& nextStepButton = button("next-step", PanelButton::Look::Filled, Ui::tr("Next step"), [this] {
            startStep(m_step + 1);
            refresh();
        });
        return place(nextStepButton, space::wide, top, right());
    }

    top = write(space::wide, top, right(), Ui::tr("You have finished this lesson."), Type::Strong);
    if (m_lesson == &lessons().back())
        return top;

    const Lesson* nextLesson = std::next(m_lesson);
    const QString text = Ui::tr("Next: %1").arg(formatter(nextLesson->title));
    PanelButton& nextLessonButton = button("next-lesson", PanelButton::Look::Outlined, text,
                                           [this, nextLesson] { Q_EMIT lessonWanted(*nextLesson); });
    return place(nextLessonButton, space::wide, top + space::tight, right());
}

} // namespace gradeline
