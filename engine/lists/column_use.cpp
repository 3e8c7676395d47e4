#include "engine/lists/column_use.h"

#include "engine/lines/line_description.h"
#include "engine/lists/list_terms.h"
#include "engine/sewers/design_flow.h"

#include <algorithm>

namespace gradeline {
namespace {

using As = ColumnUse::As;

/// Returns the fields that a column may stand for in a method that lacks the field of its heading. The best is first.
std::vector<const Term*> otherMeaningsOf(const ListColumn& column, const ListTable& table) {
    if (column.term == &key::gradient && !table.columnOf(key::slope) && !table.columnOf(key::upstreamInvert))
        return {&key::slope};
    if (column.term == &key::profile)
        return {&key::shape};

    // A roughness without a unit is the method's own coefficient.
    if (column.term == &key::roughness && !column.unit)
        return {&key::manningN, &key::hazenWilliamsC};

    // Beside an area, C is the coefficient of the rational method.
    if (column.term == &key::hazenWilliamsC && column.read.name == "C" && table.columnOf(key::catchment))
        return {&key::runoffCoefficient};
    return {};
}

ColumnUse useByMethod(const ListColumn& column, const ListTable& table, const Description& description) {
    const Term& term = *column.term;
    const Field* ownField = description.findField(term);
    if (ownField || &term == &key::solve)
        return {As::Input, ownField};

    for (const Term* other : otherMeaningsOf(column, table)) {
        const Field* field = description.findField(*other);
        if (field && !table.columnOf(*other))
            return {As::Input, field};
    }
    if (std::ranges::count(description.results, &term) > 0)
        return {As::OwnResult};

    // People and rain do not bear on a main.
    if (description.family != Family::Gravity) {
        const bool isPeopleOrRain = isLoadField(term) && &term != &key::meanInflow && &term != &key::extraFlow;
        return {isPeopleOrRain ? As::Nothing : As::NotTaken};
    }

    // A rating does not bear on a sewer, and PN is also a British pipe number.
    if (&term == &key::pressureRating)
        return {As::Nothing};
    return {&term == &key::material ? As::Material : As::NotTaken};
}

ColumnUse useInManholeTable(const Term& term, const Description& description) {
    if (isManholeValue(term))
        return {As::Input, findListOnlyField(term)};
    if (entersAtManhole(term))
        return {As::Input, description.findField(term)};

    const bool describesChamber = &term == &key::size || &term == &key::diameter || &term == &key::width ||
                                  &term == &key::shape || &term == &key::material;
    return {describesChamber ? As::Nothing : As::Unknown};
}

ColumnUse useInLine(const ListColumn& column, const ListTable& table, const Description& description, ListKind kind) {
    const Term& term = *column.term;
    if (kind == ListKind::Manholes)
        return useInManholeTable(term, description);
    if (kind == ListKind::Reaches && isManholeValue(term))
        return {As::WhichEnd};

    // In the row of a manhole, the "inlet" may be that of the manhole, and so the outlet of a reach.
    if (kind == ListKind::ManholeChain && isValueAtEnd(term) && !column.chosen && column.read.name != term.id)
        return {As::WhichEnd};

    if (const Field* field = findListOnlyField(term))
        return {As::Input, field};
    return useByMethod(column, table, description);
}

ColumnUse useOfColumn(const ListColumn& column, const ListTable& table, const Standard& standard, ListKind kind) {
    if (column.role == ListColumn::Role::Unknown)
        return {As::Unknown};

    const bool isName = column.term == &listName || column.rival == &listName;
    if (!column.chosen && column.heading != listName.id) {
        // With a remark in brackets, such as "Pipe (k)", the column may be more than a name.
        if (isName && !column.read.unit.empty())
            return {As::Unknown};
        if (isName || column.role == ListColumn::Role::Ignored)
            return {As::Label};
    }
    if (!column.term || namesReach(column.term) || column.term == &listMethod)
        return {As::Nothing};

    if (kind == ListKind::Pipes)
        return useByMethod(column, table, standard.description());
    return useInLine(column, table, lineDescription(standard), kind);
}

} // namespace

std::vector<ColumnUse> columnUses(const ListTable& table, const Standard& standard, ListKind kind) {
    std::vector<ColumnUse> uses;
    for (const ListColumn& column : table.columns())
        uses.push_back(useOfColumn(column, table, standard, kind));
    return uses;
}

} // namespace gradeline
