#include "ui/forms/field_row.h"

#include "engine/calculations/edits.h"
#include "engine/model/keys.h"
#include "engine/model/unused_inputs.h"
#include "engine/wording/utf8.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/widgets.h"

#include <QGraphicsOpacityEffect>
#include <QHBoxLayout>
#include <QMenu>

namespace gradeline {

namespace {

constexpr int wayButtonWidth = 22;

QString fieldToolTip(const QString& text) {
    if (text.isEmpty())
        return {};
    return asPlainMarkup(text);
}

} // namespace

FormMetrics::FormMetrics(const QFontMetrics& metrics, const Formatter& formatter)
    : editor(metrics.horizontalAdvance(u'0') * 24) {
    // This maps the longest word of each name to the room that must stay free beside it.
    QHash<QString, int> roomBesideWord;
    for (const Standard* standard : allMethods()) {
        Formatter standardFormatter = formatter;
        standardFormatter.rewordings = standard->description().rewordings;

        for (const Field* field : standard->description().fields()) {
            const QStringList words = standardFormatter(field->term->label).split(u' ');
            const QString longestWord = std::ranges::max(words, {}, &QString::size);
            const Slot& slot = *standard->description().slotOf(*field->term);
            const int room = slot.ways.size() > 1 ? wayButtonWidth : space::tight;
            roomBesideWord[longestWord] = std::max(roomBesideWord.value(longestWord), room);
        }
    }

    label = metrics.horizontalAdvance(u'0') * 17;
    for (auto word = roomBesideWord.cbegin(); word != roomBesideWord.cend(); ++word)
        label = std::max(label, metrics.horizontalAdvance(word.key()) + word.value() + 2);
}

FieldRow::FieldRow(const Slot& slot, const Field& field, const FormMetrics& widths, Document& document)
    : m_slot(slot), m_field(field), m_document(document), m_label(plainLabel()),
      m_editor(FieldEditor::make(field, document)) {
    setObjectName(toQt(field.term->id) + "-row");
    if (!field.help.empty())
        setToolTip(asPlainMarkup(document.formatter()(field.help)));

    auto* heading = new QWidget(this);
    auto* headingLayout = new QHBoxLayout(heading);
    headingLayout->setContentsMargins({});
    headingLayout->setSpacing(0);
    headingLayout->addWidget(m_label, 1);
    m_label->setBuddy(m_editor->control());
    m_label->setMinimumHeight(fontMetrics().height() + space::usual);
    heading->setFixedWidth(widths.label);

    const bool hasOtherWays = slot.ways.size() > 1;
    if (hasOtherWays && slot.ways[slot.wayOf(*field.term).value()].fields.data() == &field)
        addWayButton(*heading);
    else
        headingLayout->addSpacing(space::tight);

    auto* layout = new QHBoxLayout(this);
    layout->setContentsMargins({});
    layout->setSpacing(2);
    const bool isTall =
        field.term->kind == Kind::Pump || field.term->kind == Kind::Points || field.term->kind == Kind::Fittings;
    layout->addWidget(heading, 0, isTall ? Qt::AlignTop : Qt::Alignment());
    layout->addWidget(m_editor, 1);
}

void FieldRow::addWayButton(QWidget& heading) {
    QToolButton* button = iconButton("swap", Ui::tr("Enter this in another way"));
    button->setObjectName(toQt(m_field.term->id) + "-ways");
    button->setFocusPolicy(Qt::TabFocus);
    button->setIconSize({14, 14});
    button->setFixedWidth(wayButtonWidth);
    heading.layout()->addWidget(button);

    m_wayButton = button;
    connect(button, &QToolButton::clicked, this, &FieldRow::showWayMenu);
}

void FieldRow::showWayMenu() {
    auto* menu = new QMenu(this);
    menu->setAttribute(Qt::WA_DeleteOnClose);

    for (const Way& way : m_slot.ways) {
        if (!m_document.calculation().meets(way.fields.front().condition))
            continue;

        QAction* action = menu->addAction(m_document.formatter()(way.name()), this, [this, &way] {
            m_document.edit([&](Calculation& calculation) {
                setWay(calculation, m_slot, way, m_document.result(), m_document.catalogue());
            });
            Q_EMIT wayChosen();
        });
        action->setCheckable(true);
        action->setChecked(&way == &m_document.calculation().wayOf(m_slot));
    }

    menu->popup(m_wayButton->mapToGlobal(m_wayButton->rect().bottomLeft()));
}

void FieldRow::refresh(const QString& fault) {
    const Unknown& unknown = m_document.calculation().unknown();
    const bool isAllowedLoss = m_field.term == &key::headLoss && unknown.id == unknownId::size;
    m_editor->refresh();

    // The label is set every time, because its wording follows the shape.
    const Text label = isAllowedLoss ? Text::tr("Allowable head loss") : m_field.term->label;
    m_label->setText(m_document.formatter()(label));
    if (m_wayButton)
        m_wayButton->setVisible(!unknown.omits(m_slot) && m_field.term != &key::width);

    showFault(fault);
    greyIfUnused();
}

void FieldRow::showFault(const QString& fault) {
    if (fault == m_fault)
        return;
    m_fault = fault;

    m_editor->markWrong(!fault.isEmpty());
    control()->setToolTip(fieldToolTip(fault));
    if (fault.isEmpty())
        control()->setAccessibleDescription(m_document.formatter()(m_field.help));
    else
        control()->setAccessibleDescription(fault);
}

void FieldRow::greyIfUnused() {
    const auto findings = m_document.outcome().findings();
    const UnusedInput* unused = findings ? findUnused(*findings, *m_field.term) : nullptr;
    QString reason;
    if (unused)
        reason = m_document.formatter()(unusedInputMessage(*m_field.term, unused->reason));

    if (reason == m_unusedReason)
        return;
    m_unusedReason = reason;

    const QString tip = unused ? reason : m_document.formatter()(m_field.help);
    setToolTip(fieldToolTip(tip));
    control()->setAccessibleDescription(m_fault.isEmpty() ? tip : m_fault);

    // The field is not disabled, since the user may want to empty it.
    QGraphicsOpacityEffect* fading = nullptr;
    if (unused) {
        fading = new QGraphicsOpacityEffect(this);
        fading->setOpacity(0.5);
    }
    setGraphicsEffect(fading);
}

} // namespace gradeline
