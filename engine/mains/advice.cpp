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

bool passesIn(const Main& main, const Pipe& pipe, std::initializer_list<std::string_view> ids) {
    try {
        const Main trial = *ids.begin() == checkId::pressureRating ? withSurge(main.in(pipe)) : main.in(pipe);
        surgeEstimateOf(trial); // It throws for a size without a wall
        transientsOf(trial);    // And this for a surge that is too long
        const std::vector<Check> checks = checksOf(trial);
        const auto counts = [&](const Check& check) { return std::ranges::count(ids, check.id) > 0; };
        return std::ranges::count(checks, *ids.begin(), &Check::id) > 0 &&
               std::ranges::none_of(checks, [&](const Check& check) { return counts(check) && !check.passed; });
    } catch (const Error&) { // A pipe that cannot be calculated is not advised.
        return false;
    }
}

/// The nearest size up or down that passes the check, and does not fail the limits of velocity and economy.
void adviseSize(Check& check, const Main& main, bool larger) {
    check.advice = larger ? Text::tr("Take a larger pipe.") : Text::tr("Take a smaller pipe, or a greater flow.");
    if (!main.pipe.series)
        return;

    std::vector<Pipe> pipes = sizesLike(main.pipe);
    if (!larger)
        std::ranges::reverse(pipes);
    const auto nearest = firstSizeThatServes(pipes, [&](const Pipe& pipe) {
        const bool isBeyond = larger ? pipe.bore > main.pipe.bore : pipe.bore < main.pipe.bore;
        return isBeyond && passesIn(main, pipe, {check.id, checkId::maxVelocity, checkId::economic, checkId::pumpFlow});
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

/// The same size in the least rated series of its material that holds the pressure.
std::optional<Pipe> strongerPipe(const Main& main, const Catalogue& catalogue) {
    if (main.inputs->has(key::pressureRating))
        return std::nullopt;
    std::optional<Pipe> best;
    for (const SeriesPointer& series : catalogue.all()) {
        const bool alike = series->material == main.pipe.material && series->basis == main.pipe.series->basis &&
                           series->shape == Shape::Circle;
        const PipeSize* size = alike ? series->find(main.pipe.size->number) : nullptr;
        if (size && size->rating && (!best || size->rating < best->size->rating) &&
            passesIn(main, Pipe::of(series, *size), {checkId::pressureRating}))
            best = Pipe::of(series, *size);
    }
    return best;
}

void adviseLevel(Check& check, const Main& main) {
    const double highest = main.inputs->get(key::highPointLevel).value().value() + check.value.si - check.limit;
    const Measure level = key::highPointLevel(metres(std::floor(10.0 * highest) / 10.0));
    check.advice = {Text::tr("Lay the high point at %1 or lower, or raise the pressure."), {level}};
    check.remedies.push_back(Inputs().set(level));
}

/// A pump can lift the water over a vented summit. Under gravity, only less friction raises the pressure line.
void adviseProfile(Check& check, const Main& main) {
    const Length distance = gradeLineOf(main).least().distance;
    const Length highest = main.source() + levelAt(*main.profile, distance) + metres(check.value.si - check.limit);
    const Message lower(Text::tr("At %1, lay the pipe at %2 or lower."),
                        {key::distance(distance), key::pipeLevel(metres(std::floor(10.0 * highest.value()) / 10.0))});
    const auto pump = main.pump();
    const Length summit = std::ranges::max(*main.profile, std::less(), &RoutePoint::level).level;
    if (!isPumped(main)) {
        adviseSize(check, main, true);
    } else if (check.limit <= 0.0 && main.profile->front().level <= mostSuction &&
               (!pump || pump->head(Flow()) > summit)) {
        check.advice = Text::tr("Put air valves on the summits, and pump over them.");
        check.remedies.push_back(Inputs().choose(key::summits, ventedSummits.id));
    }
    check.advice =
        check.remedies.empty() ? lower : Message(Text::tr("%1 Or: %2", "two pieces of advice"), {check.advice, lower});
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
        adviseLevel(check, main);
}

} // namespace

void adviseRating(Check& check, const Main& main, const Catalogue& catalogue) {
    if (const auto pipe = strongerPipe(main, catalogue)) {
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
    if (!main.surge && greatestPressureOf(main).value() <= check.limit)
        check.advice = {Text::tr("%1 Or protect the main against the surge."), {check.advice}};
}

void advise(std::vector<Check>& checks, const Main& main, const Catalogue& catalogue) {
    const bool bySurge = std::ranges::any_of(checks, [&](const Check& check) { return failsBySurge(check, main); });
    const bool advised = bySurge && adviseOnSurge(checks, main, catalogue);
    for (Check& check : checks) {
        if (!check.passed && !failsBySurge(check, main)) {
            adviseSteady(check, main, catalogue);
        } else if (!check.passed && !advised) {
            check.advice = Text::tr("Protect the main against the surge, or take another pipe.");
            check.remedies.clear();
        }
    }
}

} // namespace gradeline
