#include "engine/project/project_table.h"

#include "engine/lists/list_terms.h"
#include "engine/model/keys.h"
#include "engine/views/plotting.h"
#include "engine/wording/verdict_text.h"

#include <algorithm>

namespace gradeline {
namespace {

constexpr Term wallColumn{"wall_roughness", Kind::Choice, key::roughness.label};

std::vector<const Term*> pipeColumns(Family family) {
    if (family == Family::Pressure)
        return {&listName,      &listMethod,    &key::length,   &key::flow,      &key::size,   &wallColumn,
                &key::velocity, &key::gradient, &key::headLoss, &key::totalHead, &checksColumn};
    return {&listName,    &listMethod,    &key::length,      &key::flow,           &key::size,
            &key::slope,  &wallColumn,    &key::fullFlow,    &key::fullVelocity,   &key::flowRatio,
            &key::fill,   &key::velocity, &key::shearStress, &key::upstreamInvert, &key::downstreamInvert,
            &checksColumn};
}

Cell resultCell(const Term& column, const Result& result, const Formatter& formatter) {
    if (&column == &key::size)
        return result.pipe.name();
    if (&column == &checksColumn)
        return Message::verbatim(briefVerdict(result, formatter).toStdString());
    if (&column != &wallColumn)
        return cellOf(result.values, column);
    const auto& assumed = result.standard->description().assumed;
    if (result.material && result.family() == Family::Pressure)
        return Message(result.material->label);
    const auto value = assumed.empty() ? std::nullopt : result.values.si(*assumed.front());
    return value ? Cell(valueTag({assumed.front(), *value})) : Cell();
}

Row pipeRow(const Message& name, const Calculation& calculation, const std::optional<Result>& result,
            const PipeTable& into) {
    Row row{{name, Message(calculation.description().name)}, !result || result->failedChecks() > 0};
    for (const Term* column : std::span(into.table.columns).subspan(row.cells.size()))
        row.cells.push_back(result ? resultCell(*column, *result, into.formatter) : Cell());
    if (!result)
        row.cells.back() = Message(Text("✗ %1"), {Text::tr("No result")});
    return row;
}

} // namespace

std::vector<PipeTable> projectTables(const Project& project, const Catalogue& catalogue, const Formatter& formatter) {
    std::vector<PipeTable> tables;
    for (std::size_t index = 0; index < project.calculations.size(); ++index) {
        const Calculation& calculation = *project.calculations[index];
        const Family family = calculation.description().family;
        auto own = std::ranges::find(tables, familyName(family), &PipeTable::title);
        if (own == tables.end()) {
            own = tables.insert(own, {familyName(family), formatter, {pipeColumns(family)}});
            own->formatter.units = calculation.units;
            if (family == Family::Pressure) // These are the same for all mains
                own->formatter.rewordings = calculation.description().rewordings;
        }
        const Outcome outcome = evaluate(calculation, catalogue);
        if (!outcome.line) {
            own->table.rows.push_back(pipeRow(project.nameOf(index), calculation, outcome.result, *own));
            continue;
        }
        for (const DesignedReach& reach : outcome.line->reaches)
            own->table.rows.push_back(
                pipeRow({Text("%1, %2"), {project.nameOf(index), reach.name()}}, calculation, reach.result, *own));
    }
    return tables;
}

} // namespace gradeline
