#include "ui/jobs/line/reach_preview.h"

#include "engine/lists/list_terms.h"
#include "engine/lists/unread_column.h"
#include "engine/wording/utf8.h"
#include "ui/look/ui_text.h"

#include <map>

namespace gradeline {
namespace {

void addReachRow(ListPreview& preview, const ListedReach& reach, const Voice& voice) {
    preview.addRow(toQt(reach.from) + " → " + toQt(reach.to), reach.source);

    if (const auto error = errorBesideUnits(reach.cells.faults))
        preview.addFault(voice(error->message()));
    for (const RowFault& fault : reach.cells.faults) {
        if (fault.column)
            preview.markCell(*fault.column);
    }
    for (const UnreadColumn& unread : reach.unreadColumns)
        preview.addDoubt(unread.column, voice(unread.message));
}

/// Adds a row that describes only a manhole, or that sums other rows up.
void addOtherRow(ListPreview& preview, const ListMethod& method, const ListRow& row, const Voice& voice) {
    if (!noteOfTotalsRow(row).empty()) {
        preview.addRow(Ui::tr("Skipped"), row);
        return;
    }

    preview.addRow(toQt(nameOfManhole(method.table(), row)), row);
    for (const UnreadColumn& unread : unreadNumbers(method, row))
        preview.addDoubt(unread.column, voice(unread.message));
}

/// `reaches` are those that this table describes.
ListPreview previewOfTable(ListTable& table, const ListMethod& method, const std::vector<ListedReach>& reaches,
                           const Voice& voice) {
    const Term& subject = method.kind() == ListKind::Manholes ? listKey::manhole : listName;
    ListPreview preview = ListPreview::ofHeadings(table, voice(subject.label), voice);
    preview.noteWithoutUnit(table, method.columnsWithoutUnit());

    std::map<std::size_t, const ListedReach*> reachOfLine;
    for (const ListedReach& reach : reaches)
        reachOfLine[reach.source.line] = &reach;

    table.rewind();
    for (ListRow row; table.next(row);) {
        if (reachOfLine.contains(row.line))
            addReachRow(preview, *reachOfLine[row.line], voice);
        else
            addOtherRow(preview, method, row, voice);
    }
    return preview;
}

} // namespace

ReachPreview ReachPreview::of(const LineList& list, const Voice& voice) {
    ReachPreview preview;
    const LineTables& tables = list.tables();
    preview.reaches = previewOfTable(*tables.reaches, list.method(), list.reaches(), voice);
    if (list.manholeMethod())
        preview.manholes = previewOfTable(*tables.manholes, *list.manholeMethod(), {}, voice);

    for (const Error& fault : tables.missingColumns())
        preview.problems += voice(fault.message());

    for (const Message& note : list.skippedRows())
        preview.notes += voice(note);
    for (const ListedReach& reach : list.reaches()) {
        for (const Warning& warning : reach.cells.twice.remarks.warnings) {
            if (warning.id != warningId::unreadColumn)
                preview.notes += voice(warning.message);
        }
    }
    preview.notes.removeDuplicates();
    return preview;
}

} // namespace gradeline
