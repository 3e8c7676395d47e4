#include "ui/forms/form_panel.h"

#include "engine/documents/project/edits.h"
#include "engine/documents/text/utf8.h"
#include "engine/model/keys.h"
#include "engine/standards/registry.h"
#include "ui/common/ui_text.h"
#include "ui/forms/quantity_edit.h"

#include <QFormLayout>
#include <QScrollBar>
#include <QTimer>

#include <algorithm>

namespace gradeline {
namespace {

constexpr int formMargin = 8;

QList<ChoiceBox::Item> standardItems(const Voice& voice) {
    QList<ChoiceBox::Item> items;
    std::optional<Family> family;
    for (const Standard* standard : allStandards()) {
        const Description& description = standard->description();
        if (std::exchange(family, description.family) != description.family)
            items.append({{}, voice(familyName(description.family))});
        items.append(
            {toQt(description.id), voice(description.name) + QStringLiteral(" · ") + voice(description.practice)});
    }
    return items;
}

/// Whether a field holds anything but its default choice.
bool isSet(const Calculation& calculation, const Field& field) {
    const auto* id = std::get_if<std::string>(calculation.value(*field.term));
    return calculation.entry(*field.term) && !(id && !field.choices.empty() && *id == field.choices.front().id);
}

QToolButton* foldButton(const QString& title) {
    auto* button = new QToolButton;
    QFont bold = button->font();
    bold.setBold(true);
    button->setFont(bold);
    button->setText(title);
    button->setCheckable(true);
    button->setToolButtonStyle(Qt::ToolButtonTextBesideIcon);
    button->setIconSize({10, 10});
    button->setAutoRaise(true);
    button->setSizePolicy(QSizePolicy::Ignored, QSizePolicy::Fixed);
    return button;
}

} // namespace

FormPanel::FormPanel(Document& document)
    : m_document(document), m_standards(new ChoiceBox("method", Ui::tr("Standard"))),
      m_unknowns(new ChoiceBox("solve", document.voice()(key::solve.label))),
      m_standardItems(standardItems(document.voice())), m_scroll(new QScrollArea) {
    setObjectName("form");
    const FormMetrics widths(fontMetrics());
    setMinimumWidth(widths.label + widths.editor + 2 * formMargin + m_scroll->verticalScrollBar()->sizeHint().width());
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* head = new QGridLayout;
    head->setContentsMargins(formMargin, formMargin, formMargin, 0);
    head->setSpacing(2);
    QLabel* solveLabel = plainLabel(m_unknowns->accessibleName());
    solveLabel->setMinimumWidth(widths.label * 2 / 3);
    head->addWidget(new QLabel(m_standards->accessibleName()), 0, 0, 1, 2);
    head->addWidget(m_standards, 1, 0, 1, 2);
    head->setRowMinimumHeight(2, 4);
    head->addWidget(solveLabel, 3, 0);
    head->addWidget(m_unknowns, 3, 1);
    head->setColumnStretch(1, 1);
    auto* rule = new QFrame;
    rule->setFrameStyle(static_cast<int>(QFrame::HLine) | QFrame::Sunken);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->addLayout(head);
    layout->addWidget(rule);
    layout->addWidget(m_scroll, 1);

    connect(m_standards, &ChoiceBox::chosen, this, [this](const std::string& id) {
        if (const Standard* standard = findStandard(id))
            m_document.edit([&](Calculation& calculation) {
                setStandard(calculation, *standard, m_document.result(), m_document.catalogue());
            });
    });
    connect(m_unknowns, &ChoiceBox::chosen, this, [this](const std::string& id) {
        m_document.edit([&](Calculation& calculation) {
            setUnknown(calculation, *calculation.description().findUnknown(id), m_document.result());
        });
    });
    connect(&document, &Document::changed, this, &FormPanel::refresh);
    refresh();
}

void FormPanel::setVaried(std::vector<const Term*> terms) {
    if (std::exchange(m_varied, std::move(terms)) != m_varied)
        refresh();
}

void FormPanel::rebuild() {
    m_builtFor = m_document.calculation().standard;
    m_groups = {{}};
    if (QWidget* old = m_scroll->takeWidget()) // One of its editors may still be handling the key that led here
        old->deleteLater();
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(formMargin, 2, formMargin, formMargin);
    layout->setSpacing(5);
    Text group;
    for (const Slot& slot : m_builtFor->description().parts) {
        if (slot.wayOf(key::waive)) // Its ticks stand beside the items, in the list of checks
            continue;
        if (std::exchange(group, slot.group) != slot.group) {
            QToolButton* button = foldButton(m_document.voice()(slot.group));
            button->setObjectName("group-" + toQt(slot.id));
            connect(button, &QToolButton::clicked, this, &FormPanel::refresh);
            layout->addWidget(button);
            m_groups.append(Group{button, {}});
        }
        for (const Way& way : slot.ways) {
            for (const Field& field : way.fields) {
                auto* row = new FieldRow(slot, field, m_document);
                connect(row, &FieldRow::wayChosen, this, [this, &slot] { focusSlot(slot); });
                layout->addWidget(row);
                row->hide();
                m_groups.back().rows += row;
            }
        }
    }
    layout->addStretch();
    m_scroll->setWidget(body);
    chainTabOrder();
}

/// New widgets join the end of the window's tab order, wherever they stand.
void FormPanel::chainTabOrder() {
    QWidget* previous = m_unknowns;
    for (QWidget* widget : m_scroll->widget()->findChildren<QWidget*>()) {
        const bool inner = qobject_cast<QAbstractSpinBox*>(widget->parentWidget()) || widget->window() != window();
        if ((widget->focusPolicy() & Qt::TabFocus) != 0 && !inner)
            setTabOrder(std::exchange(previous, widget), widget);
    }
}

bool FormPanel::isActive(const FieldRow& row) const {
    return std::ranges::count(m_document.calculation().activeFields(row.slot()), &row.field()) > 0 &&
           std::ranges::count(m_varied, row.field().term) == 0;
}

QString FormPanel::faultOf(const FieldRow& row) const {
    const auto& errors = m_document.outcome().errors;
    const auto found = std::ranges::find(errors, row.field().term->id, &Error::field);
    return found == errors.end() ? QString() : m_document.voice()(found->message());
}

void FormPanel::refreshGroup(const Group& group, bool mayOpen) {
    bool open = true;
    if (group.button) {
        // Nothing that is wrong is ever folded away, and what shapes the result is marked on the fold.
        bool filled = false;
        bool wrong = false;
        bool any = false;
        for (const FieldRow* row : group.rows) {
            const bool active = isActive(*row);
            any = any || active;
            filled = filled || (active && isSet(m_document.calculation(), row->field()));
            wrong = wrong || (active && !faultOf(*row).isEmpty());
        }
        open = group.button->isChecked() || wrong || (filled && mayOpen);
        const QString title =
            m_document.voice()(group.rows.front()->slot().group) + (filled ? QStringLiteral(" •") : QString());
        group.button->setChecked(open);
        group.button->setText(title);
        if (const Qt::ArrowType arrow = open ? Qt::DownArrow : Qt::RightArrow; arrow != group.button->arrowType())
            group.button->setArrowType(arrow);
        group.button->setVisible(any);
    }
    for (FieldRow* row : group.rows) {
        const bool shown = open && isActive(*row);
        if (shown)
            row->refresh(faultOf(*row));
        row->setVisible(shown);
    }
}

void FormPanel::refresh() {
    const Calculation& calculation = m_document.calculation();
    const bool another =
        calculation.standard != m_builtFor || std::exchange(m_shownIndex, m_document.index()) != m_document.index();
    if (calculation.standard != m_builtFor)
        rebuild();
    m_standards->present(m_standardItems, toQt(calculation.description().id));
    m_unknowns->present(ChoiceBox::itemsOf(solveField(calculation.description()).choices, m_document.voice()),
                        toQt(calculation.unknown().id));
    for (const Group& group : std::as_const(m_groups))
        refreshGroup(group, another);
}

void FormPanel::focusSlot(const Slot& slot) {
    for (const Group& group : std::as_const(m_groups)) {
        const auto found = std::ranges::find_if(
            group.rows, [&](const FieldRow* row) { return &row->slot() == &slot && !row->isHidden(); });
        if (found != group.rows.end())
            (*found)->control()->setFocus(Qt::TabFocusReason);
    }
}

void FormPanel::focusField(const Term& term) {
    for (const Group& group : std::as_const(m_groups)) {
        for (FieldRow* row : group.rows) {
            if (row->field().term != &term || !isActive(*row))
                continue;
            if (group.button)
                group.button->setChecked(true);
            refresh();
            row->control()->setFocus(Qt::OtherFocusReason);
            // The row has its place only once the unfolded group is laid out.
            QTimer::singleShot(20, row, [this, row] { m_scroll->ensureWidgetVisible(row); });
            return;
        }
    }
    focusUnknown();
}

void FormPanel::focusFirstNumber() {
    for (FieldRow* row : std::as_const(m_groups.front().rows)) {
        if (auto* edit = row->isHidden() ? nullptr : row->findChild<QuantityEdit*>()) {
            edit->setFocus(Qt::TabFocusReason);
            edit->selectAll();
            return;
        }
    }
}

} // namespace gradeline
