#pragma once

#include "ui/forms/form_panel.h"
#include "ui/jobs/job_ui.h"
#include "ui/window/calculation_list.h"
#include "ui/window/lesson_panel.h"
#include "ui/window/view_tabs.h"

#include <QBoxLayout>
#include <QSplitter>
#include <QStackedWidget>

namespace gradeline {

/// Holds the panels of the window: the calculations, the form, and under the headline the view beside the checks. Their
/// widths are remembered. A kind of job may have a panel of its own below them all.
class Workspace : public QSplitter {
    Q_OBJECT

public:
    explicit Workspace(Document& document);

    [[nodiscard]] CalculationList& list() const { return *m_list; }
    [[nodiscard]] FormPanel& form() const { return *m_form; }
    [[nodiscard]] ViewTabs& views() const { return *m_views; }
    [[nodiscard]] LessonPanel& lesson() const { return *m_lesson; }
    /// Moves the focus to a field in the form, or to its place in the panel of the job.
    void focusField(const Term& term);
    /// Moves the focus to the first number that the job asks for.
    void focusFirstNumber();
    /// Lets the view fill the window, or brings the other panels back.
    void toggleViewMaximized();
    void saveLayout() const;

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QWidget* createSidePanel(Document& document);
    void setUpSplitters();
    void showJobPanel(const JobKind& kind);

    CalculationList* m_list;
    FormPanel* m_form;
    ViewTabs* m_views;
    LessonPanel* m_lesson;
    QWidget* m_listColumn;
    QWidget* m_formColumn;
    QSplitter* m_resultSplitter;
    QSplitter* m_columns;
    QStackedWidget* m_panelArea;
    std::map<const JobKind*, JobPanel*> m_panels;
    JobPanel* m_shownPanel = nullptr;
};

} // namespace gradeline
