#include "engine/files/format_digits.h"

#include "engine/wording/number_text.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <cmath>

namespace gradeline {
namespace {

/// A number in decimal digits. A spreadsheet rounds these, and so shows 2.675 as 2.68, though the double is below it.
class DecimalDigits {
public:
    explicit DecimalDigits(double number) {
        if (number == 0.0)
            return;

        std::array<char, 32> buffer{};
        char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), number, std::chars_format::scientific,
                                  spreadsheetDigits - 1)
                        .ptr;
        const std::string text(buffer.data(), end);
        const std::size_t mark = text.find('e');

        m_digits = text.front() + text.substr(2, mark - 2);
        m_wholeCount = std::stoi(text.substr(mark + 1)) + 1;
    }

    [[nodiscard]] bool isZero() const { return m_digits.empty(); }
    /// Returns the power of ten of the first digit.
    [[nodiscard]] int magnitude() const { return m_wholeCount - 1; }

    void divideByPowerOfTen(int power) { m_wholeCount -= power; }

    /// A half is rounded up.
    void round(std::size_t decimals) {
        const int kept = m_wholeCount + static_cast<int>(decimals);
        if (kept >= std::ssize(m_digits))
            return;

        const bool up = kept >= 0 && m_digits[static_cast<std::size_t>(kept)] >= '5';
        m_digits.resize(static_cast<std::size_t>(std::max(kept, 0)));
        if (!up)
            return;

        while (m_digits.ends_with('9'))
            m_digits.pop_back();
        if (m_digits.empty()) {
            m_digits = "1";
            ++m_wholeCount;
        } else {
            ++m_digits.back();
        }
    }

    /// Returns the digits before the point. A number below 1 has none.
    [[nodiscard]] std::string whole() const {
        if (isZero() || m_wholeCount <= 0)
            return {};
        std::string digits = m_digits;
        digits.resize(static_cast<std::size_t>(m_wholeCount), '0');
        return digits;
    }

    /// Returns the digits after the point, without trailing zeros.
    [[nodiscard]] std::string decimals() const {
        std::string digits = m_digits;
        if (m_wholeCount < 0)
            digits.insert(0, static_cast<std::size_t>(-m_wholeCount), '0');
        else
            digits.erase(0, static_cast<std::size_t>(m_wholeCount));
        digits.erase(digits.find_last_not_of('0') + 1);
        return digits;
    }

    /// Returns the point with all decimals, or nothing for a whole number.
    [[nodiscard]] std::string pointAndDecimals() const {
        const std::string digits = decimals();
        return digits.empty() ? digits : '.' + digits;
    }

private:
    std::string m_digits; ///< It starts with a digit other than zero, or is empty.
    int m_wholeCount = 0; ///< How many digits stand before the point. It is -2 for 0.004.
};

std::string_view emptyPlaceText(const DigitPlace& place) {
    if (place.placeholder == '0')
        return "0";
    return place.placeholder == '?' ? " " : "";
}

/// Fills the places from the right. The digits that find no place stand between the first place and its literal.
std::string placedWhole(const DigitPlaces& places, const std::string& digits, bool grouped = false) {
    std::string text = places.empty() ? "" : places.front().before;
    for (std::size_t left = std::max(places.size(), digits.size()); left > 0; --left) {
        std::string_view digit;
        if (left <= places.size()) {
            const DigitPlace& place = places[places.size() - left];
            if (left < places.size())
                text += place.before;
            digit = emptyPlaceText(place);
        }
        if (left <= digits.size())
            digit = std::string_view(digits).substr(digits.size() - left, 1);
        text += digit;

        const bool endsGroup = left > 1 && left % 3 == 1;
        if (grouped && endsGroup && !digit.empty())
            text += digit == " " ? ' ' : ',';
    }
    return text;
}

/// Fills the places on both sides of the point with a number that has been rounded to them.
std::string placedDecimal(const FormatSection& section, const DecimalDigits& number) {
    const std::string digits = number.decimals();
    std::string text = placedWhole(section.whole, number.whole(), section.grouped) + section.point;
    for (std::size_t index = 0; index < section.decimals.size(); ++index) {
        text += section.decimals[index].before;
        if (index < digits.size())
            text += digits[index];
        else
            text += emptyPlaceText(section.decimals[index]);
    }
    return text;
}

