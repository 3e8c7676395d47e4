#include "engine/project/project_table.h"

#include "engine/calculations/job_kind.h"

#include <algorithm>

namespace gradeline {
namespace {

Row summaryRow(const Message& name, const Calculation& calculation, const Result* result, const PipeTable& summary) {
    Row row{{name, Message(calculation.description().name)}, !result || result->failedChecks() > 0};
    const std::span columnsOfResults = std::span(summary.table.columns).subspan(row.cells.size());

    if (!result) {
        row.cells.resize(summary.table.columns.size());
        row.cells.back() = Message(Text("✗ %1"), {Text::tr("No result")});
        return row;
    }

    for (const Term* column : columnsOfResults)
        row.cells.push_back(calculation.kind->summaryCell(*column, *result, summary.formatter));
    return row;
}

} // namespace

std::vector<PipeTable> projectTables(const Project& project, const Catalogue& catalogue, const Formatter& formatter) {
    std::vector<PipeTable> tables;
    for (std::size_t index = 0; index < project.calculations.size(); ++index) {
        const Calculation& calculation = *project.calculations[index];
        auto summary = std::ranges::find(tables, calculation.kind->category(), &PipeTable::title);
        if (summary == tables.end())
            summary = tables.insert(summary, calculation.kind->emptySummary(calculation, formatter));

        const Outcome outcome = evaluate(calculation, catalogue);
        for (const PartResult& part : outcome.allParts()) {
            Message name = project.nameOf(index);
            if (!part.name.empty())
                name = {Text("%1, %2"), {name, part.name}};
            summary->table.rows.push_back(summaryRow(name, calculation, part.result, *summary));
        }
    }
    return tables;
}

} // namespace gradeline
