#include "ui/window/workspace.h"

#include "ui/look/look.h"
#include "ui/window/check_list.h"
#include "ui/window/example_panel.h"
#include "ui/window/headline.h"
#include "ui/window/result_list.h"

#include <QScrollArea>
#include <QScrollBar>
#include <QSettings>

namespace gradeline {
namespace {

/// Stacks the widgets vertically. The last one gets all the spare height.
QWidget* createWidgetColumn(std::initializer_list<QWidget*> widgets) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);

    for (QWidget* widget : widgets)
        layout->addWidget(widget);
    layout->setStretch(layout->count() - 1, 1);
    return column;
}

} // namespace

Workspace::Workspace(Document& document)
    : QSplitter(Qt::Vertical), m_list(new CalculationList(document)), m_form(new FormPanel(document)),
      m_views(new ViewTabs(document)), m_lesson(new LessonPanel(document)), m_listColumn(createWidgetColumn({m_list})),
      m_formColumn(createWidgetColumn({m_form})), m_resultSplitter(new QSplitter), m_columns(new QSplitter),
      m_panelArea(new QStackedWidget) {
    for (const JobKind* kind : allJobKinds()) {
        if (JobPanel* panel = uiOf(*kind).makePanel(document)) {
            m_panels[kind] = panel;
            m_panelArea->addWidget(panel);
        }
    }
    connect(&document, &Document::changed, m_panelArea, [this, &document] { showJobPanel(document.kind()); });

    m_resultSplitter->addWidget(m_views);
    m_resultSplitter->addWidget(createSidePanel(document));
    m_columns->setObjectName("columns");
    m_columns->addWidget(m_listColumn);
    m_columns->addWidget(m_formColumn);
    m_columns->addWidget(createWidgetColumn({new Headline(document), dividingLine(Qt::Horizontal), m_resultSplitter}));
    addWidget(m_columns);
    addWidget(m_panelArea);
    showJobPanel(document.kind());

    setUpSplitters();
    connect(m_views, &ViewTabs::maximizeToggled, this, &Workspace::toggleViewMaximized);
    connect(m_views, &ViewTabs::fieldWanted, this, &Workspace::focusField);
}

/// Sets the default sizes, and then restores those that the user left.
void Workspace::setUpSplitters() {
    for (QSplitter* splitter : {static_cast<QSplitter*>(this), m_columns, m_resultSplitter}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
    }
    setHandleWidth(3);

    const int digitWidth = fontMetrics().horizontalAdvance(u'0');
    setSizes({66 * digitWidth, 34 * digitWidth});
    m_columns->setStretchFactor(2, 1);
    m_resultSplitter->setStretchFactor(0, 3);
    m_resultSplitter->setStretchFactor(1, 1);
    m_columns->setSizes({19 * digitWidth, m_form->minimumWidth(), 100 * digitWidth});
    m_resultSplitter->setSizes({68 * digitWidth, 36 * digitWidth});

    const QSettings settings;
    m_columns->restoreState(settings.value("layout/panels").toByteArray());
    m_resultSplitter->restoreState(settings.value("layout/desk").toByteArray());
}

QWidget* Workspace::createSidePanel(Document& document) {
    auto* checks = new CheckList(document);
    connect(checks, &CheckList::fieldWanted, this, &Workspace::focusField);
    QWidget* body =
        createWidgetColumn({m_lesson, new ExamplePanel(document), checks, new ResultList(document), new QWidget});
    body->setBackgroundRole(QPalette::Base);

    auto* scroll = new QScrollArea;
    scroll->setObjectName("side");
    scroll->setAccessibleName(document.formatter()(Text::tr("Results")));
    scroll->setWidget(body);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    // A scroll bar that appears and disappears would change the line breaks.
    scroll->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn);
    scroll->setMinimumWidth(34 * fontMetrics().horizontalAdvance(u'0'));

    connect(&document, &Document::listChanged, scroll, [scroll] { scroll->verticalScrollBar()->setValue(0); });
    return scroll;
}

/// In a narrow window the list of calculations moves above the form.
void Workspace::resizeEvent(QResizeEvent* event) {
    const bool narrow = width() < m_form->minimumWidth() + 108 * fontMetrics().horizontalAdvance(u'0');
    QWidget* column = narrow ? m_formColumn : m_listColumn;
    if (m_list->parentWidget() != column) {
        const int stretch = narrow ? 0 : 1;
        dynamic_cast<QBoxLayout&>(*column->layout()).insertWidget(0, m_list, stretch);
        m_list->setCompact(narrow);
        m_listColumn->setVisible(!narrow && !m_formColumn->isHidden());
    }

    QSplitter::resizeEvent(event);
}

void Workspace::showJobPanel(const JobKind& kind) {
    JobPanel* wanted = nullptr;
    if (const auto found = m_panels.find(&kind); found != m_panels.end())
        wanted = found->second;

    m_panelArea->setVisible(wanted != nullptr);
    if (m_shownPanel && m_shownPanel != wanted)
        m_shownPanel->clear();

    m_shownPanel = wanted;
    if (wanted) {
        m_panelArea->setCurrentWidget(wanted);
        wanted->present();
    }
}

void Workspace::focusField(const Term& term) {
    if (!m_shownPanel || !m_shownPanel->focusField(term))
        m_form->focusField(term);
}

void Workspace::focusFirstNumber() {
    if (m_shownPanel)
        m_shownPanel->focusFirstNumber();
    else
        m_form->focusFirstNumber();
}

void Workspace::toggleViewMaximized() {
    const bool maximized = !m_formColumn->isHidden();
    m_formColumn->setVisible(!maximized);
    m_listColumn->setVisible(!maximized && m_list->parentWidget() == m_listColumn);
    m_resultSplitter->widget(1)->setVisible(!maximized);
}

void Workspace::saveLayout() const {
    if (m_formColumn->isHidden())
        return;

    QSettings settings;
    settings.setValue("layout/panels", m_columns->saveState());
    settings.setValue("layout/desk", m_resultSplitter->saveState());
}

} // namespace gradeline
