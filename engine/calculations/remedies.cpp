#include "engine/calculations/remedies.h"

#include "engine/calculations/edits.h"
#include "engine/model/keys.h"
#include "engine/views/variation.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

/// A calculation after some changes.
struct Trial {
    Inputs change;
    Calculation calculation;
    Result result;
};

/// Expresses a change of slope as the user gives it, rounded to the safe side: as 1:x, or by the level of the outlet.
Inputs expressSlopeAsTyped(Inputs change, const Trial& from) {
    const auto slope = change.get(key::slope);
    if (!slope)
        return change;

    const bool isSteeper = *slope > from.result.values.at(key::slope);
    const auto rounded = [isSteeper](double value) {
        if (isSteeper)
            return std::floor(value + 1e-9);
        return std::ceil(value - 1e-9);
    };

    if (const auto upper = from.result.inputs.get(key::upstreamInvert)) {
        const Length level = *upper - slope->value() * from.result.values.at(key::length);
        return change.erase(key::slope).set(key::downstreamInvert(millimetres(rounded(1000.0 * level.value()))));
    }

    if (from.calculation.units.of(key::slope).reciprocal && slope->value() < 0.1)
        change.set(key::slope(Slope(1.0 / rounded(1.0 / slope->value()))));
    return change;
}

/// Applies one more change to a trial. Returns nothing if the changed calculation has no result.
std::optional<Trial> tryChange(const Trial& from, const Inputs& step, const Catalogue& catalogue,
                               Allowance& allowance) {
    const Inputs own = expressSlopeAsTyped(step, from);
    Calculation calculation = from.calculation;
    applyPickedInputs(calculation, own, &from.result);

    Outcome outcome = evaluate(calculation, catalogue, allowance);
    if (!outcome.result)
        return std::nullopt;

    Inputs change = from.change;
    for (const auto& [term, value] : own.all())
        change.assign(*term, value);
    return Trial{std::move(change), std::move(calculation), std::move(*outcome.result)};
}

/// Adds the trial, and those that follow from the remedies of its first failed check that has any.
void collectTrials(Trial trial, int stepsLeft, const Catalogue& catalogue, Allowance& allowance,
                   std::vector<Trial>& trials) {
    const auto& checks = trial.result.checks;
    const auto first = std::ranges::find_if(checks, [](const Check& check) { return !check.remedies.empty(); });
    if (first != checks.end() && stepsLeft > 0) {
        for (const Inputs& step : first->remedies) {
            if (auto next = tryChange(trial, step, catalogue, allowance))
                collectTrials(std::move(*next), stepsLeft - 1, catalogue, allowance, trials);
        }
    }

    trials.push_back(std::move(trial));
}

/// Adds the trials that start with another size of the same series.
void collectTrialsOfOtherSizes(const Trial& start, const Result& result, const Catalogue& catalogue,
                               Allowance& allowance, std::vector<Trial>& trials) {
    for (const PipeSize& size : neighbouringSizes(result, 3)) {
        if (&size == result.pipe.size)
            continue;
        if (auto other = tryChange(start, sizeChoice(*result.pipe.series, size), catalogue, allowance))
            collectTrials(std::move(*other), 2, catalogue, allowance, trials);
    }
}

/// Sorts the trials by the number of their failed checks, and then by the number of their changes.
std::vector<const Trial*> rankTrials(const std::vector<Trial>& trials) {
    std::vector<const Trial*> ranked;
    ranked.reserve(trials.size());
    for (const Trial& trial : trials)
        ranked.push_back(&trial);

    std::ranges::stable_sort(ranked, {}, [](const Trial* trial) {
        return std::pair(trial->result.failedChecks(), trial->change.all().size());
    });
    return ranked;
}

Message describeTrial(const Trial& trial, const Result& before) {
    const Pipe& pipe = trial.result.pipe;
    Message name = pipe.name();
    if (pipe.series != before.pipe.series)
        name = Message(Text("%1, %2"), {pipe.series->name, pipe.name()});

    Message words;
    if (trial.change.has(key::size))
        appendToList(words, Message(Text::tr("Take %1"), {name}));

    for (const auto& [term, value] : trial.change.all()) {
        const auto* number = std::get_if<double>(&value);
        if (term == &key::slope) {
            const Text phrase = words.empty() ? Text::tr("Lay at %1") : Text::tr("laid at %1");
            appendToList(words, Message(phrase, {Measure{term, *number}}));
        } else if (number && term != &key::size) {
            appendToList(words, named(term->label, Measure{term, *number}));
        } else {
            const Choice* choice = before.standard->findField(*term)->findChoice(trial.change.choice(*term));
            if (choice && term != &key::shape)
                appendToList(words, named(term->label, choice->label));
        }
    }

    const bool isResized = !trial.change.has(key::size) && pipe.size != before.pipe.size;
    if (isResized)
        return Message(Text("%1 (%2)"), {words, name});
    return words;
}

bool changeTheSameFields(const Trial& one, const Trial& other) {
    return std::ranges::is_permutation(one.change.all(), other.change.all(), {}, &Inputs::Item::first,
                                       &Inputs::Item::first);
}

} // namespace

std::vector<Remedy> remediesFor(const Calculation& calculation, const Result& result, const Catalogue& catalogue,
                                Allowance& allowance) {
    constexpr int maximumSteps = 4;
    if (result.failedChecks() == 0)
        return {};

    const Trial start{{}, calculation, result};
    std::vector<Trial> trials;
    collectTrials(start, maximumSteps, catalogue, allowance, trials);

    const bool anyPasses =
        std::ranges::any_of(trials, [](const Trial& trial) { return trial.result.failedChecks() == 0; });
    if (!anyPasses && result.pipe.size && result.family() == Family::Gravity)
        collectTrialsOfOtherSizes(start, result, catalogue, allowance, trials);
    if (allowance.ranOut)
        return {};

    const std::vector<const Trial*> ranked = rankTrials(trials);
    const Trial* best = ranked.front();
    const int fewestFailures = best->result.failedChecks();
    if (fewestFailures >= result.failedChecks())
        return {};

    std::vector<Remedy> remedies;
    for (const Trial* trial : ranked) {
        const bool isAlternative = remedies.size() < 2 && !changeTheSameFields(*trial, *best);
        if ((trial == best || isAlternative) && trial->result.failedChecks() == fewestFailures)
            remedies.push_back({describeTrial(*trial, result), trial->calculation, fewestFailures == 0});
    }
    return remedies;
}

} // namespace gradeline
