#include "engine/headings/old_results.h"

#include "engine/model/keys.h"
#include "engine/standards/registry.h"
#include "engine/wording/utf8.h"

#include <algorithm>

namespace gradeline {
namespace {

std::string headingWithoutUnit(const ListColumn& column) {
    return column.heading.substr(0, column.heading.find(" ["));
}

bool isResultId(std::string_view id) {
    return std::ranges::any_of(allStandards(), [&](const Standard* standard) {
        return std::ranges::count(standard->description().results, id, &Term::id) > 0;
    });
}

/// Returns whether a batch could have written this column as a result. If the list also has the same id after
/// `result_`, that column is the result and this one is an input.
bool couldBeResult(const ListColumn& column, const std::vector<ListColumn>& columns) {
    const std::string id = headingWithoutUnit(column);
    if (id.starts_with("result_") || id == "verdict" || id == "not_checked")
        return true;
    return isResultId(id) && std::ranges::count(columns, "result_" + id, headingWithoutUnit) == 0;
}

/// A batch writes its results from the size to the column "error", all under their ids. Columns that the user has put
/// between them stay.
void markBatchResults(std::vector<ListColumn>& columns, const ListRow& header) {
    const std::vector<std::string_view> ending{"failed_checks", "warnings", "error"};
    const auto found =
        std::search(columns.begin(), columns.end(), ending.begin(), ending.end(),
                    [](const ListColumn& column, std::string_view heading) { return column.heading == heading; });
    if (found == columns.end())
        return;

    auto first = found;
    while (first != columns.begin() && first->heading != "size" && first->heading != "result_size")
        --first;
    if (first == columns.begin())
        return;

    const auto isInput = [&](const ListColumn& column) { return column.term && !couldBeResult(column, columns); };
    if (first->heading == "size" && std::any_of(first, found, isInput)) {
        const auto index = static_cast<std::size_t>(first - columns.begin());
        const Text reason =
            Text::tr("This may be an input, or a result of an earlier run. Remove the columns of that run’s results.");
        first->setHeadingFault(header, index, Error::input(key::size, reason));
        return;
    }

    for (auto column = first; column != found + std::ssize(ending); ++column) {
        if (column >= found || couldBeResult(*column, columns))
            *column = {.heading = column->heading, .role = ListColumn::Role::OldResult};
    }
}

/// The results of a line serve as its list again, with the flow of each reach. The sums that led to it are not read.
void markLineResults(std::vector<ListColumn>& columns) {
    const std::vector<std::string> ending{"verdict", "failed_checks", "not_checked", "warnings", "error"};
    const auto hasHeading = [](const ListColumn& column, const std::string& heading) {
        return column.heading == heading;
    };
    if (std::search(columns.begin(), columns.end(), ending.begin(), ending.end(), hasHeading) == columns.end())
        return;

    const std::vector<std::string> sums{"total_population", "total_catchment", "rain_duration", "rain_intensity"};
    for (ListColumn& column : columns) {
        const std::string id = headingWithoutUnit(column);
        if (!column.chosen && (std::ranges::count(sums, id) > 0 || std::ranges::count(ending, id) > 0))
            column = {.heading = column.heading, .role = ListColumn::Role::OldResult};
    }
}

} // namespace

void markOldResults(std::vector<ListColumn>& columns, const ListRow& header) {
    markBatchResults(columns, header);
    markLineResults(columns);
}

bool holdsResultsForChecking(const ListColumn& column) {
    const std::string id = toQt(headingWithoutUnit(column)).toLower().toStdString();
    for (const std::string_view prefix : {"expected_", "result_"}) {
        if (id.starts_with(prefix))
            return isResultId(id.substr(prefix.size())) || id == "expected_base_gradient";
    }
    return id == "tolerance";
}

} // namespace gradeline
