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
        if (list.empty())
            list = Message(Text("%1"), {value});
        else
            list = Message(Text("%1; %2"), {list, value});
    }
    return list;
}

/// Returns the reason why a field refuses this number.
Message describeRefusedNumber(const Field& field, double value) {
    if (!std::isfinite(value))
        return Text::tr("This is not a finite number.");
    if (field.whole && field.range.holds(value))
        return Text::tr("It must be a whole number.");
    if (field.admits(value))
        return Text::tr("This is too close to zero to calculate with.");
    if (field.presetsOnly)
        return {Text::tr("This method has formulas only for: %1."), {presetList(field)}};
    if (value <= 0.0 && field.range.least > 0.0)
        return Text::tr("It must be greater than zero.");
    if (value < 0.0 && field.range.least == 0.0)
        return Text::tr("It cannot be negative.");
    if (value < field.range.least)
        return {Text::tr("It must be at least %1."), {Measure{field.term, field.range.least}}};
    return {Text::tr("It must be at most %1."), {Measure{field.term, field.range.most}}};
}

void validateNumber(const Field& field, double value) {
    // Where zero is allowed, the range alone would let through values whose powers underflow.
    const bool isTiny = value != 0.0 && std::abs(value) < 1e-30;
    if (field.admits(value) && !isTiny)
        return;

    const Message reason = describeRefusedNumber(field, value);
    if (field.slip.empty())
        throw Error::input(*field.term, reason);
    throw Error::input(*field.term, Message(Text("%1 %2"), {reason, field.slip}));
}

void validatePump(const Field& field, const std::vector<PumpPoint>& points) {
    const bool inRange = std::ranges::all_of(points, [](const PumpPoint& point) {
        const double flow = point.flow.value();
        const bool isFlowInRange = flow == 0.0 || Range{1e-30, 1e4}.holds(flow);
        return isFlowInRange && Range{0.0, 1e5}.holds(point.head.value());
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

    const double minimumX = field.term == &key::profile ? 0.0 : 1e-9;
    const Range xRange{minimumX, 1e9};
    for (std::size_t index = 0; index < points.size(); ++index) {
        const Sample& point = points[index];
        const Measure first{field.columns[0], point.x};
        if (!xRange.holds(point.x) || !field.range.holds(point.y))
            throw Error::input(*field.term, {Text::tr("The point at %1 is out of range."), {first}});
        if (index > 0 && point.x <= points[index - 1].x)
            throw Error::input(
                *field.term,
                {Text::tr("The point at %1 is out of order. The values of the first column have to increase."),
                 {first}});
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

/// Returns the term by which a slot is given, or null. Throws if the slot is given in two ways.
const Term* requireAtMostOneWay(const Slot& slot, const Inputs& inputs) {
    const Term* given = nullptr;
    for (const Way& way : slot.ways) {
        const Term* term = firstGiven(way, inputs);
        if (term && given)
            throw Error::input(*term, {Text::tr("Give either %1 or %2, not both."), {*given, *term}});
        if (term)
            given = term;
    }
    return given;
}

void validateNamedUnknown(const Standard& standard, const Inputs& inputs) {
    const Description& description = standard.description();
    const Unknown* unknown = standard.namedUnknown(inputs);
    if (!unknown)
        throw unknownChoice(key::solve.id, inputs.choice(key::solve), idList(description.unknowns, &Unknown::id));

    for (const Slot& slot : description.parts) {
        const Term* given = requireAtMostOneWay(slot, inputs);
        if (given && unknown->omits(slot))
            throw Error::input(*given, Text::tr("Leave this empty, because it is the unknown."));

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
    const bool isSeries = kind == Kind::Series && id;
    const bool isFittings = kind == Kind::Fittings && std::holds_alternative<std::vector<FittingCount>>(value);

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
    } else if (!isSeries && !isFittings) {
        throw Error::input(*field.term, Text::tr("This field does not take a value of this kind."));
    }
}

void validate(const Standard& standard, const Inputs& inputs) {
    const Description& description = standard.description();
    const Field* firstUnmet = nullptr;
    for (const auto& [term, value] : inputs.all()) {
        if (term == &key::solve)
            continue;

        const Field* field = standard.findField(*term);
        if (!field)
            throw Error::input(*term, {Text::tr("The method %1 has no such field."), {std::string(description.id)}});
        validate(*field, value);
        if (!firstUnmet && !holds(field->condition, inputs))
            firstUnmet = field;
    }

    // An unmet condition is reported only now, because an invalid value, such as an unknown shape, is the better
    // message.
    if (firstUnmet)
        throw unmetCondition(standard, *firstUnmet);

    for (const Slot& slot : description.parts) {
        if (slot.ways.size() > 1)
            requireAtMostOneWay(slot, inputs);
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
        return Error::input(*field.term, {Text::tr("This can be used only with: %1."), {list}});
    }

    for (const Choice& choice : standard.findField(*condition.terms.front())->choices) {
        if (condition.admits(choice.id))
            appendToList(list, std::string(choice.id));
    }
    return Error::input(*field.term,
                        {Text::tr("This can be used only with %1: %2."), {*condition.terms.front(), list}});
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
