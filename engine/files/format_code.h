#pragma once

#include <QString>

#include <optional>
#include <string>
#include <vector>

// This file reads the code of a workbook's number format, such as #,##0.0" m";(0.0) (ECMA-376, part 1, 18.8.31).
namespace gradeline {

/// A condition such as [>=1000]. It says on which sides of its limit a number may lie.
struct FormatCondition {
    double limit = 0.0;
    bool below = false;
    bool equal = false;
    bool above = false;

    [[nodiscard]] bool holdsFor(double value) const;
};

/// The place of one digit. Where the number has no digit, 0 shows a zero, ? shows a space, and # shows nothing.
struct DigitPlace {
    char placeholder = '0';
    std::string before{}; ///< The literal between this place and the one before it, such as the + of 0+000
};

using DigitPlaces = std::vector<DigitPlace>;

/// One of the parts of a code between its semicolons. A literal is a text that is shown as it stands.
struct FormatSection {
    enum class Shows { OnlyLiterals, General, Decimal, Scientific, Fraction, Date, Text };

    Shows shows = Shows::OnlyLiterals;
    std::optional<FormatCondition> condition{};
    bool coloured = false;
    int powerOfTen = 0;   ///< The scaling. A percent sign adds 2, and a comma after the digits takes away 3.
    bool grouped = false; ///< Whether commas stand between the thousands

    std::string before{}; ///< The literal before the value
    std::string after{};  ///< The literal after the value

    DigitPlaces whole{};
    std::string point{}; ///< The decimal point with any literal before it. It is empty if there is no point.
    DigitPlaces decimals{};

    std::string exponentMark{}; ///< A mark such as E+, with any literal before it
    DigitPlaces exponent{};

    DigitPlaces numerator{};
    DigitPlaces denominator{};
    int fixedDenominator = 0; ///< The 8 of ?/8, or else zero
};

/// Returns one to four sections, or none if no spreadsheet would accept the code.
std::vector<FormatSection> readFormatCode(const QString& code);

} // namespace gradeline
