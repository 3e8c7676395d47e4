#include "engine/calculations/calculation.h"

#include "engine/calculations/job_kind.h"
#include "engine/model/condition.h"
#include "engine/model/keys.h"
#include "engine/model/validation.h"
#include "engine/sections/shape_traits.h"
#include "engine/shared/pipe.h"
#include "engine/wording/value_text.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Returns an empty text if the entries hold no choice for this field.
std::string_view choiceIn(const Entries& entries, const Term& term) {
    const auto found = entries.find(term.id);
    if (found == entries.end())
        return {};

    const auto* id = std::get_if<std::string>(std::get_if<FieldValue>(&found->second));
    if (!id)
        return {};
    return *id;
}

/// A row meets a condition only by its own entries. What it leaves out is the common value.
bool rowMeets(const ReachRow& row, const Condition& condition) {
    const auto isInRow = [&](const Term& term) { return row.entries.contains(term.id); };
    const auto choiceOf = [&](const Term& term) { return choiceIn(row.entries, term); };
    const bool hasAnyField = std::ranges::any_of(condition.terms, [&](const Term* term) { return isInRow(*term); });
    return hasAnyField && isMet(condition, isInRow, choiceOf);
}

std::map<std::string_view, const Field*> fieldsOfAllKinds() {
    std::map<std::string_view, const Field*> fields;
    for (const JobKind* kind : allJobKinds()) {
        for (const Standard* method : kind->methods()) {
            for (const Field* field : kind->description(*method).fields())
                fields.emplace(field->term->id, field);
        }
    }
    return fields;
}

/// Adds the value of one active field to the inputs. Throws an Error if it is wrong, or needed and empty.
void addActiveInput(Inputs& inputs, const Calculation& calculation, const Slot& slot, const Field& field) {
    const Term& term = *field.term;
    if (const Entry* entry = calculation.entry(term)) {
        FieldValue value = valueOfEntry(field, *entry, calculation.units);
        validate(field, value);
        inputs.assign(term, std::move(value));
    } else if (term.kind == Kind::Choice && slot.ways.size() > 1) {
        inputs.choose(term, field.choices.front().id); // Only its default value shows that this way is chosen.
    } else if (calculation.needs(slot, field)) {
        throw Error::input(term, Text::tr("Enter a value."));
    }
}

} // namespace

ValueReading readTyped(const Field& field, const Draft& typed, const UnitChoice& units) {
    if (field.term->kind == Kind::Pump)
        return {
            readPump(*field.term, typed.text, {typed.decimalMark}, &units.of(key::flow), &units.of(key::totalHead))};
    if (field.term->kind == Kind::Points)
        return {readPoints(field, typed.text, {typed.decimalMark},
                           {&units.of(*field.columns[0]), &units.of(*field.columns[1])})};

    // People are counted whole, so the other mark in 4,000 or 4.000 can only group the thousands.
    const NumberStyle style{typed.decimalMark, field.term == &key::population};
    return readValue(field, typed.text, style, &units.of(*field.term));
}

FieldValue valueOfEntry(const Field& field, const Entry& entry, const UnitChoice& units) {
    if (const auto* draft = std::get_if<Draft>(&entry))
        return readTyped(field, *draft, units).value;
    return std::get<FieldValue>(entry);
}

const Field* anyField(std::string_view id) {
    static const std::map<std::string_view, const Field*> fields = fieldsOfAllKinds();
    const auto found = fields.find(id);
    return found == fields.end() ? nullptr : found->second;
}

const Description& Calculation::description() const {
    return kind->description(*standard);
}

const Unknown& Calculation::unknown() const {
    const Unknown* found = description().findUnknown(unknownId);
    return found ? *found : description().unknowns.front();
}

