#pragma once

#include "engine/wording/language.h"

#include <QCoreApplication>

namespace gradeline {

/// Translates the texts of the window itself. Whatever may also appear on a sheet is a Text, and goes through a
/// Formatter.
struct Ui {
    Q_DECLARE_TR_FUNCTIONS(Ui)
};

/// Makes this the language of Ui::tr, and of Qt's own buttons, menus and dialogs.
void installLanguage(const Language& language);

/// Escapes a text for a place that would read "<b>" as markup.
QString asPlainMarkup(const QString& text);

} // namespace gradeline
