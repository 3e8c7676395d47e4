#include "engine/calculations/entries.h"

#include "engine/calculations/edits.h"
#include "engine/shared/pipe.h"

#include <algorithm>

namespace gradeline {

void setEntry(Calculation& calculation, const Term& term, FieldValue value) {
    calculation.entries.insert_or_assign(std::string(term.id), Entry(std::move(value)));
    calculation.filledFromResult.erase(std::string(term.id));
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
    if (term.kind != Kind::Series && &term != &key::width) // The shape decides whether there is a width.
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
    const auto hasValue = [&](const Field& field) {
        return field.term->kind == Kind::Series || last->values.si(*field.term).has_value();
    };
    const auto canBeFilled = [&](const Way& way) {
        return last && calculation.meets(way.fields.front().condition) && std::ranges::all_of(way.fields, hasValue);
    };

    const Way* way = &calculation.wayOf(slot);
    const auto firstFillable = std::ranges::find_if(slot.ways, canBeFilled);
    if (!canBeFilled(*way) && firstFillable != slot.ways.end())
        way = &*firstFillable;

    chooseWay(calculation, slot, *way);
    if (canBeFilled(*way))
        fillFromResult(calculation, *way, last);
}

bool isFilled(const Calculation& calculation, const Slot& slot) {
    const Way& way = calculation.wayOf(slot);
    const auto isFieldFilled = [&](const Field& field) {
        return field.term->kind == Kind::Choice || field.term->kind == Kind::Series || calculation.entry(*field.term);
    };

    if (way.anyOf)
        return std::ranges::any_of(way.fields, isFieldFilled);
    return std::ranges::all_of(way.fields, isFieldFilled);
}

std::optional<Length> boreOfSize(const Calculation& calculation, const Catalogue& catalogue) {
    const auto* id = std::get_if<std::string>(calculation.value(key::series));
    const auto* number = std::get_if<double>(calculation.value(key::size));
    if (!id || !number)
        return std::nullopt;

    const SeriesPointer series = catalogue.find(*id);
    if (!series)
        return std::nullopt;

    const PipeSize* size = series->find(*number);
    if (!size)
        return std::nullopt;
    return size->bore;
}

void adjustPipeToShapeAndSeries(Calculation& calculation, std::optional<Length> bore, const Catalogue& catalogue) {
    const Slot& slot = *calculation.description().slotOf(key::series);
    if (const SeriesPointer series = seriesOf(calculation, catalogue)) {
        setEntry(calculation, key::series, series->id);
        if (bore || !boreOfSize(calculation, catalogue))
            setEntry(calculation, key::size, series->nearest(bore.value_or(millimetres(300.0))).number);
        return;
    }

    eraseEntry(calculation, key::series);
    eraseEntry(calculation, key::size);

    const double dimension = bore.value_or(metres(1.0)).value();
    if (!isStraightSided(calculation.shape())) {
        const bool isGivenBySize = &calculation.wayOf(slot) == &slot.ways.front();
        if (isGivenBySize && (bore || !calculation.entry(key::diameter)))
            setEntryAndWay(calculation, key::diameter, dimension);
        return;
    }

    for (const Term* side : {&key::width, &key::height}) {
        if (!calculation.entry(*side))
            setEntry(calculation, *side, dimension);
    }
}

} // namespace gradeline
