#pragma once

#include "engine/wording/language.h"

#include <QCoreApplication>

namespace gradeline {

/// For the words of the window itself. Whatever may also stand on a sheet is a Text, and goes through a Formatter.
struct Ui {
    Q_DECLARE_TR_FUNCTIONS(Ui)
};

/// Makes this the language of Ui::tr, and of Qt's own buttons, menus and dialogs.
void installLanguage(const Language& language);

/// Text for a place that would take "<b>" for markup.
QString asPlainMarkup(const QString& text);

} // namespace gradeline
