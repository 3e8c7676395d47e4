#include "ui/look/ui_text.h"

#include "engine/wording/utf8.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QTranslator>

namespace gradeline {

void installLanguage(const Language& language) {
    static QTranslator qtTranslator;
    static QPointer<QTranslator> programTranslator;
    QCoreApplication::removeTranslator(&qtTranslator);
    QCoreApplication::removeTranslator(programTranslator);

    // Qt ships no Vietnamese, so our own catalogue of its texts comes first.
    const QString code = toQt(language.code);
    const bool isLoaded = qtTranslator.load(":/translations/qtbase_" + code) ||
                          qtTranslator.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath));
    if (isLoaded)
        QCoreApplication::installTranslator(&qtTranslator);

    programTranslator = &language.translator();
    QCoreApplication::installTranslator(programTranslator);
    QLocale::setDefault(QLocale(code));
}

QString asPlainMarkup(const QString& text) {
    return "<span>" + text.toHtmlEscaped() + "</span>";
}

} // namespace gradeline
