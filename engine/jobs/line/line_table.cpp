#include "engine/jobs/line/line_table.h"

#include "engine/files/csv.h"
#include "engine/lines/line_description.h"
#include "engine/lists/batch.h"
#include "engine/lists/list_terms.h"
#include "engine/model/verdict.h"
#include "engine/shared/pipe.h"
#include "engine/views/plotting.h"
#include "engine/wording/utf8.h"
#include "engine/wording/verdict_text.h"

#include <QHash>

namespace gradeline {
namespace {

constexpr Key<Duration> timeOfRain{"rain_duration", Text::tr("Duration"), key::inletTime.symbol, "min"};
constexpr Key<Intensity> intensityOfRain{"rain_intensity", key::intensity.label, key::intensity.symbol, "mm/h",
                                         "in/h",           Kind::Intensity};

/// Returns the term of the result that a column shows. The sums have ids of their own, because otherwise a list of
/// results would be summed once more when it is read.
const Term& sourceOf(const Term& column) {
    if (&column == &listKey::totalPopulation)
        return key::population;
    if (&column == &listKey::totalCatchment)
        return key::catchment;
    if (&column == &timeOfRain)
        return key::inletTime;
    if (&column == &intensityOfRain)
        return key::intensity;
    return column;
}

std::vector<const Term*> reachColumns(TableDetail detail) {
    std::vector<const Term*> columns{&key::from,
                                     &key::to,
                                     &key::length,
                                     &listKey::totalPopulation,
                                     &listKey::totalCatchment,
                                     &timeOfRain,
                                     &intensityOfRain,
                                     &key::flow,
                                     &key::size,
                                     &key::slope,
                                     &key::fullFlow,
                                     &key::fill,
                                     &key::velocity,
                                     &key::shearStress,
                                     &key::upstreamGround,
                                     &key::downstreamGround,
                                     &key::upstreamInvert,
                                     &key::downstreamInvert};

    if (detail == TableDetail::Everything) {
        columns.insert(columns.end(), {&key::diameter, &key::width, &key::height, &key::lowFlow, &key::fullVelocity,
                                       &key::flowRatio, &key::depth});
        columns.insert(columns.end(), reachResults.begin(), reachResults.end());
    }

    columns.push_back(&checksColumn);
    return columns;
}

Cell reachCell(const Term& column, const DesignedReach& reach, const Formatter& formatter) {
    if (&column == &key::from)
        return Message::verbatim(reach.from);
    if (&column == &key::to)
        return Message::verbatim(reach.to);

    if (!reach.result) {
        if (&column == &checksColumn)
            return Message(Text("✗ %1"), {Text::tr("No result")});
        if (const auto given = reach.value(column))
            return *given;
        return {};
    }

    if (&column == &checksColumn)
        return Message::verbatim(briefVerdict(*reach.result, formatter).toStdString());
    if (&column == &key::size)
        return reach.result->pipe.name();
    return cellOf(reach.result->values, sourceOf(column));
}

void addShapeAndSeries(CsvWriter& csv, const DesignedReach& reach) {
    std::string_view shape;
    std::string_view series;
    if (reach.result) {
        const Pipe& pipe = reach.result->pipe;
        shape = shapeTable().choiceOf(pipe.shape).id;
        if (pipe.size)
            series = pipe.series->id;
    }

    csv.text(shape);
    csv.text(series);
}

void addVerdict(CsvWriter& csv, const DesignedReach& reach, const Formatter& machine) {
    std::string verdict;
    VerdictIds ids;
    if (reach.result) {
        ids = collectVerdictIds(*reach.result);
        verdict = verdictId(reach.result->verdict());
    }

    std::string error;
    if (reach.error)
        error = machine(reach.error->message()).toStdString();

    csv.text(verdict);
    csv.text(ids.failed);
    csv.text(ids.unchecked);
    csv.text(ids.warnings);
    csv.text(error);
}

void addValue(CsvWriter& csv, const Term& column, const Cell& cell, const DesignedReach& reach,
              const Formatter& machine) {
    // A size is written as its number, and never by its name.
    const bool isSize = &column == &key::size;
    if (isSize && reach.result) {
        if (const auto size = reach.result->values.get(key::size)) {
            csv.number(*size);
            return;
        }
    }

    if (const auto* number = std::get_if<double>(&cell))
        csv.number(machine.units.of(column).fromSi(*number));
    else if (std::holds_alternative<Message>(cell) && !isSize)
        csv.text(machine(std::get<Message>(cell)).toStdString());
    else
        csv.text("");
}

/// Returns whether a line of a reach's verdict is listed among the findings of the whole line.
bool isFindingOfLine(const VerdictLine& line) {
    if (line.standing == VerdictLine::Standing::Note)
        return line.id == noteId::flowFromAbove || line.id == noteId::skippedRow;
    return line.standing != VerdictLine::Standing::Passed;
}

} // namespace

PipeTable lineTable(const DesignedLine& line, const Formatter& formatter, TableDetail detail) {
    PipeTable reaches{Text::tr("Reaches"), formatter, {}};
    reaches.table.rows.resize(line.reaches.size());
    for (const Term* column : reachColumns(detail)) {
        reaches.formatter.units.chosen.emplace(column->id, formatter.units.of(sourceOf(*column)).id);

        std::vector<Cell> cells;
        for (const DesignedReach& reach : line.reaches)
            cells.push_back(reachCell(*column, reach, formatter));
        if (std::ranges::all_of(cells, [](const Cell& cell) { return std::holds_alternative<std::monostate>(cell); }))
            continue;

        reaches.table.columns.push_back(column);
        for (std::size_t row = 0; row < cells.size(); ++row)
            reaches.table.rows[row].cells.push_back(std::move(cells[row]));
    }

    for (std::size_t row = 0; row < line.reaches.size(); ++row)
        reaches.table.rows[row].failed = !line.reaches[row].result || line.reaches[row].result->failedChecks() > 0;
    return reaches;
}

QByteArray lineCsv(const DesignedLine& line, const Formatter& machine, char separator, char decimalMark) {
    const auto [title, formatter, table] = lineTable(line, machine, TableDetail::Everything);
    const std::size_t values = table.columns.size() - 1; // The last column, that of the checks, is left out.

    CsvWriter csv(separator, decimalMark);
    for (std::size_t column = 0; column < values; ++column)
        csv.text(machineHeading(*table.columns[column], formatter.units.of(*table.columns[column])));
    for (const std::string_view heading :
         {"shape", "series", "verdict", "failed_checks", "not_checked", "warnings", "error"})
        csv.text(heading);
    csv.endRow();

    for (std::size_t row = 0; row < table.rows.size(); ++row) {
        const DesignedReach& reach = line.reaches[row];
        for (std::size_t column = 0; column < values; ++column)
            addValue(csv, *table.columns[column], table.rows[row].cells[column], reach, formatter);
        addShapeAndSeries(csv, reach);
        addVerdict(csv, reach, formatter);
        csv.endRow();
    }
    return QByteArray::fromStdString(std::string(CsvWriter::byteOrderMark) + csv.buffer());
}

QString lineText(const DesignedLine& line, const Formatter& formatter) {
    const Pipe* smallest = nullptr;
    const Pipe* largest = nullptr;
    for (const DesignedReach& reach : line.reaches) {
        if (!reach.result)
            continue;

        const Pipe& pipe = reach.result->pipe;
        if (!smallest || pipe.bore < smallest->bore)
            smallest = &pipe;
        if (!largest || pipe.bore > largest->bore)
            largest = &pipe;
    }

    QString text =
        formatter(Message(Text::tr("%n reach(es)", nullptr, 0), {key::size(static_cast<double>(line.reaches.size()))}));
    if (!smallest || !largest)
        return text;

    text += " · " + formatter(smallest->name());
    if (largest->bore != smallest->bore)
        text += " – " + formatter(largest->name());
    return text;
}

QString reachNames(const DesignedLine& line, const std::vector<std::size_t>& reaches, const Formatter& formatter) {
    if (reaches.size() == line.reaches.size() && reaches.size() > 1)
        return formatter(Text::tr("All reaches"));

    constexpr std::size_t maximumNamed = 6;
    QStringList names;
    for (const std::size_t index : std::span(reaches).first(std::min(reaches.size(), maximumNamed)))
        names += toQt(line.reaches[index].name());

    QString text = names.join(QStringLiteral(", "));
    if (reaches.size() > maximumNamed)
        text += QStringLiteral(" (+%1)").arg(reaches.size() - maximumNamed);
    return text;
}

QList<LineFinding> lineFindings(const DesignedLine& line, const Formatter& formatter) {
    QList<LineFinding> findings;
    QHash<QString, qsizetype> indexByText;
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        const auto& result = line.reaches[index].result;
        if (!result)
            continue;

        for (const VerdictLine& own : verdictLines(*result, formatter)) {
            if (!isFindingOfLine(own))
                continue;

            const QString text = own.sign() + lineText(own, formatter);
            if (!indexByText.contains(text)) {
                indexByText.insert(text, findings.size());
                findings.append({own, {}});
            }
            findings[indexByText.value(text)].reaches.push_back(index);
        }
    }

    std::ranges::stable_sort(findings, {}, [](const LineFinding& finding) { return finding.line.standing; });
    return findings;
}

} // namespace gradeline
