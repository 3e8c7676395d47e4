#pragma once

#include "engine/model/catalogue.h"

#include <QString>

namespace gradeline {

/// Returns the folder that holds the user's own series and the copies of unsaved work.
QString userDataFolder();

/// Loads the user's own series for all projects. Throws an Error if the file exists and cannot be read.
std::vector<SeriesPointer> loadLibrary();
/// Stores what was changed from `before` to `after`, and keeps what other windows have stored meanwhile. It returns the
/// library as it then is. Throws an Error if both changed one series, and never overwrites a library that it cannot
/// read.
std::vector<SeriesPointer> saveLibrary(const std::vector<SeriesPointer>& before,
                                       const std::vector<SeriesPointer>& after);

} // namespace gradeline
