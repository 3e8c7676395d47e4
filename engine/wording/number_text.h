#pragma once

#include <string>
#include <string_view>

// These functions read and write all numbers for the window, the command line and files. They never consult a locale:
// QLocale reads 0.013 as 13 in German.
namespace gradeline {

/// Says how to read the only ambiguous form: a single mark before exactly three digits, as in 1.500.
struct NumberStyle {
    char decimalMark = '.';   ///< This mark is always decimal. It is zero if neither mark is known to be.
    bool otherGroups = false; ///< Whether the other mark is known to group thousands; if not, it is refused

    bool operator==(const NumberStyle&) const = default;
};

/// The number at the start of a text, or why there is none.
struct NumberReading {
    enum class Status { Read, Malformed, Ambiguous, OutOfRange };

    Status status = Status::Malformed;
    double value = 0.0;
    std::string_view rest{}; ///< The trimmed text after the number
    char evidentMark = 0;    ///< The decimal mark, if the text shows it beyond doubt
};

/// Reads the number that a text starts with.
NumberReading readNumber(std::string_view text, NumberStyle style);

/// Writes at most this many significant digits, without trailing zeros or group marks. Whole digits are never dropped.
/// Very large and small numbers get an exponent, as in 1.31e-6.
std::string numberText(double value, int digits, char decimalMark = '.');
void appendNumber(std::string& text, double value, int digits, char decimalMark);
std::string fixedText(double value, int decimals, char decimalMark = '.');
/// Appends the shortest text that reads back as exactly this value.
void appendExact(std::string& text, double value);

} // namespace gradeline
