#include "ui/window/preferences.h"

#include "engine/documents/project/project_file.h"
#include "engine/documents/text/utf8.h"

#include <QDir>
#include <QSettings>
#include <QStandardPaths>

namespace gradeline {
namespace {

QStringList themeIds() {
    return {"system", "light", "dark"};
}

QString libraryPath() {
    return QDir(userDataFolder()).filePath(QStringLiteral("series.gradeline"));
}

} // namespace

Preferences Preferences::load() {
    const QSettings settings;
    const QString mark = settings.value("number_format").toString();
    return {findLanguage(settings.value("language").toString().toStdString()),
            mark == "point" ? '.' : (mark == "comma" ? ',' : '\0'),
            static_cast<Theme>(std::max<qsizetype>(0, themeIds().indexOf(settings.value("theme").toString()))),
            settings.value("unit_system") == "us" ? UnitSystem::Us : UnitSystem::Metric,
            settings.value("files/recent").toStringList()};
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("language", language ? toQt(language->code) : QStringLiteral("system"));
    settings.setValue("number_format", decimalMark == '.' ? "point" : (decimalMark == ',' ? "comma" : "language"));
    settings.setValue("theme", themeIds().at(static_cast<qsizetype>(theme)));
    settings.setValue("unit_system", unitSystem == UnitSystem::Us ? "us" : "metric");
    settings.setValue("files/recent", recentFiles);
}

void Preferences::noteRecent(const QString& path) {
    constexpr qsizetype mostRecent = 9;
    recentFiles.removeAll(path);
    recentFiles.prepend(path);
    recentFiles = recentFiles.mid(0, mostRecent);
    save();
}

QString userDataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
}

std::vector<SeriesPointer> loadLibrary() {
    return QFile::exists(libraryPath()) ? loadProject(libraryPath()).series : std::vector<SeriesPointer>();
}

void saveLibrary(const std::vector<SeriesPointer>& series) {
    loadLibrary();
    Project library;
    library.series = series;
    QDir().mkpath(userDataFolder());
    saveProject(library, libraryPath());
}

} // namespace gradeline
