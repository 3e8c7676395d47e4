#include "ui/window/preferences.h"

#include "engine/documents/text/utf8.h"

#include <QSettings>

namespace gradeline {
namespace {

const ChoiceTable<Theme>& themeTable() {
    static const ChoiceTable<Theme> table{
        {Theme::System, {"system", {}}}, {Theme::Light, {"light", {}}}, {Theme::Dark, {"dark", {}}}};
    return table;
}

} // namespace

Preferences Preferences::load() {
    const QSettings settings;
    const QString mark = settings.value("number_format").toString();
    return {findLanguage(settings.value("language").toString().toStdString()),
            mark == "point" ? '.' : (mark == "comma" ? ',' : '\0'),
            themeTable().valueOf(settings.value("theme").toString().toStdString()),
            unitSystemTable().valueOf(settings.value("unit_system").toString().toStdString()),
            settings.value("files/recent").toStringList()};
}

void Preferences::save() const {
    QSettings settings;
    settings.setValue("language", language ? toQt(language->code) : QStringLiteral("system"));
    settings.setValue("number_format", decimalMark == '.' ? "point" : (decimalMark == ',' ? "comma" : "language"));
    settings.setValue("theme", toQt(themeTable().choiceOf(theme).id));
    settings.setValue("unit_system", toQt(unitSystemTable().choiceOf(unitSystem).id));
    settings.setValue("files/recent", recentFiles);
}

void Preferences::noteRecent(const QString& path) {
    constexpr qsizetype mostRecent = 9;
    recentFiles.removeAll(path);
    recentFiles.prepend(path);
    recentFiles = recentFiles.mid(0, mostRecent);
    save();
}

} // namespace gradeline
