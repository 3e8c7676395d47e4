#include "engine/calculations/entries.h"

#include "engine/calculations/edits.h"
#include "engine/shared/pipe.h"

#include <algorithm>

namespace gradeline {

void setEntry(Calculation& calculation, const Term& term, FieldValue value) {
    calculation.entries.insert_or_assign(std::string(term.id), Entry(std::move(value)));
    calculation.carried.erase(std::string(term.id));
}

void eraseEntry(Calculation& calculation, const Term& term) {
    calculation.entries.erase(std::string(term.id));
}

void chooseWay(Calculation& calculation, const Slot& slot, const Way& way) {
    if (slot.ways.size() > 1)
        calculation.ways.insert_or_assign(std::string(slot.id), std::string(way.fields.front().term->id));
}

void setEntryAndWay(Calculation& calculation, const Term& term, const FieldValue& value) {
    const Slot* slot = calculation.description().slotOf(term);
    if (!slot)
        return;
    setEntry(calculation, term, value);
    if (term.kind != Kind::Series && &term != &key::width) // The shape chooses a width
        chooseWay(calculation, *slot, slot->ways[slot->wayOf(term).value()]);
}

void fillFromResult(Calculation& calculation, const Way& way, const Result* last) {
    if (!last)
        return;
    for (const Field& field : way.fields) {
        const auto value = last->values.si(*field.term);
        if (value && field.admits(*value))
            setEntry(calculation, *field.term, *value);
        else if (field.term == &key::series && last->pipe.size)
            setEntry(calculation, key::series, last->pipe.series->id);
    }
}

void fillFromResult(Calculation& calculation, const Slot& slot, const Result* last) {
    const auto known = [&](const Way& way) {
        return last && calculation.meets(way.fields.front().condition) &&
               std::ranges::all_of(way.fields, [&](const Field& field) {
                   return field.term->kind == Kind::Series || last->values.si(*field.term).has_value();
               });
    };
    const auto other = std::ranges::find_if(slot.ways, known);
    const Way& way = known(calculation.wayOf(slot)) || other == slot.ways.end() ? calculation.wayOf(slot) : *other;
    chooseWay(calculation, slot, way);
    if (known(way))
        fillFromResult(calculation, way, last);
}

bool isFilled(const Calculation& calculation, const Slot& slot) {
    const Way& way = calculation.wayOf(slot);
    const auto filled = [&](const Field& field) {
        return field.term->kind == Kind::Choice || field.term->kind == Kind::Series || calculation.entry(*field.term);
    };
    return way.anyOf ? std::ranges::any_of(way.fields, filled) : std::ranges::all_of(way.fields, filled);
}

std::optional<Length> boreOfSize(const Calculation& calculation, const Catalogue& catalogue) {
    const auto* id = std::get_if<std::string>(calculation.value(key::series));
    const auto* number = std::get_if<double>(calculation.value(key::size));
    const SeriesPointer series = id ? catalogue.find(*id) : nullptr;
    const PipeSize* size = series && number ? series->find(*number) : nullptr;
    return size ? std::optional(size->bore) : std::nullopt;
}

void settlePipe(Calculation& calculation, std::optional<Length> bore, const Catalogue& catalogue) {
    const Slot& slot = *calculation.description().slotOf(key::series);
    if (const SeriesPointer series = seriesOf(calculation, catalogue)) {
        setEntry(calculation, key::series, series->id);
        if (bore || !boreOfSize(calculation, catalogue))
            setEntry(calculation, key::size, series->nearest(bore.value_or(millimetres(300.0))).number);
        return;
    }
    eraseEntry(calculation, key::series);
    eraseEntry(calculation, key::size);
    if (!isStraightSided(calculation.shape())) {
        if (&calculation.wayOf(slot) == &slot.ways.front() && (bore || !calculation.entry(key::diameter)))
            setEntryAndWay(calculation, key::diameter, bore.value_or(metres(1.0)).value());
        return;
    }
    for (const Term* side : {&key::width, &key::height}) {
        if (!calculation.entry(*side))
            setEntry(calculation, *side, bore.value_or(metres(1.0)).value());
    }
}

} // namespace gradeline
