#include "ui/lists/import_dialog.h"

#include "engine/files/workbook.h"
#include "engine/wording/utf8.h"
#include "ui/lists/encoding_box.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"
#include "ui/widgets/dialogs.h"

#include <QBuffer>
#include <QDialogButtonBox>
#include <QScreen>

namespace gradeline {
namespace {

/// Returns only the first few lines, so that enough space is left for the preview.
QStringList firstFew(const QStringList& lines) {
    constexpr qsizetype maximumLines = 4;
    if (lines.size() <= maximumLines)
        return lines;

    const auto others = static_cast<int>(lines.size() - maximumLines + 1);
    QStringList shown = lines.first(maximumLines - 1);
    shown += Ui::tr("… and %n more.", nullptr, others);
    return shown;
}

QStringList headingsWithoutUnit(const ListPreview& preview) {
    QStringList headings;
    for (std::size_t column = 0; column < preview.columns.size(); ++column) {
        if (preview.withoutUnit.contains(column))
            headings += toQt(preview.columns[column].heading).simplified();
    }
    return headings;
}

bool hasChosenColumn(const PreviewTable* table) {
    return std::ranges::any_of(table->preview().columns, &ListColumn::chosen);
}

} // namespace

ImportDialog::ImportDialog(Document& document, QByteArray list, QWidget* parent)
    : QDialog(parent), m_document(document), m_list(std::move(list)), m_choiceBoxes(new QFormLayout),
      m_encoding(encodingBox(document.formatter())), m_sheet(new ChoiceBox("sheet", Ui::tr("Worksheet"))),
      m_notes(plainLabel()), m_report(plainLabel()), m_useUnits(new QPushButton) {
    m_notes->setObjectName("notes");
    m_report->setObjectName("report");
    m_report->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setTextColour(*m_report, Colours::screen().bad);
    m_useUnits->setObjectName("use-units");
    m_useUnits->setAutoDefault(false);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");
    auto* lastRow = new QHBoxLayout;
    lastRow->addWidget(m_useUnits);
    lastRow->addWidget(buttons, 1);

    auto* layout = new QVBoxLayout(this);
    layout->addLayout(m_choiceBoxes);
    layout->addWidget(m_notes);
    layout->addWidget(m_report);
    layout->addLayout(lastRow);
    resize(QSize(1200, 600).boundedTo(screen()->availableSize() - QSize(20, 40)));

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_sheet, &ChoiceBox::chosen, this, [this] {
        for (PreviewTable* table : std::as_const(m_tables))
            table->forgetChoices();
    });
    connect(m_useUnits, &QPushButton::clicked, this, [this] {
        for (PreviewTable* table : std::as_const(m_tables))
            table->applyOfferedUnits(m_document.calculation().units);
        refresh();
    });
    addChoiceBox(m_encoding);
    addChoiceBox(m_sheet);
}

void ImportDialog::addChoiceBox(ChoiceBox* box) {
    box->setMinimumWidth(m_encoding->fullWidth());
    m_choiceBoxes->addRow(box->accessibleName(), box);
    connect(box, &ChoiceBox::chosen, this, &ImportDialog::refresh);
}

void ImportDialog::setTables(QWidget* holder, const QList<PreviewTable*>& tables) {
    dynamic_cast<QVBoxLayout&>(*layout()).insertWidget(1, holder, 1);
    m_tables = tables;
    for (const PreviewTable* table : tables)
        connect(table, &PreviewTable::choiceChanged, this, &ImportDialog::refresh);
}

void ImportDialog::showWorksheets(const ListTable& table) {
    QList<ChoiceBox::Item> sheets;
    for (const std::string& name : table.sheets())
        sheets.append({toQt(name), toQt(name)});
    m_sheet->present(sheets, toQt(table.sheet()));
}

ImportDialog::Findings ImportDialog::readOrExplain() {
    QBuffer buffer(&m_list);
    buffer.open(QIODevice::ReadOnly);
    const bool isWorkbook = Workbook::isOne(buffer);
    showChoiceBox(m_encoding, !isWorkbook);
    showChoiceBox(m_sheet, isWorkbook);

    try {
        return read(buffer, {.encoding = selectedEncoding(*m_encoding),
                             .sheet = m_sheet->id(),
                             .columns = m_tables.front()->choices(),
                             .lenient = true});
    } catch (const Error& error) {
        for (PreviewTable* table : std::as_const(m_tables))
            table->showPreview({}, {}, m_document.formatter());
        return {.problems = {m_document.formatter()(error.message())}};
    }
}

bool ImportDialog::report(const Findings& findings) {
    QStringList doubts;
    QStringList withoutUnit;
    QStringList faults;
    for (const PreviewTable* table : std::as_const(m_tables)) {
        doubts += table->preview().doubts;
        withoutUnit += headingsWithoutUnit(table->preview());
        faults += table->preview().faults;
    }

    QStringList lines = firstFew(findings.problems + doubts);
    if (!doubts.isEmpty())
        lines += Ui::tr("Under each marked heading, choose its field or “Ignore”.");
    if (!withoutUnit.isEmpty())
        lines += Ui::tr("These columns have no unit: %1. Choose it under each heading.").arg(withoutUnit.join(", "));

    // Errors in rows matter only after all columns are resolved. The project would keep no trace of a column that was
    // not read.
    const bool areColumnsResolved = lines.isEmpty();
    if (areColumnsResolved && !faults.isEmpty()) {
        const auto count = static_cast<int>(faults.size());
        if (findings.leavesFaultyRowsOut)
            lines += Ui::tr("%n row(s) with an error will be left out:", nullptr, count);
        else
            lines += Ui::tr("%n row(s) cannot be read. Correct the list, or ignore the column:", nullptr, count);
        lines += firstFew(faults);
    }

    m_report->setText(lines.join(u'\n'));
    m_report->setVisible(!lines.isEmpty());
    m_notes->setText(firstFew(findings.notes).join(u'\n'));
    m_notes->setVisible(!findings.notes.isEmpty());

    const bool faultsBlockImport = !faults.isEmpty() && !findings.leavesFaultyRowsOut;
    return findings.rows > 0 && areColumnsResolved && !faultsBlockImport;
}

void ImportDialog::offerUnits() {
    QStringList symbols;
    for (const PreviewTable* table : std::as_const(m_tables)) {
        for (const auto& [column, unit] : table->offeredUnits(m_document.calculation().units))
            symbols += m_document.formatter()(unit->symbol);
    }
    symbols.removeDuplicates();

    m_useUnits->setText(Ui::tr("Use my usual units: %1").arg(symbols.join(", ")));
    m_useUnits->setVisible(!symbols.isEmpty());
}

void ImportDialog::refresh() {
    const Findings findings = readOrExplain();
    const bool canImport = report(findings);
    offerUnits();

    m_import->setText(Ui::tr("Import %n row(s)", nullptr, findings.rows));
    m_import->setEnabled(canImport);
    m_import->setDefault(true);

    // A choice that was remembered from another list may not suit this one, so the user has to see it.
    m_beyondDoubt = canImport && m_report->text().isEmpty() && findings.notes.isEmpty() &&
                    std::ranges::none_of(m_tables, hasChosenColumn);
}

void ImportDialog::accept() {
    if (!m_import->isEnabled())
        return;
    if (!runAndShowErrors(progressParent(), m_document.formatter(), [this] { importRows(); }))
        return;

    for (const PreviewTable* table : std::as_const(m_tables))
        table->rememberChoices();
    QDialog::accept();
}

} // namespace gradeline
