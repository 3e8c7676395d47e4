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

QWidget* columnOf(std::initializer_list<QWidget*> widgets) {
    auto* column = new QWidget;
    auto* layout = new QVBoxLayout(column);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    for (QWidget* widget : widgets)
        layout->addWidget(widget, widget == *std::prev(widgets.end()) ? 1 : 0);
    return column;
}

} // namespace

Workspace::Workspace(Document& document)
    : QSplitter(Qt::Vertical), m_list(new CalculationList(document)), m_form(new FormPanel(document)),
      m_views(new ViewTabs(document)), m_lesson(new LessonPanel(document)), m_listColumn(columnOf({m_list})),
      m_formColumn(columnOf({m_form})), m_desk(new QSplitter), m_columns(new QSplitter),
      m_panelArea(new QStackedWidget) {
    for (const JobKind* kind : allJobKinds()) {
        if (JobPanel* panel = uiOf(*kind).makePanel(document)) {
            m_panels[kind] = panel;
            m_panelArea->addWidget(panel);
        }
    }
    connect(&document, &Document::changed, m_panelArea, [this, &document] { showPanelOf(document.kind()); });

    const int digit = fontMetrics().horizontalAdvance(u'0');
    m_desk->addWidget(m_views);
    m_desk->addWidget(sidePanel(document));
    m_columns->setObjectName("columns");
    m_columns->addWidget(m_listColumn);
    m_columns->addWidget(m_formColumn);
    m_columns->addWidget(columnOf({new Headline(document), dividingLine(Qt::Horizontal), m_desk}));
    addWidget(m_columns);
    addWidget(m_panelArea);
    showPanelOf(document.kind());

    for (QSplitter* splitter : {static_cast<QSplitter*>(this), m_columns, m_desk}) {
        splitter->setChildrenCollapsible(false);
        splitter->setHandleWidth(1);
    }
    setHandleWidth(3);
    setSizes({66 * digit, 34 * digit});
    m_columns->setStretchFactor(2, 1);
    m_desk->setStretchFactor(0, 3);
    m_desk->setStretchFactor(1, 1);
    m_columns->setSizes({19 * digit, m_form->minimumWidth(), 100 * digit});
    m_desk->setSizes({68 * digit, 36 * digit});
    connect(m_views, &ViewTabs::fillingToggled, this, &Workspace::toggleFilling);
    connect(m_views, &ViewTabs::fieldWanted, this, &Workspace::focusField);

    const QSettings settings;
    m_columns->restoreState(settings.value("layout/panels").toByteArray());
    m_desk->restoreState(settings.value("layout/desk").toByteArray());
}

QWidget* Workspace::sidePanel(Document& document) {
    auto* checks = new CheckList(document);
    connect(checks, &CheckList::fieldWanted, this, &Workspace::focusField);
    QWidget* body = columnOf({m_lesson, new ExamplePanel(document), checks, new ResultList(document), new QWidget});
    body->setBackgroundRole(QPalette::Base);
    auto* scroll = new QScrollArea;
    scroll->setObjectName("side");
    scroll->setAccessibleName(document.formatter()(Text::tr("Results")));
    scroll->setWidget(body);
    scroll->setWidgetResizable(true);
    scroll->setFrameShape(QFrame::NoFrame);
    scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    scroll->setVerticalScrollBarPolicy(Qt::ScrollBarAlwaysOn); // Its coming and going would change the line breaks
    scroll->setMinimumWidth(34 * fontMetrics().horizontalAdvance(u'0'));
    connect(&document, &Document::listChanged, scroll, [scroll] { scroll->verticalScrollBar()->setValue(0); });
    return scroll;
}

/// In a narrow window the list of calculations moves above the form.
void Workspace::resizeEvent(QResizeEvent* event) {
    const bool narrow = width() < m_form->minimumWidth() + 108 * fontMetrics().horizontalAdvance(u'0');
    if (QWidget* home = narrow ? m_formColumn : m_listColumn; m_list->parentWidget() != home) {
        dynamic_cast<QBoxLayout&>(*home->layout()).insertWidget(0, m_list, narrow ? 0 : 1);
        m_list->setCompact(narrow);
        m_listColumn->setVisible(!narrow && !m_formColumn->isHidden());
    }
    QSplitter::resizeEvent(event);
}

void Workspace::showPanelOf(const JobKind& kind) {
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

void Workspace::toggleFilling() {
    const bool filling = !m_formColumn->isHidden();
    m_formColumn->setVisible(!filling);
    m_listColumn->setVisible(!filling && m_list->parentWidget() == m_listColumn);
    m_desk->widget(1)->setVisible(!filling);
}

void Workspace::saveLayout() const {
    if (m_formColumn->isHidden())
        return;
    QSettings settings;
    settings.setValue("layout/panels", m_columns->saveState());
    settings.setValue("layout/desk", m_desk->saveState());
}

} // namespace gradeline
