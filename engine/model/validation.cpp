#include "engine/model/validation.h"

#include "engine/flow/pump_characteristic.h"
#include "engine/model/condition.h"
#include "engine/model/keys.h"
#include "engine/model/points.h"
#include "engine/model/verdict.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

Message presetList(const Field& field) {
    Message list;
    for (const Preset& preset : field.presets) {
        const Measure value{field.term, preset.si};
        list = list.empty() ? Message(Text("%1"), {value}) : Message(Text("%1; %2"), {list, value});
    }
    return list;
}

void validateNumber(const Field& field, double value) {
    // Where zero is allowed, the range alone would let through values whose powers underflow.
    const bool tiny = value != 0.0 && std::abs(value) < 1e-30;
    if (field.admits(value) && !tiny)
        return;
    const Term& term = *field.term;
    Message message;
    if (!std::isfinite(value))
        message = Text::tr("This is not a finite number.");
    else if (field.whole && field.range.holds(value))
        message = Text::tr("It must be a whole number.");
    else if (field.admits(value))
        message = Text::tr("This is too close to zero to calculate with.");
    else if (field.presetsOnly)
        message = {Text::tr("This method has formulas only for: %1."), {presetList(field)}};
    else if (value <= 0.0 && field.range.least > 0.0)
        message = Text::tr("It must be greater than zero.");
    else if (value < 0.0 && field.range.least == 0.0)
        message = Text::tr("It cannot be negative.");
    else if (value < field.range.least)
        message = {Text::tr("It must be at least %1."), {Measure{&term, field.range.least}}};
    else
        message = {Text::tr("It must be at most %1."), {Measure{&term, field.range.most}}};
    throw Error::input(term, field.slip.empty() ? message : Message(Text("%1 %2"), {message, field.slip}));
}

void validatePump(const Field& field, const std::vector<PumpPoint>& points) {
    const bool inRange = std::ranges::all_of(points, [](const PumpPoint& point) {
        const double flow = point.flow.value();
        return (flow == 0.0 || Range{1e-30, 1e4}.holds(flow)) && Range{0.0, 1e5}.holds(point.head.value());
    });
    if (!inRange)
        throw Error::input(*field.term, Text::tr("A flow or a head of the pump is negative or far too large."));
    if (!PumpCharacteristic::through(points))
        throw Error::input(*field.term, Text::tr("Give at least one point with a flow and a head above zero."));
}

void validatePoints(const Field& field, std::string_view text) {
    const std::vector<Sample> points = parsePoints(text);
    if (points.empty())
        throw Error::input(*field.term, Text::tr("Enter a value."));
    const Range along{field.term == &key::profile ? 0.0 : 1e-9, 1e9};
    for (const Sample& point : points) {
        const Measure first{field.columns[0], point.x};
        if (!along.holds(point.x) || !field.range.holds(point.y))
            throw Error::input(*field.term, {Text::tr("The point at %1 is out of range."), {first}});
        if (&point != points.data() && point.x <= std::prev(&point)->x)
            throw Error::input(*field.term,
                               {Text::tr("The point at %1 is out of order. The first column has to rise."), {first}});
    }
}

const Term* firstGiven(const Way& way, const Inputs& inputs) {
    for (const Field& field : way.fields) {
        // A series goes with any way to give the pipe: it still names the material and the neighbouring sizes.
        if (field.term->kind != Kind::Series && inputs.has(*field.term))
            return field.term;
    }
    return nullptr;
}

const Term* givenTerm(const Slot& slot, const Inputs& inputs) {
    const Term* given = nullptr;
    for (const Way& way : slot.ways) {
        const Term* term = firstGiven(way, inputs);
        if (term && given)
            throw Error::input(*term, {Text::tr("Give either %1 or %2, not both."), {*given, *term}});
        given = term ? term : given;
    }
    return given;
}

