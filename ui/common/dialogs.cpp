#include "ui/common/dialogs.h"

#include "ui/common/ui_text.h"

#include <QDir>
#include <QFileDialog>
#include <QMessageBox>
#include <QProgressDialog>
#include <QRegularExpression>
#include <QSettings>

namespace gradeline {
namespace {

constexpr const char* lastFolderKey = "files/folder";

QString filterOf(const FileType& type) {
    return type.name + " (*." + type.suffix.split(u' ').join(" *.") + ')';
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

bool reportingErrors(QWidget* parent, const Voice& voice, const std::function<void()>& work) {
    try {
        work();
        return true;
    } catch (const Error& error) {
        showError(parent, voice(error.message()));
        return false;
    }
}

void withProgress(QWidget* parent, const QString& title, const std::function<void(const Progress&)>& work) {
    constexpr int steps = 1000;
    QProgressDialog dialog(title, Ui::tr("Cancel"), 0, steps, parent);
    dialog.setWindowModality(Qt::WindowModal);
    dialog.setMinimumDuration(400);
    dialog.setValue(0);
    work([&](double share) {
        dialog.setValue(std::clamp(static_cast<int>(share * steps), 1, steps - 1));
        return !dialog.wasCanceled();
    });
}

ChosenFile askToSave(QWidget* parent, const QString& suggestion, const QList<FileType>& types) {
    static const QRegularExpression forbidden(QStringLiteral("[<>:\"/\\\\|?*]"));
    QStringList filters;
    for (const FileType& type : types)
        filters += filterOf(type);
    QFileDialog dialog(parent, Ui::tr("Save as"), lastFolder());
    dialog.setAcceptMode(QFileDialog::AcceptSave);
    dialog.setNameFilters(filters);
    dialog.setDefaultSuffix(types.front().suffix);
    dialog.selectFile(QString(suggestion).replace(forbidden, QStringLiteral("-")).left(100) + '.' +
                      types.front().suffix);
    QObject::connect(&dialog, &QFileDialog::filterSelected, &dialog, [&](const QString& filter) {
        dialog.setDefaultSuffix(types.value(filters.indexOf(filter)).suffix);
    });

    ChosenFile chosen{runFileDialog(dialog), std::max<qsizetype>(0, filters.indexOf(dialog.selectedNameFilter()))};
    // A suffix that was typed decides over the type that was left selected.
    const QString suffix = QFileInfo(chosen.path).suffix().toLower();
    const auto typed = std::ranges::find(types, suffix, &FileType::suffix);
    if (typed != types.end() && types[chosen.type].suffix != suffix)
        chosen.type = typed - types.begin();
    return chosen;
}

QString askToOpen(QWidget* parent, const FileType& type) {
    QFileDialog dialog(parent, Ui::tr("Open"), lastFolder());
    dialog.setFileMode(QFileDialog::ExistingFile);
    dialog.setNameFilters({filterOf(type), Ui::tr("All files") + " (*)"});
    return runFileDialog(dialog);
}

} // namespace gradeline
