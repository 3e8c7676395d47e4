#include "ui/window/view_tabs.h"

#include "engine/project/lessons.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "ui/look/look.h"
#include "ui/look/ui_text.h"
#include "ui/sheet/working_blocks.h"

#include <QMenu>

namespace gradeline {

std::string ViewTabs::initialViewId(const Calculation& calculation) {
    if (const std::string_view id = uiOf(*calculation.kind).viewOfPage(); !id.empty())
        return std::string(id);

    // The first view on the sheet is the chart of the calculation's job.
    if (calculation.sheetViews.empty())
        return {};
    return calculation.sheetViews.front();
}

QLayout* ViewTabs::createTabRow() {
    m_tabs->setObjectName("views");
    m_tabs->setAccessibleName(Ui::tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    m_tabs->setDocumentMode(true);
    m_tabs->setUsesScrollButtons(false);
    m_tabs->setMinimumWidth(1);

    auto* more = new QToolButton;
    auto* menu = new QMenu(more);
    m_more = more;
    more->setObjectName("more-views");
    more->setText(Ui::tr("More") + QStringLiteral("  "));
    more->setAutoRaise(true);
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { listViews(*menu, false); });

    auto* bar = new QHBoxLayout;
    bar->setContentsMargins(space::tight, space::tight, 0, 0);
    bar->addWidget(m_tabs);
    bar->addWidget(more);
    bar->addStretch();
    return bar;
}

void ViewTabs::createPages() {
    m_errors->setObjectName("errors");
    m_errors->setAlignment(Qt::AlignCenter);
    m_errors->setMargin(24);

    m_pages->addWidget(m_figure);
    m_pages->addWidget(m_working);
    m_pages->addWidget(m_errors);
    for (const JobKind* kind : allJobKinds()) {
        if (JobPage* page = uiOf(*kind).makePage(m_document)) {
            m_jobPages[kind] = page;
            m_pages->addWidget(page);
        }
    }

    m_pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
}

ViewTabs::ViewTabs(Document& document)
    : m_document(document), m_tabs(new QTabBar), m_pages(new QStackedWidget), m_figure(new FigureView(document)),
      m_working(new WorkingView), m_errors(plainLabel()) {
    QLayout* tabRow = createTabRow();
    createPages();

    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setMinimumWidth(40 * fontMetrics().horizontalAdvance(u'0'));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(tabRow);
    layout->addWidget(dividingLine(Qt::Horizontal));
    layout->addWidget(m_pages, 1);

    connect(m_figure, &FigureView::maximizeToggled, this, &ViewTabs::maximizeToggled);
    connect(m_figure, &FigureView::fieldWanted, this, &ViewTabs::fieldWanted);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        m_requestedView = viewId();
        m_document.stopExploring();
        refresh();
    });
    connect(&document, &Document::changed, this, &ViewTabs::refresh);

    m_shownIndex = document.index();
    showView(initialViewId(document.calculation()));
}

void ViewTabs::rebuildTabs(std::string_view current) {
    const QSignalBlocker quiet(m_tabs);
    m_kind = &m_document.kind();
    while (m_tabs->count() > 0)
        m_tabs->removeTab(0);

    const auto add = [&](std::string_view id, Text title) {
        const int index = m_tabs->addTab(m_document.formatter()(title));
        m_tabs->setTabData(index, toQt(id));
        if (id == current)
            m_tabs->setCurrentIndex(index);
    };

    const View* viewOfPage = m_kind->findView(uiOf(*m_kind).viewOfPage());
    if (viewOfPage)
        add(viewOfPage->id, viewOfPage->title);

    // The working follows the table of sizes. A kind without that table has it last.
    for (const View* view : m_kind->views()) {
        if (view->everyday)
            add(view->id, view->title);
        if (view->id == "sizes")
            add(workingId, workingTitle);
    }
    if (!m_kind->findView("sizes"))
        add(workingId, workingTitle);

    const View* currentView = m_kind->findView(current);
    if (currentView && !currentView->everyday && currentView != viewOfPage)
        add(currentView->id, currentView->title);

    removeTabsThatDoNotFit();
    m_tabs->updateGeometry(); // A tab bar that is not shown yet does not do this itself.
}

/// Removes tabs from the right end, but never the current one.
void ViewTabs::removeTabsThatDoNotFit() {
    const int availableWidth = width() - m_more->sizeHint().width() - space::usual;
    for (int last = m_tabs->count() - 1; last >= 0; --last) {
        if (m_tabs->sizeHint().width() <= availableWidth)
            break;
        if (last != m_tabs->currentIndex())
            m_tabs->removeTab(last);
    }
}

void ViewTabs::showView(std::string_view id) {
    m_requestedView = id;
    m_document.stopExploring();
    rebuildTabs(m_requestedView);
    refresh();
}

void ViewTabs::resizeEvent(QResizeEvent* /*event*/) {
    rebuildTabs(viewId());
}

void ViewTabs::showNext(int step) {
    m_tabs->setCurrentIndex((m_tabs->currentIndex() + step + m_tabs->count()) % m_tabs->count());
}

void ViewTabs::listViews(QMenu& menu, bool all) {
    menu.clear();

    QStringList omittedIds;
    if (!all) {
        for (int index = 0; index < m_tabs->count(); ++index)
            omittedIds += m_tabs->tabData(index).toString();
    }

    const auto add = [&](std::string_view id, Text title) {
        if (!omittedIds.contains(toQt(id)))
            menu.addAction(m_document.formatter()(title), this, [this, id] { showView(id); });
    };
    add(workingId, workingTitle);
    for (const View* view : m_kind->views())
        add(view->id, view->title);
}

void ViewTabs::updateTabsForCalculation() {
    const Calculation& calculation = m_document.calculation();
    const bool calculationChanged = m_shownIndex != m_document.index();
    m_shownIndex = m_document.index();
    const bool kindChanged = calculation.kind != m_kind;
    const bool pageChanged = uiOf(*calculation.kind).viewOfPage() != uiOf(*m_kind).viewOfPage();

    const bool opensOtherKindOrLesson = calculationChanged && (kindChanged || lessonOf(calculation));
    if (opensOtherKindOrLesson || pageChanged)
        m_requestedView = initialViewId(calculation);

    if (kindChanged || (calculationChanged && m_requestedView != viewId()))
        rebuildTabs(m_requestedView);
}

void ViewTabs::showErrors() {
    const Outcome& outcome = m_document.outcome();
    QStringList reasons;
    for (const Error& error : outcome.errors)
        reasons += errorText(error, m_document.formatter(), &m_document.calculation().description());

    m_errors->setText(reasons.join("\n\n"));
    setTextColour(*m_errors, outcome.isPending() ? Colours::screen().muted : Colours::screen().bad);
    m_pages->setCurrentWidget(m_errors);
}

void ViewTabs::refresh() {
    updateTabsForCalculation();

    const Result* result = m_document.result();
    const View* view = m_kind->findView(viewId());
    m_figure->cancelCalculation();

    if (m_document.outcome().findings() && viewId() == uiOf(*m_kind).viewOfPage()) {
        JobPage* page = m_jobPages.at(m_kind);
        page->present();
        m_pages->setCurrentWidget(page);
    } else if (!result) {
        showErrors();
    } else if (view) {
        m_figure->present(*view);
        m_pages->setCurrentWidget(m_figure);
    } else {
        m_working->present(*result, m_document.formatter());
        m_pages->setCurrentWidget(m_working);
    }
}

} // namespace gradeline
