#include "engine/wording/wording.h"

#include "engine/lines/line_description.h"
#include "engine/model/keys.h"
#include "engine/model/points.h"
#include "engine/model/standard.h"
#include "engine/model/validation.h"
#include "engine/shared/pipe.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

QString givenText(const Field& field, const Result& result, const Voice& voice) {
    if (field.term == &key::size)
        return voice(result.pipe.name());
    if (field.term == &key::profile) // The view of the route lists them
        return voice(Message(Text::tr("%n point(s)", nullptr, 0),
                             {key::number(static_cast<double>(pointsIn(result.inputs.choice(key::profile)).size()))}));
    return field.term == &key::series ? voice(result.pipe.series->name) : fieldText(field, result.inputs, voice);
}

/// What a field was given, or what was taken for a choice that was left out; empty if it played no part.
QString takenText(const Slot& slot, const Way& way, const Field& field, const Result& result, const Voice& voice) {
    if (field.term == &key::waive || !holds(field.condition, result.inputs)) // Waivers stand among the checks
        return {};
    if (field.term == &key::shape)
        return voice(shapeTable().choiceOf(result.pipe.shape).label);
    if (field.term == &key::material && result.material)
        return voice(result.material->label);
    if (field.term == &key::series && result.pipe.size)
        return voice(result.pipe.series->name);
    if (field.term == &key::outlet && result.inputs.choice(key::outlet) == field.choices.front().id)
        return {};
    if (result.inputs.has(*field.term))
        return givenText(field, result, voice);
    if (const std::string_view id = result.assumed.choice(*field.term); !id.empty())
        return voice(field.findChoice(id)->label);
    const bool wayTaken = slot.ways.size() == 1 || std::ranges::any_of(way.fields, [&](const Field& other) {
                              return result.inputs.has(*other.term);
                          });
    return !field.choices.empty() && slot.group.empty() && wayTaken ? voice(field.choices.front().label) : QString();
}

} // namespace

QString fieldText(const Field& field, const Inputs& inputs, const Voice& voice) {
    const FieldValue& value = *inputs.find(*field.term);
    if (const auto* number = std::get_if<double>(&value))
        return voice.measure({field.term, *number}, Voice::inputDigits);
    if (const Choice* choice = field.findChoice(inputs.choice(*field.term)))
        return voice(choice->label);
    if (field.term->kind != Kind::Points && std::holds_alternative<std::string>(value))
        return toQt(std::get<std::string>(value));
    QStringList items;
    for (const Sample& point : pointsIn(inputs.choice(*field.term)))
        items += voice.measure({field.columns[0], point.x}, Voice::inputDigits) + ": " +
                 voice.measure({field.columns[1], point.y}, Voice::inputDigits);
    for (const PumpPoint& point : inputs.pumpPoints(*field.term))
        items += voice.measure(key::flow(point.flow), Voice::inputDigits) + ": " +
                 voice.measure(key::totalHead(point.head), Voice::inputDigits);
    for (const FittingCount& entry : inputs.fittings(*field.term))
        items += QString::number(entry.count) + QStringLiteral(" × ") + voice(entry.fitting->label);
    return items.join(QStringLiteral("; "));
}

QString answerText(const Result& result, const Voice& voice) {
    if (result.answer == &key::size)
        return voice(result.pipe.name());
    const auto value = result.values.si(*result.answer);
    if (!value)
        return voice(result.pipe.shape == Shape::Channel ? Text::tr("Overflows") : Text::tr("Surcharged"));
    return voice(named(result.answer->label, Measure{result.answer, *value}));
}

QString resultText(const Result& result, Measure value, const Voice& voice, int digits) {
    const bool grows = value.term == &key::surgeGreatestHead || value.term == &key::peakPressure ||
                       value.term == &key::surgeRise || value.term == &key::vesselGreatestAir;
    return (grows && result.values.get(key::partingTime) ? QStringLiteral("≥\u00A0") : QString()) +
           voice.measure(value, digits);
}

