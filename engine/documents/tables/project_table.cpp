#include "engine/documents/tables/project_table.h"

#include "engine/documents/files/workbook_writer.h"
#include "engine/documents/lists/list_terms.h"
#include "engine/documents/text/verdict_text.h"
#include "engine/model/keys.h"
#include "engine/views/plotting.h"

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

Cell resultCell(const Term& column, const Result& result, const Voice& voice) {
    if (&column == &key::size)
        return result.pipe.name();
    if (&column == &checksColumn)
        return Message::verbatim(briefVerdict(result, voice).toStdString());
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
        row.cells.push_back(result ? resultCell(*column, *result, into.voice) : Cell());
    if (!result)
        row.cells.back() = Message(Text("✗ %1"), {Text::tr("No result")});
    return row;
}

QString designDigits(Measure measure, const Voice& voice) {
    const Unit& unit = voice.units.of(*measure.term);
    if (key::isLevel(*measure.term))
        return voice.value(measure);
    if (measure.term->kind == Kind::Number) // Of people
        return voice.fixed(measure.si, 0);
    const Kind kind = measure.term->kind;
    if (kind == Kind::Ratio || kind == Kind::Velocity || kind == Kind::Length)
        return voice.fixed(unit.fromSi(measure.si), 2);
    return voice.value(measure, kind == Kind::Flow ? 4 : 3);
}

} // namespace

QList<QStringList> PipeTable::texts() const {
    QList<QStringList> lines(1);
    for (const Term* column : table.columns) {
        const QString unit = isNumeric(column->kind) ? voice.unit(*column) : QString();
        lines.front() += (column->symbol.empty() ? voice(column->label) : voice.symbol(*column)) +
                         (unit.isEmpty() ? "" : "\n[" + unit + ']');
    }
    for (const Row& row : table.rows) {
        QStringList& line = lines.emplace_back();
        for (const Cell& cell : row.cells) {
            if (const auto* number = std::get_if<double>(&cell))
                line += designDigits({table.columns[static_cast<std::size_t>(line.size())], *number}, voice);
            else
                line += std::holds_alternative<Message>(cell) ? voice(std::get<Message>(cell)) : QStringLiteral("–");
        }
    }
    return lines;
}

std::vector<PipeTable> projectTables(const Project& project, const Catalogue& catalogue, const Voice& voice) {
    std::vector<PipeTable> tables;
    for (std::size_t index = 0; index < project.calculations.size(); ++index) {
        const Calculation& calculation = *project.calculations[index];
        const Family family = calculation.description().family;
        auto own = std::ranges::find(tables, familyName(family), &PipeTable::title);
        if (own == tables.end()) {
            own = tables.insert(own, {familyName(family), voice, {pipeColumns(family)}});
            own->voice.units = calculation.units;
            if (family == Family::Pressure) // These are the same for all mains
                own->voice.rewordings = calculation.description().rewordings;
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

QByteArray projectWorkbook(const std::vector<PipeTable>& tables) {
    WorkbookWriter book;
    for (const auto& [title, voice, table] : tables) {
        book.addSheet(voice(title), 1, table.columns.size());
        for (std::size_t column = 0; column < table.columns.size(); ++column) {
            const Term& term = *table.columns[column];
            const Unit& unit = voice.units.of(term);
            book.text(0, column, unit.reciprocal ? voice(term.label) + " [1:x]" : voice.heading(term),
                      {.heading = true});
            for (std::size_t row = 0; row < table.rows.size(); ++row) {
                const Cell& cell = table.rows[row].cells[column];
                if (const auto* number = std::get_if<double>(&cell))
                    book.number(row + 1, column, unit.fromSi(*number), {.decimals = 3});
                else if (const auto* words = std::get_if<Message>(&cell))
                    book.text(row + 1, column, voice(*words),
                              {.fill = table.rows[row].failed && &term == &checksColumn ? 0xF8D7C4U : 0U});
            }
        }
    }
    return book.finish();
}

} // namespace gradeline
