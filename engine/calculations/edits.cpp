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

void markFilledFromResult(Calculation& calculation, const Slot& slot, const Result* last) {
    for (const Field& field : calculation.wayOf(slot).fields) {
        if (last && last->values.si(*field.term) && !last->inputs.has(*field.term))
            calculation.filledFromResult.emplace(field.term->id);
    }
}

void applyTypedUnits(Calculation& calculation, const TypedInputs& typed) {
    for (const auto& [term, unit] : typed.units) {
        if (unit != &calculation.units.of(*term))
            setUnit(calculation, *term, *unit);
    }
}

/// A flow that was given beside a pump is the flow required of it, and the pump's duty flow must not replace it.
bool isRequiredPumpFlow(const Slot& slot, const Unknown& unknown, const Result* last) {
    return slot.id == key::flow.id && last && last->inputs.has(key::flow) && last->inputs.has(key::pump) &&
           std::ranges::count(unknown.omitted, key::pump.id) == 0;
}

/// Returns whether a slot is an optional limit under this unknown. What may be given when a size is sought is a limit,
/// as is a flow beside a pump.
bool isOptionalLimit(const Slot& slot, const Unknown& unknown, const Calculation& calculation) {
    if (std::ranges::count(unknown.optional, slot.id) == 0)
        return false;
    if (unknown.id == unknownId::size)
        return true;
    return unknown.solved && (slot.id != key::flow.id || calculation.entry(key::pump));
}

/// Empties the fields of a limit that the unknown clears or that came from a result. A result must never become a
/// limit.
void clearLimitEntries(Calculation& calculation, const Slot& slot, const Unknown& unknown) {
    const bool isAlwaysCleared = std::ranges::count(unknown.cleared, slot.id) > 0;
    for (const Field& field : calculation.wayOf(slot).fields) {
        if (isAlwaysCleared || calculation.filledFromResult.contains(field.term->id))
            eraseEntry(calculation, *field.term);
    }
}

/// Returns the width of a straight-sided section, or else the bore of the size, or else the diameter that was typed.
std::optional<Length> currentBoreOrWidth(const Calculation& calculation, const Catalogue& catalogue) {
    const auto* width = std::get_if<double>(calculation.value(key::width));
    if (width && isStraightSided(calculation.shape()))
        return metres(*width);

    if (const auto bore = boreOfSize(calculation, catalogue))
        return bore;
    if (const auto* diameter = std::get_if<double>(calculation.value(key::diameter)))
        return metres(*diameter);
    return std::nullopt;
}

} // namespace

Calculation calculationOf(const Result& result, const TypedInputs& typed, UnitSystem system) {
    Calculation calculation;
    calculation.kind = &jobKindOf(*result.standard);
    calculation.standard = result.standard;
    calculation.units.system = system;
    calculation.unknownId = result.unknown->id;
    if (const View* view = calculation.kind->usualView(result))
        calculation.sheetViews = {std::string(view->id)};

    for (const auto& [term, value] : result.inputs.all())
        setEntryAndWay(calculation, *term, value);
    applyTypedUnits(calculation, typed);

    if (result.pipe.size)
        setEntry(calculation, key::series, result.pipe.series->id);
    if (result.pipe.shape != Shape::Circle)
        setEntry(calculation, key::shape, std::string(shapeTable().choiceOf(result.pipe.shape).id));

    // A material that follows the series needs a named series, but the form names one only along with a size.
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
    applyTypedUnits(calculation, typed);

    // The form shows the roughness that is taken, as it does for one pipe.
    for (const Slot& slot : calculation.description().parts) {
        const Field& first = calculation.wayOf(slot).fields.front();
        if (calculation.unknown().needs(slot) && !isFilled(calculation, slot) && first.usual)
            setEntry(calculation, *first.term, *first.usual);
    }
    return calculation;
}

