#pragma once

#include "engine/files/row_reader.h"
#include "engine/headings/list_errors.h"
#include "engine/headings/vocabulary.h"

#include <optional>

namespace gradeline {

/// The user's word on what a column is.
struct ColumnChoice {
    std::string heading;        ///< With or without its unit; or its place, as in #3
    const Term* term = nullptr; ///< Null to have it ignored
    std::string unit{};         ///< Empty for the heading's own
    bool wholeHeading = false;  ///< It is not meant for the same name with a unit

    [[nodiscard]] bool names(const ListRow& header, std::size_t column, const Heading& read) const;
};

/// One column of a list, and what it was found to be.
struct ListColumn {
    enum class Role {
        Field,
        Unknown,  ///< It may be a field under a name that is not known
        Ignored,  ///< It is known to be none, or the user says so
        OldResult ///< A result of an earlier batch, which the new one replaces
    };

    std::string heading;
    Role role = Role::Unknown;
    const Term* term = nullptr;
    const Unit* unit = nullptr;
    Heading read{};
    bool chosen = false;
    const Term* rival = nullptr;       ///< The field that it names, but another column names better
    std::optional<Error> fault{};      ///< With its line and column
    const Unit* defaultUnit = nullptr; ///< The unit that the user has given for all columns without one
    bool hasNumbers = false;
    bool hasBareNumbers = false; ///< Some number other than zero has no unit in its cell.

    /// The unit of its heading, or else the one that the user has given for all columns.
    [[nodiscard]] const Unit* unitInForce() const { return unit ? unit : defaultUnit; }
    /// Gives the column a fault of its heading.
    void blame(const ListRow& header, std::size_t index, const Error& cause);
};

/// How many cells of a row name a field.
std::size_t knownHeadings(const ListRow& row, const Vocabulary& vocabulary, const std::vector<ColumnChoice>& choices);

/// Of several choices for one column, the last counts.
std::vector<ListColumn> columnsOf(const ListRow& header, const Vocabulary& vocabulary,
                                  const std::vector<ColumnChoice>& choices);

/// Whether a cell may be a field's number. A formula or an error of a spreadsheet stands for one.
bool holdsNumber(std::string_view cell);
/// Whether a cell is a number other than zero, and has no unit.
bool isBareNumber(std::string_view cell);

} // namespace gradeline
