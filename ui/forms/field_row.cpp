#include "ui/forms/field_row.h"

#include "engine/documents/project/edits.h"
#include "engine/documents/text/utf8.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"
#include "ui/common/widgets.h"

#include <QMenu>

namespace gradeline {

FieldRow::FieldRow(const Slot& slot, const Field& field, Document& document)
    : m_slot(slot), m_field(field), m_document(document), m_layout(new QGridLayout(this)), m_heading(new QWidget(this)),
      m_label(plainLabel(document.voice()(field.term->label))), m_editor(FieldEditor::make(field, document)),
      m_fault(plainLabel()) {
    const Voice& voice = document.voice();
    setObjectName(toQt(field.term->id) + "-row");
    setToolTip(field.help.empty() ? QString() : asPlainMarkup(voice(field.help)));
    auto* heading = new QHBoxLayout(m_heading);
    heading->setContentsMargins({});
    heading->setSpacing(0);
    m_label->setBuddy(m_editor->control());
    heading->addWidget(m_label, 1);
    if (slot.ways.size() > 1 && slot.ways[slot.wayOf(*field.term).value()].fields.data() == &field)
        addWayButton(*m_heading);

    m_editor->setParent(this);
    m_fault->setObjectName(toQt(field.term->id) + "-error");
    setTextColour(*m_fault, Colours::screen().bad);
    m_layout->setContentsMargins({});
    m_layout->setSpacing(2);
    m_layout->setColumnStretch(1, 1);
    m_layout->addWidget(m_fault, 2, 0, 1, 2);
    m_fault->hide();
}

void FieldRow::addWayButton(QWidget& heading) {
    QToolButton* button = iconButton("swap", Ui::tr("Give this another way"));
    button->setObjectName(toQt(m_field.term->id) + "-ways");
    button->setFocusPolicy(Qt::TabFocus);
    heading.layout()->addWidget(button);
    m_wayButton = button;
    connect(button, &QToolButton::clicked, this, [this, button] {
        auto* menu = new QMenu(this);
        menu->setAttribute(Qt::WA_DeleteOnClose);
        for (const Way& way : m_slot.ways) {
            QAction* action = menu->addAction(m_document.voice()(way.name()), this, [this, &way] {
                m_document.edit([&](Calculation& calculation) {
                    setWay(calculation, m_slot, way, m_document.result(), m_document.catalogue());
                });
                Q_EMIT wayChosen();
            });
            action->setCheckable(true);
            action->setChecked(&way == &m_document.calculation().wayOf(m_slot));
        }
        menu->popup(button->mapToGlobal(button->rect().bottomLeft()));
    });
}

void FieldRow::refresh(const QString& fault) {
    m_editor->refresh();
    m_label->setText(m_document.voice()(m_field.term->label)); // It follows the shape
    if (!std::exchange(m_placed, true)) {
        // An editor whose text would be cut off beside the name goes under it.
        const FormMetrics widths(fontMetrics());
        const bool below = m_editor->neededWidth() > widths.editor;
        if (!below)
            m_heading->setFixedWidth(widths.label);
        m_layout->addWidget(m_heading, 0, 0, 1, below ? 2 : 1);
        m_layout->addWidget(m_editor, below ? 1 : 0, below ? 0 : 1, 1, below ? 2 : 1);
    }
    if (m_wayButton)
        m_wayButton->setVisible(!m_document.calculation().unknown().omits(m_slot));
    if (fault != m_fault->text()) {
        m_fault->setText(fault);
        m_fault->setVisible(!fault.isEmpty());
        m_editor->markWrong(!fault.isEmpty());
    }
}

} // namespace gradeline
