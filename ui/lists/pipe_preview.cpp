#include "ui/lists/pipe_preview.h"

#include "engine/calculations/edits.h"
#include "engine/model/keys.h"
#include "engine/model/limits.h"
#include "engine/model/validation.h"
#include "engine/wording/utf8.h"
#include "engine/wording/verdict_text.h"
#include "engine/wording/wording.h"
#include "ui/look/ui_text.h"

namespace gradeline {
namespace {

/// The other columns of a row are kept as its notes.
Calculation importedCalculation(const PipeList& list, const PipeRow& row) {
    Calculation calculation = calculationOf(row.result.value(), row.typed);
    calculation.name = toQt(list.nameOf(row.source)).left(limit::nameLength);

    QStringList notes;
    const auto& columns = list.table().columns();
    for (std::size_t index = 0; index < std::min(columns.size(), row.source.cells.size()); ++index) {
        const Term* term = columns[index].term;
        const bool isImported = term && (namesReach(term) || term == &listMethod || row.typed.inputs.has(*term));
        const bool isOldResult = columns[index].role == ListColumn::Role::OldResult;
        if (!isImported && !isOldResult && !row.source.cells[index].empty())
            notes += toQt(columns[index].heading) + ": " + toQt(row.source.cells[index]);
    }
    calculation.notes = notes.join(u'\n').left(limit::notesLength);
    return calculation;
}

/// Returns the roughness, the series and the choices for which a row uses the defaults of its method.
QStringList describeRowDefaults(const Result& result, const Formatter& formatter) {
    const Description& description = result.standard->description();
    const auto isLeftOut = [&](const Term& term) {
        const Slot* slot = description.slotOf(term);
        if (!slot || result.inputs.has(term))
            return false;
        return &term == &key::series || !isGiven(*slot, result.inputs);
    };

    QList<ValueLine> lines = inputLines(result, formatter) + constantLines(result, formatter);
    for (const Term* term : description.assumed) {
        if (const auto value = result.values.si(*term))
            lines.prepend({term, formatter.measure({term, *value})});
    }

    QStringList defaults;
    for (const ValueLine& line : std::as_const(lines)) {
        if (isLeftOut(*line.term) && line.term != result.answer)
            defaults += formatter(named(line.term->label, line.value.toStdString()));
    }
    return defaults;
}

} // namespace

void PipePreview::addResult(const PipeList& list, const PipeRow& row, const Formatter& windowFormatter) {
    const Result& result = row.result.value();
    calculations.push_back(importedCalculation(list, row));
    const Formatter formatter = calculations.back().ownFormatter(windowFormatter);

    QString outcome = verdictSign(result.verdict()) + ' ' + answerText(result, formatter);
    if (result.warns(warningId::differs)) {
        outcome += " ≠";
        differs = true;
    }
    table.addRow(outcome, row.source);

    for (const UnreadColumn& unread : row.unreadColumns)
        table.addDoubt(unread.column, formatter(unread.message));

    QStringList tips{verdictText(result, formatter)};
    for (const Warning& warning : result.warnings) {
        tips += formatter(warning.message);
        if (warning.id == warningId::hiddenCells && !notes.contains(tips.back()))
            notes += tips.back();
    }
    table.grid.rows.back().tip = tips.join(u'\n');

    constexpr qsizetype maximumDefaults = 12;
    if (defaults.size() < maximumDefaults)
        defaults += describeRowDefaults(result, formatter);
    defaults.removeDuplicates();
}

void PipePreview::addFailure(const PipeRow& row, const Formatter& formatter) {
    table.addRow("✗ " + formatter(Text::tr("No result")), row.source);
    if (row.ownError)
        table.addFault(formatter(row.ownError->message()));

    for (const std::size_t column : row.badColumns)
        table.markCell(column);
    for (const UnreadColumn& unread : row.unreadColumns)
        table.addDoubt(unread.column, formatter(unread.message));
}

PipePreview PipePreview::of(PipeList& list, const Formatter& formatter, const Progress& progress) {
    PipePreview preview;
    ListPreview& table = preview.table;
    table = ListPreview::ofHeadings(list.table(), formatter(Text::tr("Results")), formatter);
    table.noteWithoutUnit(list.table(), list.columnsWithoutUnit());

    for (PipeRow row; list.next(row);) {
        if (row.result) {
            preview.addResult(list, row, formatter);
        } else if (!row.skipped.empty()) {
            table.addRow(Ui::tr("Skipped"), row.source);
            preview.notes += formatter(row.skipped);
        } else {
            preview.addFailure(row, formatter);
        }

        const double fractionDone =
            static_cast<double>(table.grid.rows.size()) / static_cast<double>(list.table().rowCount());
        if (!progress(fractionDone))
            throw Error::file(Text::tr("Cancelled."));
    }
    return preview;
}

} // namespace gradeline
