#include "engine/documents/project/edits.h"

#include "engine/documents/text/utf8.h"
#include "engine/model/built_in_series.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/shared/pipe.h"
#include "engine/standards/registry.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

void put(Calculation& calculation, const Term& term, FieldValue value) {
    calculation.entries.insert_or_assign(std::string(term.id), Entry(std::move(value)));
    calculation.carried.erase(std::string(term.id));
}

void drop(Calculation& calculation, const Term& term) {
    calculation.entries.erase(std::string(term.id));
}

void chooseWay(Calculation& calculation, const Slot& slot, const Way& way) {
    if (slot.ways.size() > 1)
        calculation.ways.insert_or_assign(std::string(slot.id), std::string(way.fields.front().term->id));
}

/// Sets a value, and makes its way the chosen one.
void give(Calculation& calculation, const Term& term, const FieldValue& value) {
    const Slot* slot = calculation.description().slotOf(term);
    if (!slot)
        return;
    put(calculation, term, value);
    if (term.kind != Kind::Series && &term != &key::width) // The shape chooses a width
        chooseWay(calculation, *slot, slot->ways[slot->wayOf(term).value()]);
}

void carry(Calculation& calculation, const Way& way, const Result* last) {
    if (!last)
        return;
    for (const Field& field : way.fields) {
        const auto value = last->values.si(*field.term);
        if (value && field.admits(*value))
            put(calculation, *field.term, *value);
        else if (field.term == &key::series && last->pipe.size)
            put(calculation, key::series, last->pipe.series->id);
    }
}

/// Fills a slot that was the unknown, in the first way that the result has all the numbers for.
void carry(Calculation& calculation, const Slot& slot, const Result* last) {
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
        carry(calculation, way, last);
}

