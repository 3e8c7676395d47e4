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
        const JobKind& owner = kind.hasMethod(*standard) ? kind : jobKindOf(*standard);
        const Text category = owner.category();
        if (category != heading)
            items.append({{}, formatter(category)});
        heading = category;

        const Description& description = standard->description();
        items.append({toQt(description.id),
                      formatter(description.name) + QStringLiteral(" · ") + formatter(description.practice)});
    }
    return items;
}

/// Returns whether a field holds anything but its default choice.
bool isSet(const Calculation& calculation, const Field& field) {
    const auto* id = std::get_if<std::string>(calculation.value(*field.term));
    const bool isDefaultChoice = id && !field.choices.empty() && *id == field.choices.front().id;
    return calculation.entry(*field.term) && !isDefaultChoice;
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
    setUpLayout();

    connect(m_standards, &ChoiceBox::chosen, this, &FormPanel::chooseStandard);
    connect(m_unknowns, &ChoiceBox::chosen, this, &FormPanel::chooseUnknown);
    connect(&document, &Document::changed, this, &FormPanel::refresh);
    refresh();
}

void FormPanel::setUpLayout() {
    setMinimumWidth(m_widths.label + m_widths.editor + 2 * space::usual +
                    m_scroll->verticalScrollBar()->sizeHint().width());
    m_scroll->setWidgetResizable(true);
    m_scroll->setFrameShape(QFrame::NoFrame);
    m_scroll->setFocusPolicy(Qt::NoFocus);
    m_scroll->setHorizontalScrollBarPolicy(Qt::ScrollBarAlwaysOff);

    auto* header = new QGridLayout;
    header->setContentsMargins(space::usual, space::usual, space::usual, 0);
    header->setHorizontalSpacing(2);
    header->setVerticalSpacing(space::tight);

    m_solveLabel->setFont(fontForType(Type::Strong));
    m_solveLabel->setFixedWidth(m_widths.label);
    m_standards->setWrapping();
    m_unknowns->setWrapping();
    header->addWidget(m_standards, 0, 0, 1, 2);
    header->addWidget(m_solveLabel, 1, 0);
    header->addWidget(m_unknowns, 1, 1);
    header->setColumnStretch(1, 1);

    auto* layout = new QVBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(space::tight);
    layout->addLayout(header);
    layout->addWidget(m_scroll, 1);
}

void FormPanel::chooseStandard(const std::string& id) {
    const Standard* standard = findMethod(id);
    if (!standard)
        return;

    m_document.edit([&](Calculation& calculation) {
        setStandard(calculation, *standard, m_document.result(), m_document.catalogue());
    });
}

void FormPanel::chooseUnknown(const std::string& id) {
    m_document.edit([&](Calculation& calculation) {
        setUnknown(calculation, *calculation.description().findUnknown(id), m_document.result());
    });
}

void FormPanel::setVaried(std::vector<const Term*> terms) {
    if (terms == m_varied)
        return;

    m_varied = std::move(terms);
    refresh();
}

void FormPanel::addFoldButton(Group& group, const FormPart& part, QVBoxLayout& layout) {
    group.button = foldButton(m_document.formatter()(part.fold));
    group.button->setObjectName("group-" + toQt(part.members.back()->id));
    connect(group.button, &QToolButton::clicked, this, &FormPanel::refresh);
    layout.addWidget(group.button);
}

void FormPanel::addSlotRows(Group& group, const Slot& slot, QVBoxLayout& layout) {
    for (const Way& way : slot.ways) {
        for (const Field& field : way.fields) {
            auto* row = new FieldRow(slot, field, m_widths, m_document);
            connect(row, &FieldRow::wayChosen, this, [this, &slot] { focusSlot(slot); });
            layout.addWidget(row);
            row->hide();
            group.rows += row;
        }
    }

    if (slot.id == key::roughness.id)
        layout.addWidget(m_roughness);
}

void FormPanel::addPart(const FormPart& part, QVBoxLayout& layout) {
    Group& group = m_groups.emplace_back(Group{part.fold});
    if (part.heading.empty()) {
        addFoldButton(group, part, layout);
    } else {
        group.heading = headingLabel(m_document.formatter()(part.heading));
        group.heading->setContentsMargins(0, space::tight, 0, 0);
        layout.addWidget(group.heading);
    }

    for (const Slot* slot : part.members)
        addSlotRows(group, *slot, layout);

    if (!part.heading.empty() && !part.fold.empty())
        addFoldButton(group, part, layout);
}

void FormPanel::rebuild() {
    m_builtDescription = &m_document.calculation().description();
    m_standardItems = standardItems(m_document.kind(), m_document.formatter());
    const bool hasChoiceOfUnknown = m_builtDescription->unknowns.size() > 1;
    m_solveLabel->setVisible(hasChoiceOfUnknown);
    m_unknowns->setVisible(hasChoiceOfUnknown);

    m_groups.clear();
    m_limits = {};

    // One of the old editors may still be handling the key that led here, so the old form is deleted later.
    if (QWidget* oldBody = m_scroll->takeWidget())
        oldBody->deleteLater();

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
        const bool isInner = qobject_cast<QAbstractSpinBox*>(widget->parentWidget()) || widget->window() != window() ||
                             qobject_cast<QAbstractScrollArea*>(widget->parentWidget());
        const bool takesTabFocus = (widget->focusPolicy() & Qt::TabFocus) != 0;
        if (isInner || !takesTabFocus)
            continue;

        setTabOrder(previous, widget);
        previous = widget;
    }
}

