#pragma once

#include "engine/files/row_reader.h"
#include "engine/headings/list_errors.h"
#include "engine/headings/vocabulary.h"

#include <optional>

namespace gradeline {

/// The user's choice of what a column is.
struct ColumnChoice {
    std::string heading;        ///< This is the heading with or without its unit, or its position, as in #3.
    const Term* term = nullptr; ///< If it is null, the column is ignored.
    std::string unit{};         ///< If it is empty, the unit of the heading applies.
    bool wholeHeading = false;  ///< The choice does not apply to the same name with a unit.

    /// Returns whether this choice applies to the given column.
    [[nodiscard]] bool matches(const ListRow& header, std::size_t column, const Heading& read) const;
};

/// One column of a list, and what it was found to be.
struct ListColumn {
    enum class Role {
        Field,
        Unknown,  ///< It may be a field under a name that is not known.
        Ignored,  ///< It is known to be no field, or the user says so.
        OldResult ///< It is a result of an earlier batch, which the new one replaces.
    };

    std::string heading;
    Role role = Role::Unknown;
    const Term* term = nullptr;
    const Unit* unit = nullptr;
    Heading read{};
    bool chosen = false;
    const Term* rival = nullptr;       ///< The column names this field, but another column names it better.
    std::optional<Error> fault{};      ///< The message includes the line and the column.
    const Unit* defaultUnit = nullptr; ///< The user has given this unit for all columns without one.
    bool hasNumbers = false;
    bool hasBareNumbers = false; ///< Some number other than zero has no unit in its cell.

    /// Returns the unit of its heading, or else the one that the user has given for all columns.
    [[nodiscard]] const Unit* unitInForce() const { return unit ? unit : defaultUnit; }
    /// Records a fault in the heading of this column.
    void setHeadingFault(const ListRow& header, std::size_t index, const Error& cause);
};

/// Counts the cells of a row that name a field.
std::size_t countKnownHeadings(const ListRow& row, const Vocabulary& vocabulary,
                               const std::vector<ColumnChoice>& choices);

/// Finds out what each column of a header is. Of several choices for one column, the last counts.
std::vector<ListColumn> identifyColumns(const ListRow& header, const Vocabulary& vocabulary,
                                        const std::vector<ColumnChoice>& choices);

/// Returns whether a cell may be a field's number. A formula or an error of a spreadsheet stands for a number.
bool holdsNumber(std::string_view cell);
/// Returns whether a cell is a number other than zero that has no unit.
bool isBareNumber(std::string_view cell);

} // namespace gradeline
