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

/// The unit for each term: the user's choice, or else the system's usual one.
struct UnitChoice {
    UnitSystem system = UnitSystem::Metric;
    std::map<std::string, std::string, std::less<>> chosen{}; ///< Unit ids by term id

    [[nodiscard]] const Unit& of(const Term& term) const;
    bool operator==(const UnitChoice&) const = default;
};

/// Letters of a symbol that stand on one line.
struct SymbolPart {
    QString text;
    bool lowered = false;
};

/// A subscript runs from an underscore over letters, digits and commas, as in r_hy/r_hy,v.
QList<SymbolPart> symbolParts(const QString& written);

/// A whole number as a superscript.
QString raisedDigits(const QString& number);

/// The text with the minus signs and powers of ten that a spreadsheet reads.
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
    Shape shape = Shape::Circle;         ///< Another has a width B and a height H where a circle has its bore d
    std::vector<Rewording> rewordings{}; ///< Those of the method that it speaks of

    static Formatter of(const Language& language) { return {&language, language.decimalMark}; }

    [[nodiscard]] QString operator()(Text text) const;
    [[nodiscard]] QString operator()(const Message& message) const;
    /// The same in UTF-8, which JSON and CSV need.
    void append(std::string& text, const Message& message) const;

    /// For reading, with a proper minus sign and power of ten.
    [[nodiscard]] QString number(double value, int digits = resultDigits) const;
    [[nodiscard]] QString fixed(double value, int decimals) const;
    /// The number alone, in the term's unit.
    [[nodiscard]] QString value(Measure measure, int digits = resultDigits) const;
    /// Empty for a pure number, and for a slope written 1:x.
    [[nodiscard]] QString unit(const Term& term) const;
    [[nodiscard]] QString withUnit(const QString& number, const Term& term) const;
    [[nodiscard]] QString measure(Measure measure, int digits = resultDigits) const;
    /// As in "Flow [l/s]".
    [[nodiscard]] QString heading(const Term& term) const;
    /// For plain text, with the subscripts that Unicode has.
    [[nodiscard]] QString symbol(const Term& term) const;
    [[nodiscard]] QString fieldName(const Term& term) const;

    bool operator==(const Formatter&) const = default;
};

} // namespace gradeline
