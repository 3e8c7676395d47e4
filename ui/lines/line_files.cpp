#include "ui/lines/line_files.h"

#include "engine/documents/files/safe_file.h"
#include "engine/documents/limits.h"
#include "engine/documents/line_lists/line_list.h"
#include "engine/documents/lines/line_export.h"
#include "engine/documents/text/error_text.h"
#include "engine/documents/text/utf8.h"
#include "engine/sewers/design_flow.h"
#include "ui/common/dialogs.h"
#include "ui/common/ui_text.h"

#include <QBuffer>
#include <QMessageBox>

namespace gradeline {
namespace {

/// A length or a level without a unit takes that of the table. A slope or a flow could be meant in several.
ListOptions withShownUnits(QIODevice& device, const UnitChoice& units) {
    const ListTable table(device, lineVocabulary());
    ListOptions options;
    for (const ListColumn& column : table.columns()) {
        if (column.term && !column.unit && (column.term == &key::length || key::isLevel(*column.term)))
            options.columns.push_back({'#' + std::to_string(&column - table.columns().data() + 1), column.term,
                                       std::string(units.of(*column.term).id)});
    }
    device.seek(0);
    return options;
}

bool goesOnWithout(const QStringList& unread, QWidget* parent) {
    QMessageBox question(QMessageBox::Warning, Ui::tr("Import…").remove(u'…'), unread.join(u'\n'),
                         QMessageBox::Ignore | QMessageBox::Cancel, parent);
    question.setTextFormat(Qt::PlainText);
    question.setInformativeText(
        Ui::tr("If such a column is a flow or a level, cancel and give it the heading that it has in the table."));
    return question.exec() == QMessageBox::Ignore;
}

} // namespace

bool hasReachHeadings(const QString& text) {
    const QString first = text.trimmed().section(u'\n', 0, 0);
    ListRow row;
    for (const QString& cell : first.split(first.contains(u'\t') ? u'\t' : first.contains(u';') ? u';' : u','))
        row.cells.push_back(cell.trimmed().toStdString());
    return text.trimmed().contains(u'\n') && knownHeadings(row, lineVocabulary(), {}) >= 2 &&
           std::ranges::none_of(row.cells, [](const std::string& cell) { return holdsNumber(cell); });
}

void importReaches(Document& document, QByteArray list, bool append, QWidget* parent) {
    reportingErrors(parent, document.voice(), [&] {
        const Calculation& present = document.calculation();
        QBuffer device(&list);
        device.open(QIODevice::ReadOnly);
        std::vector<Error> halfTyped;
        const ListOptions reading = withShownUnits(device, present.units);
        const Inputs common = activeInputs(present, halfTyped);
        const LineList read(device, *present.standard, {withoutLoad(common), {}}, document.catalogue(), reading,
                            present.units.system);
        if (const auto fault = read.firstFault())
            throw Error(Error::Cause::Input, {}, fault->message());
        QStringList unread;
        for (const Message& message : read.unreadColumns())
            unread += document.voice()(message);
        if (!unread.isEmpty() && !goesOnWithout(unread, parent))
            return;
        document.edit([&](Calculation& line) {
            const std::vector<SharedRow>& rows = read.calculation().reaches.value();
            if (!append)
                line.reaches.emplace();
            line.reaches.value().insert(line.reaches->end(), rows.begin(), rows.end());
            if (line.reaches->size() > mostReaches)
                throw tooManyReaches();
            for (const auto& [id, unit] : read.calculation().units.chosen)
                line.units.chosen.insert_or_assign(id, unit);
            line.notes = (line.notes + u'\n' + unread.join(u'\n')).trimmed().left(limit::notesLength);
        });
    });
}

void askAndImportReaches(Document& document, QWidget* parent) {
    if (const QString path = askToOpen(parent, listFileType()); !path.isEmpty())
        reportingErrors(parent, document.voice(),
                        [&] { importReaches(document, loadFile(path, limit::projectMegabytes), false, parent); });
}

void askAndExportLine(const Document& document, QWidget* parent) {
    const Voice& voice = document.voice();
    if (!document.calculation().reaches)
        return;
    if (!document.outcome().line) {
        showError(parent, errorText(document.outcome().errors.front(), voice, &document.calculation().description()));
        return;
    }
    const QList<FileType> types{{Ui::tr("Excel workbook"), "xlsx"},
                                {"CSV", "csv"},
                                {Ui::tr("Long section as DXF"), "dxf"},
                                {Ui::tr("Input file for SWMM"), "inp"}};
    const QString name = voice(document.project().nameOf(document.index()));
    if (const ChosenFile file = askToSave(parent, name, types); !file.path.isEmpty())
        reportingErrors(parent, voice, [&] {
            saveFile(file.path, lineFile(types[file.type].suffix, *document.outcome().line, name, voice,
                                         voice.decimalMark == ',' ? ';' : ',', voice.decimalMark));
        });
}

} // namespace gradeline
