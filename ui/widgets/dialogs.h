#pragma once

#include "engine/model/progress.h"
#include "engine/wording/formatter.h"

class QWidget;

// The dialogs for errors, progress and file names.
namespace gradeline {

void showError(QWidget* parent, const QString& text);

/// Runs work that may throw an Error, and shows the error. False if there was one.
bool reportingErrors(QWidget* parent, const Formatter& formatter, const std::function<void()>& work);

using LongWork = std::function<void(const Progress&)>;

/// Runs work on a thread of its own, and returns or throws as the work does. If it lasts, a modal dialog shows its
/// progress and lets it be cancelled, so the user changes nothing that it reads. The work must not touch a widget.
void onWorker(QWidget* parent, const QString& title, const LongWork& work);
/// The same on the window's thread, in turns with its events. It is for painting pages, whose charts are widgets.
void withProgress(QWidget* parent, const QString& title, const LongWork& work);

/// One entry in a file dialog's list of types.
struct FileType {
    QString name;
    QString suffix; ///< For opening, several between spaces
};

/// The files that hold a list of pipes or a series.
FileType listFileType();

/// What the user chose in a file dialog.
struct ChosenFile {
    QString path; ///< Empty if the user cancelled
    qsizetype type = 0;
};

/// The path gets the suffix of its type before the user is asked about overwriting.
ChosenFile askToSave(QWidget* parent, const QString& suggestion, const QList<FileType>& types);
QString askToOpen(QWidget* parent, const FileType& type);

} // namespace gradeline
