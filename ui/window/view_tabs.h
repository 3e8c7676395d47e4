#pragma once

#include "ui/charts/section_view.h"
#include "ui/sheet/working_view.h"
#include "ui/window/figure_view.h"

#include <QStackedWidget>
#include <QTabBar>

namespace gradeline {

/// The section and the tabs of the views. Only the view in sight is computed.
class ViewTabs : public QWidget {
    Q_OBJECT

public:
    static constexpr std::string_view workingId = "working";

    explicit ViewTabs(Document& document);

    /// A view that is not an everyday one gets a tab, in place of the last such. An unknown id shows the first.
    void showView(std::string_view id);
    [[nodiscard]] std::string viewId() const {
        return m_tabs->tabData(m_tabs->currentIndex()).toString().toStdString();
    }
    void showNext(int step);
    /// Fills a menu with the views of the calculation's family.
    void listViews(QMenu& menu, bool withEveryday);

private:
    void rebuildTabs(std::string_view current);
    void refresh();

    Document& m_document;
    QTabBar* m_tabs;
    SectionView* m_section;
    QStackedWidget* m_pages;
    FigureView* m_figure;
    WorkingView* m_working;
    QLabel* m_errors;
    Family m_family = Family::Gravity;
    std::string m_wanted; ///< The view last asked for, which comes back with a standard that has it
};

} // namespace gradeline