void noteCarried(Calculation& calculation, const Slot& slot, const Result* last) {
    for (const Field& field : calculation.wayOf(slot).fields) {
        if (last && last->values.si(*field.term) && !last->inputs.has(*field.term))
            calculation.carried.emplace(field.term->id);
    }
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

/// Makes the series suit the shape, and the size suit the series. Without a series, the pipe goes by its bore.
void settlePipe(Calculation& calculation, std::optional<Length> bore, const Catalogue& catalogue) {
    const Slot& slot = *calculation.description().slotOf(key::series);
    if (const SeriesPointer series = seriesOf(calculation, catalogue)) {
        put(calculation, key::series, series->id);
        if (bore || !boreOfSize(calculation, catalogue))
            put(calculation, key::size, series->nearest(bore.value_or(millimetres(300.0))).number);
        return;
    }
    drop(calculation, key::series);
    drop(calculation, key::size);
    if (!isStraightSided(calculation.shape())) {
        if (&calculation.wayOf(slot) == &slot.ways.front() && (bore || !calculation.entry(key::diameter)))
            give(calculation, key::diameter, bore.value_or(metres(1.0)).value());
        return;
    }
    for (const Term* side : {&key::width, &key::height}) {
        if (!calculation.entry(*side))
            put(calculation, *side, bore.value_or(metres(1.0)).value());
    }
}

std::optional<Entry> entryOf(const Calculation& calculation, const std::string& id) {
    const auto found = calculation.entries.find(id);
    return found == calculation.entries.end() ? std::nullopt : std::optional(found->second);
}

/// Brings back what earlier standards displaced, unless the user has since changed what stood in for it.
void restoreDisplaced(Calculation& calculation) {
    const auto changed = [&](const std::string& id) {
        const auto found = calculation.displaced.find(id);
        return found != calculation.displaced.end() && found->second.second != entryOf(calculation, id);
    };
    const bool pipeChanged = changed("series") || changed("size");
    for (const auto& [id, entries] : calculation.displaced) {
        if (!changed(id) && !(pipeChanged && (id == "series" || id == "size")))
            calculation.entries.insert_or_assign(id, entries.first);
    }
    calculation.displaced.clear();
}

void noteDisplaced(Calculation& calculation, const Entries& before) {
    for (const auto& [id, entry] : before) {
        // A size goes with its series, even where the number is the same in both.
        const bool withSeries = id == "size" && calculation.displaced.contains("series");
        if (const auto now = entryOf(calculation, id); now != entry || withSeries)
            calculation.displaced.emplace(id, std::pair(entry, now));
    }
}

/// Drops the entries that the standard's field of the same name cannot take.
void dropUnfitting(Calculation& calculation) {
    for (const Field* field : calculation.description().fields()) {
        const auto* id = std::get_if<std::string>(calculation.value(*field->term));
        const auto* number = std::get_if<double>(calculation.value(*field->term));
        if ((id && !field->choices.empty() && !field->findChoice(*id)) ||
            (number && field->presetsOnly && !field->admits(*number)))
            drop(calculation, *field->term);
    }
}

/// The series stays if the method can be told its roughness. Else one of the same material takes its place, if any.
void keepMaterial(Calculation& calculation, Family familyBefore, const Catalogue& catalogue) {
    const Description& description = calculation.description();
    const auto* id = std::get_if<std::string>(calculation.value(key::series));
    const SeriesPointer series = id ? catalogue.find(*id) : nullptr;
    if (!series || series->own || std::ranges::count(description.series, series->id) > 0)
        return;
    if (familyBefore == description.family && !description.assumed.empty())
        return;
    const auto alike = std::ranges::find(description.series, series->material,
                                         [&](std::string_view other) { return catalogue.find(other)->material; });
    if (alike == description.series.end())
        drop(calculation, key::series);
    else
        put(calculation, key::series, std::string(*alike));
}

/// Fills what the unknown needs and the calculation lacks.
void fillFromExample(Calculation& calculation, const Calculation& example) {
    for (const Slot& slot : calculation.description().parts) {
        const bool chosen = calculation.ways.contains(slot.id) &&
                            calculation.wayOf(slot).fields.front().term->id == calculation.ways.find(slot.id)->second;
        // A reach's length is worth having whenever the example has one: without it a main shows no loss.
        const bool wanted = calculation.unknown().needs(slot) || slot.id == key::length.id;
        if (!wanted ||
            (isFilled(calculation, slot) && (chosen || calculation.entry(*calculation.wayOf(slot).fields.back().term))))
            continue;
        chooseWay(calculation, slot, example.wayOf(slot));
        for (const Field& field : example.wayOf(slot).fields) {
            // The example's material is that of its own pipe. Left empty, it follows the series.
            const FieldValue* value = example.value(*field.term);
            if (value && !calculation.entry(*field.term) && field.term != &key::material)
                put(calculation, *field.term, field.usual ? FieldValue(*field.usual) : *value);
        }
    }
}

} // namespace

Calculation calculationOf(const Result& result, const TypedInputs& typed, UnitSystem system) {
    Calculation calculation;
    calculation.standard = result.standard;
    calculation.units.system = system;
    calculation.unknownId = result.unknown->id;
    calculation.sheetViews = {std::string(usualViewOf(result).id)};
    for (const auto& [term, value] : result.inputs.all())
        give(calculation, *term, value);
    for (const auto& [term, unit] : typed.units) {
        if (unit != &calculation.units.of(*term))
            setUnit(calculation, *term, *unit);
    }

    if (result.pipe.size)
        put(calculation, key::series, result.pipe.series->id);
    if (result.pipe.shape != Shape::Circle)
        put(calculation, key::shape, std::string(shapeTable().choiceOf(result.pipe.shape).id));
    // A by-series material goes by a series that is named; the form names it only along with a size.
    if (result.material && !result.pipe.size && result.inputs.has(key::series))
        give(calculation, key::material, std::string(result.material->id));
    for (const Slot& slot : calculation.description().parts) {
        if (calculation.unknown().needs(slot) && !isFilled(calculation, slot))
            carry(calculation, slot, &result);
    }
    return calculation;
}

Calculation calculationFrom(std::string_view call, UnitSystem system) {
    const std::size_t space = call.find(' ');
    const Standard& standard = standardNamed(call.substr(0, space));
    const TypedInputs typed = readOptions(standard.description(), optionsIn(call.substr(space + 1)));
    return calculationOf(standard.calculate(typed.inputs, builtInCatalogue()), typed, system);
}

