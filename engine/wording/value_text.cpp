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

/// Returns what follows the rise of a slope such as 1:200, 1/200 or 1 in 200. Returns nothing for any other text.
std::optional<std::string_view> slopeRunText(std::string_view rest) {
    for (const std::string_view separator : {":", "/", "in", "IN", "zu", "en", "sur", "к"}) {
        if (!rest.starts_with(separator))
            continue;

        // A word counts as a separator only if a digit follows it.
        const bool isWord = separator.size() > 1;
        if (!isWord || rest.find_first_not_of(' ', separator.size()) == rest.find_first_of("0123456789"))
            return trimmed(rest.substr(separator.size()));
    }
    return std::nullopt;
}

/// Reads a slope that is written as a ratio. With a unit after it, the ratio is a fraction of that unit, as in 1/4
/// in/ft.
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

/// Reads a number with its unit. The units are those of `unitTerm`, and an error names `term`.
ValueReading readQuantity(const Term& term, const Term& unitTerm, std::string_view text, NumberStyle style,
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

    if (unitTerm.kind == Kind::Slope) {
        if (const auto run = slopeRunText(number.rest))
            return readSlopeRatio(term, text, number, *run, style, unit);
    }

    // Countries write the two numbers of a side slope in either order.
    if (&term == &key::sideSlope && number.rest.starts_with(':'))
        throw Error::input(term, Text::tr("Give one number: how far the bank runs sideways for a rise of 1."));

    if (number.rest == "1" || number.rest == "-")
        unit = nullptr;
    else if (!number.rest.empty() || !unit)
        unit = unitFor(unitTerm, number.rest);

    if (unit && unit->kind != unitTerm.kind)
        return headOfPressure(unit->toSi(number.value));
    if (unit)
        return {unit->toSi(number.value), unit};

    if (number.rest.empty())
        throw Error::input(term, {Text::tr("“%1” needs a unit, one of: %2."), {std::string(text), unitList(unitTerm)}});
    throw Error::input(term, unknownUnit(unitTerm, number.rest).message());
}

Text notAPoint(const Term& term) {
    if (&term == &key::profile)
        return Text::tr("“%1” is not a distance with its level, such as 400 m: 320 m.");
    if (term.kind == Kind::Pump)
        return Text::tr("“%1” is not a point of flow and head, such as 50 l/s: 35 m.");
    return Text::tr("“%1” is not a duration with its intensity, such as 5 min: 180 mm/h.");
}

std::vector<Sample> readPairs(const Term& term, std::array<const Term*, 2> columns, std::string_view text,
                              NumberStyle style, std::array<const Unit*, 2> units) {
    const int maximumPoints = term.kind == Kind::Pump ? limit::pumpPoints : limit::tablePoints;
    const auto readCoordinate = [&](std::size_t column, std::string_view part) {
        std::string typed(part);
        if (columns[column] == &key::distance)
            typed = withoutChainageSign(part);
        return std::get<double>(readQuantity(term, *columns[column], typed, style, units[column]).value);
    };

    std::vector<Sample> points;
    for (const std::string_view point : splitAt(text, ";")) {
        if (point.empty())
            continue;

        const auto parts = splitAt(point, ":");
        if (parts.size() != 2)
            throw Error::input(term, {notAPoint(term), {std::string(point)}});
        if (std::ssize(points) == maximumPoints)
            throw Error::input(term, {Text::tr("There are more than %1 entries."), {key::number(maximumPoints)}});

        points.push_back({readCoordinate(0, parts[0]), readCoordinate(1, parts[1])});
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
        if (item.empty())
            continue;

        const auto parts = splitAt(item, ":");
        const Fitting* fitting = findFitting(toQt(parts[0]).toLower().toStdString());
        if (!fitting)
            throw unknownChoice(term.id, parts[0], idList(allFittings(), &Fitting::id));

        const NumberReading count = readNumber(parts.size() > 1 ? parts[1] : "1", {0, false});
        const auto earlier = std::ranges::find(list, fitting, &FittingCount::fitting);
        const double total = count.value + (earlier == list.end() ? 0 : earlier->count);
        const bool isPlainCount =
            parts.size() <= 2 && count.status == NumberReading::Status::Read && count.rest.empty();
        if (!isPlainCount || count.value < 0.0 || total > mostFittingsOfAKind || total != std::floor(total))
            throw Error::input(
                term, {Text::tr("“%1” is not a fitting with a count, such as gate-valve:2."), {std::string(item)}});

        if (earlier == list.end())
            list.push_back({fitting, static_cast<int>(total)});
        else
            earlier->count = static_cast<int>(total);
    }
    return list;
}

/// Reads ids that are separated by semicolons, commas or spaces.
std::string readWaivers(std::string_view text) {
    QString ids = toQt(text).toLower();
    ids.replace(u'-', u'_').replace(u';', u' ').replace(u',', u' ');

    std::string list;
    for (const QString& id : ids.split(u' ', Qt::SkipEmptyParts))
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
        if (matchesInAnyLanguage(choice.label, wanted))
            return std::string(choice.id);
    }

    // The validation will refuse this text, and list the choices.
    return std::string(text);
}

std::string pumpPointsText(const std::vector<PumpPoint>& points, int digits, char decimalMark) {
    std::string text;
    for (const PumpPoint& point : points) {
        if (!text.empty())
            text += "; ";
        text += numberText(point.flow.value() * 1000.0, digits, decimalMark) + " l/s: ";
        text += numberText(point.head.value(), digits, decimalMark) + " m";
    }
    return text;
}

std::string fittingCountsText(const std::vector<FittingCount>& fittings) {
    std::string text;
    for (const FittingCount& entry : fittings) {
        if (!text.empty())
            text += ';';
        text.append(entry.fitting->id).append(":").append(std::to_string(entry.count));
    }
    return text;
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
    return formatPoints(readPairs(*field.term, field.columns, text, style, units));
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
    if (const auto* points = std::get_if<std::vector<PumpPoint>>(&value))
        return pumpPointsText(*points, digits, decimalMark);
    return fittingCountsText(std::get<std::vector<FittingCount>>(value));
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
    const std::string allWaivers = std::string(inputs.choice(key::waive)).append(";").append(text);
    inputs.choose(key::waive, readWaivers(allWaivers));
}

} // namespace gradeline
