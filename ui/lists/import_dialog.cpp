#include "ui/lists/import_dialog.h"

#include "engine/documents/files/encoding.h"
#include "engine/documents/files/workbook.h"
#include "engine/documents/text/utf8.h"
#include "engine/standards/registry.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"
#include "ui/lists/encoding_box.h"
#include "ui/lists/remembered_columns.h"

#include <QBuffer>
#include <QDialogButtonBox>
#include <QScreen>

namespace gradeline {

ImportDialog::ImportDialog(Document& document, QByteArray text, QWidget* parent)
    : QDialog(parent), m_document(document), m_text(std::move(text)),
      m_method(new ChoiceBox("method", Ui::tr("Standard of rows that name none"))),
      m_encoding(encodingBox(document.voice())), m_sheet(new ChoiceBox("sheet", Ui::tr("Worksheet"))),
      m_form(new QFormLayout(this)), m_preview(new GridView("preview", Ui::tr("Preview"))),
      m_header(new ColumnHeader(*m_preview, ListPreview::leadingColumns)), m_defaults(plainLabel()),
      m_report(plainLabel()) {
    setWindowTitle(Ui::tr("Import a list of pipes"));
    QList<ChoiceBox::Item> methods;
    for (const Standard* standard : allStandards())
        methods.append({toQt(standard->description().id), document.voice()(standard->description().name)});
    m_method->present(methods, toQt(document.calculation().description().id));
    m_preview->setLeastColumnWidth(fontMetrics().averageCharWidth() * 17);
    m_defaults->setObjectName("defaults");
    m_report->setObjectName("report");
    m_report->setTextInteractionFlags(Qt::TextSelectableByMouse);
    setTextColour(*m_report, Colours::screen().bad);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);
    m_import->setObjectName("import");

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    connect(m_header, &ColumnHeader::chosen, this, &ImportDialog::choose);
    connect(m_sheet, &ChoiceBox::chosen, this, [this] { m_choices.clear(); });

    for (ChoiceBox* box : {m_method, m_encoding, m_sheet}) {
        box->setMinimumWidth(m_encoding->fullWidth());
        m_form->addRow(box->accessibleName(), box);
        connect(box, &ChoiceBox::chosen, this, &ImportDialog::read);
    }
    m_form->addRow(m_preview);
    m_form->addRow(m_defaults);
    m_form->addRow(m_report);
    m_form->addRow(buttons);
    resize(QSize(1200, 600).boundedTo(screen()->availableSize() - QSize(20, 40)));
    read();
}

void ImportDialog::choose(std::size_t column, const Term* term, const std::string& unit) {
    // The heading's own unit serves only if it fits the new field.
    const bool unfit = term && unit.empty() && !unitFor(*term, pipeVocabulary().read(m_columns[column].heading).unit);
    m_choices[column] = {'#' + std::to_string(column + 1), term, unfit ? "-" : unit};
    read();
}

ListPreview ImportDialog::readRows() {
    QBuffer buffer(&m_text);
    buffer.open(QIODevice::ReadOnly);
    const bool workbook = Workbook::isOne(buffer);
    m_form->setRowVisible(m_encoding, !workbook);
    m_form->setRowVisible(m_sheet, workbook);
    ListOptions options{.sheet = m_sheet->id(), .columns = rememberedColumns(), .lenient = true};
    options.encoding = encodingIn(*m_encoding);
    for (const auto& [column, choice] : m_choices)
        options.columns.push_back(choice);

    const Standard* standard = findStandard(m_method->id());
    std::optional<PipeList> list;
    ListPreview preview;
    onWorker(isVisible() ? this : parentWidget(), Ui::tr("Calculating…"), [&](const Progress& progress) {
        list.emplace(buffer, standard, m_document.catalogue(), options);
        m_document.requireRoomFor(list->table().rowCount());
        preview = ListPreview::of(*list, m_document.voice(), progress);
    });
    const ListTable& table = list.value().table();
    QList<ChoiceBox::Item> sheets;
    for (const std::string& name : table.sheets())
        sheets.append({toQt(name), toQt(name)});
    m_sheet->present(sheets, toQt(table.sheet()));
    m_columns = table.columns();
    return preview;
}

void ImportDialog::report(const ListPreview& preview) {
    constexpr qsizetype mostNamed = 3;
    QStringList lines = preview.doubts.mid(0, mostNamed);
    if (!lines.isEmpty())
        lines += Ui::tr("Under each marked heading, choose its field or “Ignore”.");
    else if (!preview.faults.isEmpty())
        lines << Ui::tr("%n row(s) with an error will be left out:", nullptr, static_cast<int>(preview.faults.size()))
              << preview.faults.mid(0, mostNamed);
    m_report->setText(lines.join(u'\n'));
    QStringList remarks;
    if (!preview.defaults.isEmpty())
        remarks += Ui::tr("Not in the list, so taken by default: %1").arg(preview.defaults.join(" · "));
    if (preview.differs)
        remarks +=
            Ui::tr("≠ marks a row with a value of its own that differs from the result. Point at the row to see both.");
    m_defaults->setText(remarks.join(u'\n'));
}

void ImportDialog::read() {
    ListPreview preview;
    try {
        preview = readRows();
        report(preview);
    } catch (const Error& error) {
        m_columns.clear();
        m_defaults->clear();
        m_report->setText(m_document.voice()(error.message()));
    }
    m_calculations = std::move(preview.calculations);
    m_preview->present(std::move(preview.grid));
    m_header->present(m_columns, preview.doubtful, standardNamed(m_method->id()).description(), m_document.voice());
    m_import->setText(Ui::tr("Import %n row(s)", nullptr, static_cast<int>(m_calculations.size())));
    // In the project, nothing would recall a column that was not read.
    m_import->setEnabled(!m_calculations.empty() && preview.doubtful.isEmpty());
    m_import->setDefault(true);
}

void ImportDialog::accept() {
    if (!m_import->isEnabled() ||
        !reportingErrors(this, m_document.voice(), [this] { m_document.insert(m_calculations); }))
        return;
    std::vector<ColumnChoice> byHeading;
    for (const auto& [column, choice] : m_choices) {
        const std::string heading = column < m_columns.size() ? m_columns[column].heading : std::string();
        if (!heading.empty() && std::ranges::count(m_columns, heading, &ListColumn::heading) == 1)
            byHeading.push_back({heading, choice.term, choice.unit});
    }
    rememberColumns(byHeading);
    QDialog::accept();
}

} // namespace gradeline
