#include "engine/wording/formatter.h"

#include "engine/model/keys.h"
#include "engine/wording/number_text.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gradeline {
namespace {

constexpr QStringView raised = u"⁰¹²³⁴⁵⁶⁷⁸⁹";

/// The field whose unit a related term follows until the user chooses one for it.
const Term* unitLeader(const Term& term) {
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
    return &term == &key::criticalDepth || &term == &key::upstreamDepth || &term == &key::inletHead ? &key::depth
                                                                                                    : &term;
}

/// The words and symbols of a round pipe, as they are for an egg or a mouth.
Text forShape(Text text, Shape shape) {
    static constexpr std::array<std::pair<Text, Text>, 10> others{
        {{key::diameter.label, key::width.label},
         {key::diameter.symbol, Text("B")},
         {key::requiredDiameter.label, Text::tr("Exact width, no margin")},
         {key::requiredDiameter.symbol, Text::tr("B_req", "symbol")},
         {key::fill.symbol, Text::tr("h/H", "symbol")},
         {key::upperFill.symbol, Text::tr("(h/H)_2", "symbol")},
         {key::lowFill.symbol, Text::tr("h_0/H", "symbol")},
         {key::widthRatio.symbol, Text("b/B")},
         {key::minShallowVelocity.label, Text::tr("Least velocity at h/H = 1/5")},
         {Text("⌀ %1"), Text("B = %1")}}};
    if (shape == Shape::Circle)
        return text;
    const auto found = std::ranges::find(others, text, &std::pair<Text, Text>::first);
    return found == others.end() ? text : found->second;
}

Text reworded(Text text, const Formatter& formatter) {
    const auto own = std::ranges::find(formatter.rewordings, text, &Rewording::usual);
    return own == formatter.rewordings.end() ? forShape(text, formatter.shape) : own->own;
}

QString readable(const std::string& plain) {
    QString text = toQt(plain).replace(u'-', u'−');
    const qsizetype at = text.indexOf(u'e');
    return at < 0 ? text : text.left(at) + QStringLiteral("·10") + raisedDigits(text.mid(at + 1));
}

bool needsAllDigits(const Term& term) {
    return &term == &key::size || &term == &key::population;
}

void appendArgument(std::string& text, const Argument& argument, const Formatter& formatter) {
    if (const auto* quantity = std::get_if<Measure>(&argument.value))
        text +=
            formatter
                .measure(*quantity, needsAllDigits(*quantity->term) ? Formatter::inputDigits : Formatter::resultDigits)
                .toStdString();
    else if (const auto* term = std::get_if<const Term*>(&argument.value))
        text += formatter.naming == Formatter::Naming::Id ? std::string((*term)->id)
                                                          : formatter.fieldName(**term).toStdString();
    else if (const auto* sign = std::get_if<SymbolOf>(&argument.value))
        text += formatter.symbol(*sign->term).toStdString();
    else if (const auto* typed = std::get_if<std::string>(&argument.value))
        text += *typed;
    else
        formatter.append(text, std::get<Message>(argument.value));
}

} // namespace

QString plainNumbers(QString text) {
    const QString power = QStringLiteral("·10");
    for (qsizetype at = text.indexOf(power); at >= 0; at = text.indexOf(power, at + 1)) {
        qsizetype end = at + power.size();
        for (; end < text.size() && (raised.contains(text[end]) || text[end] == u'⁻'); ++end)
            text[end] = text[end] == u'⁻' ? QChar(u'-') : QChar(u'0' + static_cast<int>(raised.indexOf(text[end])));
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

QString raisedDigits(const QString& number) {
    QString text;
    for (const QChar character : number)
        text += character.isDigit() ? raised[character.digitValue()] : QChar(u'⁻');
    return text;
}

const ChoiceTable<UnitSystem>& unitSystemTable() {
    static const ChoiceTable<UnitSystem> table{{UnitSystem::Metric, {"metric", Text::tr("Metric")}},
                                               {UnitSystem::Us, {"us", Text::tr("US customary")}}};
    return table;
}

const Unit& UnitChoice::of(const Term& term) const {
    for (const Term* deciding : {&term, unitLeader(term)}) {
        const auto found = chosen.find(deciding->id);
        if (const Unit* unit = found == chosen.end() ? nullptr : findUnit(term.kind, found->second))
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
    const bool counted = pattern.find("%n") != std::string_view::npos;
    std::string translated;
    if (counted || (source.translatable() && language->code != "en"))
        pattern = translated =
            language
                ->translate(source,
                            counted ? static_cast<int>(std::get<Measure>(message.arguments.at(0).value).si) : -1)
                .toStdString();
    // In one pass, so that a "%2" typed by the user stays as it is.
    for (auto at = pattern.find('%'); at != std::string_view::npos; at = pattern.find('%')) {
        const auto place = static_cast<std::size_t>(at + 1 < pattern.size() ? pattern[at + 1] - '1' : -1);
        const bool filled = place < std::min<std::size_t>(message.arguments.size(), 9);
        text += pattern.substr(0, filled ? at : at + 1);
        pattern.remove_prefix(at + (filled ? 2 : 1));
        if (filled)
            appendArgument(text, message.arguments[place], *this);
    }
    text += pattern;
}

QString Formatter::number(double value, int digits) const {
    return readable(numberText(value, digits, decimalMark));
}

QString Formatter::fixed(double value, int decimals) const {
    return readable(fixedText(value, decimals, decimalMark));
}

QString Formatter::value(Measure measure, int digits) const {
    const Unit& shown = units.of(*measure.term);
    if (key::isLevel(*measure.term) && digits < inputDigits)
        return fixed(shown.fromSi(measure.si), shown.id == "m" ? 3 : 2);
    if (!shown.reciprocal)
        return number(shown.fromSi(measure.si), digits);
    return measure.si == 0.0 ? number(0.0) : "1:" + number(shown.fromSi(measure.si), digits);
}

QString Formatter::unit(const Term& term) const {
    const Unit& shown = units.of(term);
    return shown.reciprocal ? QString() : (*this)(shown.symbol);
}

QString Formatter::withUnit(const QString& number, const Term& term) const {
    const QString symbol = unit(term);
    return symbol.isEmpty() ? number : number + u'\u00A0' + symbol;
}

QString Formatter::measure(Measure measure, int digits) const {
    return withUnit(value(measure, digits), *measure.term);
}

QString Formatter::heading(const Term& term) const {
    const QString symbol = unit(term);
    return symbol.isEmpty() ? (*this)(term.label) : (*this)(term.label) + " [" + symbol + ']';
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
    return naming == Naming::Id ? toQt(term.id) : "--" + toQt(term.id).replace(u'_', u'-');
}

} // namespace gradeline
