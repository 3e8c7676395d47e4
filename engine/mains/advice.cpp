#include "engine/mains/advice.h"

#include "engine/mains/checks.h"
#include "engine/mains/heads.h"
#include "engine/mains/surge.h"
#include "engine/mains/surge_advice.h"
#include "engine/shared/pipe.h"
#include "engine/shared/size_search.h"

#include <algorithm>
#include <array>
#include <cmath>

namespace gradeline {
namespace {

/// Returns whether the main has the first of these checks in another pipe, and fails none of them there.
bool passesInPipe(const Main& main, const Pipe& pipe, std::initializer_list<std::string_view> ids) {
    const std::string_view firstId = *ids.begin();
    const auto isListedAndFailed = [&](const Check& check) {
        return std::ranges::count(ids, check.id) > 0 && !check.passed;
    };

    try {
        Main trial = main.inPipe(pipe);
        if (firstId == checkId::pressureRating)
            trial = withSurge(trial);
        estimateSurge(trial);  // This throws for a size without a wall thickness.
        makeTransients(trial); // This throws for a surge that is too long.

        const std::vector<Check> checks = runMainChecks(trial);
        return std::ranges::count(checks, firstId, &Check::id) > 0 && std::ranges::none_of(checks, isListedAndFailed);
    } catch (const Error&) { // A pipe that cannot be calculated is not advised.
        return false;
    }
}

/// Advises the nearest larger or smaller size that passes the check and keeps the limits of velocity and economy.
void adviseSize(Check& check, const Main& main, bool larger) {
    if (larger)
        check.advice = Text::tr("Take a larger pipe.");
    else
        check.advice = Text::tr("Take a smaller pipe, or a greater flow.");
    if (!main.pipe.series)
        return;

    std::vector<Pipe> pipes = candidateSizes(main.pipe);
    if (!larger)
        std::ranges::reverse(pipes);
    const auto nearest = findFirstPassingSize(pipes, [&](const Pipe& pipe) {
        const bool isBeyond = larger ? pipe.bore > main.pipe.bore : pipe.bore < main.pipe.bore;
        return isBeyond &&
               passesInPipe(main, pipe, {check.id, checkId::maxVelocity, checkId::economic, checkId::pumpFlow});
    });
    if (!nearest)
        return;

    // A given velocity or loss would mean another flow in another size.
    if (main.inputs->has(key::flow) || main.inputs->has(key::pump))
        check.advice = {Text::tr("Take %1."), {nearest->name()}};
    else
        check.advice = {Text::tr("For this flow of %2, take %1."), {nearest->name(), key::flow(main.flow)}};
    check.remedies.push_back(pipeChoice(*nearest));
}

/// Finds the same size in the series of the same material with the lowest rating that holds the pressure.
std::optional<Pipe> findStrongerPipe(const Main& main, const Catalogue& catalogue) {
    if (main.inputs->has(key::pressureRating))
        return std::nullopt;

    std::optional<Pipe> best;
    for (const SeriesPointer& series : catalogue.all()) {
        const bool isSimilar = series->material == main.pipe.material && series->basis == main.pipe.series->basis &&
                               series->shape == Shape::Circle;
        if (!isSimilar)
            continue;

        const PipeSize* size = series->find(main.pipe.size->number);
        if (!size || !size->rating)
            continue;

        const bool hasLowerRating = !best || size->rating < best->size->rating;
        if (hasLowerRating && passesInPipe(main, Pipe::of(series, *size), {checkId::pressureRating}))
            best = Pipe::of(series, *size);
    }
    return best;
}

void adviseHighPointLevel(Check& check, const Main& main) {
    const double highest = main.inputs->get(key::highPointLevel).value().value() + check.value.si - check.limit;
    const Measure level = key::highPointLevel(metres(std::floor(10.0 * highest) / 10.0));

    check.advice = {Text::tr("Lay the high point at %1 or lower, or increase the pressure."), {level}};
    check.remedies.push_back(Inputs().set(level));
}

/// A pump can lift the water over a vented summit. Under gravity, only less friction raises the grade line.
void adviseProfile(Check& check, const Main& main) {
    const Length distance = gradeLineOf(main).minimum().distance;
    const Length highest = main.source() + levelAt(*main.profile, distance) + metres(check.value.si - check.limit);
    const Message lowerThePipe(
        Text::tr("At %1, lay the pipe at %2 or lower."),
        {key::distance(distance), key::pipeLevel(metres(std::floor(10.0 * highest.value()) / 10.0))});

    const auto pump = main.pump();
    const Length summit = std::ranges::max(*main.profile, std::less(), &RoutePoint::level).level;
    const auto airValvesHelp = [&] {
        return check.limit <= 0.0 && main.profile->front().level <= maximumSuctionLift &&
               (!pump || pump->head(Flow()) > summit);
    };
    if (!isPumped(main)) {
        adviseSize(check, main, true);
    } else if (airValvesHelp()) {
        check.advice = Text::tr("Put air valves on the summits, and pump over them.");
        check.remedies.push_back(Inputs().choose(key::summits, ventedSummits.id));
    }

    if (check.remedies.empty())
        check.advice = lowerThePipe;
    else
        check.advice = Message(Text::tr("%1 Or: %2", "two pieces of advice"), {check.advice, lowerThePipe});
}

void adviseSteady(Check& check, const Main& main, const Catalogue& catalogue) {
    if (check.id == checkId::pressureRating)
        adviseRating(check, main, catalogue);
    else if (check.id != checkId::minPressure)
        adviseSize(check, main, check.id != checkId::minVelocity);
    else if (!gradeLineOf(main).partFull.empty())
        check.advice = Text::tr("An open air valve leaves no pressure. Raise the delivery level.");
    else if (main.profile)
        adviseProfile(check, main);
    else
        adviseHighPointLevel(check, main);
}

} // namespace

void adviseRating(Check& check, const Main& main, const Catalogue& catalogue) {
    if (const auto pipe = findStrongerPipe(main, catalogue)) {
        check.advice = {Text::tr("Take %1."), {Message(Text("%1, %2"), {pipe->series->name, pipe->name()})}};
        check.remedies.push_back(pipeChoice(*pipe));
    } else if (check.value.si > ratingRange.most) {
        check.advice = Text::tr("Take a larger pipe.");
        return;
    } else {
        const Measure rating = key::pressureRating(bars(std::ceil(ratioOf(pascals(check.value.si), bars(1.0)))));
        check.advice = {Text::tr("Take a pipe that is rated for at least %1."), {rating}};
        check.remedies.push_back(Inputs().set(rating));
    }

    if (!main.surge && maximumPressureOf(main).value() <= check.limit)
        check.advice = {Text::tr("%1 Or protect the main against the surge."), {check.advice}};
}

void advise(std::vector<Check>& checks, const Main& main, const Catalogue& catalogue) {
    const bool anyFailsBySurge =
        std::ranges::any_of(checks, [&](const Check& check) { return failsBySurge(check, main); });
    const bool hasSurgeAdvice = anyFailsBySurge && adviseOnSurge(checks, main, catalogue);

    for (Check& check : checks) {
        if (check.passed)
            continue;

        if (!failsBySurge(check, main)) {
            adviseSteady(check, main, catalogue);
        } else if (!hasSurgeAdvice) {
            check.advice = Text::tr("Protect the main against the surge, or take another pipe.");
            check.remedies.clear();
        }
    }
}

} // namespace gradeline
