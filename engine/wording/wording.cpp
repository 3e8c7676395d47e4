#include "engine/wording/wording.h"

#include "engine/lines/line_description.h"
#include "engine/model/keys.h"
#include "engine/model/points.h"
#include "engine/model/standard.h"
#include "engine/model/validation.h"
#include "engine/sections/shape_traits.h"
#include "engine/shared/pipe.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

QString givenText(const Field& field, const Result& result, const Formatter& formatter) {
    if (field.term == &key::size)
        return formatter(result.pipe.name());
    if (field.term == &key::series)
        return formatter(result.pipe.series->name);

    // The points of a profile are only counted here, since the view of the route lists them.
    if (field.term == &key::profile) {
        const auto count = static_cast<double>(pointsOf(result.inputs, key::profile).size());
        return formatter(Message(Text::tr("%n point(s)", nullptr, 0), {key::number(count)}));
    }
    return fieldText(field, result.inputs, formatter);
}

/// Returns the value that a field was given, or the default of a choice that was left out. It is empty if the field
/// played no part.
QString usedInputText(const Slot& slot, const Way& way, const Field& field, const Result& result,
                      const Formatter& formatter) {
    // Waivers are listed among the checks.
    if (field.term == &key::waive || !holds(field.condition, result.inputs))
        return {};

    if (field.term == &key::shape)
        return formatter(shapeTable().choiceOf(result.pipe.shape).label);
    if (field.term == &key::material && result.material)
        return formatter(result.material->label);
    if (field.term == &key::series && result.pipe.size)
        return formatter(result.pipe.series->name);
    if (field.term == &key::outlet && result.inputs.choice(key::outlet) == field.choices.front().id)
        return {};

    if (result.inputs.has(*field.term))
        return givenText(field, result, formatter);
    if (const std::string_view id = result.assumed.choice(*field.term); !id.empty())
        return formatter(field.findChoice(id)->label);

    const auto isGiven = [&](const Field& other) { return result.inputs.has(*other.term); };
    const bool wayIsUsed = slot.ways.size() == 1 || std::ranges::any_of(way.fields, isGiven);
    if (field.choices.empty() || !slot.group.empty() || !wayIsUsed)
        return {};
    return formatter(field.choices.front().label);
}

/// Returns whether a result would tell the reader nothing.
bool isNeedlessResult(const Term& term, double value, const Result& result, UnitSystem system) {
    // Without an estimate of the surge, the peak would only repeat the steady pressure.
    if (&term == &key::peakPressure && !result.values.get(key::surgeHead))
        return true;

    // Strickler's K is for metres.
    if (&term == &key::strickler && system == UnitSystem::Us)
        return true;

    // A given value is repeated only where the result differs, as the fill does after sizing.
    const auto* given = std::get_if<double>(result.inputs.find(term));
    return given && std::abs(*given - value) <= 1e-7 * std::abs(*given);
}

const Description& descriptionOfResults(const Result& result) {
    if (result.values.get(key::drop))
        return lineDescription(*result.standard);
    return result.standard->description();
}

} // namespace

QString fieldText(const Field& field, const Inputs& inputs, const Formatter& formatter) {
    const FieldValue& value = *inputs.find(*field.term);
    if (const auto* number = std::get_if<double>(&value))
        return formatter.measure({field.term, *number}, Formatter::inputDigits);
    if (const Choice* choice = field.findChoice(inputs.choice(*field.term)))
        return formatter(choice->label);
    if (field.term->kind != Kind::Points && std::holds_alternative<std::string>(value))
        return toQt(std::get<std::string>(value));

    QStringList items;
    for (const Sample& point : pointsOf(inputs, *field.term))
        items += formatter.measure({field.columns[0], point.x}, Formatter::inputDigits) + ": " +
                 formatter.measure({field.columns[1], point.y}, Formatter::inputDigits);
    for (const PumpPoint& point : inputs.pumpPoints(*field.term))
        items += formatter.measure(key::flow(point.flow), Formatter::inputDigits) + ": " +
                 formatter.measure(key::totalHead(point.head), Formatter::inputDigits);
    for (const FittingCount& entry : inputs.fittings(*field.term))
        items += QString::number(entry.count) + QStringLiteral(" × ") + formatter(entry.fitting->label);
    return items.join(QStringLiteral("; "));
}

