#pragma once

#include "engine/model/progress.h"
#include "engine/wording/formatter.h"

class QWidget;

// These are the dialogs for errors, progress and file names.
namespace gradeline {

void showError(QWidget* parent, const QString& text);

/// Runs work that may throw an Error, and shows the error. Returns false if there was one.
bool runAndShowErrors(QWidget* parent, const Formatter& formatter, const std::function<void()>& work);

using LongWork = std::function<void(const Progress&)>;

/// Runs work on a thread of its own, and returns or throws as the work does. If the work takes long, a modal dialog
/// shows its progress and lets the user cancel it. So the user cannot change anything that the work reads. The work
/// must not touch a widget.
void runOnWorkerThread(QWidget* parent, const QString& title, const LongWork& work);
/// Runs work with a progress dialog on the window's thread, and handles the window's events in between. This is for
/// painting pages, whose charts are widgets.
void runWithProgressDialog(QWidget* parent, const QString& title, const LongWork& work);

/// One entry in a file dialog's list of types.
struct FileType {
    QString name;
    QString suffix; ///< For opening, this may hold several suffixes, separated by spaces.
};

/// Returns the type of the files that hold a list of pipes or a series.
FileType listFileType();

/// What the user chose in a file dialog.
struct ChosenFile {
    QString path; ///< The path is empty if the user cancelled.
    qsizetype type = 0;
};

/// The path gets the suffix of its type before the user is asked about overwriting.
ChosenFile askToSave(QWidget* parent, const QString& suggestion, const QList<FileType>& types);
QString askToOpen(QWidget* parent, const FileType& type);

} // namespace gradeline
