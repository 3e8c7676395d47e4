#pragma once

#include "engine/calculations/form_plan.h"
#include "ui/forms/field_row.h"
#include "ui/widgets/widgets.h"

#include <QScrollArea>
#include <QVBoxLayout>

namespace gradeline {

/// Shows the standard, the unknown, and the form that the standard's description asks for.
class FormPanel : public QWidget {
    Q_OBJECT

public:
    explicit FormPanel(Document& document);

    /// Leaves out the fields that a design table varies.
    void setVaried(std::vector<const Term*> terms);
    void focusStandard() { m_standards->setFocus(Qt::ShortcutFocusReason); }
    void focusUnknown() { m_unknowns->setFocus(Qt::ShortcutFocusReason); }
    /// Moves the focus to the first field that takes typing.
    void focusFirstNumber();
    /// Unfolds a field and moves the focus to it. If the unknown leaves the field out, the focus goes to the unknown.
    void focusField(const Term& term);

private:
    struct Group {
        Text fold;
        QLabel* heading = nullptr;     ///< This is null for a part that is only a fold.
        QToolButton* button = nullptr; ///< This is null for a part without a fold.
        QList<FieldRow*> rows{};
    };

    /// What the fold of a group hides while it is closed.
    struct FoldContents {
        bool hasRows = false;
        bool hasValue = false;
        bool hasFault = false;
    };

    void setUpLayout();
    void chooseStandard(const std::string& id);
    void chooseUnknown(const std::string& id);
    void refresh();
    void rebuild();
    void addPart(const FormPart& part, QVBoxLayout& layout);
    void addFoldButton(Group& group, const FormPart& part, QVBoxLayout& layout);
    void addSlotRows(Group& group, const Slot& slot, QVBoxLayout& layout);
    void refreshGroup(const Group& group, bool mayOpen);
    void refreshFoldButton(const Group& group, const FoldContents& contents, bool open);
    void refreshRoughness();
    [[nodiscard]] bool isActive(const FieldRow& row) const;
    [[nodiscard]] QString errorMessageFor(const FieldRow& row) const;
    void focusSlot(const Slot& slot);
    void chainTabOrder();

    Document& m_document;
    ChoiceBox* m_standards;
    ChoiceBox* m_unknowns;
    QLabel* m_solveLabel;
    QList<ChoiceBox::Item> m_standardItems;
    QScrollArea* m_scroll;
    FormMetrics m_widths;
    QLabel* m_roughness = nullptr; ///< This shows the value that a choice of the roughness gives.
    Values m_limits;               ///< These are the limits of the last result.
    const Description* m_builtDescription = nullptr;
    std::size_t m_shownIndex = 0;
    QList<Group> m_groups;
    std::vector<const Term*> m_varied;
};

} // namespace gradeline
