#pragma once

#include "engine/files/format_code.h"

// These functions put the digits of a number into the places of a number format. The number is finite, not negative,
// and scaled.
namespace gradeline {

/// A spreadsheet keeps this many significant digits of a number.
inline constexpr int spreadsheetDigits = 15;

/// Returns the number as the section shows it, without the literals before and after it.
std::string shownDigits(const FormatSection& section, double number);

/// Returns the fraction that a section for fractions shows for a number below 1, such as 1/250.
std::string fractionDigits(const FormatSection& section, double number);

/// Returns the whole part as the section shows it, followed by all the decimals that the number has.
std::string unroundedDigits(const FormatSection& section, double number);

} // namespace gradeline
