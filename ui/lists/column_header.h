#pragma once

#include "ui/lists/list_preview.h"
#include "ui/widgets/widgets.h"

#include <QHeaderView>
#include <QTableView>

namespace gradeline {

/// This is the header of a list's preview. Under each heading it shows the field and the unit of the column.
class ColumnHeader : public QHeaderView {
    Q_OBJECT

public:
    /// It becomes the table's header.
    explicit ColumnHeader(QTableView& table);

    /// `fields` are those that the user can choose from.
    void present(const ListPreview& preview, const std::vector<const Term*>& fields, const Formatter& formatter);
    [[nodiscard]] QSize sizeHint() const override;

Q_SIGNALS:
    /// The field's id is "ignore" for a column that is to be ignored.
    void chosen(std::size_t column, const std::string& field, const std::string& unit);

protected:
    void paintSection(QPainter* painter, const QRect& rect, int section) const override;

private:
    struct Boxes {
        ChoiceBox* field = nullptr;
        ChoiceBox* unit = nullptr;
    };

    void addBoxes();
    void placeBoxes();
    void scrollToBox(const QWidget& box);
    [[nodiscard]] int boxHeight() const;

    QTableView& m_table;
    std::vector<Boxes> m_boxes;
    std::size_t m_columnCount = 0;
};

} // namespace gradeline
