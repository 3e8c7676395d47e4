#include "engine/wording/formatter.h"

#include "engine/model/keys.h"
#include "engine/wording/number_text.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gradeline {
namespace {

constexpr QStringView superscriptDigits = u"⁰¹²³⁴⁵⁶⁷⁸⁹";

/// Returns the field whose unit a related term follows until the user chooses one for it.
const Term* termThatSetsUnit(const Term& term) {
    if (term.kind == Kind::Flow && &term != &key::perCapita)
        return &key::flow;
    if (term.kind == Kind::Velocity)
        return &key::velocity;
    if (term.kind == Kind::Slope && term.metricUnit == key::slope.metricUnit)
        return &key::slope;
    if (&term == &key::pipeLevel || &term == &key::deliveryLevel || &term == &key::sourceLevel)
        return &key::sourceLevel;
    if (key::isLevel(term))
        return &key::upstreamInvert;
    if (&term == &key::criticalDepth || &term == &key::upstreamDepth || &term == &key::inletHead)
        return &key::depth;
    return &term;
}

/// Adapts a word or symbol of a round pipe to an egg or a mouth section.
Text textForShape(Text text, Shape shape) {
    static constexpr std::array<std::pair<Text, Text>, 10> others{
        {{key::diameter.label, key::width.label},
         {key::diameter.symbol, Text("B")},
         {key::requiredDiameter.label, Text::tr("Required width")},
         {key::requiredDiameter.symbol, Text::tr("B_req", "symbol")},
         {key::fill.symbol, Text::tr("h/H", "symbol")},
         {key::upperFill.symbol, Text::tr("(h/H)_2", "symbol")},
         {key::lowFill.symbol, Text::tr("h_0/H", "symbol")},
         {key::widthRatio.symbol, Text("b/B")},
         {key::minShallowVelocity.label, Text::tr("Minimum velocity at h/H = 1/5")},
         {Text("⌀ %1"), Text("B = %1")}}};

    if (shape == Shape::Circle)
        return text;
    const auto found = std::ranges::find(others, text, &std::pair<Text, Text>::first);
    return found == others.end() ? text : found->second;
}

Text reworded(Text text, const Formatter& formatter) {
    const auto own = std::ranges::find(formatter.rewordings, text, &Rewording::usual);
    if (own != formatter.rewordings.end())
        return own->own;
    return textForShape(text, formatter.shape);
}

QString typesetNumber(const std::string& plain) {
    QString text = toQt(plain).replace(u'-', u'−');
    const qsizetype at = text.indexOf(u'e');
    if (at < 0)
        return text;
    return text.left(at) + QStringLiteral("·10") + toSuperscript(text.mid(at + 1));
}

bool needsAllDigits(const Term& term) {
    return &term == &key::size || &term == &key::population;
}

std::string measureInSentence(Measure measure, const Formatter& formatter) {
    const int digits = needsAllDigits(*measure.term) ? Formatter::inputDigits : Formatter::resultDigits;
    return formatter.measure(measure, digits).toStdString();
}

std::string fieldInSentence(const Term& term, const Formatter& formatter) {
    if (formatter.naming == Formatter::Naming::Id)
        return std::string(term.id);
    return formatter.fieldName(term).toStdString();
}

void appendArgument(std::string& text, const Argument& argument, const Formatter& formatter) {
    if (const auto* quantity = std::get_if<Measure>(&argument.value))
        text += measureInSentence(*quantity, formatter);
    else if (const auto* term = std::get_if<const Term*>(&argument.value))
        text += fieldInSentence(**term, formatter);
    else if (const auto* sign = std::get_if<SymbolOf>(&argument.value))
        text += formatter.symbol(*sign->term).toStdString();
    else if (const auto* typed = std::get_if<std::string>(&argument.value))
        text += *typed;
    else
        formatter.append(text, std::get<Message>(argument.value));
}

/// Appends the pattern with the arguments in place of %1 to %9. It takes one pass, so that a "%2" typed by the user
/// stays as it is.
void appendFilledPattern(std::string& text, std::string_view pattern, const Message& message,
                         const Formatter& formatter) {
    const std::size_t argumentCount = std::min<std::size_t>(message.arguments.size(), 9);
    for (auto at = pattern.find('%'); at != std::string_view::npos; at = pattern.find('%')) {
        std::size_t index = argumentCount;
        if (at + 1 < pattern.size())
            index = static_cast<std::size_t>(pattern[at + 1] - '1');

        if (index < argumentCount) {
            text += pattern.substr(0, at);
            appendArgument(text, message.arguments[index], formatter);
            pattern.remove_prefix(at + 2);
        } else {
            text += pattern.substr(0, at + 1);
            pattern.remove_prefix(at + 1);
        }
    }
    text += pattern;
}

bool isSuperscriptCharacter(QChar character) {
    return superscriptDigits.contains(character) || character == u'⁻';
}

QChar fromSuperscript(QChar character) {
    if (character == u'⁻')
        return u'-';
    return QChar(u'0' + static_cast<int>(superscriptDigits.indexOf(character)));
}

} // namespace