Calculation lineCalculation(const Standard& standard, const TypedInputs& typed, UnitSystem system) {
    Calculation calculation;
    calculation.standard = &standard;
    calculation.reaches.emplace();
    calculation.unknownId = calculation.unknown().id;
    calculation.units.system = system;
    for (const auto& [term, value] : typed.inputs.all())
        give(calculation, *term, value);
    for (const auto& [term, unit] : typed.units) {
        if (unit != &calculation.units.of(*term))
            setUnit(calculation, *term, *unit);
    }
    // The form shows the roughness that is taken, as it does for one pipe.
    for (const Slot& slot : calculation.description().parts) {
        const Field& first = calculation.wayOf(slot).fields.front();
        if (calculation.unknown().needs(slot) && !isFilled(calculation, slot) && first.usual)
            put(calculation, *first.term, *first.usual);
    }
    return calculation;
}

Calculation newCalculation(const Standard& standard, const Catalogue& catalogue) {
    return calculationOf(standard.calculate(
        readOptions(standard.description(), optionsIn(standard.description().example)).inputs, catalogue));
}

void typeInto(Calculation& calculation, const Field& field, std::string_view text, char decimalMark) {
    const Term& term = *field.term;
    if (trimmed(text).empty()) {
        drop(calculation, term);
        return;
    }
    try {
        const Unit& unit = calculation.units.of(term);
        ValueReading reading = readTyped(field, {std::string(text), decimalMark}, calculation.units);
        if (const auto* number = std::get_if<double>(&reading.value); number && !std::isfinite(*number))
            throw Error::input(term, {});
        if (reading.unit && reading.unit != &unit)
            setUnit(calculation, term, *reading.unit);
        put(calculation, term, std::move(reading.value));
    } catch (const Error&) { // Evaluation reports why the draft is no value.
        calculation.entries.insert_or_assign(std::string(term.id), Draft{std::string(text), decimalMark});
    }
}

void setValue(Calculation& calculation, const Term& term, FieldValue value, const Catalogue& catalogue) {
    auto bore = boreOfSize(calculation, catalogue);
    if (const auto* typed = std::get_if<double>(calculation.value(key::diameter)); typed && !bore)
        bore = metres(*typed);
    if (const auto* width = std::get_if<double>(calculation.value(key::width));
        width && isStraightSided(calculation.shape()))
        bore = metres(*width);
    // A rule set takes a sewer that is not named for a foul one, but the form has been showing the method's default.
    if (&term == &key::rules && !calculation.entry(key::rules) && !calculation.entry(key::sewer))
        put(calculation, key::sewer, std::string(calculation.standard->choiceOf({}, key::sewer)));
    put(calculation, term, std::move(value));
    if (&term == &key::shape || &term == &key::series)
        settlePipe(calculation, bore, catalogue);
}

void setWaived(Calculation& calculation, std::string_view item, bool waived) {
    const auto* before = std::get_if<std::string>(calculation.value(key::waive));
    const std::string list = withWaiver(before ? *before : std::string(), item, waived);
    if (list.empty())
        drop(calculation, key::waive);
    else
        put(calculation, key::waive, list);
}

void setUnit(Calculation& calculation, const Term& term, const Unit& unit) {
    calculation.units.chosen.insert_or_assign(std::string(term.id), std::string(unit.id));
}

void setWay(Calculation& calculation, const Slot& slot, const Way& way, const Result* last,
            const Catalogue& catalogue) {
    chooseWay(calculation, slot, way);
    // A field that may be empty is not filled unasked.
    if (last && slot.required && (calculation.unknown().needs(slot) || isGiven(slot, last->inputs)))
        carry(calculation, way, last);
    if (way.fields.front().term == &key::availableSlope && !calculation.entry(key::availableSlope))
        put(calculation, key::availableSlope, way.fields.front().usual.value());
    if (way.fields.front().term == &key::series && seriesOf(calculation, catalogue))
        settlePipe(calculation, last ? std::optional(last->pipe.bore) : std::nullopt, catalogue);
}

