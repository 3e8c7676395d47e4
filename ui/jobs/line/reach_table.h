#pragma once

#include "engine/lines/line.h"
#include "ui/jobs/job_ui.h"
#include "ui/widgets/cell_grid.h"

namespace gradeline {

/// Shows the reaches of a sewer with manholes as a spreadsheet.
class ReachTable : public JobPanel {
    Q_OBJECT

public:
    explicit ReachTable(Document& document);

    void present() override;
    void clear() override;
    /// Goes to a cell of the reach in view.
    bool focusField(const Term& term) override;
    void focusFirstNumber() override;

private:
    QLayout* buttonRow();
    void restoreCurrentCell(const QModelIndex& before, const QString& heading);
    [[nodiscard]] QString sampleText(const Term& term) const;
    void fitColumns(const QStringList& headings);
    [[nodiscard]] GridCell cellAt(std::size_t row, const Term& term) const;
    [[nodiscard]] GridCell designedCell(const DesignedReach& reach, const Term& term) const;
    void typeIntoCell(Calculation& line, const CellEdit& edit, bool isOnlyEdit) const;
    void applyEdits(const QList<CellEdit>& edits);
    bool importPastedList(const QString& text);
    /// Returns the first row of the selection, and the row after its last.
    [[nodiscard]] std::pair<std::size_t, std::size_t> selectedRows() const;
    void insertRow();
    void removeRows();
    void releaseRows();

    Document& m_document;
    CellGrid* m_grid;
    std::vector<const Term*> m_columns;
    std::size_t m_typedColumns = 0; ///< This many columns, from the first on, can be edited.
    QStringList m_headings;
    std::size_t m_shownReach = 0;
    bool m_refreshing = false;
};

} // namespace gradeline
