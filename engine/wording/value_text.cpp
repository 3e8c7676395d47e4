#include "engine/wording/value_text.h"

#include "engine/model/keys.h"
#include "engine/model/limits.h"
#include "engine/model/points.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/wording/names.h"
#include "engine/wording/size_text.h"
#include "engine/wording/trade_words.h"
#include "engine/wording/utf8.h"

#include <QRegularExpression>

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// What follows the rise of a slope such as 1:200, 1/200 or 1 in 200; nothing for any other text.
std::optional<std::string_view> runOf(std::string_view rest) {
    for (const std::string_view joint : {":", "/", "in", "IN", "zu", "en", "sur", "к"}) {
        if (rest.starts_with(joint) &&
            (joint.size() == 1 || rest.find_first_not_of(' ', joint.size()) == rest.find_first_of("0123456789")))
            return trimmed(rest.substr(joint.size()));
    }
    return std::nullopt;
}

/// With a unit after it, it is a fraction of that unit, as in 1/4 in/ft.
ValueReading readSlopeRatio(const Term& term, std::string_view text, const NumberReading& rise,
                            std::string_view runText, NumberStyle style, const Unit* unit) {
    const NumberReading run = requireNumber(term, runText, style);
    if (!run.rest.empty())
        unit = unitNamed(Kind::Slope, run.rest);
    const bool inchesPerFoot = unit && unit->id == "in/ft";
    if ((!run.rest.empty() && !inchesPerFoot) || run.value == 0.0)
        throw Error::input(term, {Text::tr("“%1” is not a number."), {std::string(text)}});
    if (inchesPerFoot && rise.rest.starts_with('/'))
        return {unit->toSi(rise.value / run.value), unit};
    return {rise.value / run.value, findUnit(Kind::Slope, "1:x")};
}

/// A head that is given as a pressure is that of water at 1000 kg/m³.
ValueReading headOfPressure(double pascal) {
    constexpr double specificWeight = 9810.0;
    return {pascal / specificWeight, &siUnit(Kind::Length)};
}

/// The units are those of `like`, and an error names `term`.
ValueReading readQuantity(const Term& term, const Term& like, std::string_view text, NumberStyle style,
                          const Unit* unit) {
    if (&term == &key::pressureRating && text.starts_with("PN")) {
        text.remove_prefix(2);
        unit = findUnit(Kind::Pressure, "bar");
    }
    if (&term == &key::diameter)
        text = withoutDiameterSign(text);

    NumberReading number = requireNumber(term, text, style);
    if (!number.rest.empty() && isWordOfCount(term.id, number.rest))
        number.rest = {};

    if (const auto run = like.kind == Kind::Slope ? runOf(number.rest) : std::nullopt)
        return readSlopeRatio(term, text, number, *run, style, unit);
    if (&term == &key::sideSlope && number.rest.starts_with(':')) // Countries write its two numbers in either order
        throw Error::input(term, Text::tr("Give one number: how far the bank runs sideways for a rise of 1."));
    if (!number.rest.empty() || !unit)
        unit = number.rest == "1" || number.rest == "-" ? nullptr : unitFor(like, number.rest);
    if (unit && unit->kind != like.kind)
        return headOfPressure(unit->toSi(number.value));
    if (unit)
        return {unit->toSi(number.value), unit};

    if (number.rest.empty())
        throw Error::input(term, {Text::tr("“%1” needs a unit, one of: %2."), {std::string(text), unitList(like)}});
    throw Error::input(term, unknownUnit(like, number.rest).message());
}

Text notAPoint(const Term& term) {
    if (&term == &key::profile)
        return Text::tr("“%1” is not a distance with its level, such as 400 m: 320 m.");
    return term.kind == Kind::Pump ? Text::tr("“%1” is not a point of flow and head, such as 50 l/s: 35 m.")
                                   : Text::tr("“%1” is not a duration with its intensity, such as 5 min: 180 mm/h.");
}

std::vector<Sample> readPairs(const Term& term, std::array<const Term*, 2> columns, std::string_view text,
                              NumberStyle style, std::array<const Unit*, 2> units) {
    std::vector<Sample> points;
    for (const std::string_view point : splitAt(text, ";")) {
        const auto parts = splitAt(point, ":");
        if (point.empty())
            continue;
        if (parts.size() != 2)
            throw Error::input(term, {notAPoint(term), {std::string(point)}});
        if (const int most = term.kind == Kind::Pump ? limit::pumpPoints : limit::tablePoints;
            std::ssize(points) == most)
            throw Error::input(term, {Text::tr("There are more than %1 entries."), {key::number(most)}});
        const auto number = [&](std::size_t column) {
            const std::string typed =
                columns[column] == &key::distance ? withoutChainageSign(parts[column]) : std::string(parts[column]);
            return std::get<double>(readQuantity(term, *columns[column], typed, style, units[column]).value);
        };
        points.push_back({number(0), number(1)});
    }
    return points;
}

