#pragma once

#include "engine/project/project.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"

#include <QStringList>
#include <QVariant>

namespace gradeline {

/// Holds the user's settings for all projects. docs/formats.md lists the keys, which later versions have to read.
struct Preferences {
    const Language* language = nullptr; ///< If it is null, the system's language is used.
    char decimalMark = 0;               ///< If it is zero, the region and the language decide.
    Theme theme = Theme::System;
    std::optional<UnitSystem> unitSystem{}; ///< New calculations use it. If it is empty, the country decides.
    QStringList recentFiles;
    const Country* country = nullptr; ///< If it is null, the system's country is used.
    QVariantMap stored{};             ///< These are the settings as this window last read or wrote them.

    static Preferences load();
    /// Writes only what was changed here, so that another window's changes stay.
    void save();
    [[nodiscard]] const Country& countryFor(const Language& shown) const {
        return country ? *country : systemCountry(shown);
    }
    [[nodiscard]] UnitSystem unitsFor(const Language& shown) const {
        return unitSystem.value_or(countryFor(shown).units);
    }
    /// Returns a new project with the first job.
    [[nodiscard]] Project startingProject(const Language& shown) const {
        return Project::startingWith(allJobs().front(), countryFor(shown), unitsFor(shown));
    }
    void addRecentFile(const QString& path);
};

} // namespace gradeline
