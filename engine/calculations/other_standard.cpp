#include "engine/calculations/edits.h"
#include "engine/calculations/entries.h"
#include "engine/calculations/job_kind.h"
#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {
namespace {

std::optional<Entry> entryOf(const Calculation& calculation, const std::string& id) {
    const auto found = calculation.entries.find(id);
    if (found == calculation.entries.end())
        return std::nullopt;
    return found->second;
}

/// Restores the entries that earlier standards displaced, unless the user has since changed their replacements.
void restoreDisplaced(Calculation& calculation) {
    const auto wasChanged = [&](const std::string& id) {
        const auto found = calculation.displaced.find(id);
        if (found == calculation.displaced.end())
            return false;

        const std::optional<Entry>& replacement = found->second.second;
        return replacement != entryOf(calculation, id);
    };

    const bool wasPipeChanged = wasChanged("series") || wasChanged("size");
    for (const auto& [id, entries] : calculation.displaced) {
        const bool isOfChangedPipe = wasPipeChanged && (id == "series" || id == "size");
        if (!wasChanged(id) && !isOfChangedPipe)
            calculation.entries.insert_or_assign(id, entries.first);
    }
    calculation.displaced.clear();
}

void noteDisplaced(Calculation& calculation, const Entries& before) {
    for (const auto& [id, entry] : before) {
        // A size goes with its series, even where the number is the same in both.
        const bool withSeries = id == "size" && calculation.displaced.contains("series");
        const auto now = entryOf(calculation, id);
        if (now != entry || withSeries)
            calculation.displaced.emplace(id, std::pair(entry, now));
    }
}

/// Removes the entries that the standard's field of the same name cannot accept.
void removeUnacceptedEntries(Calculation& calculation) {
    for (const Field* field : calculation.description().fields()) {
        const auto* id = std::get_if<std::string>(calculation.value(*field->term));
        const auto* number = std::get_if<double>(calculation.value(*field->term));
        const bool isUnknownChoice = id && !field->choices.empty() && !field->findChoice(*id);
        const bool isUnknownPreset = number && field->presetsOnly && !field->admits(*number);
        if (isUnknownChoice || isUnknownPreset)
            eraseEntry(calculation, *field->term);
    }
}

/// The series stays if the method can be told its roughness. Else one of the same material takes its place, if any.
void adaptSeriesToMethod(Calculation& calculation, bool keepsItsKind, const Catalogue& catalogue) {
    const Description& description = calculation.description();
    const auto* id = std::get_if<std::string>(calculation.value(key::series));
    const SeriesPointer series = id ? catalogue.find(*id) : nullptr;
    if (!series || series->own || std::ranges::count(description.series, series->id) > 0)
        return;
    if (keepsItsKind && !description.assumed.empty())
        return;

    const auto alike = std::ranges::find(description.series, series->material,
                                         [&](std::string_view other) { return catalogue.find(other)->material; });
    if (alike == description.series.end())
        eraseEntry(calculation, key::series);
    else
        setEntry(calculation, key::series, std::string(*alike));
}

/// Returns whether the unknown needs a slot that the calculation has not filled.
bool needsExampleValues(const Calculation& calculation, const Slot& slot) {
    // A reach's length is worth having whenever the example has one: without it a main shows no loss.
    const bool isWanted = calculation.unknown().needs(slot) || slot.id == key::length.id;
    if (!isWanted)
        return false;
    if (!isFilled(calculation, slot))
        return true;

    const Way& way = calculation.wayOf(slot);
    const auto chosen = calculation.ways.find(slot.id);
    const bool isChosen = chosen != calculation.ways.end() && way.fields.front().term->id == chosen->second;
    return !isChosen && !calculation.entry(*way.fields.back().term);
}

/// Fills what the unknown needs and the calculation lacks.
void fillFromExample(Calculation& calculation, const Calculation& example) {
    for (const Slot& slot : calculation.description().parts) {
        if (!needsExampleValues(calculation, slot))
            continue;

        chooseWay(calculation, slot, example.wayOf(slot));
        for (const Field& field : example.wayOf(slot).fields) {
            // The example's material is that of its own pipe. Left empty, it follows the series.
            const FieldValue* value = example.value(*field.term);
            if (value && !calculation.entry(*field.term) && field.term != &key::material)
                setEntry(calculation, *field.term, field.usual ? FieldValue(*field.usual) : *value);
        }
    }
}

} // namespace

void setStandard(Calculation& calculation, const Standard& standard, const Result* last, const Catalogue& catalogue) {
    const bool keepsItsKind = calculation.kind->hasMethod(standard);
    const JobKind& kind = keepsItsKind ? *calculation.kind : jobKindOf(standard);
    if (!keepsItsKind || !kind.description(standard).findUnknown(calculation.unknownId))
        setUnknown(calculation, calculation.description().unknowns.front(), last);

    // Each method has its own default, but the sewer stays the one that the form has been showing.
    if (keepsItsKind && standard.findField(key::sewer) && !calculation.entry(key::sewer)) {
        if (last && last->assumed.has(key::sewer))
            setEntry(calculation, key::sewer, std::string(last->assumed.choice(key::sewer)));
        else
            setEntry(calculation, key::sewer, std::string(calculation.standard->choiceOf({}, key::sewer)));
    }

    calculation.kind = &kind;
    calculation.standard = &standard;
    calculation.unknownId = calculation.unknown().id;

    restoreDisplaced(calculation);
    const auto before = calculation.entries;
    const auto bore = boreOfSize(calculation, catalogue);
    removeUnacceptedEntries(calculation);

    adaptSeriesToMethod(calculation, keepsItsKind, catalogue);
    adjustPipeToShapeAndSeries(calculation, bore, catalogue);

    const Calculation example = newCalculation(standard, catalogue);
    fillFromExample(calculation, example);
    noteDisplaced(calculation, before);
    if (!keepsItsKind)
        calculation.sheetViews = example.sheetViews;
}

} // namespace gradeline
