#pragma once

#include "engine/model/standard.h"
#include "engine/wording/formatter.h"
#include "engine/wording/value_text.h"

#include <span>

namespace gradeline {

/// A field that runs down or across a table, with its values.
struct TableAxis {
    const Term* term = nullptr;
    std::vector<FieldValue> values{};
};

/// What a design table is made of.
struct TableSpec {
    const Standard* standard = nullptr;
    Inputs fixed{};
    std::vector<TableAxis> axes{};    ///< The first axis runs down, and the others run across.
    std::vector<const Term*> shown{}; ///< If it is empty, the table shows what was solved for and the velocity.
    UnitChoice units{};
    std::vector<const Term*> perRow{}; ///< These results are the same across a row, and get one column at its end.
};

/// The layout of a page of one of the books, as options of `gradeline table`.
struct TablePreset {
    std::string_view id;
    Text title;
    std::string_view method;
    std::string_view options;
    bool offered = true; ///< It is false for a preset that only scripts still use.
};

std::span<const TablePreset> tablePresets();

Error tableTooLarge(const Term& term);

/// Reads "1; 2; 5 ‰", "1..10..0.5‰" or several such ranges; for sizes also "300..1000" and "all", from the series.
/// One typed unit serves every number without one, and else `unit` does. Returns the unit that was typed last.
const Unit* readAxis(TableAxis& axis, const Field& field, std::string_view text, NumberStyle style, const Unit* unit,
                     const Series* series);

/// Reads options as on the command line. Those with several values are the axes, in order. `show` and `per_row`
/// name the results.
TableSpec readTableSpec(const Standard& standard, const std::vector<Option>& options, const Catalogue& catalogue);

/// Returns the series whose sizes a table of these inputs lists, or null if there is none.
SeriesPointer tableSeries(const Standard& standard, const Inputs& fixed, const Catalogue& catalogue);

} // namespace gradeline
