#pragma once

#include "engine/tables/design_table.h"

#include <QAbstractTableModel>

namespace gradeline {

/// Presents a design table to a view. Texts are made only for the visible cells.
class TableModel : public QAbstractTableModel {
public:
    using QAbstractTableModel::QAbstractTableModel;

    void setTable(std::optional<DesignTable> table, const Formatter& formatter);
    /// Returns null if there is no table.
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
