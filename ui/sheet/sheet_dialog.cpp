#include "ui/sheet/sheet_dialog.h"

#include "engine/documents/files/safe_file.h"
#include "engine/documents/limits.h"
#include "engine/documents/project/examples.h"
#include "engine/documents/text/utf8.h"
#include "ui/common/dialogs.h"
#include "ui/common/ui_text.h"
#include "ui/sheet/title_blocks.h"

#include <QDialogButtonBox>
#include <QFormLayout>
#include <QGroupBox>
#include <QPushButton>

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
      m_name(nameEdit("reach", document.voice()(storedText(document.calculation().name)))),
      m_notes(new QPlainTextEdit(document.voice()(storedText(document.calculation().notes)))) {
    setWindowTitle(Ui::tr("Set up the sheet"));
    auto* layout = new QGridLayout(this);
    layout->addWidget(projectPart(), 0, 0);
    layout->addWidget(calculationPart(), 0, 1);
    auto* buttons = new QDialogButtonBox(QDialogButtonBox::Ok | QDialogButtonBox::Cancel);
    connect(buttons, &QDialogButtonBox::accepted, this, &SheetDialog::accept);
    connect(buttons, &QDialogButtonBox::rejected, this, &QDialog::reject);
    layout->addWidget(buttons, 1, 0, 1, 2);
    layout->setColumnMinimumWidth(0, 420);
    layout->setColumnMinimumWidth(1, 420);
    showLogo();
}

QWidget* SheetDialog::projectPart() {
    const Project& project = m_document.project();
    const Voice& voice = m_document.voice();
    auto* box = new QGroupBox(Ui::tr("All sheets of the project"));
    auto* form = new QFormLayout(box);
    for (const TitleField& field : titleFields) {
        m_titleEdits += nameEdit(toQt(field.id), project.title.*field.text);
        if (field.text == &TitleBlock::date)
            m_titleEdits.back()->setPlaceholderText(Ui::tr("the day of printing"));
        form->addRow(voice(field.label), m_titleEdits.back());
    }

    auto* logo = new QHBoxLayout;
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
    m_paper->present(ChoiceBox::itemsOf(paperTable().choices(), voice), toQt(paperTable().choiceOf(project.paper).id));
    form->addRow(m_language->accessibleName(), m_language);
    form->addRow(m_paper->accessibleName(), m_paper);
    return box;
}

QWidget* SheetDialog::calculationPart() {
    const Calculation& calculation = m_document.calculation();
    const Voice& voice = m_document.voice();
    auto* box = new QGroupBox(Ui::tr("This calculation"));
    auto* form = new QFormLayout(box);
    m_name->setPlaceholderText(voice(m_document.project().nameOf(m_document.index())));
    m_notes->setObjectName("notes");
    m_notes->document()->setModified(false);
    m_notes->setTabChangesFocus(true);
    m_notes->setMaximumHeight(110);
    form->addRow(voice(Text::tr("Reach")), m_name);
    form->addRow(voice(Text::tr("Notes")), m_notes);
    form->addRow(new QLabel(Ui::tr("Charts and tables to print")));
    auto* grid = new QGridLayout;
    form->addRow(grid);
    for (const View* view : viewsOf(calculation.description().family)) {
        auto* tick = new QCheckBox(voice(view->title));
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
    reportingErrors(this, m_document.voice(), [&] {
        const QByteArray bytes = loadFile(path, limit::logoMegabytes);
        if (logoImage(bytes).isNull())
            throw Error::file({Text::tr("The logo must be a PNG or JPEG picture of at most %1 pixels across."),
                               {std::to_string(limit::logoPixelsAcross)}});
        m_logo = bytes;
    });
    showLogo();
}

void SheetDialog::showLogo() {
    const QImage image = logoImage(m_logo);
    m_logoView->setPixmap(image.isNull() ? QPixmap()
                                         : QPixmap::fromImage(image.scaled(m_logoView->size(), Qt::KeepAspectRatio,
                                                                           Qt::SmoothTransformation)));
}

void SheetDialog::accept() {
    Calculation calculation = m_document.calculation();
    if (m_name->text() != m_document.voice()(storedText(calculation.name)))
        calculation.name = m_name->text().trimmed();
    if (m_notes->document()->isModified())
        calculation.notes = m_notes->toPlainText();
    if (calculation.notes.size() > limit::notesLength) {
        const Message cause(Text::tr("The text is longer than %1 characters."), {std::to_string(limit::notesLength)});
        showError(this,
                  m_document.voice()(Message(Text::tr("%1: %2", "a name and its value"), {Text::tr("Notes"), cause})));
        return;
    }
    calculation.sheetViews.clear();
    for (const QCheckBox* tick : std::as_const(m_views)) {
        if (tick->isChecked())
            calculation.sheetViews.push_back(tick->objectName().toStdString());
    }
    m_document.editProject([&](Project& project, std::size_t& shown) {
        for (std::size_t index = 0; index < titleFields.size(); ++index)
            project.title.*titleFields[index].text = m_titleEdits[static_cast<qsizetype>(index)]->text().trimmed();
        project.title.logo = m_logo;
        project.sheetLanguage = findLanguage(m_language->id());
        project.paper = paperTable().valueOf(m_paper->id());
        if (calculation != *project.calculations[shown])
            project.calculations[shown] = std::make_shared<const Calculation>(calculation);
    });
    QDialog::accept();
}

} // namespace gradeline
