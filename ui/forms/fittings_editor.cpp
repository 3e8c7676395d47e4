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

/// A count for each fitting in use, and a menu to add another from.
class FittingsEditor : public FieldEditor {
public:
    FittingsEditor(const Field& edited, Document& owner)
        : FieldEditor(edited, owner), m_rows(new QFormLayout(this)), m_add(new QPushButton(Ui::tr("Add a fitting…"))) {
        m_add->setObjectName(toQt(term().id));
        m_add->setAutoDefault(false);
        m_add->setMenu(new QMenu(m_add));
        m_rows->setContentsMargins({});
        m_rows->setSpacing(4);
        m_rows->addRow(m_add);

        for (const Fitting& fitting : allFittings()) {
            const QString name =
                formatter()(fitting.label) + QStringLiteral(" (ζ = ") + formatter().number(fitting.coefficient) + ')';
            auto* count = new QSpinBox;
            count->setObjectName("fitting-" + toQt(fitting.id));
            count->setAccessibleName(name);
            count->setRange(0, mostFittingsOfAKind);
            connect(count, &QSpinBox::valueChanged, this, [this, &fitting](int value) { setCount(fitting, value); });
            connect(count, &QSpinBox::editingFinished, this, &FittingsEditor::refresh, Qt::QueuedConnection);
            count->setMaximumWidth(6 * fontMetrics().horizontalAdvance(u'0') + 4);
            m_rows->addRow(count, plainLabel(name));
            m_counts += count;
            m_add->menu()
                ->addAction(name, count, [count] { count->stepUp(); })
                ->setObjectName("add-" + toQt(fitting.id));
        }
    }

    void refresh() override {

        for (qsizetype index = 0; index < m_counts.size(); ++index) {
            QSpinBox* box = m_counts[index];
            const QSignalBlocker quiet(box);
            const int count = countOf(allFittings()[static_cast<std::size_t>(index)]);
            if (box->value() != count)
                box->setValue(count);
            if (const bool shown = count > 0 || box->hasFocus(); shown != m_rows->isRowVisible(box))
                m_rows->setRowVisible(box, shown);
        }
    }

private:
    [[nodiscard]] std::vector<FittingCount> list() const {
        const auto* fittings = std::get_if<std::vector<FittingCount>>(document().calculation().value(term()));
        return fittings ? *fittings : std::vector<FittingCount>();
    }

    [[nodiscard]] int countOf(const Fitting& fitting) const {
        int count = 0;
        for (const FittingCount& entry : list())
            count += entry.fitting == &fitting ? entry.count : 0;
        return count;
    }

    void setCount(const Fitting& changed, int count) {
        std::vector<FittingCount> fittings;
        for (const Fitting& fitting : allFittings()) {
            if (const int number = &fitting == &changed ? count : countOf(fitting); number > 0)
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
    QPushButton* m_add;
    QList<QSpinBox*> m_counts;
};

} // namespace

FieldEditor* makeFittingsEditor(const Field& field, Document& document) {
    return new FittingsEditor(field, document);
}

} // namespace gradeline