QString plainNumbers(QString text) {
    const QString power = QStringLiteral("·10");
    for (qsizetype at = text.indexOf(power); at >= 0; at = text.indexOf(power, at + 1)) {
        qsizetype end = at + power.size();
        for (; end < text.size() && isSuperscriptCharacter(text[end]); ++end)
            text[end] = fromSuperscript(text[end]);

        if (end > at + power.size())
            text.replace(at, power.size(), u'E');
    }
    return text.replace(u'−', u'-');
}

QList<SymbolPart> symbolParts(const QString& written) {
    QList<SymbolPart> parts(1);
    for (const QChar letter : written) {
        if (letter == u'_')
            parts.append({{}, true});
        else if (parts.back().lowered && !letter.isLetterOrNumber() && letter != u',')
            parts.append({letter, false});
        else
            parts.back().text += letter;
    }
    return parts;
}

QString toSuperscript(const QString& number) {
    QString text;
    for (const QChar character : number) {
        if (character.isDigit())
            text += superscriptDigits[character.digitValue()];
        else
            text += u'⁻';
    }
    return text;
}

const ChoiceTable<UnitSystem>& unitSystemTable() {
    static const ChoiceTable<UnitSystem> table{{UnitSystem::Metric, {"metric", Text::tr("Metric")}},
                                               {UnitSystem::Us, {"us", Text::tr("US customary")}}};
    return table;
}

const Unit& UnitChoice::of(const Term& term) const {
    for (const Term* deciding : {&term, termThatSetsUnit(term)}) {
        const auto found = chosen.find(deciding->id);
        if (found == chosen.end())
            continue;
        if (const Unit* unit = findUnit(term.kind, found->second))
            return *unit;
    }

    const Unit* usual = findUnit(term.kind, system == UnitSystem::Us ? term.usUnit : term.metricUnit);
    return usual ? *usual : siUnit(term.kind);
}

QString Formatter::operator()(Text text) const {
    return language->translate(reworded(text, *this));
}

QString Formatter::operator()(const Message& message) const {
    std::string text;
    append(text, message);
    return toQt(text);
}

void Formatter::append(std::string& text, const Message& message) const {
    const Text source = reworded(message.text, *this);
    std::string_view pattern = source.source();

    // A count as first argument chooses the plural form.
    const bool hasCount = pattern.find("%n") != std::string_view::npos;
    int count = -1;
    if (hasCount)
        count = static_cast<int>(std::get<Measure>(message.arguments.at(0).value).si);

    std::string translated;
    if (hasCount || (source.translatable() && language->code != "en")) {
        translated = language->translate(source, count).toStdString();
        pattern = translated;
    }

    appendFilledPattern(text, pattern, message, *this);
}

QString Formatter::number(double value, int digits) const {
    return typesetNumber(numberText(value, digits, decimalMark));
}

QString Formatter::fixed(double value, int decimals) const {
    return typesetNumber(fixedText(value, decimals, decimalMark));
}

QString Formatter::value(Measure measure, int digits) const {
    const Unit& shown = units.of(*measure.term);
    if (key::isLevel(*measure.term) && digits < inputDigits)
        return fixed(shown.fromSi(measure.si), shown.id == "m" ? 3 : 2);
    if (!shown.reciprocal)
        return number(shown.fromSi(measure.si), digits);

    if (measure.si == 0.0)
        return number(0.0);
    return "1:" + number(shown.fromSi(measure.si), digits);
}

QString Formatter::unit(const Term& term) const {
    const Unit& shown = units.of(term);
    return shown.reciprocal ? QString() : (*this)(shown.symbol);
}

QString Formatter::withUnit(const QString& number, const Term& term) const {
    const QString symbol = unit(term);
    if (symbol.isEmpty())
        return number;
    return number + u'\u00A0' + symbol;
}

QString Formatter::measure(Measure measure, int digits) const {
    return withUnit(value(measure, digits), *measure.term);
}

QString Formatter::heading(const Term& term) const {
    const QString symbol = unit(term);
    if (symbol.isEmpty())
        return (*this)(term.label);
    return (*this)(term.label) + " [" + symbol + ']';
}

QString Formatter::symbol(const Term& term) const {
    static const QString plain = QStringLiteral("012v");
    static const QString lowered = QStringLiteral("₀₁₂ᵥ");

    QString text = (*this)(term.symbol);
    const qsizetype at = text.indexOf(u'_');
    if (at >= 0 && at + 1 < text.size() && plain.contains(text[at + 1]))
        text[at + 1] = lowered[plain.indexOf(text[at + 1])];
    return text.remove(u'_');
}

QString Formatter::fieldName(const Term& term) const {
    if (naming == Naming::Label)
        return (*this)(Message(Text::tr("“%1”", "the name of a field in a sentence"), {term.label}));
    if (naming == Naming::Id)
        return toQt(term.id);
    return "--" + toQt(term.id).replace(u'_', u'-');
}

} // namespace gradeline
