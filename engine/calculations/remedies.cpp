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

/// A slope as the user gives it, rounded to the safe side: as 1:x, or by the level of the outlet.
Inputs inOwnTerms(Inputs change, const Trial& from) {
    const auto slope = change.get(key::slope);
    if (!slope)
        return change;
    const bool steeper = *slope > from.result.values.at(key::slope);
    const auto rounded = [steeper](double value) {
        return steeper ? std::floor(value + 1e-9) : std::ceil(value - 1e-9);
    };
    if (const auto upper = from.result.inputs.get(key::upstreamInvert)) {
        const Length level = *upper - slope->value() * from.result.values.at(key::length);
        return change.erase(key::slope).set(key::downstreamInvert(millimetres(rounded(1000.0 * level.value()))));
    }
    if (from.calculation.units.of(key::slope).reciprocal && slope->value() < 0.1)
        change.set(key::slope(Slope(1.0 / rounded(1.0 / slope->value()))));
    return change;
}

std::optional<Trial> tried(const Trial& from, const Inputs& step, const Catalogue& catalogue, Allowance& allowance) {
    const Inputs own = inOwnTerms(step, from);
    Calculation calculation = from.calculation;
    takeInputs(calculation, own, &from.result);
    Outcome outcome = evaluate(calculation, catalogue, allowance);
    if (!outcome.result)
        return std::nullopt;
    Inputs change = from.change;
    for (const auto& [term, value] : own.all())
        change.assign(*term, value);
    return Trial{std::move(change), std::move(calculation), std::move(*outcome.result)};
}

/// Adds the trial, and those that follow from the remedies of its first failed check that has any.
void follow(Trial trial, int stepsLeft, const Catalogue& catalogue, Allowance& allowance, std::vector<Trial>& trials) {
    const auto& checks = trial.result.checks;
    const auto first = std::ranges::find_if(checks, [](const Check& check) { return !check.remedies.empty(); });
    for (const Inputs& step : first != checks.end() && stepsLeft > 0 ? first->remedies : std::vector<Inputs>()) {
        if (auto next = tried(trial, step, catalogue, allowance))
            follow(std::move(*next), stepsLeft - 1, catalogue, allowance, trials);
    }
    trials.push_back(std::move(trial));
}

Message wordsOf(const Trial& trial, const Result& before) {
    const Pipe& pipe = trial.result.pipe;
    const Message name =
        pipe.series == before.pipe.series ? pipe.name() : Message(Text("%1, %2"), {pipe.series->name, pipe.name()});
    Message words;
    if (trial.change.has(key::size))
        appendToList(words, Message(Text::tr("Take %1"), {name}));
    for (const auto& [term, value] : trial.change.all()) {
        const auto* number = std::get_if<double>(&value);
        if (term == &key::slope)
            appendToList(words, Message(words.empty() ? Text::tr("Lay at %1") : Text::tr("laid at %1"),
                                        {Measure{term, *number}}));
        else if (number && term != &key::size)
            appendToList(words, named(term->label, Measure{term, *number}));
        else if (const Choice* choice = before.standard->findField(*term)->findChoice(trial.change.choice(*term));
                 choice && term != &key::shape)
            appendToList(words, named(term->label, choice->label));
    }
    const bool resized = !trial.change.has(key::size) && pipe.size != before.pipe.size;
    return resized ? Message(Text("%1 (%2)"), {words, name}) : words;
}

bool changeTheSameFields(const Trial& one, const Trial& other) {
    return std::ranges::is_permutation(one.change.all(), other.change.all(), {}, &Inputs::Item::first,
                                       &Inputs::Item::first);
}

} // namespace

std::vector<Remedy> remediesFor(const Calculation& calculation, const Result& result, const Catalogue& catalogue,
                                Allowance& allowance) {
    constexpr int mostSteps = 4;
    if (result.failedChecks() == 0)
        return {};
    const Trial start{{}, calculation, result};
    std::vector<Trial> trials;
    const auto rank = [](const Trial& trial) {
        return std::pair(trial.result.failedChecks(), trial.change.all().size());
    };
    follow(start, mostSteps, catalogue, allowance, trials);
    const bool mended =
        std::ranges::any_of(trials, [](const Trial& trial) { return trial.result.failedChecks() == 0; });
    if (!mended && result.pipe.size && result.family() == Family::Gravity) {
        for (const PipeSize& size : neighbouringSizes(result, 3)) {
            if (auto other = &size == result.pipe.size
                                 ? std::nullopt
                                 : tried(start, sizeChoice(*result.pipe.series, size), catalogue, allowance))
                follow(std::move(*other), 2, catalogue, allowance, trials);
        }
    }

    if (allowance.ranOut)
        return {};
    std::vector<const Trial*> ranked;
    for (const Trial& trial : trials)
        ranked.insert(
            std::ranges::upper_bound(ranked, rank(trial), {}, [&](const Trial* other) { return rank(*other); }),
            &trial);
    const int fewest = ranked.front()->result.failedChecks();
    std::vector<Remedy> remedies;
    for (const Trial* trial : ranked) {
        const bool another =
            trial == ranked.front() || (remedies.size() < 2 && !changeTheSameFields(*trial, *ranked.front()));
        if (another && trial->result.failedChecks() == fewest && fewest < result.failedChecks())
            remedies.push_back({wordsOf(*trial, result), trial->calculation, fewest == 0});
    }
    return remedies;
}

} // namespace gradeline
