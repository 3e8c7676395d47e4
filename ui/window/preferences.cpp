#include "ui/window/preferences.h"

#include "engine/wording/utf8.h"

#include <QSettings>

#include <utility>

namespace gradeline {
namespace {

const ChoiceTable<Theme>& themeTable() {
    static const ChoiceTable<Theme> table{
        {Theme::System, {"system", {}}}, {Theme::Light, {"light", {}}}, {Theme::Dark, {"dark", {}}}};
    return table;
}

QVariantMap settingsOf(const Preferences& set) {
    return {{"language", set.language ? toQt(set.language->code) : QStringLiteral("system")},
            {"number_format", set.decimalMark == '.' ? "point" : (set.decimalMark == ',' ? "comma" : "language")},
            {"theme", toQt(themeTable().choiceOf(set.theme).id)},
            {"unit_system",
             set.unitSystem ? toQt(unitSystemTable().choiceOf(*set.unitSystem).id) : QStringLiteral("country")},
            {"country", set.country ? toQt(set.country->id) : QStringLiteral("system")},
            {"files/recent", set.recentFiles}};
}

} // namespace

Preferences Preferences::load() {
    const QSettings settings;
    const QString mark = settings.value("number_format").toString();
    Preferences loaded{findLanguage(settings.value("language").toString().toStdString()),
                       mark == "point" ? '.' : (mark == "comma" ? ',' : '\0'),
                       themeTable().valueOf(settings.value("theme").toString().toStdString()),
                       unitSystemTable().find(settings.value("unit_system").toString().toStdString()),
                       settings.value("files/recent").toStringList(),
                       findCountry(settings.value("country").toString().toStdString())};
    loaded.stored = settingsOf(loaded);
    return loaded;
}

void Preferences::save() {
    QSettings settings;
    const QVariantMap before = std::exchange(stored, settingsOf(*this));
    for (auto setting = stored.cbegin(); setting != stored.cend(); ++setting) {
        if (setting.value() != before.value(setting.key()))
            settings.setValue(setting.key(), setting.value());
    }
}

void Preferences::noteRecent(const QString& path) {
    constexpr qsizetype mostRecent = 9;
    recentFiles = load().recentFiles;
    recentFiles.removeAll(path);
    recentFiles.prepend(path);
    recentFiles = recentFiles.mid(0, mostRecent);
    save();
}

} // namespace gradeline
