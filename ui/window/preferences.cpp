#include "ui/window/preferences.h"

#include "engine/wording/utf8.h"

#include <QSettings>

namespace gradeline {
namespace {

const ChoiceTable<Theme>& themeTable() {
    static const ChoiceTable<Theme> table{
        {Theme::System, {"system", {}}}, {Theme::Light, {"light", {}}}, {Theme::Dark, {"dark", {}}}};
    return table;
}

const char* numberFormatId(char decimalMark) {
    if (decimalMark == '.')
        return "point";
    if (decimalMark == ',')
        return "comma";
    return "language";
}

char decimalMarkForNumberFormat(const QString& id) {
    if (id == "point")
        return '.';
    if (id == "comma")
        return ',';
    return '\0';
}

QVariantMap toSettingsMap(const Preferences& preferences) {
    QString language = QStringLiteral("system");
    if (preferences.language)
        language = toQt(preferences.language->code);

    QString unitSystem = QStringLiteral("country");
    if (preferences.unitSystem)
        unitSystem = toQt(unitSystemTable().choiceOf(*preferences.unitSystem).id);

    QString country = QStringLiteral("system");
    if (preferences.country)
        country = toQt(preferences.country->id);

    return {{"language", language},
            {"number_format", numberFormatId(preferences.decimalMark)},
            {"theme", toQt(themeTable().choiceOf(preferences.theme).id)},
            {"unit_system", unitSystem},
            {"country", country},
            {"files/recent", preferences.recentFiles}};
}

} // namespace

Preferences Preferences::load() {
    const QSettings settings;
    const auto readId = [&](const char* key) { return settings.value(key).toString().toStdString(); };

    Preferences loaded{.language = findLanguage(readId("language")),
                       .decimalMark = decimalMarkForNumberFormat(settings.value("number_format").toString()),
                       .theme = themeTable().valueOf(readId("theme")),
                       .unitSystem = unitSystemTable().find(readId("unit_system")),
                       .recentFiles = settings.value("files/recent").toStringList(),
                       .country = findCountry(readId("country"))};
    loaded.stored = toSettingsMap(loaded);
    return loaded;
}

void Preferences::save() {
    QSettings settings;
    const QVariantMap before = stored;
    stored = toSettingsMap(*this);

    for (auto setting = stored.cbegin(); setting != stored.cend(); ++setting) {
        if (setting.value() != before.value(setting.key()))
            settings.setValue(setting.key(), setting.value());
    }
}

void Preferences::addRecentFile(const QString& path) {
    constexpr qsizetype maximumRecentFiles = 9;

    recentFiles = load().recentFiles;
    recentFiles.removeAll(path);
    recentFiles.prepend(path);
    recentFiles = recentFiles.mid(0, maximumRecentFiles);
    save();
}

} // namespace gradeline
