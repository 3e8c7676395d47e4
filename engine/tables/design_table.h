#pragma once

#include "engine/model/progress.h"
#include "engine/tables/table_spec.h"

#include <QStringList>

#include <set>

namespace gradeline {

/// What sets a cell of a design table apart.
enum class Mark { None, Failed, Economic, OutsideRange, NoResult };

/// Returns what a mark means, for the key to a table.
Text markMeaning(Mark mark);

/// A page of a table book. A cell is one calculation; a column is one of the results shown for it.
class DesignTable {
public:
    /// Calculates a table. Returns nothing if it was cancelled. Throws an Error if it is too large, or if no cell has a
    /// result.
    static std::optional<DesignTable> make(TableSpec spec, const Catalogue& catalogue, const Progress& progress = {});

    [[nodiscard]] const TableSpec& spec() const { return m_spec; }
    /// Returns the result of one cell, for the inputs and constants that all cells share.
    [[nodiscard]] const Result& sample() const { return m_sample; }
    [[nodiscard]] std::size_t rows() const { return m_spec.axes.front().values.size(); }
    [[nodiscard]] std::size_t columns() const { return cellColumns() + m_spec.perRow.size(); }
    /// Returns whether a column is one of those at the end, which hold one value for the whole row.
    [[nodiscard]] bool isPerRow(std::size_t column) const { return column >= cellColumns(); }
    [[nodiscard]] const Term& termOf(std::size_t column) const;
    [[nodiscard]] std::optional<double> value(std::size_t row, std::size_t column) const;
    [[nodiscard]] Mark mark(std::size_t row, std::size_t column) const;
    [[nodiscard]] bool hasMark(Mark mark) const;
    /// Returns why the first cell without a result has none.
    [[nodiscard]] const std::optional<Error>& firstError() const { return m_firstError; }
    [[nodiscard]] Inputs inputsAt(std::size_t row, std::size_t column) const {
        return inputsOfCell(cellAt(row, column));
    }

    [[nodiscard]] QString cellText(std::size_t row, std::size_t column, const Formatter& formatter) const;
    /// Returns the value of the axis that runs down. With `inFull`, it has its symbol and unit.
    [[nodiscard]] QString rowText(std::size_t row, const Formatter& formatter, bool inFull = false) const;
    /// Returns the values of the axes that run across, as in "DN 300". The text is empty if there are none.
    [[nodiscard]] QString groupText(std::size_t column, const Formatter& formatter) const;
    /// Returns the inputs and constants that all cells share.
    [[nodiscard]] QString fixedText(const Formatter& formatter) const;

private:
    [[nodiscard]] std::size_t cellColumns() const { return m_cellsAcross * m_spec.shown.size(); }
    void countCellsAcross();
    void calculateCell(std::size_t cell, const Catalogue& catalogue);
    void storeValues(std::size_t cell, const Result& result);
    void noteWhatVaries(const Result& result);
    [[nodiscard]] std::size_t cellAt(std::size_t row, std::size_t column) const;
    [[nodiscard]] Inputs inputsOfCell(std::size_t cell) const;
    [[nodiscard]] QString axisText(const Term& term, const FieldValue& value, const Formatter& formatter,
                                   bool withUnit) const;

    TableSpec m_spec;
    Result m_sample;
    /// These constants and defaults change with an axis, as the viscosity does with the temperature.
    std::set<const Term*> m_varying;
    std::optional<Error> m_firstError;
    std::size_t m_cellsAcross = 1;
    std::vector<std::optional<double>> m_values;
    std::vector<Mark> m_marks;
};

} // namespace gradeline
