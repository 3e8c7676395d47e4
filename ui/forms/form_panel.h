#pragma once

#include "engine/calculations/form_plan.h"
#include "ui/forms/field_row.h"
#include "ui/widgets/widgets.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace gradeline {

/// The standard, the unknown, and the form that the standard's description asks for.
class FormPanel : public QWidget {
    Q_OBJECT

public:
    explicit FormPanel(Document& document);

    /// Leaves out the fields that a design table varies.
    void setVaried(std::vector<const Term*> terms);
    void focusStandard() { m_standards->setFocus(Qt::ShortcutFocusReason); }
    void focusUnknown() { m_unknowns->setFocus(Qt::ShortcutFocusReason); }
    /// Goes to the first field that takes typing.
    void focusFirstNumber();
    /// Unfolds a field and goes to it. If the unknown leaves it out, it goes to the unknown.
    void focusField(const Term& term);

private:
    struct Group {
        Text fold;
        QLabel* heading = nullptr;     ///< Null for a part that is only a fold
        QToolButton* button = nullptr; ///< Null for one without a fold
        QList<FieldRow*> rows{};
    };

    void refresh();
    void rebuild();
    void addPart(const FormPart& part, QVBoxLayout& layout);
    void refreshGroup(const Group& group, bool mayOpen);
    void refreshRoughness();
    [[nodiscard]] bool isActive(const FieldRow& row) const;
    [[nodiscard]] QString faultOf(const FieldRow& row) const;
    void focusSlot(const Slot& slot);
    void chainTabOrder();

    Document& m_document;
    ChoiceBox* m_standards;
    ChoiceBox* m_unknowns;
    QLabel* m_solveLabel;
    QList<ChoiceBox::Item> m_standardItems;
    QScrollArea* m_scroll;
    FormMetrics m_widths;
    QLabel* m_roughness = nullptr; ///< The value that a choice of the roughness gives
    Values m_limits;               ///< Those of the last result
    const Description* m_builtFor = nullptr;
    std::size_t m_shownIndex = 0;
    QList<Group> m_groups;
    std::vector<const Term*> m_varied;
};

} // namespace gradeline