ValueReading readPointsWithUnit(const Field& field, std::string_view text, NumberStyle style) {
    ValueReading reading{readPoints(field, text, style, {})};

    const auto firstPoint = splitAt(splitAt(text, ";").front(), ":");
    if (field.term == &key::rain && firstPoint.size() == 2)
        reading.unit = readQuantity(key::rain, key::intensity, firstPoint[1], style, nullptr).unit;
    return reading;
}

/// Without its series at hand, only the number of a size can be read.
ValueReading readBareSize(const Term& term, std::string_view text, NumberStyle style) {
    const NumberReading number = requireNumber(term, withoutSizeSign(text), style);
    if (!number.rest.empty() && number.rest != "″")
        throw Error::input(term,
                           {Text::tr("This field takes a plain number, without “%1”."), {std::string(number.rest)}});
    return {number.value, &siUnit(Kind::Size)};
}

std::vector<FittingCount> readFittings(const Term& term, std::string_view text) {
    std::vector<FittingCount> list;
    for (const std::string_view item : splitAt(text, ";")) {
        const auto parts = splitAt(item, ":");
        if (item.empty())
            continue;
        const Fitting* fitting = findFitting(toQt(parts[0]).toLower().toStdString());
        if (!fitting)
            throw unknownChoice(term.id, parts[0], idList(allFittings(), &Fitting::id));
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
        if (foldedName(choice.id) == wanted)
            return std::string(choice.id);
    }
    for (const std::string& id : choicesMeantBy(wanted)) {
        if (field.findChoice(id))
            return id;
    }
    for (const Choice& choice : field.choices) {
        if (isCalled(choice.label, wanted))
            return std::string(choice.id);
    }
    return std::string(text); // Validation names the choices
}

} // namespace

std::string withoutChainageSign(std::string_view text) {
    static const QRegularExpression chainage(QStringLiteral(R"(^(?:ПК|PK|Km|K|Sta\.?)?\s*(\d+)\+(\d{2,3})(?!\d))"),
                                             QRegularExpression::CaseInsensitiveOption);
    if (text.find('+') == std::string_view::npos)
        return std::string(text);
    return toQt(text).replace(chainage, QStringLiteral("\\1\\2")).toStdString();
}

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
        if (text.starts_with('='))
            throw Error::input(
                term,
                {Text::tr("“%1” is a formula without its value. Open the file in a spreadsheet, and save it again."),
                 {std::string(text)}});
        throw Error::input(term, {Text::tr("“%1” is not a number."), {std::string(text)}});
    }
}

std::vector<PumpPoint> readPump(const Term& term, std::string_view text, NumberStyle style, const Unit* flow,
                                const Unit* head) {
    std::vector<PumpPoint> points;
    for (const Sample& point : readPairs(term, {&key::flow, &key::staticHead}, text, style, {flow, head}))
        points.push_back({cubicMetresPerSecond(point.x), metres(point.y)});
    return points;
}

std::string readPoints(const Field& field, std::string_view text, NumberStyle style, std::array<const Unit*, 2> units) {
    return pointsText(readPairs(*field.term, field.columns, text, style, units));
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
    case Kind::Points:
        return readPointsWithUnit(field, text, style);
    case Kind::Waivers:
        return {readWaivers(text)};
    case Kind::Fittings:
        return {readFittings(term, text)};
    case Kind::Size:
        return readBareSize(term, text, style);
    default:
        return readQuantity(term, term, text, style, unit);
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

bool describesRain(const Term& term) {
    return &term == &key::rain || &term == &key::rainA || &term == &key::rainQ20;
}

void TypedInputs::add(const Term& term, ValueReading reading) {
    inputs.assign(term, std::move(reading.value));
    if (reading.unit && isNumeric(term.kind))
        units.emplace_back(&term, reading.unit);
    if (reading.unit && describesRain(term))
        units.emplace_back(&key::intensity, reading.unit);
}

void TypedInputs::waive(std::string_view text) {
    inputs.choose(key::waive, readWaivers(std::string(inputs.choice(key::waive)).append(";").append(text)));
}

} // namespace gradeline
