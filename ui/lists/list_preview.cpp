#include "ui/lists/list_preview.h"

#include "engine/documents/limits.h"
#include "engine/documents/project/edits.h"
#include "engine/documents/text/utf8.h"
#include "engine/documents/text/verdict_text.h"
#include "engine/documents/text/wording.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"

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

void ListPreview::add(const PipeList& list, const PipeRow& row, Voice voice) {
    constexpr qsizetype mostDefaults = 12;
    GridRow shown{.cells = {"✗ " + voice(Text::tr("No result"))}, .failed = !row.result};
    if (row.error) {
        faults += shown.tip = voice(row.error->message()).left(qsizetype{2} * limit::nameLength);
        for (const std::size_t column : row.badColumns)
            shown.marked += leadingColumns + static_cast<int>(column);
    }
    if (row.result) {
        voice = calculations.emplace_back(importedCalculation(list, row)).spokenBy(voice);
        shown.cells = {verdictSign(row.result->verdict()) + ' ' + answerText(*row.result, voice)};
        QStringList tips{verdictText(*row.result, voice)};
        auto unread = row.unreadColumns.begin();
        for (const Warning& warning : row.result->warnings) {
            tips += voice(warning.message);
            if (warning.id != warningId::unreadColumn)
                continue;
            const std::size_t column = unread++->column;
            shown.marked += leadingColumns + static_cast<int>(column);
            if (!doubtful.contains(column))
                doubts += tips.back();
            doubtful += column;
        }
        if (row.result->warns(warningId::differs)) {
            shown.cells.front() += " ≠";
            differs = true;
        }
        shown.tip = tips.join(u'\n');
        if (defaults.size() < mostDefaults)
            defaults += defaultsOf(*row.result, voice);
        defaults.removeDuplicates();
    }
    for (const std::string& cell : row.source.cells)
        shown.cells += toQt(cell).left(limit::nameLength);
    grid.rows += shown;
}

ListPreview ListPreview::of(PipeList& list, const Voice& voice, const Progress& progress) {
    ListPreview preview;
    preview.grid.headings = {voice(Text::tr("Results"))};
    const auto& columns = list.table().columns();
    for (std::size_t index = 0; index < columns.size(); ++index) {
        preview.grid.headings += toQt(columns[index].heading).simplified().left(limit::nameLength);
        if (const auto& fault = columns[index].fault) {
            preview.doubtful += index;
            preview.doubts += voice(fault->message());
        }
    }
    preview.grid.numeric.resize(preview.grid.headings.size());
    for (PipeRow row; list.next(row);) {
        preview.add(list, row, voice);
        if (!progress(static_cast<double>(preview.grid.rows.size()) / static_cast<double>(list.table().rowCount())))
            throw Error::file(Text::tr("Cancelled."));
    }
    return preview;
}

} // namespace gradeline
