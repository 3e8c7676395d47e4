#include "engine/files/cell_format.h"

#include "engine/files/format_digits.h"
#include "engine/wording/number_text.h"
#include "engine/wording/utf8.h"

#include <QDateTime>
#include <QTimeZone>

#include <algorithm>
#include <cmath>
#include <map>

namespace gradeline {
namespace {

using SectionShows = FormatSection::Shows;

std::string dateCellText(double value, bool from1904) {
    constexpr double lastDay = 2'958'465;
    constexpr double secondsInDay = 86'400;
    if (value < 0.0 || value > lastDay)
        return "#DATE!";

    const QDate firstDay = from1904 ? QDate(1904, 1, 1) : QDate(1899, 12, 30);
    const QDateTime time = firstDay.startOfDay(QTimeZone::utc()).addSecs(std::llround(value * secondsInDay));
    if (value == std::floor(value))
        return time.toString(u"yyyy-MM-dd").toStdString();
    return time.toString(u"yyyy-MM-dd HH:mm").toStdString();
}

/// Removes the first of the signs that the literal starts with. Returns whether there was one.
bool removeLeadingSign(std::string& literal, std::initializer_list<std::string_view> signs) {
    const std::string_view start = trimmed(literal);
    for (const std::string_view sign : signs) {
        if (start.starts_with(sign)) {
            literal = std::string(trimmed(start.substr(sign.size())));
            return true;
        }
    }
    return false;
}

bool removeLeadingDash(std::string& literal) {
    return removeLeadingSign(literal, {"--", "-", "−", "–", "—"});
}

/// The literals before and after a number, without those that only tell its sign.
struct SignedLiterals {
    std::string before;
    std::string after;
    bool negative = false;

    [[nodiscard]] std::string around(const std::string& digits) const {
        return (negative ? "-" : "") + std::string(trimmed(before + digits + after));
    }

