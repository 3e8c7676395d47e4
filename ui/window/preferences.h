#pragma once

#include "engine/documents/text/voice.h"
#include "ui/common/theme.h"

#include <QStringList>
#include <QVariant>

namespace gradeline {

/// What the user has set for all projects. docs/formats.md lists the keys, which later versions have to read.
struct Preferences {
    const Language* language = nullptr; ///< Null follows the system
    char decimalMark = 0;               ///< Zero follows the region and the language
    Theme theme = Theme::System;
    UnitSystem unitSystem = UnitSystem::Metric; ///< Of new projects
    QStringList recentFiles;
    QVariantMap stored{}; ///< The settings as this window last read or wrote them

    static Preferences load();
    /// Writes only what was changed here, so that another window's changes stay.
    void save();
    void noteRecent(const QString& path);
};

} // namespace gradeline
