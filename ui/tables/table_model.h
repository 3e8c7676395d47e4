#pragma once

#include "engine/tables/design_table.h"

#include <QAbstractTableModel>

namespace gradeline {

/// A design table for a view, whose texts are made only for the cells in sight.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(std::optional<DesignTable> table, const Formatter& formatter);
    /// Null if there is none.
    [[nodiscard]] const DesignTable* table() const { return m_table ? &*m_table : nullptr; }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override;
    [[nodiscard]] int columnCount(const QModelIndex& parent) const override;
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;

private:
    std::optional<DesignTable> m_table;
    Formatter m_formatter;
};

} // namespace gradeline
