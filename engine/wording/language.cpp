#include "engine/wording/language.h"

#include "engine/wording/utf8.h"

#include <QLocale>
#include <QTranslator>

#include <array>
#include <memory>
#include <mutex>

namespace gradeline {
namespace {

constexpr std::array languageTable{
    Language{"en", "English", '.', "a110", "d MMM yyyy"},
    Language{"de", "Deutsch", ',', "a110", "dd.MM.yyyy"},
    Language{"ru", "Русский", ',', "korsis", "dd.MM.yyyy", false},
    Language{"fr", "Français", ',', "ayadi", "dd/MM/yyyy"},
    Language{"es", "Español", ',', "manning", "dd/MM/yyyy"},
    Language{"vi", "Tiếng Việt", ',', "shevelev", "dd/MM/yyyy"},
};

} // namespace

QTranslator& Language::translator() const {
    static std::array<std::unique_ptr<QTranslator>, languageTable.size()> loaded;
    static std::array<std::once_flag, languageTable.size()> loading; // A worker may be the first to ask.

    const auto index = static_cast<std::size_t>(this - languageTable.data());
    std::call_once(loading[index], [&] {
        loaded[index] = std::make_unique<QTranslator>();
        if (!loaded[index]->load(":/translations/gradeline_" + toQt(code)))
            qWarning("No translation is built in for %s", code.data());
    });
    return *loaded[index];
}

QString Language::translate(Text text, int count) const {
    QString translated;
    if (text.translatable() && (code != "en" || count >= 0))
        translated = translator().translate("Text", text.source(), text.meaning(), count);
    if (translated.isEmpty())
        translated = QString::fromUtf8(text.source());

    if (count >= 0)
        translated.replace(QLatin1String("%n"), QString::number(count));
    return translated;
}

std::span<const Language> allLanguages() {
    return languageTable;
}

const Language* findLanguage(std::string_view code) {
    const std::string bare = toQt(code.substr(0, code.find_first_of("_-."))).toLower().toStdString();
    for (const Language& language : languageTable) {
        if (language.code == bare)
            return &language;
    }
    return nullptr;
}

const Language& systemLanguage() {
    for (const QString& code : QLocale::system().uiLanguages()) {
        if (const Language* language = findLanguage(code.toStdString()))
            return *language;
    }
    return languageTable.front();
}

char regionalDecimalMark(const Language* chosen) {
    const QLocale region = QLocale::system();
    const bool hasRegion = region.language() != QLocale::C;
    if (chosen && (!hasRegion || chosen != findLanguage(region.name().toStdString())))
        return chosen->decimalMark;
    if (!hasRegion)
        return systemLanguage().decimalMark;
    return region.decimalPoint() == u',' ? ',' : '.';
}

} // namespace gradeline
