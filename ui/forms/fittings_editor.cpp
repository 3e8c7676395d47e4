#include "engine/calculations/edits.h"
#include "engine/wording/utf8.h"
#include "ui/forms/field_editor.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/widgets.h"

#include <QFormLayout>
#include <QMenu>
#include <QPushButton>
#include <QSpinBox>

namespace gradeline {
namespace {

/// Shows a count for each fitting in use, and a menu from which to add another.
class FittingsEditor : public FieldEditor {
public:
    FittingsEditor(const Field& edited, Document& owner)
        : FieldEditor(edited, owner), m_rows(new QFormLayout(this)),
          m_addButton(new QPushButton(Ui::tr("Add a fitting…"))) {
        m_addButton->setObjectName(toQt(term().id));
        m_addButton->setAutoDefault(false);
        m_addButton->setMenu(new QMenu(m_addButton));
        m_rows->setContentsMargins({});
        m_rows->setSpacing(4);
        m_rows->addRow(m_addButton);

        for (const Fitting& fitting : allFittings())
            addFittingRow(fitting);
    }

    void refresh() override {
        for (qsizetype index = 0; index < m_countBoxes.size(); ++index) {
            QSpinBox* box = m_countBoxes[index];
            const QSignalBlocker blocker(box);
            const int count = enteredCount(allFittings()[static_cast<std::size_t>(index)]);
            if (box->value() != count)
                box->setValue(count);

            const bool shown = count > 0 || box->hasFocus();
            if (shown != m_rows->isRowVisible(box))
                m_rows->setRowVisible(box, shown);
        }
    }

private:
    void addFittingRow(const Fitting& fitting) {
        const QString name =
            formatter()(fitting.label) + QStringLiteral(" (ζ = ") + formatter().number(fitting.coefficient) + ')';

        auto* box = new QSpinBox;
        box->setObjectName("fitting-" + toQt(fitting.id));
        box->setAccessibleName(name);
        box->setRange(0, mostFittingsOfAKind);
        connect(box, &QSpinBox::valueChanged, this, [this, &fitting](int value) { setCount(fitting, value); });
        connect(box, &QSpinBox::editingFinished, this, &FittingsEditor::refresh, Qt::QueuedConnection);
        box->setMaximumWidth(6 * fontMetrics().horizontalAdvance(u'0') + 4);
        m_rows->addRow(box, plainLabel(name));
        m_countBoxes += box;

        QAction* menuAction = m_addButton->menu()->addAction(name, box, [box] { box->stepUp(); });
        menuAction->setObjectName("add-" + toQt(fitting.id));
    }

    [[nodiscard]] std::vector<FittingCount> enteredFittings() const {
        const auto* fittings = std::get_if<std::vector<FittingCount>>(document().calculation().value(term()));
        if (!fittings)
            return {};
        return *fittings;
    }

    [[nodiscard]] int enteredCount(const Fitting& fitting) const {
        int count = 0;
        for (const FittingCount& entry : enteredFittings()) {
            if (entry.fitting == &fitting)
                count += entry.count;
        }
        return count;
    }

    void setCount(const Fitting& changed, int count) {
        std::vector<FittingCount> fittings;
        for (const Fitting& fitting : allFittings()) {
            const int number = &fitting == &changed ? count : enteredCount(fitting);
            if (number > 0)
                fittings.push_back({&fitting, number});
        }

        document().edit([&](Calculation& calculation) {
            if (fittings.empty())
                typeInto(calculation, field(), {}, '.');
            else
                setValue(calculation, term(), fittings, document().catalogue());
        });
    }

    QFormLayout* m_rows;
    QPushButton* m_addButton;
    QList<QSpinBox*> m_countBoxes;
};

} // namespace

FieldEditor* makeFittingsEditor(const Field& field, Document& document) {
    return new FittingsEditor(field, document);
}

} // namespace gradeline
