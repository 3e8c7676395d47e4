#include "engine/documents/text/value_text.h"

#include "engine/documents/limits.h"
#include "engine/documents/text/names.h"
#include "engine/documents/text/utf8.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

NumberReading requireNumber(const Term& term, std::string_view text, NumberStyle style) {
    const NumberReading reading = readNumber(text, style);
    switch (reading.status) {
    case NumberReading::Status::Read:
        return reading;
    case NumberReading::Status::Ambiguous:
        throw Error::input(term, {Text::tr("“%1” is ambiguous: it could mean %2 or %3. Write it without a thousands "
                                           "mark, or with more or fewer decimals."),
                                  {std::string(text), key::size(reading.value), key::size(reading.value / 1000.0)}});
    case NumberReading::Status::OutOfRange:
        throw Error::input(term, {Text::tr("“%1” is too large or too small a number."), {std::string(text)}});
    default:
        throw Error::input(term, {Text::tr("“%1” is not a number."), {std::string(text)}});
    }
}

Message unitList(Kind kind) {
    Message list;
    for (const Unit* unit : unitsOf(kind)) {
        if (!unit->id.empty())
            appendToList(list, unit->symbol);
    }
    return list;
}

/// A size may be written as it is shown: DN 500, DN/OD 250 or 18″.
std::string_view bareSize(std::string_view text) {
    for (const std::string_view prefix : {"DN/OD", "DN", "dn", "Dn", "Ду"}) {
        if (text.starts_with(prefix))
            return trimmed(text.substr(prefix.size()));
    }
    return text.ends_with("″") ? text.substr(0, text.size() - std::string_view("″").size()) : text;
}

ValueReading readSlopeRatio(const Term& term, std::string_view text, const NumberReading& rise, NumberStyle style) {
    const NumberReading run = requireNumber(term, trimmed(rise.rest.substr(1)), style);
    if (!run.rest.empty() || run.value == 0.0)
        throw Error::input(term, {Text::tr("“%1” is not a number."), {std::string(text)}});
    return {rise.value / run.value, findUnit(Kind::Slope, "1:x")};
}

ValueReading readQuantity(const Term& term, Kind kind, std::string_view text, NumberStyle style, const Unit* unit) {
    if (&term == &key::pressureRating && text.starts_with("PN"))
        return {bars(std::get<double>(readQuantity(term, Kind::Number, text.substr(2), style, nullptr).value)).value(),
                findUnit(kind, "bar")};
    const NumberReading number = requireNumber(term, kind == Kind::Size ? bareSize(text) : text, style);
    if (kind == Kind::Slope && (number.rest.starts_with(':') || number.rest.starts_with('/')))
        return readSlopeRatio(term, text, number, style);
    if (!number.rest.empty() || !unit)
        unit = number.rest == "1" || number.rest == "-" ? nullptr : unitNamed(kind, number.rest);
    if (unit)
        return {unit->toSi(number.value), unit};

    if (number.rest.empty())
        throw Error::input(term, {Text::tr("“%1” needs a unit, one of: %2."), {std::string(text), unitList(kind)}});
    throw unknownUnit(term, kind, number.rest);
}

std::vector<FittingCount> readFittings(const Term& term, std::string_view text) {
    std::vector<FittingCount> list;
    for (const std::string_view item : splitAt(text, ";")) {
        const auto parts = splitAt(item, ":");
        if (item.empty())
            continue;
        const Fitting* fitting = findFitting(toQt(parts[0]).toLower().toStdString());
        if (!fitting)
            throw Error::input(term, {Text::tr("“%1” is not known here. Choose one of: %2."),
                                      {std::string(parts[0]), idList(allFittings(), &Fitting::id)}});
        const NumberReading count = readNumber(parts.size() > 1 ? parts[1] : "1", {0, false});
        const auto earlier = std::ranges::find(list, fitting, &FittingCount::fitting);
        const double total = count.value + (earlier == list.end() ? 0 : earlier->count);
        if (parts.size() > 2 || count.status != NumberReading::Status::Read || !count.rest.empty() ||
            count.value < 0.0 || total > mostFittingsOfAKind || total != std::floor(total))
            throw Error::input(
                term, {Text::tr("“%1” is not a fitting with a count, such as gate-valve:2."), {std::string(item)}});
        (earlier == list.end() ? list.emplace_back() : *earlier) = {fitting, static_cast<int>(total)};
    }
    return list;
}

/// Ids between semicolons, commas or spaces.
std::string readWaivers(std::string_view text) {
    std::string list;
    for (const QString& id : toQt(text)
                                 .toLower()
                                 .replace(u'-', u'_')
                                 .replace(u';', u' ')
                                 .replace(u',', u' ')
                                 .split(u' ', Qt::SkipEmptyParts))
        list = withWaiver(list, id.toStdString(), true);
    return list;
}

std::string readChoice(const Field& field, std::string_view text) {
    if (field.findChoice(text))
        return std::string(text);
    const QString wanted = foldedName(text);
    for (const Choice& choice : field.choices) {
        if (foldedName(choice.id) == wanted || isCalled(choice.label, wanted))
            return std::string(choice.id);
    }
    return std::string(text); // Validation names the choices
}

std::string foldedUnit(std::string_view text) {
    QString folded = toQt(text).toLower().replace(u'³', u'3').replace(u'²', u'2').replace(u'⁶', u'6').remove(u'^');
    return folded.removeIf([](QChar character) { return character.isSpace(); }).toStdString();
}

} // namespace

