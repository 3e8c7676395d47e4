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

/// The sums have ids of their own, or a list of results would be summed once more when it is read.
const Term& sourceOf(const Term& column) {
    constexpr std::array<std::pair<const Term*, const Term*>, 4> sums{{{&listKey::totalPopulation, &key::population},
                                                                       {&listKey::totalCatchment, &key::catchment},
                                                                       {&timeOfRain, &key::inletTime},
                                                                       {&intensityOfRain, &key::intensity}}};
    const auto* found = std::ranges::find(sums, &column, &std::pair<const Term*, const Term*>::first);
    return found == sums.end() ? column : *found->second;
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
    if (&column == &key::from || &column == &key::to)
        return Message::verbatim(&column == &key::from ? reach.from : reach.to);
    if (&column == &checksColumn)
        return reach.result ? Message::verbatim(briefVerdict(*reach.result, formatter).toStdString())
                            : Message(Text("✗ %1"), {Text::tr("No result")});
    if (!reach.result) {
        const auto given = reach.value(column);
        return given ? Cell(*given) : Cell();
    }
    return &column == &key::size ? Cell(reach.result->pipe.name()) : cellOf(reach.result->values, sourceOf(column));
}

void addVerdict(CsvWriter& csv, const DesignedReach& reach, const Formatter& machine) {
    const VerdictIds ids = reach.result ? verdictIdsOf(*reach.result) : VerdictIds();
    csv.text(reach.result ? verdictId(reach.result->verdict()) : "");
    csv.text(ids.failed);
    csv.text(ids.unchecked);
    csv.text(ids.warnings);
    csv.text(reach.error ? machine(reach.error->message()).toStdString() : std::string());
}

void addValue(CsvWriter& csv, const Term& column, const Cell& cell, const DesignedReach& reach,
              const Formatter& machine) {
    const auto size = &column == &key::size && reach.result ? reach.result->values.get(key::size) : std::nullopt;
    if (size)
        csv.number(*size);
    else if (const auto* number = std::get_if<double>(&cell))
        csv.number(machine.units.of(column).fromSi(*number));
    else
        csv.text(std::holds_alternative<Message>(cell) && &column != &key::size
                     ? machine(std::get<Message>(cell)).toStdString()
                     : std::string());
}

} // namespace

PipeTable lineTable(const DesignedLine& line, const Formatter& formatter, TableDetail detail) {
    PipeTable made{Text::tr("Reaches"), formatter, {}};
    made.table.rows.resize(line.reaches.size());
    for (const Term* column : reachColumns(detail)) {
        made.formatter.units.chosen.emplace(column->id, formatter.units.of(sourceOf(*column)).id);
        std::vector<Cell> cells;
        for (const DesignedReach& reach : line.reaches)
            cells.push_back(reachCell(*column, reach, formatter));
        if (std::ranges::all_of(cells, [](const Cell& cell) { return std::holds_alternative<std::monostate>(cell); }))
            continue;
        made.table.columns.push_back(column);
        for (std::size_t row = 0; row < cells.size(); ++row)
            made.table.rows[row].cells.push_back(std::move(cells[row]));
    }
    for (std::size_t row = 0; row < line.reaches.size(); ++row)
        made.table.rows[row].failed = !line.reaches[row].result || line.reaches[row].result->failedChecks() > 0;
    return made;
}

QByteArray lineCsv(const DesignedLine& line, const Formatter& machine, char separator, char decimalMark) {
    const auto [title, formatter, table] = lineTable(line, machine, TableDetail::Everything);
    const std::size_t values = table.columns.size() - 1;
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
        csv.text(reach.result ? shapeTable().choiceOf(reach.result->pipe.shape).id : "");
        csv.text(reach.result && reach.result->pipe.size ? reach.result->pipe.series->id : "");
        addVerdict(csv, reach, formatter);
        csv.endRow();
    }
    return QByteArray::fromStdString(std::string(CsvWriter::byteOrderMark) + csv.buffer());
}

QString lineText(const DesignedLine& line, const Formatter& formatter) {
    const Pipe* least = nullptr;
    const Pipe* most = nullptr;
    for (const DesignedReach& reach : line.reaches) {
        const Pipe* pipe = reach.result ? &reach.result->pipe : nullptr;
        least = pipe && (!least || pipe->bore < least->bore) ? pipe : least;
        most = pipe && (!most || pipe->bore > most->bore) ? pipe : most;
    }
    QString text =
        formatter(Message(Text::tr("%n reach(es)", nullptr, 0), {key::size(static_cast<double>(line.reaches.size()))}));
    if (least)
        text += " · " + formatter(least->name()) +
                (most->bore == least->bore ? QString() : " – " + formatter(most->name()));
    return text;
}

QString reachNames(const DesignedLine& line, const std::vector<std::size_t>& reaches, const Formatter& formatter) {
    constexpr std::size_t most = 6;
    if (reaches.size() == line.reaches.size() && reaches.size() > 1)
        return formatter(Text::tr("All reaches"));
    QStringList names;
    for (const std::size_t index : std::span(reaches).first(std::min(reaches.size(), most)))
        names += toQt(line.reaches[index].name());
    return names.join(QStringLiteral(", ")) +
           (reaches.size() > most ? QStringLiteral(" (+%1)").arg(reaches.size() - most) : QString());
}

QList<LineFinding> lineFindings(const DesignedLine& line, const Formatter& formatter) {
    using Standing = VerdictLine::Standing;
    QList<LineFinding> findings;
    QHash<QString, qsizetype> places;
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        const auto& result = line.reaches[index].result;
        for (const VerdictLine& own : result ? verdictLines(*result, formatter) : QList<VerdictLine>()) {
            if (own.standing == Standing::Passed ||
                (own.standing == Standing::Note && own.id != noteId::flowFromAbove && own.id != noteId::skippedRow))
                continue;
            const QString text = own.sign() + lineText(own, formatter);
            if (!places.contains(text)) {
                places.insert(text, findings.size());
                findings.append({own, {}});
            }
            findings[places.value(text)].reaches.push_back(index);
        }
    }
    std::ranges::stable_sort(findings, {}, [](const LineFinding& finding) { return finding.line.standing; });
    return findings;
}

} // namespace gradeline
