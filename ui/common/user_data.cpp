#include "ui/common/user_data.h"

#include "engine/documents/project/project_file.h"

#include <QDir>
#include <QStandardPaths>

namespace gradeline {
namespace {

QString libraryPath() {
    return QDir(userDataFolder()).filePath(QStringLiteral("series.gradeline"));
}

} // namespace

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
