#include "ui/widgets/dialogs.h"

#include "engine/wording/error_text.h"
#include "ui/look/ui_text.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QSettings>
#include <QTimer>

#include <atomic>
#include <future>

namespace gradeline {
namespace {

constexpr const char* lastFolderKey = "files/folder";
constexpr int progressSteps = 1000;
constexpr std::chrono::milliseconds progressDialogDelay(400);

QString fileDialogFilter(const FileType& type) {
    return type.name + " (*." + type.suffix.split(u' ').join(" *.") + ')';
}

/// Returns the step of the progress bar. This is never the last step, at which the dialog would close itself.
int progressStep(double share) {
    return std::clamp(static_cast<int>(share * progressSteps), 1, progressSteps - 1);
}

QString lastFolder() {
    return QSettings().value(lastFolderKey, QDir::homePath()).toString();
}

QString runFileDialog(QFileDialog& dialog) {
    if (dialog.exec() != QDialog::Accepted || dialog.selectedFiles().isEmpty())
        return {};

    QString path = dialog.selectedFiles().constFirst();
    QSettings().setValue(lastFolderKey, QFileInfo(path).absolutePath());
    return path;
}

} // namespace

void showError(QWidget* parent, const QString& text) {
    QMessageBox box(QMessageBox::Warning, QStringLiteral("Gradeline"), text, QMessageBox::Ok, parent);
    box.setTextFormat(Qt::PlainText);
    box.exec();
}

bool runAndShowErrors(QWidget* parent, const Formatter& formatter, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Error& error) {
        showError(parent, formatter(error.message()));
    } catch (const std::exception& fault) {
        showError(parent, formatter(unexpectedError(fault).message()));
    }
    return false;
}

void runOnWorkerThread(QWidget* parent, const QString& title, const LongWork& work) {
    std::atomic<double> done = 0.0;
    std::atomic<bool> cancelled = false;
    std::future<void> worker = std::async(std::launch::async, work, [&](double share) {
        done = share;
        return !cancelled;
    });

    if (worker.wait_for(progressDialogDelay) != std::future_status::ready) {
        QProgressDialog dialog(title, Ui::tr("Cancel"), 0, progressSteps, parent);
        QTimer poll;
        QObject::connect(&poll, &QTimer::timeout, &dialog, [&] {
            if (worker.wait_for(std::chrono::seconds(0)) == std::future_status::ready)
                dialog.accept();
            else
                dialog.setValue(progressStep(done));
        });

        poll.start(30);
        cancelled = dialog.exec() != QDialog::Accepted;
    }

    worker.get();
}

void runWithProgressDialog(QWidget* parent, const QString& title, const LongWork& work) {
    QProgressDialog dialog(title, Ui::tr("Cancel"), 0, progressSteps, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(static_cast<int>(progressDialogDelay.count()));
    dialog.setValue(0);

    work([&](double share) {
        dialog.setValue(progressStep(share));
        return !dialog.wasCanceled();
    });
}

ChosenFile askToSave(QWidget* parent, const QString& suggestion, const QList<FileType>& types) {
    static const QRegularExpression forbidden(QStringLiteral("[<>:\"/\\\\|?*]"));
    const QString baseName = QString(suggestion).replace(forbidden, QStringLiteral("-")).left(100);

    QStringList filters;
    for (const FileType& type : types)
        filters += fileDialogFilter(type);

    QFileDialog dialog(parent, Ui::tr("Save as"), lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(types.front().suffix);
    dialog.selectFile(baseName + '.' + types.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(types.value(filters.indexOf(filter)).suffix);
    });

    ChosenFile chosen;
    chosen.path = runFileDialog(dialog);
    chosen.type = std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()));

    // A suffix that was typed overrides the type that was left selected.
    const QString suffix = QFileInfo(chosen.path).suffix().toLower();
    const auto typed = std::ranges::find(types, suffix, &FileType::suffix);
    if (typed != types.end() && types[chosen.type].suffix != suffix)
        chosen.type = typed - types.begin();
    return chosen;
}

FileType listFileType() {
    return {Ui::tr("CSV files and workbooks"), QStringLiteral("csv txt tsv xlsx xlsm")};
}

QString askToOpen(QWidget* parent, const FileType& type) {
    QFileDialog dialog(parent, Ui::tr("Open"), lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters({fileDialogFilter(type), Ui::tr("All files") + " (*)"});
    return runFileDialog(dialog);
}

} // namespace gradeline
