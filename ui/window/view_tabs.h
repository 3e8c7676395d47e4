#pragma once

#include "ui/jobs/job_ui.h"
#include "ui/sheet/working_view.h"
#include "ui/window/figure_view.h"

#include <QStackedWidget>
#include <QTabBar>

namespace gradeline {

/// Shows the current view below the tabs of as many views as fit. Only the current view is calculated.
class ViewTabs : public QWidget {
    Q_OBJECT

public:
    static constexpr std::string_view workingId = "working";

    explicit ViewTabs(Document& document);

    /// Returns the id of the view that is shown when a calculation is opened.
    static std::string initialViewId(const Calculation& calculation);

    /// A view that is not an everyday one gets a tab, which replaces that of the previous such view. An unknown id
    /// shows the first view.
    void showView(std::string_view id);
    [[nodiscard]] std::string viewId() const {
        return m_tabs->tabData(m_tabs->currentIndex()).toString().toStdString();
    }
    void showNext(int step);
    /// Fills a menu with the views of the calculation's kind: all, or those that have no tab.
    void listViews(QMenu& menu, bool all);

Q_SIGNALS:
    void maximizeToggled();
    void fieldWanted(const gradeline::Term& term);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    QLayout* createTabRow();
    void createPages();
    void rebuildTabs(std::string_view current);
    void removeTabsThatDoNotFit();
    void updateTabsForCalculation();
    void showErrors();
    void refresh();

    Document& m_document;
    QTabBar* m_tabs;
    QWidget* m_more = nullptr;
    QStackedWidget* m_pages;
    FigureView* m_figure;
    WorkingView* m_working;
    std::map<const JobKind*, JobPage*> m_jobPages;
    QLabel* m_errors;
    const JobKind* m_kind = nullptr; ///< The tabs were made for this kind.
    std::size_t m_shownIndex = 0;
    /// This view was requested last. It is shown again as soon as a standard has it.
    std::string m_requestedView;
};

} // namespace gradeline
