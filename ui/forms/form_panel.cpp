#include "ui/forms/form_panel.h"

#include "engine/calculations/edits.h"
#include "engine/model/keys.h"
#include "engine/shared/roughness.h"
#include "engine/wording/utf8.h"
#include "ui/forms/quantity_edit.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"

#include <QFormLayout>
#include <QScrollBar>
#include <QTimer>

#include <algorithm>

namespace gradeline {
namespace {

QList<ChoiceBox::Item> standardItems(const JobKind& kind, const Formatter& formatter) {
    QList<ChoiceBox::Item> items;
    Text heading;
    for (const Standard* standard : kind.offeredMethods()) {
        const Text category = kind.hasMethod(*standard) ? kind.category() : kindOf(*standard).category();
        if (category != heading)
            items.append({{}, formatter(category)});
        heading = category;

        const Description& description = standard->description();
        items.append({toQt(description.id),
                      formatter(description.name) + QStringLiteral(" · ") + formatter(description.practice)});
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
      m_unknowns(new ChoiceBox("solve", document.formatter()(key::solve.label))),
      m_solveLabel(plainLabel(m_unknowns->accessibleName())), m_scroll(new QScrollArea),
      m_widths(fontMetrics(), document.formatter()) {
    setObjectName("form");
    setMinimumWidth(m_widths.label + m_widths.editor + 2 * space::usual +
                    m_scroll->verticalScrollBar()->sizeHint().width());
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* head = new QGridLayout;
    head->setContentsMargins(space::usual, space::usual, space::usual, 0);
    head->setHorizontalSpacing(2);
    head->setVerticalSpacing(space::tight);

    m_solveLabel->setFont(fontOf(Type::Strong));
    m_solveLabel->setFixedWidth(m_widths.label);
    m_standards->setWrapping();
    m_unknowns->setWrapping();
    head->addWidget(m_standards, 0, 0, 1, 2);
    head->addWidget(m_solveLabel, 1, 0);
    head->addWidget(m_unknowns, 1, 1);
    head->setColumnStretch(1, 1);
    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(space::tight);
    layout->addLayout(head);
    layout->addWidget(m_scroll, 1);

    connect(m_standards, &ChoiceBox::chosen, this, [this](const std::string& id) {
        if (const Standard* standard = findMethod(id))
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

void FormPanel::addPart(const FormPart& part, QVBoxLayout& layout) {
    Group& group = m_groups.emplace_back(Group{part.fold});
    const auto addButton = [&] {
        group.button = foldButton(m_document.formatter()(part.fold));
        group.button->setObjectName("group-" + toQt(part.members.back()->id));
        connect(group.button, &QToolButton::clicked, this, &FormPanel::refresh);
        layout.addWidget(group.button);
    };
    if (part.heading.empty()) {
        addButton();
    } else {
        group.heading = headingLabel(m_document.formatter()(part.heading));
        group.heading->setContentsMargins(0, space::tight, 0, 0);
        layout.addWidget(group.heading);
    }
    for (const Slot* slot : part.members) {
        for (const Way& way : slot->ways) {
            for (const Field& field : way.fields) {
                auto* row = new FieldRow(*slot, field, m_widths, m_document);
                connect(row, &FieldRow::wayChosen, this, [this, slot] { focusSlot(*slot); });
                layout.addWidget(row);
                row->hide();
                group.rows += row;
            }
        }
        if (slot->id == key::roughness.id)
            layout.addWidget(m_roughness);
    }
    if (!part.heading.empty() && !part.fold.empty())
        addButton();
}

void FormPanel::rebuild() {
    m_builtFor = &m_document.calculation().description();
    m_standardItems = standardItems(m_document.kind(), m_document.formatter());
    const bool hasChoiceOfUnknown = m_builtFor->unknowns.size() > 1;
    m_solveLabel->setVisible(hasChoiceOfUnknown);
    m_unknowns->setVisible(hasChoiceOfUnknown);

    m_groups.clear();
    m_limits = {};
    if (QWidget* old = m_scroll->takeWidget()) // One of its editors may still be handling the key that led here
        old->deleteLater();
    auto* body = new QWidget;
    auto* layout = new QVBoxLayout(body);
    layout->setContentsMargins(space::usual, 0, space::usual, space::usual);
    layout->setSpacing(3);
    m_roughness = new QLabel(body);
    m_roughness->setObjectName("roughness-taken");
    m_roughness->setIndent(m_widths.label + space::usual);
    setTextColour(*m_roughness, Colours::screen().muted);
    for (const FormPart& part : formParts(m_document.calculation()))
        addPart(part, *layout);
    layout->addStretch();
    m_scroll->setWidget(body);
    chainTabOrder();
}

/// New widgets join the end of the window's tab order, wherever they stand.
void FormPanel::chainTabOrder() {
    QWidget* previous = m_unknowns;
    for (QWidget* widget : m_scroll->widget()->findChildren<QWidget*>()) {
        const bool inner = qobject_cast<QAbstractSpinBox*>(widget->parentWidget()) || widget->window() != window() ||
                           qobject_cast<QAbstractScrollArea*>(widget->parentWidget());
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
    return found == errors.end() ? QString() : m_document.formatter()(found->message());
}

void FormPanel::refreshGroup(const Group& group, bool mayOpen) {
    const Calculation& calculation = m_document.calculation();
    bool filled = false;
    bool wrong = false;
    bool anyFolded = false;
    QList<std::pair<FieldRow*, bool>> active; // With whether it is in sight anyway
    for (FieldRow* row : group.rows) {
        if (!isActive(*row)) {
            row->hide();
            continue;
        }
        // Under a heading, what is set or being typed in stays in sight. A plain fold opens for it, and bears a mark.
        const bool set = isSet(calculation, row->field());
        const bool anyway =
            staysInSight(row->slot(), calculation, m_limits) || (group.heading && (set || row->control()->hasFocus()));
        active.append({row, anyway});
        anyFolded = anyFolded || !anyway;
        filled = filled || (set && !anyway);
        wrong = wrong || (!anyway && !faultOf(*row).isEmpty());
    }
    const bool open = !group.button || group.button->isChecked() || wrong || (filled && mayOpen);
    for (const auto& [row, anyway] : std::as_const(active)) {
        if (open || anyway)
            row->refresh(faultOf(*row));
        row->setVisible(open || anyway);
    }
    if (group.heading)
        group.heading->setVisible(!active.isEmpty());
    if (!group.button)
        return;
    group.button->setChecked(open);
    group.button->setText(m_document.formatter()(group.fold) + (filled ? QStringLiteral(" •") : QString()));
    const Qt::ArrowType opened = group.heading ? Qt::UpArrow : Qt::DownArrow;
    if (const Qt::ArrowType arrow = open ? opened : Qt::RightArrow; arrow != group.button->arrowType())
        group.button->setArrowType(arrow);
    group.button->setVisible(anyFolded);
}

void FormPanel::refreshRoughness() {
    const Calculation& calculation = m_document.calculation();
    const auto& assumed = calculation.description().assumed;
    const Slot* slot = roughnessSlotOf(calculation.description());
    const auto fields = slot ? calculation.activeFields(*slot) : std::vector<const Field*>();
    m_roughness->setVisible(!fields.empty() && fields.front()->term->kind == Kind::Choice);
    if (m_roughness->isHidden())
        return;
    const Formatter& formatter = m_document.formatter();
    const auto value = m_document.result() ? m_document.result()->values.si(*assumed.front()) : std::nullopt;
    m_roughness->setText(formatter.symbol(*assumed.front()) + " = " +
                         (value ? formatter.measure({assumed.front(), *value}) : QStringLiteral("–")));
}

void FormPanel::refresh() {
    const Calculation& calculation = m_document.calculation();
    const bool another = &calculation.description() != m_builtFor ||
                         std::exchange(m_shownIndex, m_document.index()) != m_document.index();
    if (&calculation.description() != m_builtFor)
        rebuild();
    m_standards->present(m_standardItems, toQt(calculation.description().id));
    m_unknowns->present(ChoiceBox::itemsOf(solveField(calculation.description()).choices, m_document.formatter()),
                        toQt(calculation.unknown().id));
    if (const Result* result = m_document.result())
        m_limits = result->limits;
    for (const Group& group : std::as_const(m_groups))
        refreshGroup(group, another);
    refreshRoughness();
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
            if (group.button && row->isHidden())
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
    // The numbers of the job come after those of the pipe.
    for (const Group& group : m_groups.mid(1) + m_groups.mid(0, 1)) {
        for (FieldRow* row : group.rows) {
            if (auto* edit = row->isHidden() ? nullptr : row->findChild<QuantityEdit*>();
                edit && !edit->text().isEmpty()) {
                edit->setFocus(Qt::TabFocusReason);
                edit->selectAll();
                return;
            }
        }
    }
}

} // namespace gradeline
