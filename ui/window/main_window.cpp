#include "ui/window/main_window.h"

#include "engine/files/safe_file.h"
#include "engine/model/limits.h"
#include "engine/project/project_table.h"
#include "engine/wording/error_text.h"
#include "ui/document/export.h"
#include "ui/document/user_data.h"
#include "ui/lists/pipe_import_dialog.h"
#include "ui/look/ui_text.h"
#include "ui/printing/calculation_sheet.h"
#include "ui/printing/sheet_dialog.h"
#include "ui/tables/table_dialog.h"
#include "ui/widgets/dialogs.h"

#include <QApplication>
#include <QClipboard>
#include <QCloseEvent>
#include <QDir>
#include <QFileInfo>
#include <QMenuBar>
#include <QMimeData>
#include <QScreen>
#include <QSettings>
#include <QStatusBar>
#include <QToolBar>

namespace gradeline {
namespace {

QString droppedFile(const QMimeData& data) {
    if (data.urls().size() != 1)
        return {};
    return data.urls().constFirst().toLocalFile();
}

/// A signal of the widget may have led to this call, so the widget is deleted later. Until then, it receives no signals
/// from the document.
void detachAndDeleteLater(QWidget* widget, const Document& document) {
    if (!widget)
        return;

    for (const QObject* child : widget->findChildren<QObject*>())
        QObject::disconnect(&document, nullptr, child, nullptr);

    widget->hide();
    widget->setParent(nullptr);
    widget->deleteLater();
}

} // namespace

MainWindow::MainWindow(const Language* language)
    : m_givenLanguage(language),
      m_document(m_preferences.startingProject(*preferredFormatter().language), preferredFormatter()),
      m_files(m_document, m_preferences, *this) {
    setWindowIcon(programIcon());
    setAcceptDrops(true);
    setMinimumSize(1000, 560);
    setContextMenuPolicy(Qt::NoContextMenu);
    applyTheme(m_preferences.theme);
    rebuild();

    if (!restoreGeometry(QSettings().value("layout/geometry").toByteArray()))
        resize(QSize(1366, 800).boundedTo(screen()->availableSize() - QSize(0, 30)));

    connect(&m_files, &ProjectFiles::pathChanged, this, &MainWindow::updateTitle);
    connect(&m_document.undoStack(), &QUndoStack::cleanChanged, this, &MainWindow::updateTitle);
    connect(&m_files, &ProjectFiles::notice, this, [this](const QString& text) {
        statusBar()->showMessage(text, 30'000);
        statusBar()->show();
        connect(statusBar(), &QStatusBar::messageChanged, statusBar(), &QWidget::hide, Qt::SingleShotConnection);
    });
}

MainWindow::~MainWindow() {
    // The panels refer to the document, and the undo stack signals as it is destroyed.
    m_document.undoStack().disconnect();
    delete takeCentralWidget();
}

void MainWindow::start(const QString& path) {
    runAndShowErrors(this, m_document.formatter(), [this] {
        if (auto library = loadLibrary(); !library.empty())
            m_document.setLibrary(std::move(library));
    });

    // Unsaved work is recovered even if a file is named. Opening that file then asks whether to save the work.
    const bool recovered = m_files.recover();
    if (path.isEmpty())
        return;

    const bool isAlreadyOpen = recovered && QFileInfo(path).absoluteFilePath() == m_files.path();
    if (!isAlreadyOpen)
        m_files.open(path);
}

Formatter MainWindow::preferredFormatter() const {
    const Language* chosen = m_givenLanguage ? m_givenLanguage : m_preferences.language;
    Formatter formatter{chosen ? chosen : &systemLanguage(), regionalDecimalMark(chosen)};
    if (m_preferences.country && decimalMarkIn(*m_preferences.country) != 0)
        formatter.decimalMark = decimalMarkIn(*m_preferences.country);

    formatter.ownMark = m_preferences.decimalMark != 0;
    if (formatter.ownMark)
        formatter.decimalMark = m_preferences.decimalMark;
    return formatter;
}

void MainWindow::rebuild() {
    m_document.setFormatter(preferredFormatter());
    installLanguage(*m_document.formatter().language);

    std::string view;
    if (m_workspace) {
        view = m_workspace->views().viewId();
        m_tableCalculation.reset();
        m_workspace->saveLayout();
        removeToolBar(m_toolBar);
        detachAndDeleteLater(takeCentralWidget(), m_document);
        detachAndDeleteLater(m_toolBar, m_document);
        detachAndDeleteLater(menuWidget(), m_document);
    }

    m_workspace = new Workspace(m_document);
    m_toolBar = addToolBar(Ui::tr("Tool bar"));
    setCentralWidget(m_workspace);
    buildMenus(*this, *menuBar(), *m_toolBar);
    connect(&m_workspace->list(), &CalculationList::pasteWanted, this,
            [this] { importList(QApplication::clipboard()->text().toUtf8()); });
    connect(&m_workspace->lesson(), &LessonPanel::lessonWanted, this,
            [this](const Lesson& lesson) { openCalculation(lesson.calculation()); });

    if (!view.empty())
        m_workspace->views().showView(view);
    m_workspace->focusFirstNumber();
    updateTitle();
}

void MainWindow::updateTitle() {
    setWindowTitle(m_files.shownName().replace("[*]", "[*][*]") + QStringLiteral("[*] – Gradeline"));
    setWindowModified(!m_document.undoStack().isClean());
}

void MainWindow::changePreferences(const std::function<void(Preferences&)>& change) {
    const Theme before = m_preferences.theme;
    change(m_preferences);
    m_preferences.save();

    if (m_preferences.theme != before)
        applyTheme(m_preferences.theme);
    rebuild();
}

void MainWindow::setLanguage(const Language& language) {
    m_givenLanguage = nullptr;
    changePreferences([&](Preferences& preferences) { preferences.language = &language; });
}

const Job* MainWindow::findUneditedJob() const {
    if (!isNewAndUnedited())
        return nullptr;

    for (const Job& job : allJobs()) {
        for (const Country& country : allCountries()) {
            if (job.start(country, m_document.calculation().units.system) == m_document.calculation())
                return &job;
        }
    }
    return nullptr;
}

void MainWindow::setUnitSystem(UnitSystem system) {
    const Job* job = findUneditedJob();
    m_preferences.unitSystem = system;
    m_preferences.save();
    if (job)
        startJob(*job);
    else
        m_document.edit([system](Calculation& calculation) { calculation.units = {system}; });
}

void MainWindow::setCountry(const Country& country) {
    const Job* job = findUneditedJob();
    changePreferences([&](Preferences& preferences) {
        preferences.country = &country;
        preferences.unitSystem.reset();
    });
    if (job) {
        startJob(*job);
        return;
    }

    m_document.editProject([&](Project& project, std::size_t& /*shown*/) { project.paper = country.paper; });
    Q_EMIT m_files.notice(Ui::tr("New calculations now follow this country. Those that you have stay as they are."));
}

void MainWindow::startJob(const Job& job) {
    const Language& language = *m_document.formatter().language;
    const Project newProject =
        Project::startingWith(job, m_preferences.countryFor(language), m_preferences.unitsFor(language));

    if (isNewAndUnedited())
        m_document.reset(newProject);
    openCalculation(*newProject.calculations.front());
}

void MainWindow::openCalculation(Calculation calculation) {
    const std::string view = ViewTabs::initialViewId(calculation);

    if (isNewAndUnedited()) {
        Project project = m_document.project();
        project.calculations = {std::make_shared<const Calculation>(std::move(calculation))};
        m_document.reset(std::move(project));
    } else {
        const bool inserted = runAndShowErrors(this, m_document.formatter(), [&] { m_document.insert({calculation}); });
        if (!inserted)
            return;
    }

    m_workspace->views().showView(view);
    m_workspace->focusFirstNumber();
}

void MainWindow::setUpSheet() {
    SheetDialog dialog(m_document, this);
    dialog.exec();
    if (const auto destination = dialog.destination())
        printSheet(*destination);
}

void MainWindow::exportProjectTable() {
    const QString path = askToSave(this, m_files.shownName(), {{Ui::tr("Excel workbook"), "xlsx"}}).path;
    if (path.isEmpty())
        return;

    runAndShowErrors(this, m_document.formatter(), [&] {
        const Project& project = m_document.project();
        const Formatter formatter = sheetFormatter(project, m_document.formatter());
        saveFile(path, projectWorkbook(projectTables(project, m_document.catalogue(), formatter)));
    });
}

void MainWindow::exportCalculation() {
    reportWrittenFile(askAndExport(m_document, this));
}

void MainWindow::reportWrittenFile(const QString& path) {
    if (!path.isEmpty())
        Q_EMIT m_files.notice(Ui::tr("Written: %1").arg(QDir::toNativeSeparators(path)));
}

void MainWindow::printSheet(Destination destination) {
    const Formatter& formatter = m_document.formatter();
    if (!m_document.outcome().findings()) {
        const QString reason =
            errorText(m_document.outcome().errors.front(), formatter, &m_document.calculation().description());
        showError(this, Ui::tr("There is no result to print. %1").arg(reason));
        return;
    }

    const Project& project = m_document.project();
    const Formatter paperFormatter = sheetFormatter(project, formatter);
    const Printout printout = calculationSheet(project, m_document.index(), m_document.catalogue(), paperFormatter);
    reportWrittenFile(sendPrintout(printout, destination, this, formatter));
}

void MainWindow::printProject(Destination destination) {
    std::optional<Printout> printout;
    runOnWorkerThread(this, Ui::tr("Laying out the sheets…"), [&](const Progress& progress) {
        printout = projectSheets(m_document.project(), m_document.catalogue(),
                                 sheetFormatter(m_document.project(), m_document.formatter()), progress);
    });

    if (printout)
        reportWrittenFile(sendPrintout(*printout, destination, this, m_document.formatter()));
}

void MainWindow::showDesignTable() {
    const auto shownCalculation = [this] { return m_document.project().calculations[m_document.index()]; };
    const auto& series = m_document.catalogue().all();

    // The dialog reopens as it was left, unless the user has since changed to another calculation or edited a series.
    const bool canReuseDialog =
        m_tableDialog && m_tableCalculation == shownCalculation() && std::ranges::equal(m_tableSeries, series);
    if (!canReuseDialog) {
        delete m_tableDialog;
        m_tableDialog = new TableDialog(m_document, this);
    }

    m_tableSeries.assign(series.begin(), series.end());
    m_tableDialog->exec();
    m_tableCalculation = shownCalculation();
}

void MainWindow::copyResults() {
    if (m_document.outcome().findings())
        copyTable(m_document.kind().cellsToCopy(m_document.outcome(), m_document.formatter()));
}

void MainWindow::importList(const QByteArray& text) {
    PipeImportDialog dialog(m_document, text, this);
    dialog.refresh();
    dialog.exec();
}

void MainWindow::importFile(const QString& path) {
    if (!path.isEmpty())
        runAndShowErrors(this, m_document.formatter(), [&] { importList(loadFile(path, limit::projectMegabytes)); });
}

void MainWindow::closeEvent(QCloseEvent* event) {
    event->setAccepted(m_files.close());
    m_workspace->saveLayout();
    QSettings().setValue("layout/geometry", saveGeometry());
}

void MainWindow::dragEnterEvent(QDragEnterEvent* event) {
    if (!droppedFile(*event->mimeData()).isEmpty())
        event->acceptProposedAction();
}

void MainWindow::dropEvent(QDropEvent* event) {
    // The program that the file was dragged from waits until this returns, so any dialog comes afterwards.
    QTimer::singleShot(0, this, [this, path = droppedFile(*event->mimeData())] {
        if (path.endsWith(".gradeline", Qt::CaseInsensitive))
            m_files.open(path);
        else
            importFile(path);
    });
    event->acceptProposedAction();
}

} // namespace gradeline
