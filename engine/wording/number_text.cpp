#include "engine/wording/number_text.h"

#include "engine/wording/utf8.h"

#include <algorithm>
#include <array>
#include <bit>
#include <charconv>
#include <cmath>
#include <cstdint>
#include <optional>

namespace gradeline {
namespace {

using Status = NumberReading::Status;

constexpr bool isDigit(char character) {
    return character >= '0' && character <= '9';
}

/// Removes the digits of a number and the marks between them from the start of the text, and returns them. Every kind
/// of space, and the apostrophe, becomes ' '.
std::string consumeMantissa(std::string_view& text) {
    std::string mantissa;
    while (!text.empty()) {
        const char next = text.front();
        const std::size_t gap = next == '\'' ? 1 : leadingSpace(text);
        if (isDigit(next) || next == '.' || next == ',') {
            mantissa += next;
            text.remove_prefix(1);
        } else if (gap > 0 && !mantissa.empty() && text.size() > gap && isDigit(text[gap])) {
            mantissa += ' ';
            text.remove_prefix(gap);
        } else {
            break;
        }
    }
    return mantissa;
}

/// Removes an exponent such as e-6 from the start of the text, and returns it. It is empty if there is none.
std::string_view consumeExponent(std::string_view& text) {
    if (text.size() < 2 || (text[0] != 'e' && text[0] != 'E'))
        return {};

    const bool hasSign = text[1] == '-' || text[1] == '+';
    const std::size_t firstDigit = hasSign ? 2 : 1;
    const std::size_t end = std::min(text.find_first_not_of("0123456789", firstDigit), text.size());
    if (end <= firstDigit)
        return {};

    const std::string_view exponent = text.substr(0, end);
    text.remove_prefix(exponent.size());
    return exponent;
}

/// Removes a plus or minus sign from the start of the text. Returns whether it was a minus.
bool consumeSign(std::string_view& text) {
    for (const std::string_view sign : {"-", "\u2212", "+"}) {
        if (text.starts_with(sign)) {
            text.remove_prefix(sign.size());
            return sign != "+";
        }
    }
    return false;
}

/// Returns whether a whole number is plain digits, or is grouped in thousands by one kind of mark.
bool isWellGrouped(std::string_view whole) {
    const std::size_t first = whole.find_first_not_of("0123456789");
    if (first == std::string_view::npos)
        return true;
    if (first == 0 || first > 3 || whole.front() == '0' || (whole.size() - first) % 4 != 0)
        return false;

    for (std::size_t at = first; at < whole.size(); ++at) {
        const bool isPlaceOfMark = (at - first) % 4 == 0;
        if (isPlaceOfMark && whole[at] != whole[first])
            return false;
        if (!isPlaceOfMark && !isDigit(whole[at]))
            return false;
    }
    return true;
}

/// Where the decimal mark of a number stands.
struct DecimalPlace {
    Status status = Status::Read;
    std::size_t at = std::string::npos; ///< It is npos for a whole number.
    char evidentMark = 0;
};

DecimalPlace findDecimalMark(std::string_view mantissa, bool hasExponent, NumberStyle style) {
    const std::size_t last = mantissa.find_last_of(".,");
    if (last == std::string_view::npos)
        return {};

    // A mark that occurs more than once can only group thousands.
    const char mark = mantissa[last];
    if (mantissa.find(mark) != last) {
        const Status status = mark == style.decimalMark ? Status::Malformed : Status::Read;
        const char otherMark = mark == '.' ? ',' : '.';
        return {.status = status, .evidentMark = otherMark};
    }

    if (hasExponent || !isWellGrouped(mantissa))
        return {.at = last, .evidentMark = mark};
    if (mark == style.decimalMark)
        return {.at = last};
    return {.status = style.otherGroups ? Status::Read : Status::Ambiguous};
}

/// Reads digits alone, or with one mark that is known to be decimal. Nearly every cell of a list has this form. Up to
/// 15 digits and their power of ten are exact in a double, so their quotient is rounded correctly (Clinger, 1990).
std::optional<NumberReading> readPlainNumber(std::string_view text, char decimalMark) {
    constexpr std::size_t exactDigits = 15;
    double digits = 0.0;
    double scale = 0.0; // It stays zero until the mark is found.
    for (const char byte : text.substr(0, exactDigits + 1)) {
        if (isDigit(byte)) {
            digits = 10.0 * digits + (byte - '0');
            scale *= 10.0;
        } else if (byte == decimalMark && decimalMark != 0 && scale == 0.0) {
            scale = 1.0;
        } else {
            return std::nullopt;
        }
    }

    // With three decimals, only the full reader can tell whether the mark is evident.
    constexpr double thousand = 1000.0;
    if (text.empty() || text.size() > exactDigits || scale == 1.0 || scale == thousand)
        return std::nullopt;

    const char evidentMark = scale > 0.0 ? decimalMark : '\0';
    return NumberReading{Status::Read, digits / std::max(scale, 1.0), {}, evidentMark};
}

std::string withMark(std::string text, char decimalMark) {
    std::ranges::replace(text, '.', decimalMark);
    return text;
}

std::string printedNumber(double value, std::chars_format format, int precision) {
    std::array<char, 400> buffer; // NOLINT(cppcoreguidelines-pro-type-member-init): it is written before it is read.
    char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value, format, precision).ptr;
    return {buffer.data(), end};
}

std::string withoutTrailingZeros(std::string text) {
    if (text.find('.') != std::string::npos) {
        text.erase(text.find_last_not_of('0') + 1);
        if (text.back() == '.')
            text.pop_back();
    }
    return text;
}

} // namespace

