#include "ui/printing/sheet_dialog.h"

#include "engine/files/safe_file.h"
#include "engine/model/limits.h"
#include "engine/project/examples.h"
#include "engine/wording/utf8.h"
#include "ui/jobs/job_ui.h"
#include "ui/look/look.h"
#include "ui/look/theme.h"
#include "ui/look/ui_text.h"
#include "ui/printing/calculation_sheet.h"
#include "ui/sheet/title_blocks.h"
#include "ui/widgets/dialogs.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QPushButton>
#include <QTabWidget>

#include <algorithm>

namespace gradeline {
namespace {

QLineEdit* nameEdit(const QString& id, const QString& text) {
    auto* edit = new QLineEdit;
    edit->setObjectName(id);
    edit->setMaxLength(limit::nameLength);
    edit->setText(text);
    return edit;
}

} // namespace

SheetDialog::SheetDialog(Document& document, QWidget* parent)
    : QDialog(parent), m_document(document), m_logo(document.project().title.logo), m_logoView(new QLabel),
      m_language(new ChoiceBox("sheet-language", Ui::tr("Language of the sheet"))),
      m_paper(new ChoiceBox("paper", Ui::tr("Paper"))),
      m_name(nameEdit("reach", document.formatter()(storedText(document.calculation().name)))),
      m_notes(new QPlainTextEdit(document.calculation().notes)),
      m_working(new QCheckBox(Ui::tr("Print the working after the first page"))), m_preview(new QLabel),
      m_pages(new QLabel) {
    setWindowTitle(Ui::tr("Set up the sheet"));

    auto* parts = new QTabWidget;
    parts->addTab(projectPart(), Ui::tr("All sheets of the project"));
    parts->addTab(calculationPart(), Ui::tr("This calculation"));
    parts->setMinimumWidth(65 * fontMetrics().horizontalAdvance(u'0'));

    m_working->setObjectName("working");
    m_working->setChecked(document.project().withWorking);

    const int height = std::clamp(parent->window()->height() - 170, 380, 620);
    m_preview->setFixedSize(height * 78 / 100, height);
    m_preview->setAlignment(Qt::AlignCenter);
    m_preview->setAccessibleName(Ui::tr("The first page"));
    m_pages->setObjectName("pages");

    auto* layout = new QGridLayout(this);
    layout->addWidget(parts, 0, 0);
    layout->addWidget(m_preview, 0, 1);
    layout->addWidget(m_working, 1, 0);
    layout->addWidget(m_pages, 1, 1, Qt::AlignHCenter);
    layout->addLayout(buttonRow(), 2, 0, 1, 2);

    connectPreview();
    showLogo();
    showPreview();
}

/// Redraws the preview shortly after the last change to any field.
void SheetDialog::connectPreview() {
    m_previewTimer.setSingleShot(true);
    m_previewTimer.setInterval(200);
    connect(&m_previewTimer, &QTimer::timeout, this, &SheetDialog::showPreview);

    const auto schedulePreview = [this] { m_previewTimer.start(); };
    for (const QLineEdit* edit : findChildren<QLineEdit*>())
        connect(edit, &QLineEdit::textChanged, this, schedulePreview);
    for (const QCheckBox* tick : findChildren<QCheckBox*>())
        connect(tick, &QCheckBox::toggled, this, schedulePreview);
    for (const ChoiceBox* box : {m_language, m_paper})
        connect(box, &ChoiceBox::chosen, this, schedulePreview);
    connect(m_notes, &QPlainTextEdit::textChanged, this, schedulePreview);
}

QLayout* SheetDialog::buttonRow() {
    auto* row = new QHBoxLayout;
    const auto add = [&](const QString& id, const QString& text, Destination destination) {
        auto* button = new QPushButton(actionIcon(id), text);
        button->setObjectName(id);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, [this, destination] {
            m_destination = destination;
            accept();
        });
        row->addWidget(button);
    };

    add("print", Ui::tr("&Print…"), Destination::Printer);
    add("pdf", Ui::tr("&Export as PDF…"), Destination::PdfFile);

    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &SheetDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    row->addWidget(buttons, 1);
    return row;
}

void SheetDialog::showPreview() {
    m_previewTimer.stop();
    const Project project = edited();
    const Printout sheet = calculationSheet(project, m_document.index(), m_document.catalogue(),
                                            sheetFormatter(project, m_document.formatter()));

    // Small print is clearer when it is drawn large and scaled down.
    const QSize size = m_preview->size() * devicePixelRatioF();
    const QImage large = sheet.picture(1, 2 * size);
    QPixmap page = QPixmap::fromImage(large.scaled(size, Qt::KeepAspectRatio, Qt::SmoothTransformation));
    page.setDevicePixelRatio(devicePixelRatioF());
    m_preview->setPixmap(page);

    m_pages->setText(m_document.formatter()(
        Message(Text::tr("Page %1 of %2"), {std::to_string(1), std::to_string(sheet.pageCount())})));
}

