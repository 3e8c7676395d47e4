#pragma once

#include "engine/tables/table_spec.h"
#include "ui/document/document.h"
#include "ui/widgets/widgets.h"

#include <QGridLayout>
#include <QLineEdit>
#include <QMenu>

namespace gradeline {

/// Chooses what runs down and across a design table, and what it shows. The other inputs are the document's.
class TableLayoutPanel : public QWidget {
    Q_OBJECT

public:
    explicit TableLayoutPanel(Document& document);

    void applyPreset(const TablePreset& preset);
    [[nodiscard]] std::vector<const Term*> varied() const;
    /// Throws an Error for the first field that is wrong.
    [[nodiscard]] TableSpec spec() const;

Q_SIGNALS:
    void changed();

private:
    struct AxisControl {
        ChoiceBox* field = nullptr;
        QLineEdit* values = nullptr;
        QLabel* unit = nullptr;
        const Term* term = nullptr;
    };

    void setUpPresetRow(QGridLayout& grid);
    void setUpAxisRow(QGridLayout& grid, int row, AxisControl& axis, const QString& id, const QString& name);
    void setUpShownResultsRow(QGridLayout& grid, int row);
    void refresh();
    void refreshAxes();
    void refreshShownResults();
    void setAxis(AxisControl& axis, const Term* term);
    void fillShownResultsMenu();

    Document& m_document;
    ChoiceBox* m_presets;
    std::array<AxisControl, 2> m_axes;
    QToolButton* m_showButton;
    std::vector<const Term*> m_shown;
    std::vector<const Term*> m_perRow;
};

} // namespace gradeline
