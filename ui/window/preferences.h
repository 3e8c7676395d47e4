#pragma once

#include "engine/documents/text/voice.h"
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

} // namespace gradeline
