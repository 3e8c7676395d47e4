#include "engine/files/format_code.h"

#include <QRegularExpression>
#include <QStringList>

#include <utility>

namespace gradeline {
namespace {

/// Splits a code into its tokens. Most are one character long.
QStringList splitFormatCode(const QString& code) {
    static const QRegularExpression token(QStringLiteral(R"("[^"]*"?)"          // A quoted literal
                                                         R"(|[\\_*].)"          // An escape, a gap or a filling
                                                         R"(|\[[^\]]*\])"       // A condition, colour or currency
                                                         R"(|General|Standard)" // The number as it is
                                                         R"(|E[-+](?=[0#?]))"   // The start of an exponent
                                                         R"(|(?<=[0#?]),+)"     // Commas that group or scale
                                                         R"(|(?<=[0#?]) ?/ ?)"  // The bar of a fraction,
                                                         R"((?:[1-9]\d{0,4}|(?=[0#?])))" // with any fixed denominator
                                                         R"(|.)"),
                                          QRegularExpression::CaseInsensitiveOption |
                                              QRegularExpression::DotMatchesEverythingOption);
    QStringList tokens;
    for (const QRegularExpressionMatch& match : token.globalMatch(code))
        tokens += match.captured();
    return tokens;
}

bool isPlaceholder(const QString& token) {
    return token == u"0" || token == u"#" || token == u"?";
}

bool isPartOfDate(const QString& token) {
    static const QRegularExpression part(QStringLiteral(R"(^([dmyhs]|\[(h+|m+|s+)\])$)"),
                                         QRegularExpression::CaseInsensitiveOption);
    return part.match(token).hasMatch();
}

/// Returns the text that a token shows if it has no special meaning.
QString literalText(QString token) {
    if (token.startsWith(u'"'))
        return token.remove(u'"');
    if (token.startsWith(u'\\'))
        return token.mid(1);
    if (token.startsWith(u'_')) // It leaves a gap as wide as the next character.
        return QStringLiteral(" ");
    if (token.startsWith(u'*')) // The next character fills the rest of the cell.
        return {};
    return token;
}

/// Builds one section from its tokens.
class SectionBuilder {
public:
    /// Returns false if the token is malformed.
    bool add(const QString& token, const QString& next) {
        if (isPartOfDate(token))
            m_isDate = true;
        else if (token.startsWith(u'['))
            return addBracket(token);
        else if (!addToValue(token, next))
            addLiteral(token);
        return true;
    }

    FormatSection finish() {
        if (m_section.shows == Shows::OnlyLiterals)
            m_section.before = m_literal;
        else
            m_section.after = m_literal;

        if (m_isDate)
            m_section.shows = Shows::Date;
        return m_section;
    }

private:
    using Shows = FormatSection::Shows;

    bool addBracket(const QString& token) {
        static const QRegularExpression condition(QStringLiteral(R"(^\[ *(<>|[<>]=?|=)(.*)\]$)"));
        static const QRegularExpression currency(QStringLiteral(R"(^\[\$([^-\]]*))"));
        static const QRegularExpression colour(
            QStringLiteral(R"(^\[(blue|cyan|green|magenta|red|white|yellow|color *\d+)\]$)"),
            QRegularExpression::CaseInsensitiveOption);
        static const QRegularExpression harmless(QStringLiteral(R"(^\[(black|(DBNum|NatNum)\d+)\]$)"),
                                                 QRegularExpression::CaseInsensitiveOption);

        if (const auto match = condition.match(token); match.hasMatch()) {
            const QString relation = match.captured(1);
            bool valid = false;
            m_section.condition = {match.captured(2).toDouble(&valid), relation.contains(u'<'), relation.contains(u'='),
                                   relation.contains(u'>')};
            return valid;
        }

        if (const auto match = currency.match(token); match.hasMatch())
            m_literal += match.captured(1).toStdString();
        else if (colour.match(token).hasMatch())
            m_section.coloured = true;
        else if (!harmless.match(token).hasMatch()) // It may be meant as a unit, as in 0 [km].
            m_literal += token.toStdString();
        return token.endsWith(u']');
    }

    void addLiteral(const QString& token) {
        if (token == u"%")
            m_section.powerOfTen += 2;
        m_literal += literalText(token).toStdString();
    }

