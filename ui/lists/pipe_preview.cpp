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
        const bool taken = term && (namesReach(term) || term == &listMethod || row.typed.inputs.has(*term));
        if (!taken && columns[index].role != ListColumn::Role::OldResult && !row.source.cells[index].empty())
            notes += toQt(columns[index].heading) + ": " + toQt(row.source.cells[index]);
    }
    calculation.notes = notes.join(u'\n').left(limit::notesLength);
    return calculation;
}

/// The roughness, the series and the choices that a row leaves to its method.
QStringList defaultsOf(const Result& result, const Voice& voice) {
    const Description& description = result.standard->description();
    const auto isLeftOut = [&](const Term& term) {
        const Slot* slot = description.slotOf(term);
        return slot && !result.inputs.has(term) && (&term == &key::series || !isGiven(*slot, result.inputs));
    };
    QList<ValueLine> lines = inputLines(result, voice) + constantLines(result, voice);
    for (const Term* term : description.assumed) {
        if (const auto value = result.values.si(*term))
            lines.prepend({term, voice.measure({term, *value})});
    }
    QStringList defaults;
    for (const ValueLine& line : std::as_const(lines)) {
        if (isLeftOut(*line.term) && line.term != result.answer)
            defaults += voice(named(line.term->label, line.value.toStdString()));
    }
    return defaults;
}

} // namespace

void PipePreview::addResult(const PipeList& list, const PipeRow& row, const Voice& windowVoice) {
    const Result& result = row.result.value();
    const Voice voice = calculations.emplace_back(importedCalculation(list, row)).spokenBy(windowVoice);

    QString outcome = verdictSign(result.verdict()) + ' ' + answerText(result, voice);
    if (result.warns(warningId::differs)) {
        outcome += " ≠";
        differs = true;
    }
    table.addRow(outcome, row.source);

    for (const UnreadColumn& unread : row.unreadColumns)
        table.addDoubt(unread.column, voice(unread.message));

    QStringList tips{verdictText(result, voice)};
    for (const Warning& warning : result.warnings) {
        tips += voice(warning.message);
        if (warning.id == warningId::hiddenCells && !notes.contains(tips.back()))
            notes += tips.back();
    }
    table.grid.rows.back().tip = tips.join(u'\n');

    constexpr qsizetype mostDefaults = 12;
    if (defaults.size() < mostDefaults)
        defaults += defaultsOf(result, voice);
    defaults.removeDuplicates();
}

PipePreview PipePreview::of(PipeList& list, const Voice& voice, const Progress& progress) {
    PipePreview preview;
    ListPreview& table = preview.table;
    table = ListPreview::ofHeadings(list.table(), voice(Text::tr("Results")), voice);
    table.noteWithoutUnit(list.table(), list.columnsWithoutUnit());

    for (PipeRow row; list.next(row);) {
        if (row.result) {
            preview.addResult(list, row, voice);
        } else if (!row.skipped.empty()) {
            table.addRow(Ui::tr("Skipped"), row.source);
            preview.notes += voice(row.skipped);
        } else {
            table.addRow("✗ " + voice(Text::tr("No result")), row.source);
            if (row.ownError)
                table.addFault(voice(row.ownError->message()));
            for (const std::size_t column : row.badColumns)
                table.markCell(column);
            for (const UnreadColumn& unread : row.unreadColumns)
                table.addDoubt(unread.column, voice(unread.message));
        }

        if (!progress(static_cast<double>(table.grid.rows.size()) / static_cast<double>(list.table().rowCount())))
            throw Error::file(Text::tr("Cancelled."));
    }
    return preview;
}

} // namespace gradeline
