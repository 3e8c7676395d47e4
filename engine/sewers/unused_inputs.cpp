#include "engine/sewers/unused_inputs.h"

#include "engine/model/unused_inputs.h"
#include "engine/sections/shape_traits.h"
#include "engine/sewers/design_flow.h"
#include "engine/sewers/rule_set_table.h"

namespace gradeline {
namespace {

/// A population or a catchment of zero leaves the fields that go with it unused.
void reportUnusedLoadFields(Result& result) {
    const Inputs& inputs = result.inputs;
    if (!hasLoad(inputs))
        return;

    for (const auto& [term, value] : inputs.all()) {
        const Term* part = findLoadPart(*term);
        const bool isPeak = term == &key::peakRule || term == &key::peakFactor;
        if (!part || (isPeak && result.values.get(key::foulFlow)))
            continue;
        if (!(result.values.si(*part) > 0.0))
            markUnused(result, *term, countsOnlyWith(*part));
    }

    if (inputs.has(key::intensity))
        markUnusedIfGiven(result, {&key::inletTime}, replacedBy(key::intensity));
}

/// Without a slope, only the geometry of the section and the viscosity of the water are calculated.
void reportUnusedWithoutSlope(Result& result) {
    const Description& description = result.standard->description();
    for (const auto& [term, value] : result.inputs.all()) {
        const Slot* slot = description.slotOf(*term);
        const bool describesPipe = slot && (slot->id == "pipe" || slot->id == "level");
        const bool describesShape = term == &key::shape || term == &key::height || term == &key::haunch ||
                                    term == &key::sideSlope || term == &key::sediment;
        if (slot && !describesPipe && !describesShape && term != &key::waive && term != &key::temperature)
            markUnused(result, *term, countsOnlyWith(key::slope));
    }
}

void reportUnusedRuleFields(Result& result) {
    const Inputs& inputs = result.inputs;
    const std::string_view rules = result.standard->choiceOf(inputs, key::rules);
    if (isOpen(result.pipe.shape)) {
        const Message reason = Text::tr("Rules for pipes do not apply to an open channel.");
        markUnusedIfGiven(result, {&key::location}, reason);
        if (rules != "method")
            markUnused(result, key::rules, reason);
        return;
    }

    // A method whose own rules ask for the location shows it in the main part of its form.
    const bool ownField = result.standard->description().slotOf(key::location)->group.empty();
    const RuleSet* set = findRuleSet(rules);
    const bool usesLocation = (set && set->dependsOn(Circumstance::WithinBlock)) || (rules == "method" && ownField);
    if (!usesLocation)
        markUnusedIfGiven(result, {&key::location}, Text::tr("These design rules do not depend on it."));
    else if (inputs.has(key::minSize))
        markUnusedIfGiven(result, {&key::location}, replacedBy(key::minSize));
}

} // namespace

const Term* findLoadPart(const Term& term) {
    if (&term == &key::perCapita || &term == &key::peakRule || &term == &key::peakFactor)
        return &key::population;

    const bool isPart =
        &term == &key::population || &term == &key::catchment || &term == &key::meanInflow || &term == &key::extraFlow;
    if (isPart || !isLoadField(term))
        return nullptr;
    return &key::catchment;
}

void reportUnusedSewerInputs(Result& result) {
    if (!result.values.get(key::fullFlow)) {
        reportUnusedWithoutSlope(result);
        return;
    }

    reportUnusedLoadFields(result);
    if (result.inputs.has(key::location) || result.inputs.has(key::rules))
        reportUnusedRuleFields(result);
}

} // namespace gradeline
