#include "ui/lists/pipe_import_dialog.h"

#include "engine/standards/registry.h"
#include "engine/wording/utf8.h"
#include "ui/lists/pipe_preview.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"

namespace gradeline {
namespace {

std::vector<const Term*> pipeColumnFields(const Standard& standard) {
    std::vector<const Term*> fields{&listName, &key::from, &key::to};
    for (const Field* field : standard.description().fields())
        fields.push_back(field->term);
    fields.push_back(&listMethod);
    return fields;
}

QStringList notesOnPipes(const PipePreview& preview) {
    QStringList notes;
    if (!preview.defaults.isEmpty())
        notes += Ui::tr("Not in the list, so taken by default: %1").arg(preview.defaults.join(" · "));
    if (preview.differs)
        notes +=
            Ui::tr("≠ marks a row with a value of its own that differs from the result. Point at the row to see both.");
    return notes + preview.notes;
}

} // namespace

PipeImportDialog::PipeImportDialog(Document& document, QByteArray list, QWidget* parent)
    : ImportDialog(document, std::move(list), parent),
      m_method(new ChoiceBox("method", Ui::tr("Standard for rows without one"))),
      m_table(new PreviewTable("preview", Ui::tr("Preview"), {"import/columns", &pipeVocabulary()})) {
    setWindowTitle(Ui::tr("Import a list of pipes"));

    QList<ChoiceBox::Item> methods;
    for (const Standard* standard : allStandards())
        methods.append({toQt(standard->description().id), document.formatter()(standard->description().name)});
    m_method->present(methods, toQt(document.calculation().description().id));

    addChoiceBox(m_method);
    setTables(m_table, {m_table});
}

ImportDialog::Findings PipeImportDialog::read(QIODevice& list, ListOptions options) {
    const Standard& standard = standardNamed(m_method->id());
    std::optional<PipeList> pipes;
    PipePreview preview;
    runOnWorkerThread(progressParent(), Ui::tr("Calculating…"), [&](const Progress& progress) {
        pipes.emplace(list, &standard, document().catalogue(), options);
        document().requireRoomFor(pipes->table().rowCount());
        preview = PipePreview::of(*pipes, document().formatter(), progress);
    });

    showWorksheets(pipes.value().table());
    m_table->showPreview(preview.table, pipeColumnFields(standard), document().formatter());
    m_calculations = std::move(preview.calculations);
    return {.rows = static_cast<int>(m_calculations.size()), .notes = notesOnPipes(preview)};
}

void PipeImportDialog::importRows() {
    document().insert(m_calculations);
}

} // namespace gradeline
