#pragma once

#include "engine/project/recovery.h"
#include "ui/document/document.h"
#include "ui/window/preferences.h"

#include <QTimer>

namespace gradeline {

/// Opens and saves the document, asks before work is dropped, and keeps a copy of what is unsaved.
class ProjectFiles : public QObject {
    Q_OBJECT

public:
    ProjectFiles(Document& document, Preferences& preferences, QWidget& window);

    [[nodiscard]] const QString& path() const { return m_path; }
    [[nodiscard]] QString shownName() const;

    /// Each is false if the user cancelled or was shown an error; the document is then as it was.
    bool startNew();
    bool open(const QString& path);
    bool askAndOpen();
    bool save();
    bool saveAs();
    bool saveTo(const QString& path);
    /// Whether the work may be dropped. It then is, for good.
    bool close();

    /// Brings back the work of a program that was killed. False if there is none.
    bool recover();

Q_SIGNALS:
    void pathChanged();

    /// Something that the user should know, and need not answer.
    void notice(const QString& text);

private:
    bool settleUnsavedWork();
    /// Asks what is to become of a file that another window or program has saved since.
    bool saveOverChanged();

    void adopt(Project project, const QString& path);
    void keepCopy();
    void dropCopy();
    [[nodiscard]] Project standalone() const;

    Document& m_document;
    Preferences& m_preferences;
    QWidget& m_window;
    Recovery m_recovery;
    QTimer m_copyTimer;
    QString m_path;
    QByteArray m_stamp; ///< Of the file as this window last saw it
};

} // namespace gradeline