Error unknownUnit(const Term& term, Kind kind, std::string_view text) {
    const Message units = unitList(kind);
    if (units.empty())
        return Error::input(term, {Text::tr("This field takes a plain number, without “%1”."), {std::string(text)}});
    return Error::input(term,
                        {Text::tr("“%1” is not a unit of this field. Use one of: %2."), {std::string(text), units}});
}

const Unit* unitNamed(Kind kind, std::string_view text) {
    if (const Unit* unit = findUnit(kind, text); unit || text.empty())
        return unit;
    const std::string folded = foldedUnit(text);
    for (const Unit* unit : unitsOf(kind)) {
        const auto spellings = splitAt(unit->spellings, "|");
        if (foldedUnit(unit->id) == folded || (!folded.empty() && std::ranges::count(spellings, folded) > 0) ||
            std::ranges::any_of(inAllLanguages(unit->symbol),
                                [&](const QString& symbol) { return foldedUnit(symbol.toStdString()) == folded; }))
            return unit;
    }
    return nullptr;
}

std::vector<PumpPoint> readPump(const Term& term, std::string_view text, NumberStyle style, const Unit* flow,
                                const Unit* head) {
    std::vector<PumpPoint> points;
    for (const std::string_view point : splitAt(text, ";")) {
        const auto parts = splitAt(point, ":");
        if (point.empty())
            continue;
        if (parts.size() != 2)
            throw Error::input(
                term, {Text::tr("“%1” is not a point of flow and head, such as 50 l/s: 35 m."), {std::string(point)}});
        if (points.size() == limit::pumpPoints)
            throw Error::input(term, {Text::tr("There are more than %1 entries."), {key::number(limit::pumpPoints)}});
        points.push_back(
            {cubicMetresPerSecond(std::get<double>(readQuantity(term, Kind::Flow, parts[0], style, flow).value)),
             metres(std::get<double>(readQuantity(term, Kind::Length, parts[1], style, head).value))});
    }
    return points;
}

ValueReading readValue(const Field& field, std::string_view text, NumberStyle style, const Unit* unit) {
    const Term& term = *field.term;
    text = trimmed(text);
    if (text.empty())
        throw Error::input(term, Text::tr("Enter a value."));
    switch (term.kind) {
    case Kind::Choice:
        return {readChoice(field, text)};
    case Kind::Series:
        return {std::string(text)};
    case Kind::Pump:
        return {readPump(term, text, style, nullptr, nullptr)};
    case Kind::Waivers:
        return {readWaivers(text)};
    case Kind::Fittings:
        return {readFittings(term, text)};
    default:
        return readQuantity(term, term.kind, text, style, unit);
    }
}

std::string valueText(const FieldValue& value, const Unit* unit, int digits, char decimalMark) {
    if (const auto* number = std::get_if<double>(&value))
        return numberText(unit ? unit->fromSi(*number) : *number, digits, decimalMark);
    if (const auto* id = std::get_if<std::string>(&value))
        return *id;
    std::string text;
    if (const auto* points = std::get_if<std::vector<PumpPoint>>(&value)) {
        for (const PumpPoint& point : *points)
            text.append(text.empty() ? "" : "; ") += numberText(point.flow.value() * 1000.0, digits, decimalMark) +
                                                     " l/s: " + numberText(point.head.value(), digits, decimalMark) +
                                                     " m";
        return text;
    }
    for (const FittingCount& entry : std::get<std::vector<FittingCount>>(value))
        text.append(text.empty() ? "" : ";").append(entry.fitting->id).append(":").append(std::to_string(entry.count));
    return text;
}

Field solveField(const Description& description) {
    Field field{.term = &key::solve};
    for (const Unknown& unknown : description.unknowns)
        field.choices.push_back({unknown.id, unknown.label});
    return field;
}

void TypedInputs::add(const Term& term, ValueReading reading) {
    inputs.assign(term, std::move(reading.value));
    if (reading.unit)
        units.emplace_back(&term, reading.unit);
}

void TypedInputs::waive(std::string_view text) {
    inputs.choose(key::waive, readWaivers(std::string(inputs.choice(key::waive)).append(";").append(text)));
}

std::vector<Option> optionsIn(std::string_view text) {
    std::vector<Option> options;
    const auto words = splitAt(text, " ");
    for (std::size_t index = 0; index + 1 < words.size(); index += 2) {
        options.emplace_back(words[index].substr(2), words[index + 1]);
        std::ranges::replace(options.back().first, '-', '_');
    }
    return options;
}

Field fieldNamed(const Description& description, std::string_view id) {
    if (id == key::solve.id)
        return solveField(description);
    if (const Field* field = description.findField(id))
        return *field;
    for (const Field* field : description.fields()) {
        if (isNearMiss(foldedName(id), foldedName(field->term->id)))
            throw Error(Error::Cause::Input, id,
                        {Text::tr("There is no such field. Did you mean %1?"), {*field->term}});
    }
    throw Error(Error::Cause::Input, id, {Text::tr("The method %1 has no such field."), {std::string(description.id)}});
}

TypedInputs readOptions(const Description& description, const std::vector<Option>& options) {
    TypedInputs typed;
    for (const auto& [id, text] : options) {
        const Field field = fieldNamed(description, id);
        if (field.term == &key::waive)
            typed.waive(text);
        else if (typed.inputs.has(*field.term))
            throw Error::input(*field.term, Text::tr("This is given twice."));
        else
            typed.add(*field.term, readValue(field, text, {}));
    }
    return typed;
}

} // namespace gradeline
