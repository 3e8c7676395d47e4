#include "ui/window/calculation_list.h"

#include "engine/documents/limits.h"
#include "engine/documents/project/edits.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"
#include "ui/common/widgets.h"

#include <QAction>
#include <QBoxLayout>
#include <QScopedValueRollback>
#include <QScrollBar>

namespace gradeline {
namespace {

class NameModel : public QAbstractListModel {
public:
    NameModel(Document& document, QObject* parent) : QAbstractListModel(parent), m_document(document) { update(); }

    void update() {
        const auto count = static_cast<int>(m_document.project().calculations.size());
        if (count == m_count) {
            Q_EMIT dataChanged(index(0), index(count - 1));
            return;
        }
        beginResetModel();
        m_count = count;
        endResetModel();
    }

    [[nodiscard]] int rowCount(const QModelIndex& /*parent*/) const override { return m_count; }
    [[nodiscard]] Qt::ItemFlags flags(const QModelIndex& index) const override {
        return QAbstractListModel::flags(index) | Qt::ItemIsEditable;
    }

    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override {
        const auto row = static_cast<std::size_t>(index.row());
        if ((role != Qt::DisplayRole && role != Qt::EditRole && role != Qt::ToolTipRole) ||
            row >= m_document.project().calculations.size())
            return {};
        const QString name = m_document.voice()(m_document.project().nameOf(row));
        return role == Qt::ToolTipRole ? asPlainMarkup(name) : name;
    }

    bool setData(const QModelIndex& index, const QVariant& value, int role) override {
        if (value == data(index, role))
            return false;
        m_document.editProject([&](Project& project, std::size_t& /*shown*/) {
            CalculationPointer& renamed = project.calculations.at(static_cast<std::size_t>(index.row()));
            Calculation calculation = *renamed;
            calculation.name = value.toString().trimmed().left(limit::nameLength);
            renamed = std::make_shared<const Calculation>(std::move(calculation));
        });
        return true;
    }

private:
    Document& m_document;
    int m_count = 0;
};

} // namespace

CalculationList::CalculationList(Document& document)
    : m_document(document), m_view(new QListView), m_model(new NameModel(document, this)) {
    m_view->setObjectName("calculations");
    m_view->setAccessibleName(Ui::tr("Calculations"));
    m_view->setModel(m_model);
    m_view->setUniformItemSizes(true);
    m_view->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);
    m_view->setEditTriggers(QAbstractItemView::DoubleClicked);
    m_view->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Expanding);
    m_view->setContextMenuPolicy(Qt::ActionsContextMenu);

    QAction* added = addListAction("add", Ui::tr("&Add a calculation"), {Qt::CTRL | Qt::Key_T}, [this] {
        Calculation calculation = newCalculation(*m_document.calculation().standard, m_document.catalogue());
        calculation.units = m_document.calculation().units;
        add(calculation);
    });
    QAction* duplicated = addListAction("duplicate", Ui::tr("D&uplicate"), {Qt::CTRL | Qt::Key_D}, [this] {
        Calculation copy = m_document.calculation();
        const QString name = m_document.voice()(m_document.project().nameOf(m_document.index()));
        copy.name = Ui::tr("%1 (copy)").arg(name).left(limit::nameLength);
        add(copy);
    });
    addListAction("rename", Ui::tr("&Rename"), {Qt::Key_F2}, [this] { rename(); });
    m_up = addListAction("up", Ui::tr("Move u&p"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Up}, [this] { move(-1); });
    m_down = addListAction("down", Ui::tr("Move do&wn"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Down}, [this] { move(1); });
    QAction* removed =
        addListAction("delete", Ui::tr("&Delete"), {Qt::CTRL | Qt::SHIFT | Qt::Key_Delete}, [this] { remove(); });

    auto* buttons = new QHBoxLayout;
    buttons->setSpacing(0);
    for (QAction* action : {added, duplicated, m_up, m_down, removed}) {
        action->setIcon(actionIcon(action->objectName()));
        auto* button = new QToolButton;
        button->setDefaultAction(action);
        button->setAutoRaise(true);
        button->setFocusPolicy(Qt::NoFocus); // The menu has them for the keyboard
        buttons->addWidget(button);
    }
    buttons->addStretch();
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins(6, 8, 0, 2);
    layout->setSpacing(2);
    layout->addWidget(new QLabel(m_view->accessibleName()));
    layout->addWidget(m_view);
    layout->addLayout(buttons);

    connect(m_view->selectionModel(), &QItemSelectionModel::currentChanged, this, [this](const QModelIndex& index) {
        if (index.isValid() && !m_refreshing)
            m_document.select(static_cast<std::size_t>(index.row()));
    });
    connect(&document, &Document::listChanged, this, &CalculationList::refresh);
    refresh();
}

QAction* CalculationList::addListAction(const QString& id, const QString& text, const QKeySequence& keys,
                                        const std::function<void()>& act) {
    auto* action = new QAction(text, this);
    action->setObjectName(id);
    action->setShortcut(keys);
    connect(action, &QAction::triggered, this, act);
    addAction(action);
    m_view->addAction(action);
    return action;
}

void CalculationList::add(Calculation calculation) {
    reportingErrors(this, m_document.voice(), [&] { m_document.insert({std::move(calculation)}); });
}

void CalculationList::finishRenaming() {
    if (m_view->isAncestorOf(focusWidget()))
        m_view->setFocus(); // An editor hands over its text when it loses the focus
}

void CalculationList::rename() {
    m_view->setFocus();
    m_view->edit(m_view->currentIndex());
}

void CalculationList::move(int step) {
    m_document.editProject([step](Project& project, std::size_t& shown) {
        project.settleNames();
        const std::size_t other = step < 0 ? shown - 1 : shown + 1;
        std::swap(project.calculations.at(std::exchange(shown, other)), project.calculations.at(other));
    });
}

void CalculationList::remove() {
    m_document.editProject([this](Project& project, std::size_t& shown) {
        project.settleNames();
        project.calculations.erase(project.calculations.begin() + static_cast<std::ptrdiff_t>(shown));
        if (project.calculations.empty())
            project.add(newCalculation(*m_document.calculation().standard, m_document.catalogue()));
        shown = std::min(shown, project.calculations.size() - 1);
    });
}

void CalculationList::refresh() {
    const QScopedValueRollback<bool> refreshing(m_refreshing, true);
    dynamic_cast<NameModel&>(*m_model).update();
    m_view->setCurrentIndex(m_model->index(static_cast<int>(m_document.index())));
    m_up->setEnabled(m_document.index() > 0);
    m_down->setEnabled(m_document.index() + 1 < m_document.project().calculations.size());
}

} // namespace gradeline
