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

/// The series of this name as it would be stored; empty if there is none.
QByteArray storedForm(const std::vector<SeriesPointer>& list, const std::string& id) {
    const auto found = std::ranges::find(list, id, &Series::id);
    if (found == list.end())
        return {};
    Project alone;
    alone.series = {*found};
    return projectToJson(alone);
}

} // namespace

QString userDataFolder() {
    return QStandardPaths::writableLocation(QStandardPaths::AppLocalDataLocation);
}

std::vector<SeriesPointer> loadLibrary() {
    return QFile::exists(libraryPath()) ? loadProject(libraryPath()).series : std::vector<SeriesPointer>();
}

std::vector<SeriesPointer> saveLibrary(const std::vector<SeriesPointer>& before,
                                       const std::vector<SeriesPointer>& after) {
    constexpr int patienceMilliseconds = 3000;
    QDir().mkpath(userDataFolder());
    QLockFile lock(libraryPath() + ".lock");
    lock.tryLock(patienceMilliseconds); // Without it, the save itself says what is wrong with the folder
    Project library;
    library.series = loadLibrary();
    for (const SeriesPointer& old : before) {
        if (storedForm(after, old->id).isEmpty() && storedForm(library.series, old->id) == storedForm(before, old->id))
            std::erase_if(library.series, [&](const SeriesPointer& stored) { return stored->id == old->id; });
    }
    for (const SeriesPointer& own : after) {
        const QByteArray was = storedForm(before, own->id);
        const QByteArray wanted = storedForm(after, own->id);
        const QByteArray stored = storedForm(library.series, own->id);
        if (wanted == was)
            continue;
        if (!stored.isEmpty() && stored != was && stored != wanted)
            throw Error::file(
                {Text::tr("Another window has stored a series “%1” meanwhile. Give yours another name."), {own->id}});
        library.addSeries(own);
    }
    saveProject(library, libraryPath());
    return library.series;
}

} // namespace gradeline
