#include "ui/window/view_tabs.h"

#include "engine/documents/text/utf8.h"
#include "engine/documents/text/wording.h"
#include "ui/common/ui_text.h"
#include "ui/sheet/working_blocks.h"

#include <QMenu>

namespace gradeline {

ViewTabs::ViewTabs(Document& document)
    : m_document(document), m_tabs(new QTabBar), m_section(new SectionView), m_pages(new QStackedWidget),
      m_figure(new FigureView(document)), m_working(new WorkingView), m_errors(plainLabel()) {
    m_tabs->setObjectName("views");
    m_tabs->setAccessibleName(Ui::tr("Views"));
    m_tabs->setExpanding(false);
    m_tabs->setDrawBase(false);
    auto* more = new QToolButton;
    auto* menu = new QMenu(more);
    more->setObjectName("more-views");
    more->setText(Ui::tr("More") + QStringLiteral("  "));
    more->setAutoRaise(true);
    more->setMenu(menu);
    more->setPopupMode(QToolButton::InstantPopup);
    connect(menu, &QMenu::aboutToShow, this, [this, menu] { listViews(*menu, false); });
    auto* bar = new QHBoxLayout;
    bar->addWidget(m_tabs);
    bar->addWidget(more);
    bar->addStretch();

    m_errors->setObjectName("errors");
    m_errors->setAlignment(Qt::AlignCenter);
    m_errors->setMargin(24);
    setTextColour(*m_errors, Colours::screen().bad);
    for (QWidget* page : std::initializer_list<QWidget*>{m_figure, m_working, m_errors})
        m_pages->addWidget(page);
    m_pages->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Ignored);
    auto* frame = new QFrame;
    frame->setFrameShape(QFrame::StyledPanel);
    frame->setAutoFillBackground(true);
    frame->setBackgroundRole(QPalette::Base);
    frame->setMinimumHeight(240);
    auto* inside = new QHBoxLayout(frame);
    inside->setContentsMargins({});
    inside->setSpacing(0);
    inside->addWidget(m_section, 1);
    inside->addWidget(m_pages, 4);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addLayout(bar);
    layout->addWidget(frame, 1);
    connect(m_section, &SectionView::picked, &document, &Document::take);
    connect(m_section, &SectionView::released, &document, &Document::endMerging);
    connect(m_tabs, &QTabBar::currentChanged, this, [this] {
        m_wanted = viewId();
        refresh();
    });
    connect(&document, &Document::changed, this, &ViewTabs::refresh);
    showView({});
}

void ViewTabs::rebuildTabs(std::string_view current) {
    const QSignalBlocker quiet(m_tabs);
    m_family = m_document.calculation().description().family;
    while (m_tabs->count() > 0)
        m_tabs->removeTab(0);
    const auto add = [&](std::string_view id, Text title) {
        const int index = m_tabs->addTab(m_document.voice()(title));
        m_tabs->setTabData(index, toQt(id));
        if (id == current)
            m_tabs->setCurrentIndex(index);
    };
    for (const View* view : viewsOf(m_family)) {
        if (view->everyday)
            add(view->id, view->title);
    }
    add(workingId, workingTitle);
    if (const View* view = findView(m_family, current); view && !view->everyday)
        add(view->id, view->title);
    m_tabs->updateGeometry(); // A tab bar that is not shown yet does not do this itself
}

void ViewTabs::showView(std::string_view id) {
    m_wanted = id;
    rebuildTabs(m_wanted);
    refresh();
}

void ViewTabs::showNext(int step) {
    m_tabs->setCurrentIndex((m_tabs->currentIndex() + step + m_tabs->count()) % m_tabs->count());
}

void ViewTabs::listViews(QMenu& menu, bool withEveryday) {
    menu.clear();
    const auto add = [&](std::string_view id, Text title) {
        menu.addAction(m_document.voice()(title), this, [this, id] { showView(id); });
    };
    for (const View* view : viewsOf(m_family)) {
        if (withEveryday || !view->everyday)
            add(view->id, view->title);
    }
    if (withEveryday)
        add(workingId, workingTitle);
}

void ViewTabs::refresh() {
    const Calculation& calculation = m_document.calculation();
    if (calculation.description().family != m_family)
        rebuildTabs(m_wanted);
    const Result* result = m_document.result();
    const View* view = findView(m_family, viewId());
    // The other views need the width for their tables and formulas.
    const bool withSection = view && view->everyday;
    m_section->setVisible(withSection);
    if (withSection)
        m_section->present(result, m_family, m_document.voice());
    if (!result) {
        QStringList reasons;
        for (const Error& error : m_document.outcome().errors)
            reasons += errorText(error, m_document.voice(), &calculation.description());
        m_errors->setText(reasons.join("\n\n"));
        m_pages->setCurrentWidget(m_errors);
    } else if (view) {
        m_figure->present(*view);
        m_pages->setCurrentWidget(m_figure);
    } else {
        m_working->present(*result, m_document.voice());
        m_pages->setCurrentWidget(m_working);
    }
}

} // namespace gradeline
