#pragma once

#include "engine/documents/text/voice.h"
#include "engine/model/catalogue.h"
#include "ui/common/theme.h"

#include <QStringList>

namespace gradeline {

/// What the user has set for all projects. docs/formats.md lists the keys, which later versions have to read.
struct Preferences {
    const Language* language = nullptr; ///< Null follows the system
    char decimalMark = 0;               ///< Zero follows the language
    Theme theme = Theme::System;
    UnitSystem unitSystem = UnitSystem::Metric; ///< Of new projects
    QStringList recentFiles;

    static Preferences load();
    void save() const;
    void noteRecent(const QString& path);
};

/// The folder of the user's own series and of the copies of unsaved work.
QString userDataFolder();

/// The user's own series for all projects. Throws an Error if the file is there and cannot be read.
std::vector<SeriesPointer> loadLibrary();
/// It never overwrites a library that cannot be read.
void saveLibrary(const std::vector<SeriesPointer>& series);

} // namespace gradeline