    /// Returns false if the token does not describe the value at this place of the code.
    bool addToValue(const QString& token, const QString& next) {
        if (m_section.shows == Shows::OnlyLiterals && !startValue(token, next))
            return false;
        if (m_section.shows == Shows::General || m_section.shows == Shows::Text)
            return isGeneral(token) || token == u"@";

        if (isPlaceholder(token)) {
            currentPlaces().push_back({token.front().toLatin1(), takeLiteral()});
            return true;
        }
        if (token.startsWith(u',') && m_literal.empty()) {
            addCommas(token, next);
            return true;
        }
        return m_section.shows == Shows::Decimal && addMark(token, next);
    }

    static bool isGeneral(const QString& token) {
        return token.compare(u"General", Qt::CaseInsensitive) == 0 ||
               token.compare(u"Standard", Qt::CaseInsensitive) == 0;
    }

    bool startValue(const QString& token, const QString& next) {
        if (isGeneral(token))
            m_section.shows = Shows::General;
        else if (token == u"@")
            m_section.shows = Shows::Text;
        else if (isPlaceholder(token) || (token == u"." && isPlaceholder(next)))
            m_section.shows = Shows::Decimal;
        else
            return false;

        m_section.before = takeLiteral();
        return true;
    }

    void addCommas(const QString& commas, const QString& next) {
        if (!isPlaceholder(next))
            m_section.powerOfTen -= 3 * static_cast<int>(commas.size());
        else if (m_section.point.empty())
            m_section.grouped = true;
    }

    /// Adds a decimal point, the start of an exponent or the bar of a fraction. Returns false for any other token.
    bool addMark(const QString& token, const QString& next) {
        const bool inWholePart = m_section.point.empty();
        if (token == u"." && inWholePart && (m_literal.empty() || isPlaceholder(next))) {
            m_section.point = takeLiteral() + '.';
            return true;
        }
        if (token.size() == 2 && token.startsWith(u'E', Qt::CaseInsensitive)) {
            m_section.shows = Shows::Scientific;
            m_section.exponentMark = takeLiteral() + token.toStdString();
            return true;
        }
        if (token.trimmed().startsWith(u'/') && inWholePart && m_literal.empty()) {
            startFraction(token.section(u'/', 1).toInt());
            return true;
        }
        return false;
    }

    /// The places since the last literal turn out to be those of the numerator.
    void startFraction(int fixedDenominator) {
        DigitPlaces& whole = m_section.whole;
        auto first = whole.end();
        while (first != whole.begin()) {
            --first;
            if (!first->before.empty())
                break;
        }

        m_section.shows = Shows::Fraction;
        m_section.fixedDenominator = fixedDenominator;
        m_section.numerator.assign(first, whole.end());
        whole.erase(first, whole.end());
    }

    DigitPlaces& currentPlaces() {
        if (m_section.shows == Shows::Scientific)
            return m_section.exponent;
        if (m_section.shows == Shows::Fraction)
            return m_section.denominator;
        return m_section.point.empty() ? m_section.whole : m_section.decimals;
    }

    std::string takeLiteral() { return std::exchange(m_literal, {}); }

    FormatSection m_section;
    std::string m_literal; ///< The literal that has been read since the last part of the value
    bool m_isDate = false;
};

} // namespace

bool FormatCondition::holdsFor(double value) const {
    return (below && value < limit) || (equal && value == limit) || (above && value > limit);
}

std::vector<FormatSection> readFormatCode(const QString& code) {
    constexpr qsizetype maximumCodeLength = 255;
    constexpr std::size_t maximumSections = 4;
    if (code.size() > maximumCodeLength)
        return {};

    std::vector<FormatSection> sections;
    SectionBuilder builder;
    const QStringList tokens = splitFormatCode(code);
    for (qsizetype index = 0; index < tokens.size(); ++index) {
        if (tokens[index] == u";") {
            sections.push_back(builder.finish());
            builder = {};
        } else if (!builder.add(tokens[index], tokens.value(index + 1))) {
            return {};
        }
    }
    sections.push_back(builder.finish());

    if (sections.size() > maximumSections)
        return {};
    return sections;
}

} // namespace gradeline
