#include "ui/document/user_data.h"

#include "engine/project/project_file.h"

#include <QDir>
#include <QLockFile>
#include <QStandardPaths>

#include <algorithm>

namespace gradeline {
namespace {

QString libraryPath() {
    return QDir(userDataFolder()).filePath(QStringLiteral("series.gradeline"));
}

/// Returns the series with this id as it would be stored, or nothing if the list has no such series.
QByteArray seriesAsJson(const std::vector<SeriesPointer>& list, const std::string& id) {
    const auto found = std::ranges::find(list, id, &Series::id);
    if (found == list.end())
        return {};

    Project project;
    project.series = {*found};
    return projectToJson(project);
}

} // namespace

QString userDataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
}

std::vector<SeriesPointer> loadLibrary() {
    if (!QFile::exists(libraryPath()))
        return {};
    return loadProject(libraryPath()).series;
}

std::vector<SeriesPointer> saveLibrary(const std::vector<SeriesPointer>& before,
                                       const std::vector<SeriesPointer>& after) {
    constexpr int lockTimeoutMilliseconds = 3000;
    QDir().mkpath(userDataFolder());
    QLockFile lock(libraryPath() + ".lock");
    // If the lock cannot be had, the save itself says what is wrong with the folder.
    lock.tryLock(lockTimeoutMilliseconds);

    Project library;
    library.series = loadLibrary();

    for (const SeriesPointer& old : before) {
        const bool isRemoved = seriesAsJson(after, old->id).isEmpty();
        if (isRemoved && seriesAsJson(library.series, old->id) == seriesAsJson(before, old->id))
            std::erase_if(library.series, [&](const SeriesPointer& stored) { return stored->id == old->id; });
    }

    for (const SeriesPointer& series : after) {
        const QByteArray original = seriesAsJson(before, series->id);
        const QByteArray wanted = seriesAsJson(after, series->id);
        const QByteArray stored = seriesAsJson(library.series, series->id);
        if (wanted == original)
            continue;

        const bool hasConflict = !stored.isEmpty() && stored != original && stored != wanted;
        if (hasConflict)
            throw Error::file({Text::tr("Another window has stored a series “%1” meanwhile. Give yours another name."),
                               {series->id}});
        library.addSeries(series);
    }

    saveProject(library, libraryPath());
    return library.series;
}

} // namespace gradeline
