#pragma once

#include "engine/lists/column_use.h"
#include "engine/lists/row_cells.h"

namespace gradeline {

/// Reads the cells of a list as one method takes them. It changes nothing, so several threads may share it.
class ListMethod {
public:
    ListMethod(const Standard& standard, const ListTable& table, const Catalogue& catalogue, ListKind kind);

    [[nodiscard]] const Standard& standard() const { return *m_standard; }
    [[nodiscard]] const ListTable& table() const { return *m_table; }
    [[nodiscard]] ListKind kind() const { return m_kind; }
    [[nodiscard]] const std::vector<ColumnUse>& uses() const { return m_uses; }
    /// Returns whether some column is read as this field.
    [[nodiscard]] bool reads(const Term& term) const;
    /// Returns the columns of inputs that hold plain numbers, although their fields need a unit.
    [[nodiscard]] std::vector<const ListColumn*> columnsWithoutUnit() const;

    /// Gathers the faults of all cells, each with its line and column. The options are those for all rows.
    [[nodiscard]] RowCells readCells(const ListRow& row, const Inputs& options) const;
    /// Chooses the series and the shape that the row's material and the label of its size call for. Throws an Error.
    void choosePipe(Inputs& inputs, const ListRow& row, const std::optional<SizeLabel>& label) const;

    /// Returns half of the last digit with which the row gives a term, in SI. It is zero if the row does not give it.
    [[nodiscard]] double roundingOf(const Term& term, const ListRow& row) const;
    /// Turns the error of a field into a fault of the row, with its line and column.
    [[nodiscard]] RowFault faultOf(const Error& error, const ListRow& row) const;

private:
    /// Returns the text of a cell. It is empty if the cell gives no value.
    [[nodiscard]] std::string_view textOf(const ListRow& row, std::size_t column) const;
    /// Returns the term that the text of a cell shows it to be, if that differs from the field of its column.
    [[nodiscard]] const Term* termImpliedByCell(std::size_t column, std::string_view text) const;
    [[nodiscard]] const Field& fieldOf(std::size_t column, std::string_view text) const;
    [[nodiscard]] std::optional<std::size_t> columnOf(std::string_view fieldId, const ListRow& row) const;
    [[nodiscard]] bool lacksUnit(std::size_t column) const;
    [[nodiscard]] ValueReading readNumberOrChoice(const Field& field, const ListRow& row, std::size_t column) const;
    void readInput(const ListRow& row, std::size_t column, RowCells& cells) const;
    void readOwnResult(const ListRow& row, std::size_t column, RedundantInputs& redundant) const;
    void chooseSeriesByMaterial(Inputs& inputs, std::string_view text) const;

    const Standard* m_standard;
    const ListTable* m_table;
    const Catalogue* m_catalogue;
    ListKind m_kind;
    Field m_solve;
    std::vector<ColumnUse> m_uses;
};

/// Lists these columns, and says how to give their units at once. It is empty if there are none.
Message missingUnitsMessage(const std::vector<const ListColumn*>& columns);

} // namespace gradeline
