#pragma once

#include "engine/model/catalogue.h"

#include <QString>

namespace gradeline {

/// The folder of the user's own series and of the copies of unsaved work.
QString userDataFolder();

/// The user's own series for all projects. Throws an Error if the file is there and cannot be read.
std::vector<SeriesPointer> loadLibrary();
/// It never overwrites a library that cannot be read.
void saveLibrary(const std::vector<SeriesPointer>& series);

} // namespace gradeline
