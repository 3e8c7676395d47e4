#pragma once

#include "ui/jobs/job_ui.h"
#include "ui/sheet/working_view.h"
#include "ui/window/figure_view.h"

#include <QStackedWidget>
#include <QTabBar>

namespace gradeline {

/// The tabs of the views, as many as there is room for, above the one in sight. Only the view in sight is computed.
class ViewTabs : public QWidget {
    Q_OBJECT

public:
    static constexpr std::string_view workingId = "working";

    explicit ViewTabs(Document& document);

    /// The view that a calculation opens on.
    static std::string ownViewOf(const Calculation& calculation);

    /// A view that is not an everyday one gets a tab, in place of the last such. An unknown id shows the first.
    void showView(std::string_view id);
    [[nodiscard]] std::string viewId() const {
        return m_tabs->tabData(m_tabs->currentIndex()).toString().toStdString();
    }
    void showNext(int step);
    /// Fills a menu with the views of the calculation's kind: all, or those that have no tab.
    void listViews(QMenu& menu, bool all);

Q_SIGNALS:
    void fillingToggled();
    void fieldWanted(const gradeline::Term& term);

protected:
    void resizeEvent(QResizeEvent* event) override;

private:
    void rebuildTabs(std::string_view current);
    void refresh();

    Document& m_document;
    QTabBar* m_tabs;
    QWidget* m_more = nullptr;
    QStackedWidget* m_pages;
    FigureView* m_figure;
    WorkingView* m_working;
    std::map<const JobKind*, JobPage*> m_jobPages;
    QLabel* m_errors;
    const JobKind* m_kind = nullptr; ///< The kind that the tabs were made for
    std::size_t m_shownIndex = 0;
    std::string m_wanted; ///< The view last asked for, which comes back with a standard that has it
};

} // namespace gradeline
