#include "engine/calculations/edits.h"

#include "engine/calculations/entries.h"
#include "engine/calculations/job_kind.h"
#include "engine/model/built_in_series.h"
#include "engine/model/validation.h"
#include "engine/model/verdict.h"
#include "engine/shared/pipe.h"
#include "engine/wording/utf8.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

void noteCarried(Calculation& calculation, const Slot& slot, const Result* last) {
    for (const Field& field : calculation.wayOf(slot).fields) {
        if (last && last->values.si(*field.term) && !last->inputs.has(*field.term))
            calculation.carried.emplace(field.term->id);
    }
}

void takeUnits(Calculation& calculation, const TypedInputs& typed) {
    for (const auto& [term, unit] : typed.units) {
        if (unit != &calculation.units.of(*term))
            setUnit(calculation, *term, *unit);
    }
}

/// A flow that was given beside a pump is what is required of it, and its duty must not take that place.
bool staysRequired(const Slot& slot, const Unknown& unknown, const Result* last) {
    return slot.id == key::flow.id && last && last->inputs.has(key::flow) && last->inputs.has(key::pump) &&
           std::ranges::count(unknown.omitted, key::pump.id) == 0;
}

} // namespace

Calculation calculationOf(const Result& result, const TypedInputs& typed, UnitSystem system) {
    Calculation calculation;
    calculation.kind = &kindOf(*result.standard);
    calculation.standard = result.standard;
    calculation.units.system = system;
    calculation.unknownId = result.unknown->id;
    if (const View* view = calculation.kind->usualView(result))
        calculation.sheetViews = {std::string(view->id)};

    for (const auto& [term, value] : result.inputs.all())
        setEntryAndWay(calculation, *term, value);
    takeUnits(calculation, typed);

    if (result.pipe.size)
        setEntry(calculation, key::series, result.pipe.series->id);
    if (result.pipe.shape != Shape::Circle)
        setEntry(calculation, key::shape, std::string(shapeTable().choiceOf(result.pipe.shape).id));
    // A by-series material goes by a series that is named; the form names it only along with a size.
    if (result.material && !result.pipe.size && result.inputs.has(key::series))
        setEntryAndWay(calculation, key::material, std::string(result.material->id));
    for (const Slot& slot : calculation.description().parts) {
        if (calculation.unknown().needs(slot) && !isFilled(calculation, slot))
            fillFromResult(calculation, slot, &result);
    }
    return calculation;
}

Calculation calculationFrom(std::string_view call, UnitSystem system) {
    const std::size_t space = call.find(' ');
    const Standard& standard = methodNamed(call.substr(0, space));
    const TypedInputs typed = readOptions(standard.description(), optionsIn(call.substr(space + 1)));
    return calculationOf(standard.calculate(typed.inputs, builtInCatalogue()), typed, system);
}

Calculation calculationWithInputs(const JobKind& kind, const Standard& standard, const TypedInputs& typed,
                                  UnitSystem system) {
    Calculation calculation;
    calculation.standard = &standard;
    calculation.kind = &kind;
    calculation.unknownId = calculation.unknown().id;
    calculation.units.system = system;
    for (const auto& [term, value] : typed.inputs.all())
        setEntryAndWay(calculation, *term, value);
    takeUnits(calculation, typed);
    // The form shows the roughness that is taken, as it does for one pipe.
    for (const Slot& slot : calculation.description().parts) {
        const Field& first = calculation.wayOf(slot).fields.front();
        if (calculation.unknown().needs(slot) && !isFilled(calculation, slot) && first.usual)
            setEntry(calculation, *first.term, *first.usual);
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
        eraseEntry(calculation, term);
        return;
    }
    try {
        const Unit& unit = calculation.units.of(term);
        ValueReading reading = readTyped(field, {std::string(text), decimalMark}, calculation.units);
        if (const auto* number = std::get_if<double>(&reading.value); number && !std::isfinite(*number))
            throw Error::input(term, {});
        if (reading.unit && reading.unit != &unit)
            setUnit(calculation, term, *reading.unit);
        setEntry(calculation, term, std::move(reading.value));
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
        setEntry(calculation, key::sewer, std::string(calculation.standard->choiceOf({}, key::sewer)));
    setEntry(calculation, term, std::move(value));
    if (&term == &key::shape || &term == &key::series)
        settlePipe(calculation, bore, catalogue);
}

void setWaived(Calculation& calculation, std::string_view item, bool waived) {
    const auto* before = std::get_if<std::string>(calculation.value(key::waive));
    const std::string list = withWaiver(before ? *before : std::string(), item, waived);
    if (list.empty())
        eraseEntry(calculation, key::waive);
    else
        setEntry(calculation, key::waive, list);
}

void setUnit(Calculation& calculation, const Term& term, const Unit& unit) {
    calculation.units.chosen.insert_or_assign(std::string(term.id), std::string(unit.id));
    if (describesRain(term))
        setUnit(calculation, key::intensity, unit);
}

void setWay(Calculation& calculation, const Slot& slot, const Way& way, const Result* last,
            const Catalogue& catalogue) {
    chooseWay(calculation, slot, way);
    // A field that may be empty is not filled unasked.
    if (last && slot.required && (calculation.unknown().needs(slot) || isGiven(slot, last->inputs)))
        fillFromResult(calculation, way, last);
    if (way.fields.front().term == &key::availableSlope && !calculation.entry(key::availableSlope))
        setEntry(calculation, key::availableSlope, way.fields.front().usual.value());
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
                    eraseEntry(calculation, *field.term);
            }
        } else if (slot.required && !unknown.omits(slot) && !before.needs(slot) &&
                   !staysRequired(slot, unknown, last)) {
            fillFromResult(calculation, slot, last);
            noteCarried(calculation, slot, last);
        } else if (before.solved && !slot.required && before.omits(slot)) {
            fillFromResult(calculation, slot, last); // The design keeps the speed or the protection that was found
        }
    }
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
        setEntryAndWay(calculation, *term, value);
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
