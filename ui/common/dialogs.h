#pragma once

#include "engine/documents/progress.h"
#include "engine/documents/text/voice.h"

class QWidget;

// The dialogs for errors, progress and file names.
namespace gradeline {

void showError(QWidget* parent, const QString& text);

/// Runs work that may throw an Error, and shows the error. False if there was one.
bool reportingErrors(QWidget* parent, const Voice& voice, const std::function<void()>& work);

/// Runs work with a progress dialog, which appears if it lasts, and lets it be cancelled.
void withProgress(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& work);

struct FileType {
    QString name;
    QString suffix; ///< For opening, several between spaces
};

struct ChosenFile {
    QString path; ///< Empty if the user cancelled
    qsizetype type = 0;
};

/// The path gets the suffix of its type before the user is asked about overwriting.
ChosenFile askToSave(QWidget* parent, const QString& suggestion, const QList<FileType>& types);
QString askToOpen(QWidget* parent, const FileType& type);

} // namespace gradeline
