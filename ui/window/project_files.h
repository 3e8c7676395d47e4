#pragma once

#include "engine/project/recovery.h"
#include "ui/document/document.h"
#include "ui/window/preferences.h"

#include <QTimer>

namespace gradeline {

/// Opens and saves the document, asks before work is discarded, and keeps a recovery copy of unsaved work.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, Preferences& preferences, QWidget& window);

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] QString shownName() const;

    /// Each of these returns false if the user cancelled or was shown an error. The document is then unchanged.
    bool startNew();
    bool open(const QString& path);
    bool askAndOpen();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Returns whether the project may be closed. If so, the recovery copy is deleted, and unsaved work is lost.
    bool close();

    /// Recovers the work of a program that was killed. Returns false if there is none.
    bool recover();

Q_SIGNALS:
    void pathChanged();

    /// Reports something that the user should know but need not answer.
    void notice(const QString& text);

private:
    /// Offers to save any unsaved changes. Returns false if the user cancelled or if saving failed.
    bool askToSaveChanges();
    /// Asks what to do with a file that another window or program has saved in the meantime.
    bool saveOverChangedFile();

    void setProject(Project project, const QString& path);
    void updateRecoveryCopy();
    void discardRecoveryCopy();
    /// Returns a copy of the project that contains the user's pipe series that it needs.
    [[nodiscard]] Project standaloneProject() const;

    Document& m_document;
    Preferences& m_preferences;
    QWidget& m_window;
    Recovery m_recovery;
    QTimer m_copyTimer;
    QString m_path;
    QByteArray m_stamp; ///< It identifies the version of the file that this window last saw.
};

} // namespace gradeline
