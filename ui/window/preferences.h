#pragma once

#include "engine/project/project.h"
#include "engine/wording/formatter.h"
#include "ui/look/theme.h"

#include <QStringList>
#include <QVariant>

namespace gradeline {

/// What the user has set for all projects. docs/formats.md lists the keys, which later versions have to read.
struct Preferences {
    const Language* language = nullptr; ///< Null follows the system
    char decimalMark = 0;               ///< Zero follows the region and the language
    Theme theme = Theme::System;
    std::optional<UnitSystem> unitSystem{}; ///< Of new calculations; none follows the country
    QStringList recentFiles;
    const Country* country = nullptr; ///< Null follows the system
    QVariantMap stored{};             ///< The settings as this window last read or wrote them

    static Preferences load();
    /// Writes only what was changed here, so that another window's changes stay.
    void save();
    [[nodiscard]] const Country& countryFor(const Language& shown) const {
        return country ? *country : systemCountry(shown);
    }
    [[nodiscard]] UnitSystem unitsFor(const Language& shown) const {
        return unitSystem.value_or(countryFor(shown).units);
    }
    /// A project with the first job.
    [[nodiscard]] Project startingProject(const Language& shown) const {
        return Project::startingWith(allJobs().front(), countryFor(shown), unitsFor(shown));
    }
    void noteRecent(const QString& path);
};

} // namespace gradeline
