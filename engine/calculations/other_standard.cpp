#include "engine/calculations/edits.h"
#include "engine/calculations/entries.h"
#include "engine/calculations/job_kind.h"
#include "engine/model/keys.h"

#include <algorithm>

namespace gradeline {
namespace {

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
            eraseEntry(calculation, *field->term);
    }
}

/// The series stays if the method can be told its roughness. Else one of the same material takes its place, if any.
void keepMaterial(Calculation& calculation, bool keepsItsKind, const Catalogue& catalogue) {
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
                setEntry(calculation, *field.term, field.usual ? FieldValue(*field.usual) : *value);
        }
    }
}

} // namespace

void setStandard(Calculation& calculation, const Standard& standard, const Result* last, const Catalogue& catalogue) {
    const bool keepsItsKind = calculation.kind->hasMethod(standard);
    const JobKind& kind = keepsItsKind ? *calculation.kind : kindOf(standard);
    if (!keepsItsKind || !kind.description(standard).findUnknown(calculation.unknownId))
        setUnknown(calculation, calculation.description().unknowns.front(), last);

    // Each method has its own default, but the sewer stays the one that the form has been showing.
    if (keepsItsKind && standard.findField(key::sewer) && !calculation.entry(key::sewer))
        setEntry(calculation, key::sewer,
                 std::string(last && last->assumed.has(key::sewer) ? last->assumed.choice(key::sewer)
                                                                   : calculation.standard->choiceOf({}, key::sewer)));

    calculation.kind = &kind;
    calculation.standard = &standard;
    calculation.unknownId = calculation.unknown().id;
    restoreDisplaced(calculation);
    const auto before = calculation.entries;
    const auto bore = boreOfSize(calculation, catalogue);
    dropUnfitting(calculation);

    keepMaterial(calculation, keepsItsKind, catalogue);
    settlePipe(calculation, bore, catalogue);

    const Calculation example = newCalculation(standard, catalogue);
    fillFromExample(calculation, example);
    noteDisplaced(calculation, before);
    if (!keepsItsKind)
        calculation.sheetViews = example.sheetViews;
}

} // namespace gradeline
