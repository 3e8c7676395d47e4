#pragma once

#include "engine/lines/line.h"
#include "ui/jobs/job_ui.h"
#include "ui/widgets/cell_grid.h"

namespace gradeline {

/// The reaches of a sewer with manholes, as a spreadsheet.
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
    void fitColumns(const QStringList& headings);
    [[nodiscard]] GridCell cellAt(std::size_t row, const Term& term) const;
    [[nodiscard]] GridCell designedCell(const DesignedReach& reach, const Term& term) const;
    void typeIntoCell(Calculation& line, const CellEdit& edit, bool isOnlyEdit) const;
    void take(const QList<CellEdit>& edits);
    bool takeList(const QString& text);
    /// The rows of the selection, as the first and one beyond the last.
    [[nodiscard]] std::pair<std::size_t, std::size_t> selectedRows() const;
    void insertRow();
    void removeRows();
    void releaseRows();

    Document& m_document;
    CellGrid* m_grid;
    std::vector<const Term*> m_columns;
    std::size_t m_typedColumns = 0; ///< The first ones
    QStringList m_headings;
    std::size_t m_shownReach = 0;
    bool m_refreshing = false;
};

} // namespace gradeline
