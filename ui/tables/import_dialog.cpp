#include "ui/tables/import_dialog.h"

#include "engine/documents/limits.h"
#include "engine/documents/lists/pipe_list.h"
#include "engine/documents/project/edits.h"
#include "engine/documents/text/utf8.h"
#include "engine/documents/text/verdict_text.h"
#include "engine/documents/text/wording.h"
#include "engine/standards/registry.h"
#include "ui/common/dialogs.h"
#include "ui/common/theme.h"
#include "ui/common/ui_text.h"

#include <QBuffer>
#include <QDialogButtonBox>
#include <QFormLayout>

namespace gradeline {
namespace {

/// The other columns of a row are kept as its notes.
Calculation importedCalculation(const PipeList& list, const PipeRow& row) {
    Calculation calculation = calculationOf(row.result.value(), row.typed);
    calculation.name = toQt(list.nameOf(row.source)).left(limit::nameLength);
    QStringList notes;
    const auto& columns = list.table().columns();
    for (std::size_t index = 0; index < std::min(columns.size(), row.source.cells.size()); ++index) {
        if (!columns[index].term && !row.source.cells[index].empty())
            notes += toQt(columns[index].heading) + ": " + toQt(row.source.cells[index]);
    }
    calculation.notes = notes.join(u'\n').left(limit::notesLength);
    return calculation;
}

GridRow previewRow(const PipeRow& row, const Calculation* calculation, Voice voice) {
    GridRow shown{{QString::number(row.source.line)}, !calculation};
    if (calculation) {
        voice = calculation->spokenBy(voice);
        shown.cells += answerText(row.result.value(), voice) + "  " + verdictText(row.result.value(), voice).left(1);
    } else {
        shown.cells += "✗ " + voice(Text::tr("No result"));
    }
    for (const std::string& cell : row.source.cells)
        shown.cells += toQt(cell).left(limit::nameLength);
    return shown;
}

} // namespace

ChoiceBox* encodingBox(const Voice& voice) {
    auto* box = new ChoiceBox("encoding", Ui::tr("Encoding"));
    box->present(QList<ChoiceBox::Item>{{"detect", Ui::tr("Detect")}} +
                     ChoiceBox::itemsOf(encodingTable().choices(), voice),
                 "detect");
    return box;
}

ImportDialog::ImportDialog(Document& document, QByteArray text, QWidget* parent)
    : QDialog(parent), m_document(document), m_text(std::move(text)),
      m_method(new ChoiceBox("method", Ui::tr("Standard of rows that name none"))),
      m_encoding(encodingBox(document.voice())), m_preview(new GridView("preview", Ui::tr("Preview"))),
      m_report(plainLabel()) {
    setWindowTitle(Ui::tr("Import a list of pipes"));
    QList<ChoiceBox::Item> methods;
    for (const Standard* standard : allStandards())
        methods.append({toQt(standard->description().id), document.voice()(standard->description().name)});
    m_method->present(methods, toQt(document.calculation().description().id));
    m_report->setObjectName("report");
    m_report->setTextInteractionFlags(Qt::TextSelectableByMouse);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Cancel);
    m_import = buttons->addButton(QString(), QDialogButtonBox::AcceptRole);

    connect(buttons, &QDialogButtonBox::accepted, this, &ImportDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    auto* layout = new QFormLayout(this);
    for (ChoiceBox* box : {m_method, m_encoding}) {
        box->setMinimumWidth(m_encoding->fullWidth());
        layout->addRow(box->accessibleName(), box);
        connect(box, &ChoiceBox::chosen, this, &ImportDialog::read);
    }
    layout->addRow(m_preview);
    layout->addRow(m_report);
    layout->addRow(buttons);
    resize(900, 560);
    read();
}

QString ImportDialog::readRows(Grid& grid) {
    constexpr qsizetype mostFaultsNamed = 4;
    const Voice& voice = m_document.voice();
    QBuffer buffer(&m_text);
    buffer.open(QIODevice::ReadOnly);
    PipeList list(buffer, findStandard(m_method->id()), m_document.catalogue(),
                  m_encoding->currentIndex() > 0 ? std::optional(encodingNamed(m_encoding->id())) : std::nullopt);
    m_document.requireRoomFor(list.table().rowCount());
    grid.headings = {Ui::tr("Line"), voice(Text::tr("Results"))};
    for (const ListColumn& column : list.table().columns())
        grid.headings += toQt(column.heading).left(limit::nameLength);
    grid.numeric.resize(grid.headings.size());

    QStringList faults;
    bool cancelled = false;
    onWorker(isVisible() ? this : parentWidget(), Ui::tr("Calculating…"), [&](const Progress& progress) {
        for (PipeRow row; !cancelled && list.next(row);) {
            if (row.error)
                faults += voice(row.error->message()).left(qsizetype{2} * limit::nameLength);
            else
                m_calculations.push_back(importedCalculation(list, row));
            grid.rows += previewRow(row, row.error ? nullptr : &m_calculations.back(), voice);
            cancelled = !progress(static_cast<double>(grid.rows.size()) / static_cast<double>(list.table().rowCount()));
        }
    });
    if (cancelled)
        throw Error::file(Text::tr("Cancelled."));

    QStringList report;
    if (const auto carried = list.carriedHeadings(false); !carried.empty())
        report += voice(carriedMessage(carried));
    if (!faults.isEmpty())
        report << Ui::tr("%n row(s) with an error will be left out:", nullptr, static_cast<int>(faults.size()))
               << faults.mid(0, mostFaultsNamed);
    return report.join(u'\n');
}

void ImportDialog::read() {
    Grid grid;
    m_calculations.clear();
    try {
        m_report->setText(readRows(grid));
    } catch (const Error& error) {
        m_calculations.clear();
        grid = {};
        m_report->setText(m_document.voice()(error.message()));
    }
    const bool allRead = !m_calculations.empty() && std::ssize(m_calculations) == grid.rows.size();
    setTextColour(*m_report, allRead ? Colours::screen().ink : Colours::screen().bad);
    m_preview->present(std::move(grid));
    m_import->setText(Ui::tr("Import %n row(s)", nullptr, static_cast<int>(m_calculations.size())));
    m_import->setEnabled(!m_calculations.empty());
    m_import->setDefault(true);
}

void ImportDialog::accept() {
    if (!m_calculations.empty() &&
        reportingErrors(this, m_document.voice(), [this] { m_document.insert(m_calculations); }))
        QDialog::accept();
}

} // namespace gradeline