QWidget* SheetDialog::projectPart() {
    const Project& project = m_document.project();
    const Formatter& formatter = m_document.formatter();

    auto* box = new QWidget;
    auto* form = new QFormLayout(box);
    form->setVerticalSpacing(space::tight);

    for (const TitleField& field : titleFields) {
        m_titleEdits += nameEdit(toQt(field.id), project.title.*field.text);
        if (field.text == &TitleBlock::date)
            m_titleEdits.back()->setPlaceholderText(todayText(formatter));
        form->addRow(formatter(field.label), m_titleEdits.back());
    }

    auto* logo = new QHBoxLayout;
    logo->setSpacing(space::usual);
    const auto addButton = [&](const QString& text, const std::function<void()>& act) {
        auto* button = new QPushButton(text);
        button->setAutoDefault(false);
        connect(button, &QPushButton::clicked, this, act);
        logo->addWidget(button);
    };
    addButton(Ui::tr("Choose…"), [this] { loadLogo(askToOpen(this, {Ui::tr("Pictures"), "png jpg jpeg"})); });
    addButton(Ui::tr("Remove"), [this] {
        m_logo.clear();
        showLogo();
    });

    m_logoView->setFixedSize(90, 36);
    logo->addWidget(m_logoView, 1);
    form->addRow(Ui::tr("Logo"), logo);

    QList<ChoiceBox::Item> languages{{"window", Ui::tr("As the window")}};
    for (const Language& language : allLanguages())
        languages.append({toQt(language.code), toQt(language.name)});
    m_language->present(languages, project.sheetLanguage ? toQt(project.sheetLanguage->code) : languages.front().id);
    m_paper->present(ChoiceBox::itemsForChoices(paperTable().choices(), formatter),
                     toQt(paperTable().choiceOf(project.paper).id));

    form->addRow(m_language->accessibleName(), m_language);
    form->addRow(m_paper->accessibleName(), m_paper);
    return box;
}

QWidget* SheetDialog::calculationPart() {
    const Calculation& calculation = m_document.calculation();
    const Formatter& formatter = m_document.formatter();

    auto* box = new QWidget;
    auto* form = new QFormLayout(box);

    m_name->setPlaceholderText(formatter(m_document.project().nameOf(m_document.index())));
    m_notes->setObjectName("notes");
    m_notes->document()->setModified(false);
    m_notes->setTabChangesFocus(true);
    m_notes->setMaximumHeight(110);
    form->addRow(formatter(Text::tr("Reach")), m_name);
    form->addRow(formatter(Text::tr("Notes")), m_notes);

    if (!uiOf(*calculation.kind).offersViewsToPrint())
        return box;

    form->addRow(new QLabel(Ui::tr("Charts and tables to print")));
    auto* grid = new QGridLayout;
    form->addRow(grid);
    for (const View* view : calculation.kind->views()) {
        auto* tick = new QCheckBox(formatter(view->title));
        tick->setObjectName(toQt(view->id));
        tick->setChecked(std::ranges::count(calculation.sheetViews, view->id) > 0);
        grid->addWidget(tick, grid->count() / 2, grid->count() % 2);
        m_views += tick;
    }
    return box;
}

void SheetDialog::loadLogo(const QString& path) {
    if (path.isEmpty())
        return;

    runAndShowErrors(this, m_document.formatter(), [&] {
        const QByteArray bytes = loadFile(path, limit::logoMegabytes);
        if (logoImage(bytes).isNull())
            throw Error::file({Text::tr("The logo must be a PNG or JPEG picture of at most %1 pixels across."),
                               {std::to_string(limit::logoPixelsAcross)}});
        m_logo = bytes;
    });
    showLogo();
}

void SheetDialog::showLogo() {
    m_previewTimer.start();

    const QImage image = logoImage(m_logo);
    QPixmap pixmap;
    if (!image.isNull())
        pixmap = QPixmap::fromImage(image.scaled(m_logoView->size(), Qt::KeepAspectRatio, Qt::SmoothTransformation));
    m_logoView->setPixmap(pixmap);
}

Project SheetDialog::edited() const {
    Project project = m_document.project();
    for (std::size_t index = 0; index < titleFields.size(); ++index)
        project.title.*titleFields[index].text = m_titleEdits[static_cast<qsizetype>(index)]->text().trimmed();
    project.title.logo = m_logo;
    project.sheetLanguage = findLanguage(m_language->id());
    project.paper = paperTable().valueOf(m_paper->id());
    project.withWorking = m_working->isChecked();

    Calculation calculation = m_document.calculation();
    if (m_name->text() != m_document.formatter()(storedText(calculation.name)))
        calculation.name = m_name->text().trimmed();
    if (m_notes->document()->isModified())
        calculation.notes = m_notes->toPlainText();

    // The order of the views is kept, since the first goes on the first page.
    for (const QCheckBox* tick : std::as_const(m_views)) {
        const std::string id = tick->objectName().toStdString();
        if (!tick->isChecked())
            std::erase(calculation.sheetViews, id);
        else if (std::ranges::count(calculation.sheetViews, id) == 0)
            calculation.sheetViews.push_back(id);
    }

    if (calculation != m_document.calculation())
        project.calculations[m_document.index()] = std::make_shared<const Calculation>(std::move(calculation));
    return project;
}

void SheetDialog::accept() {
    if (m_notes->toPlainText().size() > limit::notesLength) {
        const Message cause(Text::tr("The text is longer than %1 characters."), {std::to_string(limit::notesLength)});
        showError(this, m_document.formatter()(named(Text::tr("Notes"), cause)));
        m_destination.reset();
        return;
    }

    m_document.editProject([this](Project& project, std::size_t& /*shown*/) { project = edited(); });
    QDialog::accept();
}

} // namespace gradeline
