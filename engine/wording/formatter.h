#pragma once

#include "engine/model/choice_table.h"
#include "engine/model/description.h"
#include "engine/model/inputs.h"
#include "engine/sections/section.h"
#include "engine/wording/language.h"

#include <QList>
#include <QString>

#include <map>
#include <string>

namespace gradeline {

/// The units that are shown where the user has chosen none.
enum class UnitSystem { Metric, Us };

const ChoiceTable<UnitSystem>& unitSystemTable();

/// Gives the unit for each term. It is the user's choice, or else the usual unit of the system.
struct UnitChoice {
    UnitSystem system = UnitSystem::Metric;
    std::map<std::string, std::string, std::less<>> chosen{}; ///< It maps term ids to unit ids.

    [[nodiscard]] const Unit& of(const Term& term) const;
    bool operator==(const UnitChoice&) const = default;
};

/// A run of letters in a symbol. They all stand on the base line, or all in a subscript.
struct SymbolPart {
    QString text;
    bool lowered = false;
};

/// Splits a symbol into its parts. A subscript runs from an underscore over letters, digits and commas, as in
/// r_hy/r_hy,v.
QList<SymbolPart> symbolParts(const QString& written);

/// Returns a whole number as a superscript.
QString toSuperscript(const QString& number);

/// Returns the text with the minus signs and powers of ten that a spreadsheet reads.
QString plainNumbers(QString text);

/// Puts the engine's texts and values into one language, number format and choice of units.
struct Formatter {
    /// How a sentence names a field.
    enum class Naming { Label, Option, Id };

    static constexpr int resultDigits = 4;
    static constexpr int inputDigits = 7;

    const Language* language = allLanguages().data();
    char decimalMark = '.';
    UnitChoice units{};
    Naming naming = Naming::Label;
    bool ownMark = false;                ///< Whether the user set the decimal mark apart from the language
    Shape shape = Shape::Circle;         ///< Other shapes have a width B and a height H in place of the bore d.
    std::vector<Rewording> rewordings{}; ///< They come from the method whose results are formatted.

    static Formatter of(const Language& language) { return {&language, language.decimalMark}; }

    [[nodiscard]] QString operator()(Text text) const;
    [[nodiscard]] QString operator()(const Message& message) const;
    /// Appends the message in UTF-8, which JSON and CSV need.
    void append(std::string& text, const Message& message) const;

    /// Formats a number for people to read, with a proper minus sign and power of ten.
    [[nodiscard]] QString number(double value, int digits = resultDigits) const;
    [[nodiscard]] QString fixed(double value, int decimals) const;
    /// Returns the number alone, in the term's unit.
    [[nodiscard]] QString value(Measure measure, int digits = resultDigits) const;
    /// Returns the symbol of the unit. It is empty for a pure number, and for a slope written 1:x.
    [[nodiscard]] QString unit(const Term& term) const;
    [[nodiscard]] QString withUnit(const QString& number, const Term& term) const;
    [[nodiscard]] QString measure(Measure measure, int digits = resultDigits) const;
    /// Returns the label with its unit, as in "Flow [l/s]".
    [[nodiscard]] QString heading(const Term& term) const;
    /// Returns the symbol as plain text, with the subscripts that Unicode has.
    [[nodiscard]] QString symbol(const Term& term) const;
    [[nodiscard]] QString fieldName(const Term& term) const;

    bool operator==(const Formatter&) const = default;
};

} // namespace gradeline