void validateNamedUnknown(const Standard& standard, const Inputs& inputs) {
    const Description& description = standard.description();
    const Unknown* unknown = standard.namedUnknown(inputs);
    if (!unknown)
        throw unknownChoice(key::solve.id, inputs.choice(key::solve), idList(description.unknowns, &Unknown::id));
    for (const Slot& slot : description.parts) {
        const Term* given = givenTerm(slot, inputs);
        if (given && unknown->omits(slot))
            throw Error::input(*given, Text::tr("Leave this out: it is what is solved for."));
        const Field& needed = slot.ways.front().fields.back();
        if (!given && unknown->needs(slot) && isNumeric(needed.term->kind) && slot.id != "roughness")
            throw Error::input(*needed.term, Text::tr("Enter a value."));
    }
}

} // namespace

void validate(const Field& field, const FieldValue& value) {
    const Kind kind = field.term->kind;
    const auto* id = std::get_if<std::string>(&value);
    const auto* number = std::get_if<double>(&value);
    const auto* points = std::get_if<std::vector<PumpPoint>>(&value);
    if (isNumeric(kind) && number) {
        validateNumber(field, *number);
    } else if (kind == Kind::Pump && points) {
        validatePump(field, *points);
    } else if (kind == Kind::Choice && id) {
        if (!field.findChoice(*id))
            throw unknownChoice(field.term->id, *id, idList(field.choices, &Choice::id));
    } else if (kind == Kind::Points && id) {
        validatePoints(field, *id);
    } else if (kind == Kind::Waivers && id) {
        validateWaivers(*id);
    } else if (!(kind == Kind::Series && id) &&
               !(kind == Kind::Fittings && std::holds_alternative<std::vector<FittingCount>>(value))) {
        throw Error::input(*field.term, Text::tr("This field does not take a value of this kind."));
    }
}

void validate(const Standard& standard, const Inputs& inputs) {
    const Description& description = standard.description();
    const Field* unmet = nullptr;
    for (const auto& [term, value] : inputs.all()) {
        if (term == &key::solve)
            continue;
        const Field* field = standard.findField(*term);
        if (!field)
            throw Error::input(*term, {Text::tr("The method %1 has no such field."), {std::string(description.id)}});
        validate(*field, value);
        unmet = unmet || holds(field->condition, inputs) ? unmet : field;
    }
    if (unmet) // Only now, since a shape that is not known is the better message
        throw unmetCondition(standard, *unmet);
    for (const Slot& slot : description.parts) {
        if (slot.ways.size() > 1)
            givenTerm(slot, inputs);
    }
    if (inputs.has(key::solve))
        validateNamedUnknown(standard, inputs);
}

Error unmetCondition(const Standard& standard, const Field& field) {
    const Condition& condition = field.condition;
    Message list;
    if (condition.choices.empty()) {
        for (const Term* term : condition.terms)
            appendToList(list, *term);
        return Error::input(*field.term, {Text::tr("This goes only with: %1."), {list}});
    }
    for (const Choice& choice : standard.findField(*condition.terms.front())->choices) {
        if (condition.admits(choice.id))
            appendToList(list, std::string(choice.id));
    }
    return Error::input(*field.term, {Text::tr("This goes only with %1: %2."), {*condition.terms.front(), list}});
}

bool holds(const Condition& condition, const Inputs& inputs) {
    const auto isInInputs = [&](const Term& term) { return inputs.has(term); };
    const auto choiceOf = [&](const Term& term) { return inputs.choice(term); };
    return isMet(condition, isInInputs, choiceOf);
}

bool isGiven(const Slot& slot, const Inputs& inputs) {
    return std::ranges::any_of(slot.ways, [&](const Way& way) { return firstGiven(way, inputs) != nullptr; });
}

Error unknownChoice(std::string_view field, std::string_view given, const std::string& known) {
    return {Error::Cause::Input,
            field,
            {Text::tr("“%1” is not known here. Choose one of: %2."), {std::string(given), known}}};
}

} // namespace gradeline
