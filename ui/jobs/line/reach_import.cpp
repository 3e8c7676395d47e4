#include "ui/jobs/line/reach_import.h"

#include "engine/files/safe_file.h"
#include "engine/model/limits.h"
#include "engine/wording/utf8.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"

namespace gradeline {
namespace {

ListRow pastedRow(const QString& line) {
    QChar separator = u',';
    if (line.contains(u'\t'))
        separator = u'\t';
    else if (line.contains(u';'))
        separator = u';';

    ListRow row;
    for (const QString& cell : line.split(separator))
        row.cells.push_back(cell.trimmed().toStdString());
    return row;
}

bool hasWordAboveNumber(const ListRow& upper, const ListRow& lower) {
    for (std::size_t column = 0; column < lower.cells.size(); ++column) {
        if (!upper.cell(column).empty() && holdsNumber(lower.cells[column]))
            return true;
    }
    return false;
}

} // namespace

bool hasReachHeadings(const QString& text) {
    constexpr qsizetype maximumHeadingLines = 5;
    const QStringList lines = text.split(u'\n', Qt::SkipEmptyParts).mid(0, maximumHeadingLines + 1);

    for (qsizetype index = 0; index + 1 < lines.size(); ++index) {
        const ListRow row = pastedRow(lines[index]);
        if (std::ranges::any_of(row.cells, [](const std::string& cell) { return holdsNumber(cell); }))
            return false;

        if (countKnownHeadings(row, lineVocabulary(), {}) >= 2)
            return true;
        if (row.cells.size() >= 2 && hasWordAboveNumber(row, pastedRow(lines[index + 1])))
            return true;
    }
    return false;
}

void pasteReaches(Document& document, const QString& text, ReachImportDialog::Placing placing, QWidget* parent) {
    ReachImportDialog dialog(document, text.toUtf8(), placing, parent);
    dialog.refresh();
    if (dialog.canImportWithoutReview())
        dialog.accept();
    else
        dialog.exec();
}

void askAndImportReaches(Document& document, QWidget* parent) {
    const QString path = askToOpen(parent, listFileType());
    if (path.isEmpty())
        return;

    runAndShowErrors(parent, document.formatter(), [&] {
        ReachImportDialog dialog(document, loadFile(path, limit::projectMegabytes), ReachImportDialog::Placing::Replace,
                                 parent);
        dialog.refresh();
        dialog.exec();
    });
}

} // namespace gradeline