QString summaryText(const Result& result, const Voice& voice) {
    const Values& values = result.values;
    QStringList parts{voice(result.pipe.name())};
    if (result.answer == &key::size)
        parts = QStringList{voice.measure(key::flow(values.at(key::flow)), 3)};
    if (const auto fill = values.get(key::fill))
        parts += voice.language->fillInPercent
                     ? voice(Message(Text::tr("%1 % full"), {key::number(std::round(100.0 * fill->value()))}))
                     : voice.symbol(key::fill) + QStringLiteral("\u00A0=\u00A0") + voice.fixed(fill->value(), 2);
    if (const auto velocity = values.get(key::velocity) ? values.get(key::velocity) : values.get(key::fullVelocity))
        parts += voice.measure(key::velocity(*velocity), 3);
    const auto power = values.get(key::hydraulicPower);
    if (power && (values.get(key::staticHead) || result.inputs.has(key::pump)))
        parts << voice.symbol(key::totalHead) + QStringLiteral("\u00A0=\u00A0") +
                     voice.measure(key::totalHead(values.at(key::totalHead)), 3)
              << voice.symbol(key::hydraulicPower) + QStringLiteral("\u00A0=\u00A0") +
                     voice.measure(key::hydraulicPower(*power), 3);
    else if (result.family() == Family::Pressure && result.answer != &key::gradient)
        parts += voice.measure(key::gradient(values.at(key::gradient)), 3);
    if (const auto peak = result.surge ? values.get(key::peakPressure) : std::nullopt)
        parts += voice(key::peakPressure.label) + u'\u00A0' + resultText(result, key::peakPressure(*peak), voice, 3);
    if (const auto deviation = result.family() == Family::Pressure ? values.get(key::colebrookDeviation) : std::nullopt)
        parts += voice(Message(Text::tr("%1 % from Colebrook"),
                               {((*deviation >= 0.0 ? "+" : "") + voice.fixed(100.0 * *deviation, 1)).toStdString()}));
    return parts.join(QStringLiteral(" · "));
}

QList<ValueLine> inputLines(const Result& result, const Voice& voice) {
    QList<ValueLine> lines;
    for (const Slot& slot : result.standard->description().parts) {
        for (const Way& way : slot.ways) {
            for (const Field& field : way.fields) {
                if (const QString text = takenText(slot, way, field, result, voice); !text.isEmpty())
                    lines.append({field.term, text});
            }
        }
    }
    return lines;
}

QList<ValueLine> constantLines(const Result& result, const Voice& voice) {
    QList<ValueLine> lines;
    for (const Term* term : constantTerms) {
        const auto value = result.values.si(*term);
        if (value && !result.inputs.has(*term))
            lines.append({term, voice.measure({term, *value},
                                              term == &key::gravity ? Voice::inputDigits : Voice::resultDigits)});
    }
    return lines;
}

QList<ValueLine> resultLines(const Result& result, const Voice& voice) {
    QList<ValueLine> lines;
    for (const Term* term :
         (result.values.get(key::drop) ? lineDescription(*result.standard) : result.standard->description()).results) {
        const auto value = result.values.si(*term);
        // A given value is repeated only where the result differs, as the fill does after sizing.
        const auto* given = std::get_if<double>(result.inputs.find(*term));
        // Without an estimate of the surge, the peak would only repeat the steady pressure.
        // Strickler's K is for metres.
        const bool idle = (term == &key::peakPressure && !result.values.get(key::surgeHead)) ||
                          (term == &key::strickler && voice.units.system == UnitSystem::Us);
        if (value && !idle && !(given && std::abs(*given - *value) <= 1e-7 * std::abs(*given)))
            lines.append(
                {term, term == &key::size ? voice(result.pipe.name()) : resultText(result, {term, *value}, voice)});
    }
    return lines;
}

QString admittedText(const Field& field, const Voice& voice) {
    const Term& term = *field.term;
    QStringList items;
    for (const Choice& choice : field.choices)
        items += voice.naming == Voice::Naming::Label ? voice(choice.label) : toQt(choice.id);
    for (const Preset& preset : field.presetsOnly ? std::span(field.presets) : std::span<const Preset>())
        items += voice.measure({&term, preset.si});
    QString text = items.isEmpty() ? QString() : items.join(QStringLiteral("; ")) + u'.';
    if (items.isEmpty() && isNumeric(term.kind) && term.kind != Kind::Size)
        text = voice(
            Message(Text::tr("From %1 to %2."), {Measure{&term, field.range.least}, Measure{&term, field.range.most}}));
    if (field.usual)
        text += u' ' + voice(Message(Text::tr("Default: %1."), {Measure{&term, *field.usual}}));
    return text;
}

QString publicationText(const Description& description, const Voice& voice) {
    return description.secondarySource
               ? voice(Message(Text::tr("%1. Taken from secondary sources."), {description.publication}))
               : voice(description.publication);
}

QString methodText(const Description& description, const Voice& voice) {
    const QString name = voice(description.name);
    const QString cited = publicationText(description, voice);
    return voice(named(Text::tr("Method"), (cited.startsWith(name) ? cited : name + " · " + cited).toStdString()));
}

} // namespace gradeline