NumberReading readNumber(std::string_view text, NumberStyle style) {
    if (const auto quick = readPlainNumber(text, style.decimalMark))
        return *quick;

    text = trimmed(text);
    const bool negative = consumeSign(text);
    const std::string mantissa = consumeMantissa(text);
    const std::string_view exponent = consumeExponent(text);

    const DecimalPlace decimal = findDecimalMark(mantissa, !exponent.empty(), style);
    const std::string_view whole = std::string_view(mantissa).substr(0, decimal.at);
    std::string_view fraction = "";
    if (decimal.at != std::string::npos)
        fraction = std::string_view(mantissa).substr(decimal.at + 1);
    if (std::ranges::none_of(mantissa, isDigit) || !isWellGrouped(whole) || !std::ranges::all_of(fraction, isDigit))
        return {};

    std::string plain = negative ? "-" : "";
    std::ranges::copy_if(whole, std::back_inserter(plain), isDigit);
    plain.append(".").append(fraction).append(exponent);

    NumberReading reading{decimal.status, 0.0, trimmed(text), decimal.evidentMark};
    if (std::from_chars(plain.data(), plain.data() + plain.size(), reading.value).ec != std::errc())
        reading.status = Status::OutOfRange;
    reading.value += 0.0; // This turns −0 into 0.
    return reading;
}

std::string numberText(double value, int digits, char decimalMark) {
    if (value == 0.0)
        return "0";

    const double size = std::abs(value);
    if (size >= 1e-4 && size < 1e9) {
        const int magnitude = static_cast<int>(std::floor(std::log10(size)));
        const int decimals = std::max(0, digits - 1 - magnitude);
        return withMark(withoutTrailingZeros(fixedText(value, decimals)), decimalMark);
    }

    const std::string text = printedNumber(value, std::chars_format::scientific, digits - 1);
    const std::size_t at = text.find('e');
    if (at == std::string::npos)
        return text;

    const char* exponentMark = text[at + 1] == '-' ? "e-" : "e";
    const std::string power = text.substr(text.find_first_not_of("e+-0", at));
    return withMark(withoutTrailingZeros(text.substr(0, at)), decimalMark) + exponentMark + power;
}

void appendNumber(std::string& text, double value, int digits, char decimalMark) {
    text += numberText(value, digits, decimalMark);
}

std::string fixedText(double value, int decimals, char decimalMark) {
    std::string text = printedNumber(value, std::chars_format::fixed, decimals);
    const bool isNegativeZero = text.starts_with('-') && text.find_first_not_of("-0.") == std::string::npos;
    if (isNegativeZero)
        text.erase(0, 1);
    return withMark(std::move(text), decimalMark);
}

void appendExact(std::string& text, double value) {
    std::array<char, 32> buffer{};
    char* end = std::to_chars(buffer.data(), buffer.data() + buffer.size(), value).ptr;
    text.append(buffer.data(), end);
}

} // namespace gradeline
