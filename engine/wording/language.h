#pragma once

#include "engine/text/text.h"

#include <QString>

#include <span>
#include <string_view>

class QTranslator;

namespace gradeline {

/// One of the program's languages, with its customs.
struct Language {
    std::string_view code;
    std::string_view name; ///< In the language itself
    char decimalMark = '.';
    std::string_view standard;   ///< The method of its own table book
    std::string_view dateFormat; ///< As for QDate
    bool fillInPercent = true;

    /// It is loaded on first use, and lives as long as the program.
    [[nodiscard]] QTranslator& translator() const;
    /// The count chooses the plural form and fills %n.
    [[nodiscard]] QString translate(Text text, int count = -1) const;
};

/// English first.
std::span<const Language> allLanguages();
/// By a code such as "de" or "de_AT"; null if there is none.
const Language* findLanguage(std::string_view code);
/// The first of the user's languages that there is; else English.
const Language& systemLanguage();
/// The decimal mark of the user's region, since Mexico writes 1.5 where Spain writes 1,5. A chosen language that is not
/// the region's brings its own.
char regionalDecimalMark(const Language* chosen);

} // namespace gradeline
