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
    std::string_view name; ///< It is written in the language itself.
    char decimalMark = '.';
    std::string_view standard;   ///< The method of the table book that is written in this language
    std::string_view dateFormat; ///< It is a format for QDate.
    bool fillInPercent = true;

    /// The translator is loaded on first use, and lives as long as the program.
    [[nodiscard]] QTranslator& translator() const;
    /// The count chooses the plural form and fills %n.
    [[nodiscard]] QString translate(Text text, int count = -1) const;
};

/// Returns all languages, with English first.
std::span<const Language> allLanguages();
/// Finds a language by a code such as "de" or "de_AT". Returns null if there is none.
const Language* findLanguage(std::string_view code);
/// Returns the first of the user's languages that the program has, or else English.
const Language& systemLanguage();
/// Returns the decimal mark of the user's region, since Mexico writes 1.5 where Spain writes 1,5. A chosen language
/// that is not the region's brings its own mark.
char regionalDecimalMark(const Language* chosen);

} // namespace gradeline
