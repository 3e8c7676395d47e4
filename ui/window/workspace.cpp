#include "ui/window/workspace.h"

#include "ui/window/check_list.h"
#include "ui/window/result_panels.h"

#include <QSettings>

namespace gradeline {

Workspace::Workspace(Document& document)
    : m_list(new CalculationList(document)), m_form(new FormPanel(document)), m_views(new ViewTabs(document)),
      m_rows(new QSplitter(Qt::Vertical)), m_words(new QSplitter) {
    auto* right = new QWidget;
    auto* layout = new QVBoxLayout(right);
    layout->setContentsMargins(0, 0, 6, 6);
    layout->setSpacing(2);
    layout->addWidget(new Headline(document));
    layout->addWidget(m_rows, 1);
    m_rows->addWidget(m_views);
    m_rows->addWidget(m_words);
    m_words->addWidget(new ResultList(document));
    auto* checks = new CheckList(document);
    connect(checks, &CheckList::fieldWanted, m_form, &FormPanel::focusField);
    m_words->addWidget(checks);
    addWidget(m_list);
    addWidget(m_form);
    addWidget(right);

    setStretchFactor(2, 1);
    setCollapsible(1, false);
    setCollapsible(2, false);
    m_rows->setStretchFactor(0, 3);
    m_rows->setStretchFactor(1, 1);
    m_rows->setCollapsible(0, false);
    setSizes({140, m_form->minimumWidth(), 800});
    m_rows->setSizes({440, 180});
    m_words->setSizes({380, 440});

    const QSettings settings;
    restoreState(settings.value("layout/columns").toByteArray());
    m_rows->restoreState(settings.value("layout/rows").toByteArray());
    m_words->restoreState(settings.value("layout/results").toByteArray());
    if (const QString view = settings.value("layout/view").toString(); !view.isEmpty())
        m_views->showView(view.toStdString());
}

void Workspace::saveLayout() const {
    QSettings settings;
    settings.setValue("layout/columns", saveState());
    settings.setValue("layout/rows", m_rows->saveState());
    settings.setValue("layout/results", m_words->saveState());
    settings.setValue("layout/view", QString::fromStdString(m_views->viewId()));
}

} // namespace gradeline
