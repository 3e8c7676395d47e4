#include "engine/jobs/line/line_report.h"

#include "engine/jobs/line/line_table.h"
#include "engine/wording/report_text.h"
#include "engine/wording/table_text.h"

namespace gradeline {

QString lineReport(const DesignedLine& line, const Formatter& formatter) {
    const PipeTable reaches = lineTable(line, formatter, TableDetail::Paper);

    // The second line of each heading goes into a row of its own.
    QList<QStringList> rows = reaches.texts();
    rows.insert(1, QStringList());
    for (QString& heading : rows.front()) {
        rows[1] += heading.section(u'\n', 1);
        heading = heading.section(u'\n', 0, 0);
    }

    QString text = formatter(line.standard->description().name) + '\n';
    text += lineText(line, formatter) + " · " + verdictWithWarnings(line.verdict.all, formatter) + "\n\n";
    text += alignedText(rows, numericColumns(reaches.table));

    const QList<LineFinding> findings = lineFindings(line, formatter);
    if (!findings.isEmpty())
        text += '\n';
    for (const LineFinding& finding : findings)
        text += "  " + finding.line.sign() + ' ' + reachNames(line, finding.reaches, formatter) + " · " +
                lineText(finding.line, formatter) + '\n';

    return text.replace(u'\u00A0', u' ');
}

std::string lineJson(const DesignedLine& line, const Formatter& machine, const std::vector<JsonExtra>& extras,
                     const LineList* list) {
    std::string json;
    for (std::size_t index = 0; index < line.reaches.size(); ++index) {
        const DesignedReach& reach = line.reaches[index];
        std::vector<JsonExtra> names = extras;
        names.insert(names.end(), {{"from", reach.from}, {"to", reach.to}});

        if (reach.result) {
            appendResultJson(json, *reach.result, machine, {}, names);
        } else if (list) {
            const Error located = list->located(index, reach.error.value());
            appendErrorJson(json, located, machine, list->reaches()[index].source.line, names);
        } else {
            appendErrorJson(json, reach.error.value(), machine, 0, names);
        }
    }
    return json;
}

} // namespace gradeline
