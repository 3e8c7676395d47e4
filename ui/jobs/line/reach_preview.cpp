#include "ui/jobs/line/reach_preview.h"

#include "engine/lists/list_terms.h"
#include "engine/lists/unread_column.h"
#include "engine/wording/utf8.h"
#include "ui/look/ui_text.h"

#include <map>

namespace gradeline {
namespace {

void addReachRow(ListPreview& preview, const ListedReach& reach, const Formatter& formatter) {
    preview.addRow(toQt(reach.from) + " → " + toQt(reach.to), reach.source);

    if (const auto error = errorBesideUnits(reach.cells.faults))
        preview.addFault(formatter(error->message()));
    for (const RowFault& fault : reach.cells.faults) {
        if (fault.column)
            preview.markCell(*fault.column);
    }
    for (const UnreadColumn& unread : reach.unreadColumns)
        preview.addDoubt(unread.column, formatter(unread.message));
}

/// Adds a row that describes only a manhole, or that sums other rows up.
void addOtherRow(ListPreview& preview, const ListMethod& method, const ListRow& row, const Formatter& formatter) {
    if (!noteOfTotalsRow(row).empty()) {
        preview.addRow(Ui::tr("Skipped"), row);
        return;
    }

    preview.addRow(toQt(nameOfManhole(method.table(), row)), row);
    for (const UnreadColumn& unread : unreadNumbers(method, row))
        preview.addDoubt(unread.column, formatter(unread.message));
}

/// `reaches` are those that this table describes.
ListPreview previewOfTable(ListTable& table, const ListMethod& method, const std::vector<ListedReach>& reaches,
                           const Formatter& formatter) {
    const Term& subject = method.kind() == ListKind::Manholes ? listKey::manhole : listName;
    ListPreview preview = ListPreview::ofHeadings(table, formatter(subject.label), formatter);
    preview.noteWithoutUnit(table, method.columnsWithoutUnit());

    std::map<std::size_t, const ListedReach*> reachOfLine;
    for (const ListedReach& reach : reaches)
        reachOfLine[reach.source.line] = &reach;

    table.rewind();
    for (ListRow row; table.next(row);) {
        if (reachOfLine.contains(row.line))
            addReachRow(preview, *reachOfLine[row.line], formatter);
        else
            addOtherRow(preview, method, row, formatter);
    }
    return preview;
}

} // namespace

ReachPreview ReachPreview::of(const LineList& list, const Formatter& formatter) {
    ReachPreview preview;
    const LineTables& tables = list.tables();
    preview.reaches = previewOfTable(*tables.reaches, list.method(), list.reaches(), formatter);
    if (list.manholeMethod())
        preview.manholes = previewOfTable(*tables.manholes, *list.manholeMethod(), {}, formatter);

    for (const Error& fault : tables.missingColumns())
        preview.problems += formatter(fault.message());

    for (const Message& note : list.skippedRows())
        preview.notes += formatter(note);
    for (const ListedReach& reach : list.reaches()) {
        for (const Warning& warning : reach.cells.redundant.remarks.warnings) {
            if (warning.id != warningId::unreadColumn)
                preview.notes += formatter(warning.message);
        }
    }
    preview.notes.removeDuplicates();
    return preview;
}

} // namespace gradeline
