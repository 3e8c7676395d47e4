#pragma once

#include "engine/documents/files/list_columns.h"
#include "ui/common/widgets.h"

#include <QHeaderView>
#include <QTableView>

namespace gradeline {

/// The header of a list's preview: under each heading, the field and the unit that the column is taken for.
class ColumnHeader : public QHeaderView {
    Q_OBJECT

public:
    /// It becomes the table's header. The list's columns start at `firstSection`.
    ColumnHeader(QTableView& table, int firstSection);

    /// `doubtful` are the columns that the user has to settle.
    void present(const std::vector<ListColumn>& columns, const QSet<std::size_t>& doubtful,
                 const Description& description, const Voice& voice);
    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    /// The term is null for a column that is to be ignored.
    void chosen(std::size_t column, const gradeline::Term* term, const std::string& unit);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;

private:
    struct Boxes {
        ChoiceBox* field = nullptr;
        ChoiceBox* unit = nullptr;
    };

    void addBoxes();
    void place();
    [[nodiscard]] int boxHeight() const;

    QTableView& m_table;
    int m_firstSection;
    std::vector<Boxes> m_boxes;
    std::size_t m_shown = 0;
};

} // namespace gradeline
