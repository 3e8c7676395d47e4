#include "ui/tables/table_dialog.h"

#include "engine/calculations/edits.h"
#include "engine/files/csv.h"
#include "engine/files/safe_file.h"
#include "engine/model/keys.h"
#include "engine/tables/table_export.h"
#include "engine/views/variation.h"
#include "engine/wording/error_text.h"
#include "ui/look/ui_text.h"
#include "ui/printing/calculation_sheet.h"
#include "ui/tables/table_sheet.h"
#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QHeaderView>
#include <QPushButton>
#include <QShortcut>

namespace gradeline {
namespace {

Project scratchProject(const Document& document) {
    Project project = document.project();
    Calculation calculation =
        document.kind().startOfDesignTable(document.calculation(), document.outcome(), document.catalogue());
    project.calculations = {std::make_shared<const Calculation>(std::move(calculation))};
    return project;
}

QString legendEntryMarkup(Mark mark, const Formatter& formatter) {
    const TextCell cell = markedCell(formatter(markMeaning(mark)), mark, Colours::screen());

    QString style;
    if (cell.fill.isValid())
        style = "background:" + cell.fill.name();
    else
        style = "font-style:italic;color:" + cell.ink.name();
    if (cell.bold)
        style += ";font-weight:bold";

    return " &nbsp; <span style='" + style + "'>&nbsp;" + cell.text.toHtmlEscaped() + "&nbsp;</span>";
}

QString tableLegendMarkup(const DesignTable& table, const Formatter& formatter) {
    QString markup = Ui::tr("Click a cell to open it as a calculation.").toHtmlEscaped();
    for (const Mark mark : {Mark::Failed, Mark::Economic, Mark::OutsideRange}) {
        if (table.hasMark(mark))
            markup += legendEntryMarkup(mark, formatter);
    }

    if (const auto& error = table.firstError()) {
        const QString reason = errorText(*error, formatter, &table.spec().standard->description());
        markup += "<br>" +
                  formatter(Message(Text::tr("Some cells have no result. %1"), {reason.toStdString()})).toHtmlEscaped();
    }
    return markup;
}

} // namespace

TableDialog::TableDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_target(document), m_scratch(scratchProject(document), document.formatter()),
      m_form(new FormPanel(m_scratch)), m_layoutPanel(new TableLayoutPanel(m_scratch)), m_model(new TableModel(this)),
      m_view(new QTableView), m_message(new QLabel) {
    setWindowTitle(Ui::tr("Design table"));
    setUpView();
    m_message->setObjectName("message");
    m_message->setTextFormat(Qt::RichText);
    m_message->setWordWrap(true);

    auto* right = new QVBoxLayout;
    right->addWidget(m_layoutPanel);
    right->addWidget(m_view, 1);
    right->addWidget(m_message);
    right->addWidget(createButtonRow());
    auto* layout = new QHBoxLayout(this);
    layout->addWidget(m_form);
    layout->addLayout(right, 1);
    m_form->setFixedWidth(m_form->minimumWidth());
    resize(parent->window()->size() - QSize(60, 50));

    connect(m_layoutPanel, &TableLayoutPanel::changed, this, &TableDialog::refresh);
    connect(m_view, &QTableView::clicked, this, &TableDialog::openCell);
    new QShortcut(
        Qt::Key_Return, m_view, this, [this] { openCell(m_view->currentIndex()); }, Qt::WidgetShortcut);
    new QShortcut(QKeySequence::Undo, this, &m_scratch.undoStack(), &QUndoStack::undo);
    m_scratch.setLibrary(document.library());
}

TableDialog::~TableDialog() {
    // These refer to the scratch document, which is destroyed before the child widgets are.
    delete m_form;
    delete m_layoutPanel;
}

void TableDialog::setUpView() {
    m_view->setObjectName("table");
    m_view->setAccessibleName(windowTitle());
    m_view->setModel(m_model);
    m_view->setTabKeyNavigation(false);
    m_view->setSelectionMode(QAbstractItemView::SingleSelection);

    m_view->verticalHeader()->setDefaultSectionSize(fontMetrics().height() + 6);
    m_view->verticalHeader()->setDefaultAlignment(Qt::AlignRight | Qt::AlignVCenter);
    m_view->horizontalHeader()->setResizeContentsPrecision(20);
    m_view->horizontalHeader()->setMinimumSectionSize(64);
}

QWidget* TableDialog::createButtonRow() {
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Close);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);

    const auto add = [&](const QString& id, const QString& text, const std::function<void()>& onClicked) {
        QPushButton* button = buttons->addButton(text, QDialogButtonBox::ActionRole);
        button->setObjectName(id);
        connect(button, &QPushButton::clicked, this, onClicked);
        m_outputButtons += button;
    };
    add("preview", Ui::tr("Print pre&view…"), [this] { print(Destination::Preview); });
    add("print", Ui::tr("&Print…"), [this] { print(Destination::Printer); });
    add("export", Ui::tr("&Export…"), [this] { exportFile(); });

    for (QPushButton* button : buttons->findChildren<QPushButton*>())
        button->setAutoDefault(false);
    return buttons;
}

