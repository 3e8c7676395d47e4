#include "ui/window/calculation_list.h"

#include "engine/calculations/edits.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QScrollBar>
#include <QShortcut>

namespace gradeline {

CalculationList::CalculationList(Document& document)
    : m_document(document), m_view(new QListView), m_model(new CalculationModel(document, this)),
      m_new(new QToolButton) {
    setUpView();

    addListAction("add", Ui::tr("&Add a calculation"), {Qt::CTRL | Qt::Key_T}, [this] {
        Calculation calculation = newCalculation(*m_document.calculation().standard, m_document.catalogue());
        calculation.units = m_document.calculation().units;
        add({calculation});
    });
    QAction* duplicateAction =
        addListAction("duplicate", Ui::tr("D&uplicate"), {Qt::CTRL | Qt::Key_D}, [this] { duplicate(); });
    addListAction("rename", Ui::tr("&Rename"), {Qt::Key_F2}, [this] { rename(); });
    m_up = addListAction("up", Ui::tr("Move u&p"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Up}, [this] { move(-1); });
    m_down = addListAction("down", Ui::tr("Move do&wn"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Down}, [this] { move(1); });
    QAction* deleteAction =
        addListAction("delete", Ui::tr("&Delete"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Delete}, [this] { remove(); });

    connect(&document, &Document::finishTypingRequested, this, &CalculationList::finishRenaming);
    new QShortcut(QKeySequence::Delete, m_view, this, &CalculationList::remove, Qt::WidgetShortcut);
    new QShortcut(QKeySequence::Paste, m_view, this, &CalculationList::pasteWanted, Qt::WidgetShortcut);

    QWidget* buttonRow = createButtonRow({duplicateAction, m_up, m_down, deleteAction});
    QLabel* heading = headingLabel(m_view->accessibleName());
    heading->setContentsMargins(space::usual, space::usual, 0, space::tight);
    m_hiddenWhenCompact = {heading, buttonRow};

    setAutoFillBackground(true);
    setBackgroundRole(QPalette::Base);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(0);
    layout->addWidget(heading);
    layout->addWidget(m_view);
    layout->addWidget(buttonRow);

    connect(&document, &Document::changed, m_model, &CalculationModel::updateShown);
    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (!index.isValid() || m_refreshing)
            return;

        const QScopedValueRollback<bool> choosing(m_refreshing, true); // The user's selection must not be reset.
        m_document.select(static_cast<std::size_t>(index.row()));
    });
    connect(&document, &Document::listChanged, this, &CalculationList::refresh);
    refresh();
}

void CalculationList::setUpView() {
    m_view->setObjectName("calculations");
    m_view->setAccessibleName(Ui::tr("Calculations"));
    m_view->setModel(m_model);
    m_view->setItemDelegate(new CalculationDelegate(this));
    m_view->setSelectionMode(QAbstractItemView::ExtendedSelection);
    m_view->setFrameShape(QFrame::NoFrame);
    m_view->setUniformItemSizes(true);
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);
}

/// Creates a row with the button for a new calculation, followed by one button for each action.
QWidget* CalculationList::createButtonRow(const QList<QAction*>& actions) {
    auto* row = new QWidget;
    auto* layout = new QHBoxLayout(row);
    layout->setContentsMargins(2, 2, 2, 2);
    layout->setSpacing(0);

    const auto addButton = [layout](QToolButton* button) {
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus); // The keyboard reaches these actions through the menu.
        layout->addWidget(button);
    };

    m_new->setIcon(actionIcon("add"));
    m_new->setToolTip(Ui::tr("New"));
    m_new->setPopupMode(QToolButton::InstantPopup);
    addButton(m_new);

    for (QAction* action : actions) {
        auto* button = new QToolButton;
        action->setIcon(actionIcon(action->objectName()));
        button->setDefaultAction(action);
        addButton(button);
    }

    layout->addStretch();
    return row;
}

QAction* CalculationList::addListAction(const QString& id, const QString& text, const QKeySequence& keys,
                                        const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setObjectName(id);
    action->setShortcut(keys);
    connect(action, &QAction::triggered, &m_document, &Document::finishTyping);
    connect(action, &QAction::triggered, this, act);

    addAction(action);
    m_view->addAction(action);
    return action;
}

void CalculationList::add(const std::vector<Calculation>& calculations) {
    runAndShowErrors(this, m_document.formatter(), [&] { m_document.insert(calculations); });
}

std::vector<std::size_t> CalculationList::selectedRows() const {
    std::vector<std::size_t> rows;
    for (const QModelIndex& index : m_view->selectionModel()->selectedRows())
        rows.push_back(static_cast<std::size_t>(index.row()));
    if (rows.empty())
        return {m_document.index()};

    std::ranges::sort(rows);
    return rows;
}

void CalculationList::duplicate() {
    // Each copy is added to a scratch project, so that the next copy gets another name.
    Project scratch = m_document.project();
    std::vector<Calculation> copies;
    for (const std::size_t row : selectedRows()) {
        copies.push_back(*scratch.calculations[row]);
        copies.back().name = scratch.nameForCopy(row, m_document.formatter());
        scratch.add(copies.back());
    }

    add(copies);
}

void CalculationList::setCompact(bool compact) {
    m_compact = compact;
    for (QWidget* widget : std::as_const(m_hiddenWhenCompact))
        widget->setVisible(!compact);
    fitHeight();
}

void CalculationList::fitHeight() {
    const int rowHeight = m_view->sizeHintForRow(0);
    if (m_compact) {
        const int twoAndAHalfRows = 2 * rowHeight + rowHeight / 2;
        setMinimumHeight(std::min(m_model->rowCount({}) * rowHeight, twoAndAHalfRows));
        setMaximumHeight(minimumHeight());
    } else {
        setMinimumHeight(0);
        setMaximumHeight(QWIDGETSIZE_MAX);
    }
}

void CalculationList::finishRenaming() {
    if (m_view->isAncestorOf(focusWidget()))
        m_view->setFocus(); // An editor commits its text when it loses the focus.
}

void CalculationList::rename() {
    m_view->setFocus();
    m_view->edit(m_view->currentIndex());
}

void CalculationList::move(int step) {
    m_document.editProject([step](Project& project, std::size_t& shown) {
        project.nameUnnamedCalculations();

        const std::size_t from = shown;
        const std::size_t to = step < 0 ? from - 1 : from + 1;
        shown = to;
        std::swap(project.calculations.at(from), project.calculations.at(to));
    });
}

void CalculationList::remove() {
    const std::vector<std::size_t> rows = selectedRows();
    m_document.editProject([&](Project& project, std::size_t& shown) {
        project.nameUnnamedCalculations();

        for (const std::size_t row : rows)
            project.calculations[row].reset();
        std::erase(project.calculations, nullptr);

        if (project.calculations.empty())
            project.add(newCalculation(*m_document.calculation().standard, m_document.catalogue()));
        shown = std::min(rows.front(), project.calculations.size() - 1);
    });
}

void CalculationList::refresh() {
    if (!m_refreshing) {
        const QScopedValueRollback<bool> refreshing(m_refreshing, true);
        m_model->update();
        m_view->selectionModel()->setCurrentIndex(m_model->index(static_cast<int>(m_document.index())),
                                                  QItemSelectionModel::ClearAndSelect);
        fitHeight();
    }

    m_up->setEnabled(m_document.index() > 0);
    m_down->setEnabled(m_document.index() + 1 < m_document.project().calculations.size());
}

} // namespace gradeline