    /// A section for negative numbers shows their sign by a dash, by brackets or by a colour.
    void findMinus(bool coloured) {
        negative = true;
        if (removeLeadingDash(before))
            return;

        const std::size_t end = after.rfind(')');
        if (end != std::string::npos && removeLeadingSign(before, {"("}))
            after.erase(end, 1);
        else if (!removeLeadingDash(after))
            negative = coloured;
    }
};

/// `minus` says whether the spreadsheet itself puts a minus sign before all that the section shows.
SignedLiterals literalsAround(const FormatSection& section, double value, bool minus) {
    SignedLiterals literals{section.before, section.after, minus};
    if (value < 0.0 && !minus)
        literals.findMinus(section.coloured);
    else
        removeLeadingSign(literals.before, {"+"});

    // Accountants write a zero as a dash, and builders write the level of reference as ±0.00.
    if (value == 0.0 && !removeLeadingDash(literals.before))
        removeLeadingSign(literals.before, {"±"});
    return literals;
}

/// Returns whether a literal stands between the places. A space or an apostrophe does not count, since it only groups
/// digits.
bool hasInnerLiteral(const DigitPlaces& places) {
    return std::ranges::any_of(places, [](const DigitPlace& place) {
        const std::string_view literal = trimmed(place.before);
        return !literal.empty() && literal != "'" && literal != "’";
    });
}

/// Returns whether a literal would be read as a part of the number, as those of 0"000" and 0\.000 would. The digits
/// that the format leaves out then have no place to go.
bool literalsExtendTheNumber(const FormatSection& section) {
    constexpr std::string_view numberCharacters = "0123456789.,";
    const auto startsLikeNumber = [&](std::string_view text) { return text.find_first_of(numberCharacters) == 0; };

    const std::string_view before = trimmed(section.before);
    if (!before.empty() && startsLikeNumber(before.substr(before.size() - 1)))
        return true;
    if (startsLikeNumber(trimmed(section.after)) || section.point.size() > 1 || hasInnerLiteral(section.decimals))
        return true;
    return std::ranges::any_of(section.whole, [&](const DigitPlace& place) {
        return place.before.find_first_of(numberCharacters) != std::string::npos;
    });
}

/// Returns whether a literal stands inside a fraction or a number with an exponent, as that of 0" ft "?/12 does.
bool literalsSplitTheNumber(const FormatSection& section) {
    if (section.shows == SectionShows::Decimal)
        return false;
    return hasInnerLiteral(section.whole) || hasInnerLiteral(section.numerator) ||
           hasInnerLiteral(section.denominator) || hasInnerLiteral(section.exponent) ||
           trimmed(section.exponentMark).size() > std::string_view("E+").size();
}

/// Returns the number with all the digits that the spreadsheet keeps.
std::string allDigits(const FormatSection& section, double number) {
    // A slope that is shown as 1/250 is that ratio, whatever the unit of its column is.
    const bool isRatio = section.shows == SectionShows::Fraction && number < 1.0;
    if (isRatio && number > 0.0 && shownDigits(section, number).find('/') != std::string::npos)
        return fractionDigits(section, number);
    if (section.shows != SectionShows::Decimal)
        return numberText(number, spreadsheetDigits);
    if (hasInnerLiteral(section.whole)) // An example is the chainage 1+250.5.
        return unroundedDigits(section, number);

    // Trailing zeros tell how finely a value is given, and they belong to the name of a pipe such as 1.000.
    constexpr std::ptrdiff_t maximumZeros = 9;
    const std::ptrdiff_t zeros = std::ranges::count(section.decimals, '0', &DigitPlace::placeholder);
    const std::string digits = numberText(number, spreadsheetDigits);
    const std::string padded = fixedText(number, static_cast<int>(std::min(zeros, maximumZeros)));
    return padded.starts_with(digits) ? padded : digits;
}

std::string shownText(const FormatSection& section, double number, bool minus) {
    if (section.shows == SectionShows::OnlyLiterals)
        return std::string(trimmed(section.before));

    const std::string digits = shownDigits(section, number);
    const bool roundedToZero = digits.find_first_of("123456789") == std::string::npos;
    const std::string sign = minus && !roundedToZero ? "-" : "";
    return std::string(trimmed(sign + section.before + digits + section.after));
}

/// The commas between thousands are left out, since they could be read as decimal marks. A point that is a literal may
/// mean either, so the text is exact only if the format has a real decimal point.
CellContent numberAsShown(FormatSection section, double number, const SignedLiterals& literals,
                          const std::string& shown) {
    section.grouped = false;
    return {literals.around(shownDigits(section, number)), {.exact = !section.point.empty(), .shown = shown}};
}

CellContent formattedNumber(const FormatSection& section, double value, bool minus) {
    const double number = std::abs(value) * std::pow(10.0, section.powerOfTen);
    if (!std::isfinite(number))
        return {"#NUM!"};

    const std::string shown = shownText(section, number, minus);
    const SignedLiterals literals = literalsAround(section, value, minus);

    if (section.shows == SectionShows::OnlyLiterals) {
        if (shown.empty())
            return {numberText(value, spreadsheetDigits), {.exact = true, .hidden = true}};
        if (value == 0.0 && trimmed(literals.before).empty())
            return {"0", {.exact = true, .shown = shown}};
        return {shown, {.shown = shown}};
    }
    if (!shown.empty() && (literalsExtendTheNumber(section) || literalsSplitTheNumber(section)))
        return numberAsShown(section, number, literals, shown);

    return {literals.around(allDigits(section, number)), {.exact = true, .hidden = shown.empty(), .shown = shown}};
}

} // namespace

CellFormat::CellFormat(const QString& code) {
    if (code.isEmpty())
        return;

    std::vector<FormatSection> sections = readFormatCode(code);
    m_malformed = sections.empty();
    if (m_malformed)
        return;

    // The sections are for positive numbers, negative numbers, zero and text, unless they have conditions of their own.
    if (sections.size() == 4 || sections.back().shows == SectionShows::Text) {
        m_textSection = sections.back();
        sections.pop_back();
    }
    if (sections.size() >= 2 && !sections[0].condition)
        sections[0].condition = {.equal = sections.size() == 2, .above = true};
    if (sections.size() == 3 && !sections[1].condition)
        sections[1].condition = {.below = true};

    for (FormatSection& section : sections) {
        if (section.shows == SectionShows::Text)
            section.shows = SectionShows::General;
    }
    m_numberSections = std::move(sections);
}

CellFormat CellFormat::builtIn(int id) {
    static const std::map<int, const char*> codes{{1, "0"},
                                                  {2, "0.00"},
                                                  {3, "#,##0"},
                                                  {4, "#,##0.00"},
                                                  {5, "$#,##0;($#,##0)"},
                                                  {6, "$#,##0;[Red]($#,##0)"},
                                                  {7, "$#,##0.00;($#,##0.00)"},
                                                  {8, "$#,##0.00;[Red]($#,##0.00)"},
                                                  {9, "0%"},
                                                  {10, "0.00%"},
                                                  {11, "0.00E+00"},
                                                  {12, "# ?/?"},
                                                  {13, "# ?\?/??"},
                                                  {37, "#,##0;(#,##0)"},
                                                  {38, "#,##0;[Red](#,##0)"},
                                                  {39, "#,##0.00;(#,##0.00)"},
                                                  {40, "#,##0.00;[Red](#,##0.00)"},
                                                  {41, "#,##0;(#,##0);-"},
                                                  {42, "$#,##0;$(#,##0);$-"},
                                                  {43, "#,##0.00;(#,##0.00);-"},
                                                  {44, "$#,##0.00;$(#,##0.00);$-"},
                                                  {48, "##0.0E+0"},
                                                  {59, "0"},
                                                  {60, "0.00"},
                                                  {61, "#,##0"},
                                                  {62, "#,##0.00"},
                                                  {67, "0%"},
                                                  {68, "0.00%"}};
    if (const auto found = codes.find(id); found != codes.end())
        return CellFormat(QString::fromLatin1(found->second));

    const bool isDate = (id >= 14 && id <= 22) || (id >= 27 && id <= 36) || (id >= 45 && id <= 47) ||
                        (id >= 50 && id <= 58) || (id >= 71 && id <= 81);
    if (isDate)
        return CellFormat(QStringLiteral("yyyy-mm-dd"));
    return CellFormat();
}

const FormatSection& CellFormat::sectionFor(double value) const {
    for (const FormatSection& section : m_numberSections) {
        if (!section.condition || section.condition->holdsFor(value))
            return section;
    }

    static const FormatSection general{.shows = SectionShows::General};
    return general;
}

/// A section for negative numbers gets no minus sign from the spreadsheet, because it is meant to bring its own.
bool CellFormat::isForNegatives(const FormatSection& section) const {
    if (section.condition)
        return section.condition->limit == 0.0 && !section.condition->above;

    // The second of two sections takes all that the first one leaves.
    if (m_numberSections.size() != 2 || &section != &m_numberSections.back())
        return false;
    const std::optional<FormatCondition>& first = m_numberSections.front().condition;
    return first && first->limit == 0.0 && first->above;
}

CellContent CellFormat::ofNumber(double value, bool from1904) const {
    if (m_malformed)
        return {"#FORMAT!"};

    const FormatSection& section = sectionFor(value);
    if (section.shows == SectionShows::Date) {
        const std::string date = dateCellText(value, from1904);
        return {date, {.exact = true, .shown = date}};
    }
    return formattedNumber(section, value, value < 0.0 && !isForNegatives(section));
}

CellContent CellFormat::ofText(std::string text) const {
    if (!m_textSection || text.empty())
        return {std::move(text)};
    if (m_textSection->shows == SectionShows::Text || m_textSection->shows == SectionShows::General)
        return {std::string(trimmed(m_textSection->before + text + m_textSection->after))};
    if (m_textSection->shows != SectionShows::OnlyLiterals)
        return {std::move(text)};

    const std::string_view shown = trimmed(m_textSection->before);
    if (shown.empty())
        return {std::move(text), {.hidden = true}};
    return {std::string(shown)};
}

} // namespace gradeline
