#pragma once

#include "engine/model/progress.h"
#include "engine/tables/table_spec.h"

#include <QStringList>

#include <set>

namespace gradeline {

/// What sets a cell of a design table apart.
enum class Mark { None, Failed, Economic, OutsideRange, NoResult };

/// What a mark means, for the key to a table.
Text markMeaning(Mark mark);

/// A page of a table book. A cell is one calculation; a column is one of the results shown for it.
class DesignTable {
public:
    /// Nothing if it was cancelled. Throws an Error if it is too large, or if no cell has a result.
    static std::optional<DesignTable> make(TableSpec spec, const Catalogue& catalogue, const Progress& progress = {});

    [[nodiscard]] const TableSpec& spec() const { return m_spec; }
    /// A cell that has a result, for the inputs and constants that all share.
    [[nodiscard]] const Result& sample() const { return m_sample; }
    [[nodiscard]] std::size_t rows() const { return m_spec.axes.front().values.size(); }
    [[nodiscard]] std::size_t columns() const { return cellColumns() + m_spec.perRow.size(); }
    /// Whether a column is one of those at the end, which hold one value for the whole row.
    [[nodiscard]] bool isPerRow(std::size_t column) const { return column >= cellColumns(); }
    [[nodiscard]] const Term& termOf(std::size_t column) const;
    [[nodiscard]] std::optional<double> value(std::size_t row, std::size_t column) const;
    [[nodiscard]] Mark mark(std::size_t row, std::size_t column) const;
    [[nodiscard]] bool hasMark(Mark mark) const;
    /// Why the first cell without a result has none.
    [[nodiscard]] const std::optional<Error>& firstError() const { return m_firstError; }
    [[nodiscard]] Inputs inputsAt(std::size_t row, std::size_t column) const {
        return inputsOfCell(cellAt(row, column));
    }

    [[nodiscard]] QString cellText(std::size_t row, std::size_t column, const Formatter& formatter) const;
    /// The value that runs down; in full, with its symbol and unit.
    [[nodiscard]] QString rowText(std::size_t row, const Formatter& formatter, bool inFull = false) const;
    /// The values of the axes that run across, as in "DN 300"; empty if there are none.
    [[nodiscard]] QString groupText(std::size_t column, const Formatter& formatter) const;
    /// The inputs and constants that all cells share.
    [[nodiscard]] QString fixedText(const Formatter& formatter) const;

private:
    [[nodiscard]] std::size_t cellColumns() const { return m_cellsAcross * m_spec.shown.size(); }
    void keep(std::size_t cell, const Result& result);
    void noteWhatVaries(const Result& result);
    [[nodiscard]] std::size_t cellAt(std::size_t row, std::size_t column) const {
        return row * m_cellsAcross + (isPerRow(column) ? 0 : column / m_spec.shown.size());
    }
    [[nodiscard]] Inputs inputsOfCell(std::size_t cell) const;
    [[nodiscard]] QString axisText(const Term& term, const FieldValue& value, const Formatter& formatter,
                                   bool withUnit) const;

    TableSpec m_spec;
    Result m_sample;
    std::set<const Term*>
        m_varying; ///< Constants and defaults that follow an axis, as the viscosity does the temperature
    std::optional<Error> m_firstError;
    std::size_t m_cellsAcross = 1;
    std::vector<std::optional<double>> m_values;
    std::vector<Mark> m_marks;
};

} // namespace gradeline
