#include "ui/look/ui_text.h"

#include "engine/wording/utf8.h"

#include <QLibraryInfo>
#include <QLocale>
#include <QPointer>
#include <QTranslator>

namespace gradeline {

void installLanguage(const Language& language) {
    static QTranslator qtOwn;
    static QPointer<QTranslator> installed;
    QCoreApplication::removeTranslator(&qtOwn);
    QCoreApplication::removeTranslator(installed);

    // Qt ships no Vietnamese, so our own catalogue of its texts comes first.
    const QString code = toQt(language.code);
    if (qtOwn.load(":/translations/qtbase_" + code) ||
        qtOwn.load("qtbase_" + code, QLibraryInfo::path(QLibraryInfo::TranslationsPath)))
        QCoreApplication::installTranslator(&qtOwn);
    installed = &language.translator();
    QCoreApplication::installTranslator(installed);
    QLocale::setDefault(QLocale(code));
}

QString asPlainMarkup(const QString& text) {
    return "<span>" + text.toHtmlEscaped() + "</span>";
}

} // namespace gradeline