QString answerText(const Result& result, const Formatter& formatter) {
    if (result.answer == &key::size)
        return formatter(result.pipe.name());

    const auto value = result.values.si(*result.answer);
    if (!value)
        return formatter(isOpen(result.pipe.shape) ? Text::tr("Overflows") : Text::tr("Surcharged"));
    return formatter(named(result.answer->label, Measure{result.answer, *value}));
}

QString resultText(const Result& result, Measure value, const Formatter& formatter, int digits) {
    const bool isSurgeMaximum = value.term == &key::surgeGreatestHead || value.term == &key::peakPressure ||
                                value.term == &key::surgeRise || value.term == &key::vesselGreatestAir;
    if (isSurgeMaximum && result.values.get(key::partingTime))
        return QStringLiteral("≥\u00A0") + formatter.measure(value, digits);
    return formatter.measure(value, digits);
}

QList<ValueLine> inputLines(const Result& result, const Formatter& formatter) {
    QList<ValueLine> lines;
    for (const Slot& slot : result.standard->description().parts) {
        for (const Way& way : slot.ways) {
            for (const Field& field : way.fields) {
                const QString text = usedInputText(slot, way, field, result, formatter);
                if (!text.isEmpty())
                    lines.append({field.term, text});
            }
        }
    }
    return lines;
}

QList<ValueLine> constantLines(const Result& result, const Formatter& formatter) {
    QList<ValueLine> lines;
    for (const Term* term : constantTerms) {
        const auto value = result.values.si(*term);
        if (!value || result.inputs.has(*term))
            continue;

        const int digits = term == &key::gravity ? Formatter::inputDigits : Formatter::resultDigits;
        lines.append({term, formatter.measure({term, *value}, digits)});
    }
    return lines;
}

QList<ValueLine> resultLines(const Result& result, const Formatter& formatter) {
    QList<ValueLine> lines;
    for (const Term* term : descriptionOfResults(result).results) {
        const auto value = result.values.si(*term);
        if (!value || isNeedlessResult(*term, *value, result, formatter.units.system))
            continue;

        if (term == &key::size)
            lines.append({term, formatter(result.pipe.name())});
        else
            lines.append({term, resultText(result, {term, *value}, formatter)});
    }
    return lines;
}

QString allowedValuesText(const Field& field, const Formatter& formatter) {
    const Term& term = *field.term;
    QStringList items;
    for (const Choice& choice : field.choices) {
        if (formatter.naming == Formatter::Naming::Label)
            items += formatter(choice.label);
        else
            items += toQt(choice.id);
    }
    if (field.presetsOnly) {
        for (const Preset& preset : field.presets)
            items += formatter.measure({&term, preset.si});
    }

    QString text;
    if (!items.isEmpty())
        text = items.join(QStringLiteral("; ")) + u'.';
    else if (isNumeric(term.kind) && term.kind != Kind::Size)
        text = formatter(
            Message(Text::tr("From %1 to %2."), {Measure{&term, field.range.least}, Measure{&term, field.range.most}}));

    if (field.usual)
        text += u' ' + formatter(Message(Text::tr("Default: %1."), {Measure{&term, *field.usual}}));
    return text;
}

QString publicationText(const Description& description, const Formatter& formatter) {
    if (description.secondarySource)
        return formatter(Message(Text::tr("%1. Taken from secondary sources."), {description.publication}));
    return formatter(description.publication);
}

QString methodText(const Description& description, const Formatter& formatter) {
    const QString name = formatter(description.name);
    QString citation = publicationText(description, formatter);
    if (!citation.startsWith(name))
        citation = name + " · " + citation;
    return formatter(named(Text::tr("Method"), citation.toStdString()));
}

} // namespace gradeline
