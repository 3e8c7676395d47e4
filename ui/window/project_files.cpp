#include "ui/window/project_files.h"

#include "engine/calculations/edits.h"
#include "engine/files/safe_file.h"
#include "engine/lists/series_file.h"
#include "engine/project/project_file.h"
#include "engine/standards/registry.h"
#include "ui/document/user_data.h"
#include "ui/look/ui_text.h"
#include "ui/sheet/title_blocks.h"
#include "ui/widgets/dialogs.h"

#include <QDir>
#include <QMessageBox>
#include <QPushButton>

namespace gradeline {
namespace {

FileType projectType() {
    return {Ui::tr("Gradeline project"), QStringLiteral("gradeline")};
}

} // namespace

ProjectFiles::ProjectFiles(Document& document, Preferences& preferences, QWidget& window)
    : m_document(document), m_preferences(preferences), m_window(window),
      m_recovery(QDir(userDataFolder()).filePath("recovery")) {
    // The timer runs only after an edit, and further edits do not restart it. So at most one interval of work can be
    // lost.
    m_copyTimer.setInterval(1000);
    m_copyTimer.setSingleShot(true);

    connect(&m_copyTimer, &QTimer::timeout, this, &ProjectFiles::updateRecoveryCopy);
    connect(&document.undoStack(), &QUndoStack::indexChanged, this, [this] {
        if (!m_copyTimer.isActive())
            m_copyTimer.start();
    });
}

QString ProjectFiles::shownName() const {
    if (m_path.isEmpty())
        return Ui::tr("Untitled");
    return QFileInfo(m_path).completeBaseName();
}

Project ProjectFiles::standaloneProject() const {
    Project project = m_document.project();
    project.adoptSeries(m_document.catalogue());
    return project;
}

void ProjectFiles::updateRecoveryCopy() {
    try {
        if (m_document.undoStack().isClean())
            m_recovery.discard();
        else
            m_recovery.keep({standaloneProject(), m_path, m_document.index(), m_stamp});
    } catch (const Error& error) {
        Q_EMIT notice(
            Ui::tr("Unsaved work could not be copied for recovery. %1").arg(m_document.formatter()(error.message())));
    }
}

void ProjectFiles::setProject(Project project, const QString& path) {
    if (project.calculations.empty())
        project.add(newCalculation(*m_document.calculation().standard, builtInCatalogue()));

    m_path = path;
    m_stamp = fileDigest(path);
    m_document.reset(std::move(project));
    Q_EMIT pathChanged();

    if (const auto fault = logoFault(m_document.project().title))
        Q_EMIT notice(m_document.formatter()(*fault));
}

bool ProjectFiles::askToSaveChanges() {
    m_document.finishTyping();
    if (m_document.undoStack().isClean())
        return true;

    QMessageBox box(QMessageBox::Question, QStringLiteral("Gradeline"),
                    Ui::tr("Save the changes to “%1”?").arg(shownName()),
                    QMessageBox::Save | QMessageBox::Discard | QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    box.setDefaultButton(QMessageBox::Save);

    const int answer = box.exec();
    if (answer == QMessageBox::Save)
        return save();
    return answer == QMessageBox::Discard;
}

bool ProjectFiles::close() {
    if (!askToSaveChanges())
        return false;
    discardRecoveryCopy();
    return true;
}

void ProjectFiles::discardRecoveryCopy() {
    m_copyTimer.stop();
    m_recovery.discard();
}

bool ProjectFiles::startNew() {
    if (!close())
        return false;
    setProject(m_preferences.startingProject(*m_document.formatter().language), {});
    return true;
}

bool ProjectFiles::open(const QString& path) {
    Project project;
    const auto read = [&] {
        return runAndShowErrors(&m_window, m_document.formatter(), [&] { project = loadProject(path); });
    };

    m_document.finishTyping();
    const bool hadUnsavedChanges = !m_document.undoStack().isClean();

    // The file is read before the question, so that no work is discarded for a damaged file.
    if (!read())
        return false;
    if (!askToSaveChanges())
        return false;

    // It is read again, because the user may just have saved the changes to this same file.
    if (hadUnsavedChanges && !read())
        return false;

    discardRecoveryCopy();
    setProject(std::move(project), QFileInfo(path).absoluteFilePath());
    m_preferences.addRecentFile(m_path);
    return true;
}

bool ProjectFiles::askAndOpen() {
    const QString path = askToOpen(&m_window, projectType());
    return !path.isEmpty() && open(path);
}

bool ProjectFiles::save() {
    if (m_path.isEmpty())
        return saveAs();

    const QByteArray currentStamp = fileDigest(m_path);
    const bool wasChangedElsewhere = !currentStamp.isEmpty() && currentStamp != m_stamp;
    if (wasChangedElsewhere)
        return saveOverChangedFile();
    return saveTo(m_path);
}

bool ProjectFiles::saveOverChangedFile() {
    QMessageBox box(QMessageBox::Warning, QStringLiteral("Gradeline"),
                    Ui::tr("Another window or program has saved “%1” since you opened it. Replacing the file would "
                           "undo those changes.")
                        .arg(shownName()),
                    QMessageBox::Cancel, &m_window);
    box.setTextFormat(Qt::PlainText);
    QPushButton* copy = box.addButton(Ui::tr("Save under another name…"), QMessageBox::AcceptRole);
    QPushButton* replace = box.addButton(Ui::tr("Replace"), QMessageBox::DestructiveRole);
    replace->setObjectName("replace");
    box.setDefaultButton(copy);

    box.exec();
    if (box.clickedButton() == copy)
        return saveAs();
    if (box.clickedButton() == replace)
        return saveTo(m_path);
    return false;
}

bool ProjectFiles::saveAs() {
    const QString& title = m_document.project().title.project;
    QString suggestedName = shownName();
    if (m_path.isEmpty() && !title.isEmpty())
        suggestedName = title;

    const QString path = askToSave(&m_window, suggestedName, {projectType()}).path;
    return !path.isEmpty() && saveTo(path);
}

bool ProjectFiles::saveTo(const QString& path) {
    m_document.finishTyping();
    if (!runAndShowErrors(&m_window, m_document.formatter(), [&] { saveProject(standaloneProject(), path); }))
        return false;

    m_path = QFileInfo(path).absoluteFilePath();
    m_stamp = fileDigest(m_path);
    m_document.undoStack().setClean();
    m_recovery.discard();
    m_preferences.addRecentFile(m_path);
    Q_EMIT pathChanged();
    return true;
}

bool ProjectFiles::recover() {
    auto work = m_recovery.recoverNewestWork();
    if (!work)
        return false;

    setProject(std::move(work->project), work->path);
    m_document.select(work->shown);
    m_document.undoStack().resetClean();

    if (work->outdated.isEmpty()) {
        Q_EMIT notice(Ui::tr("Gradeline was not closed properly. Your unsaved work is back; save it to keep it."));
    } else {
        Q_EMIT notice(Ui::tr("Gradeline was not closed properly. “%1” has been saved since, so your unsaved work is "
                             "back as an untitled project.")
                          .arg(QFileInfo(work->outdated).fileName()));
    }
    return true;
}

} // namespace gradeline