bool FormPanel::isActive(const FieldRow& row) const {
    const bool isInUse = std::ranges::count(m_document.calculation().activeFields(row.slot()), &row.field()) > 0;
    const bool isVaried = std::ranges::count(m_varied, row.field().term) > 0;
    return isInUse && !isVaried;
}

QString FormPanel::errorMessageFor(const FieldRow& row) const {
    const auto& errors = m_document.outcome().errors;
    const auto found = std::ranges::find(errors, row.field().term->id, &Error::field);
    if (found == errors.end())
        return {};
    return m_document.formatter()(found->message());
}

void FormPanel::refreshGroup(const Group& group, bool mayOpen) {
    struct ActiveRow {
        FieldRow* row;
        bool staysVisible;
    };

    const Calculation& calculation = m_document.calculation();
    QList<ActiveRow> activeRows;
    FoldContents folded;
    for (FieldRow* row : group.rows) {
        if (!isActive(*row)) {
            row->hide();
            continue;
        }

        // Under a heading, a field that is set or being typed in stays visible. A fold without a heading opens for such
        // a field instead, and shows a mark.
        const bool hasValue = isSet(calculation, row->field());
        const bool isKeptByHeading = group.heading && (hasValue || row->control()->hasFocus());
        const bool staysVisible = staysVisibleWhenFolded(row->slot(), calculation, m_limits) || isKeptByHeading;
        activeRows.append({row, staysVisible});
        if (staysVisible)
            continue;

        folded.hasRows = true;
        folded.hasValue = folded.hasValue || hasValue;
        folded.hasFault = folded.hasFault || !errorMessageFor(*row).isEmpty();
    }

    const bool open = !group.button || group.button->isChecked() || folded.hasFault || (folded.hasValue && mayOpen);
    for (const auto& [row, staysVisible] : std::as_const(activeRows)) {
        const bool visible = open || staysVisible;
        if (visible)
            row->refresh(errorMessageFor(*row));
        row->setVisible(visible);
    }

    if (group.heading)
        group.heading->setVisible(!activeRows.isEmpty());
    if (group.button)
        refreshFoldButton(group, folded, open);
}

void FormPanel::refreshFoldButton(const Group& group, const FoldContents& contents, bool open) {
    group.button->setChecked(open);

    QString title = m_document.formatter()(group.fold);
    if (contents.hasValue)
        title += QStringLiteral(" •");
    group.button->setText(title);

    Qt::ArrowType arrow = Qt::RightArrow;
    if (open)
        arrow = group.heading ? Qt::UpArrow : Qt::DownArrow;
    if (arrow != group.button->arrowType())
        group.button->setArrowType(arrow);

    group.button->setVisible(contents.hasRows);
}

void FormPanel::refreshRoughness() {
    const Calculation& calculation = m_document.calculation();
    std::vector<const Field*> fields;
    if (const Slot* slot = roughnessSlotOf(calculation.description()))
        fields = calculation.activeFields(*slot);

    m_roughness->setVisible(!fields.empty() && fields.front()->term->kind == Kind::Choice);
    if (m_roughness->isHidden())
        return;

    const Term* roughness = calculation.description().assumed.front();
    std::optional<double> value;
    if (const Result* result = m_document.result())
        value = result->values.si(*roughness);

    const Formatter& formatter = m_document.formatter();
    const QString valueText = value ? formatter.measure({roughness, *value}) : QStringLiteral("–");
    m_roughness->setText(formatter.symbol(*roughness) + " = " + valueText);
}

void FormPanel::refresh() {
    const Calculation& calculation = m_document.calculation();
    const bool isOtherStandard = &calculation.description() != m_builtDescription;
    const bool isOtherCalculation = isOtherStandard || m_shownIndex != m_document.index();
    m_shownIndex = m_document.index();
    if (isOtherStandard)
        rebuild();

    m_standards->present(m_standardItems, toQt(calculation.description().id));
    m_unknowns->present(
        ChoiceBox::itemsForChoices(solveField(calculation.description()).choices, m_document.formatter()),
        toQt(calculation.unknown().id));

    if (const Result* result = m_document.result())
        m_limits = result->limits;
    for (const Group& group : std::as_const(m_groups))
        refreshGroup(group, isOtherCalculation);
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
            if (row->isHidden())
                continue;

            auto* edit = row->findChild<QuantityEdit*>();
            if (edit && !edit->text().isEmpty()) {
                edit->setFocus(Qt::TabFocusReason);
                edit->selectAll();
                return;
            }
        }
    }
}

} // namespace gradeline
