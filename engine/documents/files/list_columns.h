#pragma once

#include "engine/documents/files/row_reader.h"
#include "engine/documents/files/vocabulary.h"
#include "engine/text/message.h"

#include <optional>

namespace gradeline {

inline constexpr Text lineAndColumn = Text::tr("Line %1, column %2 (%3): %4");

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
    const Term* rival = nullptr;  ///< The field that it names, but another column names better
    std::optional<Error> fault{}; ///< With its line and column
};

/// How many cells of a row name a field.
std::size_t knownHeadings(const ListRow& row, const Vocabulary& vocabulary, const std::vector<ColumnChoice>& choices);

/// The header with the row below it, if that holds its units or the lower halves of its names.
std::optional<ListRow> joinedHeader(const ListRow& header, const ListRow& below, const Vocabulary& vocabulary);

/// Of several choices for one column, the last counts.
std::vector<ListColumn> columnsOf(const ListRow& header, const Vocabulary& vocabulary,
                                  const std::vector<ColumnChoice>& choices);

/// Whether a cell may be a field's number. A formula or an error of a spreadsheet stands for one.
bool holdsNumber(std::string_view cell);

} // namespace gradeline