bool Calculation::meets(const Condition& condition) const {
    const auto isActive = [&](const Term& term) {
        return entry(term) && std::ranges::count(activeFields(*description().slotOf(term)), &term, &Field::term) > 0;
    };
    if (isMet(condition, isActive, [&](const Term& term) { return choiceIn(entries, term); }))
        return true;

    return std::ranges::any_of(reaches, [&](const SharedRow& row) { return rowMeets(*row, condition); });
}

const Way& Calculation::wayOf(const Slot& slot) const {
    const auto chosen = ways.find(slot.id);
    const Way* best = nullptr;
    for (const Way& way : slot.ways) {
        const Field& first = way.fields.front();
        const bool isChosen = chosen != ways.end() && first.term->id == chosen->second;
        if ((!best || isChosen) && meets(first.condition))
            best = &way;
    }
    return best ? *best : slot.ways.front();
}

std::vector<const Field*> Calculation::activeFields(const Slot& slot) const {
    std::vector<const Field*> fields;
    const Unknown& sought = unknown();
    if (!sought.omits(slot)) {
        for (const Field& field : wayOf(slot).fields)
            fields.push_back(&field);
    } else if (sought.kept && slot.wayOf(*sought.kept)) {
        fields.push_back(description().findField(*sought.kept));
    }

    std::erase_if(fields, [this](const Field* field) {
        return !meets(field->condition) || (field->replacedBy && entry(*field->replacedBy));
    });
    return fields;
}

bool Calculation::needs(const Slot& slot, const Field& field) const {
    if (field.needed || !unknown().needs(slot) || field.term->kind == Kind::Series)
        return field.needed && !kind->hasRows(); // The rows may give it.

    const Way& way = wayOf(slot);
    if (!way.anyOf)
        return true;

    // Any one field is enough, so only the first is asked for, and only while all are empty.
    const auto hasEntry = [this](const Field& other) { return entry(*other.term); };
    return &field == way.fields.data() && std::ranges::none_of(way.fields, hasEntry);
}

const Entry* Calculation::entry(const Term& term) const {
    const auto found = entries.find(term.id);
    return found == entries.end() ? nullptr : &found->second;
}

ViewSettings Calculation::settingsOf(std::string_view view) const {
    const auto found = viewSettings.find(view);
    return found == viewSettings.end() ? ViewSettings() : found->second;
}

Shape Calculation::shape() const {
    const auto* id = std::get_if<std::string>(value(key::shape));
    if (!id || !description().findField(key::shape))
        return Shape::Circle;
    return shapeTable().valueOf(*id);
}

Formatter Calculation::ownFormatter(Formatter formatter) const {
    formatter.units = units;
    formatter.shape = shape();

    formatter.rewordings = description().rewordings;
    std::erase_if(formatter.rewordings, [&](const Rewording& own) { return own.unless && entry(*own.unless); });
    if (!isOpen(formatter.shape) && description().findField(key::sediment) && entry(key::sediment))
        formatter.rewordings.push_back({key::fill.symbol, Text("h/h_max")});
    return formatter;
}

Inputs activeInputs(const Calculation& calculation, std::vector<Error>& errors) {
    Inputs inputs;
    const Unknown& unknown = calculation.unknown();
    for (const Slot& slot : calculation.description().parts) {
        for (const Field* field : calculation.activeFields(slot)) {
            try {
                addActiveInput(inputs, calculation, slot, *field);
            } catch (const Error& error) {
                errors.push_back(error);
            }
        }
    }

    if (unknown.solved)
        inputs.choose(key::solve, unknown.id);
    return inputs;
}

Outcome evaluate(const Calculation& calculation, const Catalogue& catalogue) {
    Allowance all;
    return evaluate(calculation, catalogue, all);
}

Outcome evaluate(const Calculation& calculation, const Catalogue& catalogue, Allowance& allowance) {
    try {
        return calculation.kind->evaluate(calculation, catalogue, allowance);
    } catch (const Error& error) {
        return {std::nullopt, {error}};
    }
}

} // namespace gradeline