/// With several places before the point, as in ##0.0E+0, the exponent is a multiple of their count.
int shownExponent(const FormatSection& section, const DecimalDigits& number) {
    if (number.isZero())
        return 0;
    if (section.whole.empty())
        return number.magnitude() + 1;

    const auto step = static_cast<double>(section.whole.size());
    return static_cast<int>(step * std::floor(number.magnitude() / step));
}

std::string placedScientific(const FormatSection& section, DecimalDigits number) {
    int exponent = shownExponent(section, number);
    number.divideByPowerOfTen(exponent);
    number.round(section.decimals.size());

    // Rounding may have made 10.0 of 9.99.
    const int carry = shownExponent(section, number);
    number.divideByPowerOfTen(carry);
    exponent += carry;

    std::string mark = section.exponentMark;
    if (exponent < 0)
        mark.back() = '-';
    else if (mark.back() == '-')
        mark.pop_back();
    return placedDecimal(section, number) + mark + placedWhole(section.exponent, std::to_string(std::abs(exponent)));
}

/// Returns the denominator of the nearest fraction that fits into the places, found from the continued fraction.
double bestDenominator(double fraction, std::size_t places) {
    constexpr std::size_t maximumPlaces = 7;
    const double largest = std::pow(10.0, static_cast<double>(std::min(places, maximumPlaces))) - 1.0;
    const auto errorWith = [&](double denominator) {
        return std::abs(std::round(fraction * denominator) / denominator - fraction);
    };

    double previous = 0.0;
    double current = 1.0;
    for (double rest = fraction; rest > 1e-12;) {
        const double term = std::floor(1.0 / rest);
        const double largestTerm = std::floor((largest - previous) / current);
        if (term > largestTerm) {
            const double last = largestTerm * current + previous;
            return errorWith(last) < errorWith(current) ? last : current;
        }

        const double next = term * current + previous;
        previous = current;
        current = next;
        rest = 1.0 / rest - term;
    }
    return current;
}

double shownDenominator(const FormatSection& section, double fraction) {
    if (section.fixedDenominator != 0)
        return section.fixedDenominator;
    return bestDenominator(fraction, section.denominator.size());
}

std::string placedFraction(const FormatSection& section, double number) {
    double whole = std::floor(number);
    const double denominator = shownDenominator(section, number - whole);
    double numerator = std::round((number - whole) * denominator);

    if (section.whole.empty())
        return fixedText(whole * denominator + numerator, 0) + '/' + fixedText(denominator, 0);

    if (numerator == denominator) {
        whole += 1.0;
        numerator = 0.0;
    }
    if (numerator == 0.0)
        return placedWhole(section.whole, fixedText(whole, 0), section.grouped);

    return placedWhole(section.whole, DecimalDigits(whole).whole(), section.grouped) +
           placedWhole(section.numerator, fixedText(numerator, 0)) + '/' + fixedText(denominator, 0);
}

/// What a spreadsheet shows depends on the width of the column. This is what a wide column shows.
std::string placedGeneral(double number) {
    if (number < 1e-9 || number >= 1e15)
        return numberText(number, spreadsheetDigits);

    const DecimalDigits digits(number);
    const std::string whole = digits.whole();
    return (whole.empty() ? "0" : whole) + digits.pointAndDecimals();
}

} // namespace

std::string shownDigits(const FormatSection& section, double number) {
    if (section.shows == FormatSection::Shows::General)
        return placedGeneral(number);
    if (section.shows == FormatSection::Shows::Fraction)
        return placedFraction(section, number);

    DecimalDigits digits(number);
    if (section.shows == FormatSection::Shows::Scientific)
        return placedScientific(section, digits);

    digits.round(section.decimals.size());
    return placedDecimal(section, digits);
}

std::string fractionDigits(const FormatSection& section, double number) {
    const double denominator = shownDenominator(section, number);
    return fixedText(std::round(number * denominator), 0) + '/' + fixedText(denominator, 0);
}

std::string unroundedDigits(const FormatSection& section, double number) {
    const DecimalDigits digits(number);
    return placedWhole(section.whole, digits.whole()) + digits.pointAndDecimals();
}

} // namespace gradeline