void TableDialog::refresh() {
    const Formatter formatter = m_scratch.formatter();
    std::optional<DesignTable> newTable;
    QString fault = formatter(Text::tr("Cancelled."));
    m_form->setVaried(m_layoutPanel->varied());

    try {
        const TableSpec spec = m_layoutPanel->spec();
        runOnWorkerThread(this, Ui::tr("Calculating…"), [&](const Progress& progress) {
            newTable = DesignTable::make(spec, m_scratch.catalogue(), progress);
        });
    } catch (const Error& error) {
        fault = errorText(error, formatter, &m_scratch.calculation().description());
    }

    if (newTable) {
        m_message->setText(tableLegendMarkup(*newTable, formatter));
        setTextColour(*m_message, Colours::screen().ink);
    } else {
        m_message->setText(asPlainMarkup(fault));
        setTextColour(*m_message, Colours::screen().bad);
    }

    for (QWidget* button : std::as_const(m_outputButtons))
        button->setEnabled(newTable.has_value());
    m_model->setTable(std::move(newTable), formatter);
    m_view->resizeColumnsToContents();
}

void TableDialog::openCell(const QModelIndex& index) {
    if (!index.isValid())
        return;

    const bool opened = runAndShowErrors(this, m_scratch.formatter(), [&] {
        const Inputs inputs =
            table()->inputsAt(static_cast<std::size_t>(index.row()), static_cast<std::size_t>(index.column()));
        Calculation calculation = calculationOf(table()->spec().standard->calculate(inputs, m_scratch.catalogue()));
        calculation.units = m_scratch.calculation().units;
        m_target.insert({calculation});
    });
    if (opened)
        accept();
}

Formatter TableDialog::paperFormatter() const {
    return m_scratch.calculation().ownFormatter(sheetFormatter(m_target.project(), m_scratch.formatter()));
}

void TableDialog::print(Destination destination) {
    sendPrintout(tableSheet(*table(), m_target.project().paper, paperFormatter()), destination, this,
                 m_scratch.formatter());
}

void TableDialog::exportFile() {
    enum Type { Workbook, Pdf, PointCsv, CommaCsv };
    const ChosenFile file = askToSave(this, windowTitle(),
                                      {{Ui::tr("Excel workbook"), "xlsx"},
                                       {"PDF", "pdf"},
                                       {Ui::tr("CSV with decimal points"), "csv"},
                                       {Ui::tr("CSV with decimal commas"), "csv"}});
    if (file.path.isEmpty())
        return;

    runAndShowErrors(this, m_scratch.formatter(), [&] {
        if (file.type == Pdf) {
            savePdf(tableSheet(*table(), m_target.project().paper, paperFormatter()), file.path, this);
        } else if (file.type == Workbook) {
            saveFile(file.path, tableXlsx(*table(), paperFormatter()));
        } else {
            const char decimalMark = file.type == CommaCsv ? ',' : '.';
            saveFile(file.path, CsvWriter::byteOrderMark.data() + tableCsv(*table(), decimalMark));
        }
    });
}

} // namespace gradeline