void setUnknown(Calculation& calculation, const Unknown& unknown, const Result* last) {
    const Unknown& before = calculation.unknown();
    if (&before == &unknown)
        return;
    calculation.unknownId = unknown.id;
    for (const Slot& slot : calculation.description().parts) {
        // What a size may be given is a limit, as is a flow beside a pump, and a result must never become one.
        const bool limit = std::ranges::count(unknown.optional, slot.id) > 0 &&
                           (unknown.id == unknownId::size ||
                            (unknown.solved && (slot.id != key::flow.id || calculation.entry(key::pump))));
        if (limit) {
            for (const Field& field : calculation.wayOf(slot).fields) {
                if (std::ranges::count(unknown.cleared, slot.id) > 0 || calculation.carried.contains(field.term->id))
                    drop(calculation, *field.term);
            }
        } else if (slot.required && !unknown.omits(slot) && !before.needs(slot)) {
            carry(calculation, slot, last);
            noteCarried(calculation, slot, last);
        } else if (before.solved && !slot.required && before.omits(slot)) {
            carry(calculation, slot, last); // The design keeps the speed or the protection that was found
        }
    }
}

void setStandard(Calculation& calculation, const Standard& standard, const Result* last, const Catalogue& catalogue) {
    const Description& description = standard.description();
    const Family familyBefore = calculation.description().family;
    if (!calculation.reaches && (familyBefore != description.family || !description.findUnknown(calculation.unknownId)))
        setUnknown(calculation, calculation.description().unknowns.front(), last);
    // Each method has its own default, but the sewer stays the one that the form has been showing.
    if (familyBefore == Family::Gravity && description.family == Family::Gravity && !calculation.entry(key::sewer))
        put(calculation, key::sewer,
            std::string(last && last->assumed.has(key::sewer) ? last->assumed.choice(key::sewer)
                                                              : calculation.standard->choiceOf({}, key::sewer)));
    calculation.standard = &standard;
    calculation.unknownId = calculation.unknown().id;
    restoreDisplaced(calculation);
    const auto before = calculation.entries;
    const auto bore = boreOfSize(calculation, catalogue);
    dropUnfitting(calculation);

    keepMaterial(calculation, familyBefore, catalogue);
    settlePipe(calculation, bore, catalogue);

    const Calculation example = newCalculation(standard, catalogue);
    fillFromExample(calculation, example);
    noteDisplaced(calculation, before);
    if (familyBefore != description.family)
        calculation.sheetViews = example.sheetViews;
}

void takeInputs(Calculation& calculation, const Inputs& inputs, const Result* last) {
    const Description& description = calculation.description();
    const auto takes = [&](const Unknown& unknown) {
        return std::ranges::none_of(description.parts,
                                    [&](const Slot& slot) { return unknown.omits(slot) && isGiven(slot, inputs); });
    };
    const Unknown* duty = last && last->inputs.has(key::pump) ? description.findUnknown(unknownId::duty) : nullptr;
    if (!takes(calculation.unknown()))
        setUnknown(calculation, duty && takes(*duty) ? *duty : *std::ranges::find_if(description.unknowns, takes),
                   last);
    for (const auto& [term, value] : inputs.all())
        give(calculation, *term, value);
}

std::vector<SeriesPointer> seriesChoices(const Calculation& calculation, const Catalogue& catalogue) {
    std::vector<SeriesPointer> list;
    const Shape shape = calculation.shape();
    std::ranges::copy_if(catalogue.all(), std::back_inserter(list),
                         [&](const SeriesPointer& series) { return series->shape == shape; });
    const auto& usual = calculation.description().series;
    std::ranges::stable_sort(
        list, {}, [&](const SeriesPointer& series) { return std::ranges::find(usual, series->id) - usual.begin(); });
    return list;
}

SeriesPointer seriesOf(const Calculation& calculation, const Catalogue& catalogue) {
    const auto list = seriesChoices(calculation, catalogue);
    const auto* id = std::get_if<std::string>(calculation.value(key::series));
    const auto found = std::ranges::find_if(list, [&](const SeriesPointer& series) { return id && series->id == *id; });
    if (found != list.end())
        return *found;
    return list.empty() ? nullptr : list.front();
}

} // namespace gradeline
