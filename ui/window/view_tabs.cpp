#include "ui/window/view_tabs.h"

#include "engine/project/lessons.h"
#include "engine/wording/error_text.h"
#include "engine/wording/utf8.h"
#include "ui/look/look.h"
#include "ui/look/ui_text.h"
#include "ui/sheet/working_blocks.h"

#include <QMenu>

namespace gradeline {

std::string ViewTabs::ownViewOf(const Calculation& calculation) {
    if (const std::string_view id = uiOf(*calculation.kind).viewOfPage(); !id.empty())
        return std::string(id);

    // The first that it prints is the chart of its job.
    return calculation.sheetViews.empty() ? std::string() : calculation.sheetViews.front();
}

ViewTabs::ViewTabs(Document& document)
    : m_document(document), m_tabs(new QTabBar), m_pages(new QStackedWidget), m_figure(new FigureView(document)),
      m_working(new WorkingView), m_errors(plainLabel()) {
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

    m_errors->setObjectName("errors");
    m_errors->setAlignment(Qt::AlignCenter);
    m_errors->setMargin(24);

    for (QWidget* page : std::initializer_list<QWidget*>{m_figure, m_working, m_errors})
        m_pages->addWidget(page);
    for (const JobKind* kind : allJobKinds()) {
        if (JobPage* page = uiOf(*kind).makePage(document)) {
            m_jobPages[kind] = page;
            m_pages->addWidget(page);
        }
    }

    m_pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    setMinimumWidth(40 * fontMetrics().horizontalAdvance(u'0'));
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(dividingLine(Qt::Horizontal));
    layout->addWidget(m_pages, 1);

    connect(m_figure, &FigureView::fillingToggled, this, &ViewTabs::fillingToggled);
    connect(m_figure, &FigureView::fieldWanted, this, &ViewTabs::fieldWanted);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        m_wanted = viewId();
        m_document.stopExploring();
        refresh();
    });
    connect(&document, &Document::changed, this, &ViewTabs::refresh);
    m_shownIndex = document.index();
    showView(ownViewOf(document.calculation()));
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
    if (const View* view = m_kind->findView(current); view && !view->everyday && view != viewOfPage)
        add(view->id, view->title);
    const int room = width() - m_more->sizeHint().width() - space::usual;
    for (int last = m_tabs->count() - 1; last >= 0 && m_tabs->sizeHint().width() > room; --last) {
        if (last != m_tabs->currentIndex())
            m_tabs->removeTab(last);
    }
    m_tabs->updateGeometry(); // A tab bar that is not shown yet does not do this itself
}

void ViewTabs::showView(std::string_view id) {
    m_wanted = id;
    m_document.stopExploring();
    rebuildTabs(m_wanted);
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
    QStringList tabs;
    for (int index = 0; index < m_tabs->count() && !all; ++index)
        tabs += m_tabs->tabData(index).toString();
    const auto add = [&](std::string_view id, Text title) {
        if (!tabs.contains(toQt(id)))
            menu.addAction(m_document.formatter()(title), this, [this, id] { showView(id); });
    };
    add(workingId, workingTitle);
    for (const View* view : m_kind->views())
        add(view->id, view->title);
}

void ViewTabs::refresh() {
    const Calculation& calculation = m_document.calculation();
    const bool another = std::exchange(m_shownIndex, m_document.index()) != m_document.index();
    const bool otherKind = calculation.kind != m_kind;
    const bool otherPage = uiOf(*calculation.kind).viewOfPage() != uiOf(*m_kind).viewOfPage();
    if ((another && (otherKind || lessonOf(calculation))) || otherPage)
        m_wanted = ownViewOf(calculation);
    if (otherKind || (another && m_wanted != viewId()))
        rebuildTabs(m_wanted);

    const Result* result = m_document.result();
    const View* view = m_kind->findView(viewId());
    m_figure->forget();
    if (m_document.outcome().findings() && viewId() == uiOf(*m_kind).viewOfPage()) {
        JobPage* page = m_jobPages.at(m_kind);
        page->present();
        m_pages->setCurrentWidget(page);
    } else if (!result) {
        QStringList reasons;
        for (const Error& error : m_document.outcome().errors)
            reasons += errorText(error, m_document.formatter(), &calculation.description());
        m_errors->setText(reasons.join("\n\n"));
        setTextColour(*m_errors, m_document.outcome().isPending() ? Colours::screen().muted : Colours::screen().bad);
        m_pages->setCurrentWidget(m_errors);
    } else if (view) {
        m_figure->present(*view);
        m_pages->setCurrentWidget(m_figure);
    } else {
        m_working->present(*result, m_document.formatter());
        m_pages->setCurrentWidget(m_working);
    }
}

} // namespace gradeline
