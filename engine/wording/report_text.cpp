#include "engine/wording/report_text.h"

#include "engine/model/standard.h"
#include "engine/wording/table_text.h"
#include "engine/wording/verdict_text.h"
#include "engine/wording/wording.h"

namespace gradeline {
namespace {

QString valueSection(Text title, const QList<ValueLine>& lines, const Formatter& formatter) {
    QList<QStringList> rows;
    for (const ValueLine& line : lines)
        rows.append({formatter(line.term->label), formatter.symbol(*line.term), line.value});
    return '\n' + formatter(title) + '\n' + alignedText(rows);
}

/// A chart cannot be drawn in text, so a view without a table lists about ten points of each named curve.
QString curvesText(const Chart& chart, const Formatter& formatter) {
    QList<QStringList> rows{{{}, formatter.heading(*chart.x.term), formatter.heading(*chart.y.term)}};
    const auto addPoint = [&](const Message& name, const Point& point) {
        rows.append(
            {formatter(name), formatter.value({chart.x.term, point.x}), formatter.value({chart.y.term, point.y})});
    };

    for (const auto* curves : {&chart.backdrop, &chart.curves}) {
        for (const Curve& curve : *curves) {
            const bool isNamedCurve = curve.stroke <= Stroke::Fourth;
            if (!isNamedCurve)
                continue;

            const std::size_t stride = 1 + curve.points.size() / 11;
            for (std::size_t index = 0; index < curve.points.size(); index += stride)
                addPoint(index == 0 ? curve.name : Message(), curve.points[index]);
        }
    }

    for (const Marker& marker : chart.markers)
        addPoint(marker.name, marker.at);
    return alignedText(rows, {false, true, true});
}

QString figureText(const NamedFigure& named, const Formatter& formatter) {
    const Figure& figure = named.figure;
    QString text = '\n' + formatter(named.view->title) + '\n';
    if (figure.chart && figure.tables.empty())
        text += curvesText(*figure.chart, formatter);

    for (const Table& table : figure.tables) {
        if (&table != &figure.tables.front())
            text += '\n';
        text += alignedText(tableText(table, formatter), numericColumns(table));
    }

    for (const Message& note : figure.allNotes())
        text += "  " + formatter(note) + '\n';
    return text;
}

} // namespace

QString alignedText(const QList<QStringList>& rows, const QList<bool>& flushRight) {
    QList<qsizetype> widths;
    for (const QStringList& row : rows) {
        widths.resize(std::max(widths.size(), row.size()));
        for (qsizetype column = 0; column < row.size(); ++column)
            widths[column] = std::max(widths[column], row[column].size());
    }

    QString text;
    for (const QStringList& row : rows) {
        for (qsizetype column = 0; column < row.size(); ++column) {
            text += "  ";
            if (flushRight.value(column))
                text += row[column].rightJustified(widths[column]);
            else
                text += row[column].leftJustified(widths[column]);
        }

        while (text.endsWith(u' '))
            text.chop(1);
        text += u'\n';
    }
    return text;
}

QString resultReport(const Result& result, const QString& summary, const std::vector<NamedFigure>& figures,
                     const Formatter& formatter) {
    QString text =
        formatter(result.standard->description().name) + '\n' + answerText(result, formatter) + '\n' + summary;
    text += QStringLiteral(" · ") + verdictWithWarnings(result, formatter) + '\n';

    text += valueSection(Text::tr("Inputs and constants"),
                         inputLines(result, formatter) + constantLines(result, formatter), formatter);
    text += valueSection(Text::tr("Results"), resultLines(result, formatter), formatter);

    text += '\n' + formatter(Text::tr("Checks")) + '\n';
    for (const VerdictLine& line : verdictLines(result, formatter))
        text += "  " + line.sign() + ' ' + lineText(line, formatter) + '\n';

    for (const NamedFigure& figure : figures)
        text += figureText(figure, formatter);
    return text.replace(u'\u00A0', u' ');
}

} // namespace gradeline