Calculation newCalculation(const Standard& standard, const Catalogue& catalogue) {
    const Description& description = standard.description();
    const TypedInputs example = readOptions(description, optionsIn(description.example));
    return calculationOf(standard.calculate(example.inputs, catalogue));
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
        const auto* number = std::get_if<double>(&reading.value);
        if (number && !std::isfinite(*number))
            throw Error::input(term, {});

        if (reading.unit && reading.unit != &unit)
            setUnit(calculation, term, *reading.unit);
        setEntry(calculation, term, std::move(reading.value));
    } catch (const Error&) { // Evaluation reports why the draft is no value.
        calculation.entries.insert_or_assign(std::string(term.id), Draft{std::string(text), decimalMark});
    }
}

void setValue(Calculation& calculation, const Term& term, FieldValue value, const Catalogue& catalogue) {
    const auto bore = currentBoreOrWidth(calculation, catalogue);

    // A rule set takes a sewer that is not named for a foul one, but the form has been showing the method's default.
    if (&term == &key::rules && !calculation.entry(key::rules) && !calculation.entry(key::sewer))
        setEntry(calculation, key::sewer, std::string(calculation.standard->choiceOf({}, key::sewer)));

    setEntry(calculation, term, std::move(value));
    if (&term == &key::shape || &term == &key::series)
        adjustPipeToShapeAndSeries(calculation, bore, catalogue);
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

    const Field& first = way.fields.front();
    if (first.term == &key::availableSlope && !calculation.entry(key::availableSlope))
        setEntry(calculation, key::availableSlope, first.usual.value());

    if (first.term == &key::series && seriesOf(calculation, catalogue)) {
        std::optional<Length> bore;
        if (last)
            bore = last->pipe.bore;
        adjustPipeToShapeAndSeries(calculation, bore, catalogue);
    }
}

void setUnknown(Calculation& calculation, const Unknown& unknown, const Result* last) {
    const Unknown& before = calculation.unknown();
    if (&before == &unknown)
        return;

    calculation.unknownId = unknown.id;
    for (const Slot& slot : calculation.description().parts) {
        const bool becomesInput = slot.required && !unknown.omits(slot) && !before.needs(slot);
        if (isOptionalLimit(slot, unknown, calculation)) {
            clearLimitEntries(calculation, slot, unknown);
        } else if (becomesInput && !isRequiredPumpFlow(slot, unknown, last)) {
            fillFromResult(calculation, slot, last);
            markFilledFromResult(calculation, slot, last);
        } else if (before.solved && !slot.required && before.omits(slot)) {
            fillFromResult(calculation, slot, last); // The design keeps the speed or the protection that was found.
        }
    }
}

void applyPickedInputs(Calculation& calculation, const Inputs& inputs, const Result* last) {
    const Description& description = calculation.description();
    const auto acceptsInputs = [&](const Unknown& unknown) {
        return std::ranges::none_of(description.parts,
                                    [&](const Slot& slot) { return unknown.omits(slot) && isGiven(slot, inputs); });
    };

    if (!acceptsInputs(calculation.unknown())) {
        // A calculation with a pump prefers to find its duty point.
        const Unknown* replacement = nullptr;
        if (last && last->inputs.has(key::pump))
            replacement = description.findUnknown(unknownId::duty);
        if (!replacement || !acceptsInputs(*replacement))
            replacement = &*std::ranges::find_if(description.unknowns, acceptsInputs);
        setUnknown(calculation, *replacement, last);
    }

    for (const auto& [term, value] : inputs.all())
        setEntryAndWay(calculation, *term, value);
}

std::vector<SeriesPointer> seriesChoices(const Calculation& calculation, const Catalogue& catalogue) {
    std::vector<SeriesPointer> list;
    const Shape shape = calculation.shape();
    std::ranges::copy_if(catalogue.all(), std::back_inserter(list),
                         [&](const SeriesPointer& series) { return series->shape == shape; });

    const auto& usual = calculation.description().series;
    const auto positionAmongUsual = [&](const SeriesPointer& series) {
        return std::ranges::find(usual, series->id) - usual.begin();
    };
    std::ranges::stable_sort(list, {}, positionAmongUsual);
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
