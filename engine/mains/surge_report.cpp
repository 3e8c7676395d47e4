#include "engine/mains/surge_report.h"

#include "engine/mains/heads.h"
#include "engine/mains/surge.h"
#include "engine/model/verdict.h"

#include <algorithm>

namespace gradeline {
namespace {

/// The most that the head rises anywhere above that of the steady flow.
Length riseOf(const Surge& surge) {
    Length rise;
    for (const Simulation& event : surge.events) {
        const Transient& start = event.transient;
        for (const RoutePoint& point : event.highest)
            rise =
                std::max(rise, point.level - (start.inletLevel - start.loss * ratioOf(point.distance, start.length())));
    }
    return rise < millimetres(0.001) ? Length() : rise;
}

void reportExtremes(Values& values, const Main& main) {
    const HeadAt& greatest = main.surge->greatest().greatest;
    const Simulation& lowest = main.surge->least();
    values.set(key::surgeGreatestHead, greatest.head);
    values.set(key::surgeGreatestDistance, greatest.distance);
    values.set(key::surgeLeastHead, lowest.least.head);
    values.set(key::surgeLeastDistance, lowest.least.distance);
    values.set(key::surgeRise, riseOf(*main.surge));
    values.set(key::peakPressure, peakPressureOf(main));
    if (lowest.parted)
        values.set(key::partingTime, lowest.duration);
    if (const Volume air = std::max(main.surge->events.front().greatestAir, main.surge->events.back().greatestAir);
        air.value() > 0.0)
        values.set(key::vesselGreatestAir, air);
}

void reportDoubts(Result& result, const Main& main) {
    for (const Simulation& event : main.surge->events) {
        if (!event.parted)
            continue;
        const bool closing = event.transient.isClosure();
        result.warn(
            warningId::columnParts,
            {closing
                 ? Text::tr(
                       "The water column parts at %1, %2 after the valve starts to close. The simulation stops there.")
                 : Text::tr("The water column parts at %1, %2 after the pump trips. The simulation stops there."),
             {key::distance(event.least.distance),
              key::partingTime(seconds(roundedToDigits(event.duration.value(), 3)))}});
        result.leaveOpen(itemId::surge,
                         Text::tr("The peak when the column closes again is not simulated, and may be far higher."));
    }
    const Length least = main.surge->least().least.head;
    const bool hasVacuum = least < millimetres(-0.5);
    if (hasVacuum && main.hasAirValves())
        result.leaveOpen(itemId::surge, Text::tr("The air valves would let air in, which is not simulated."));
    else if (hasVacuum && !main.surge->parted() && !main.inputs->has(key::minSurgeHead))
        result.warn(
            warningId::surgeVacuum,
            {Text::tr(
                 "The surge draws a vacuum of %1. Limit it with %2, since it can buckle a thin pipe or let dirt in."),
             {key::surgeLeastHead(-least), key::minSurgeHead}});
    if (!std::ranges::all_of(main.surge->events, &Simulation::converged))
        result.leaveOpen(itemId::surge, Text::tr("The extremes still change with finer cells, so they are uncertain."));
}

/// A main that withstands one event may still fail in the other.
void reportMissingEvents(Result& result, const Main& main) {
    const bool allElsewhere = isWaived(main.inputs->choice(key::waive), itemId::surge);
    const auto leaveOpen = [&](std::string_view item, Text reason, const Term& needs) {
        result.leaveOpen(allElsewhere ? itemId::surge : item, {reason, {needs}}, &needs);
    };
    if (!asksTrip(main) && isPumped(main))
        leaveOpen(itemId::pumpTrip, Text::tr("Any pump can lose its power. Have it simulated under %1."),
                  key::pumpTrip);
    if (!asksClosure(main))
        leaveOpen(itemId::valveClosure, Text::tr("If the outlet has a valve, it needs %1."), key::closureTime);
    else if (isPumped(main) && !main.inputs->has(key::pump))
        leaveOpen(itemId::valveClosure, Text::tr("A pump’s head rises as the valve closes, so it needs %1."),
                  key::pump);
}

/// The values are over both events, and do not tell what each does.
Message withExtremes(const Simulation& event) {
    if (event.parted)
        return eventText(event);
    return {Text::tr("%1 The pressure head stays between %2 and %3."),
            {eventText(event), key::surgeLeastHead(event.least.head), key::surgeGreatestHead(event.greatest.head)}};
}

void noteScope(Result& result, const Main& main) {
    for (const Simulation& event : main.surge->events)
        result.note(noteId::surgeEvent, main.surge->events.size() > 1 ? withExtremes(event) : eventText(event));
    if (result.answer == &key::closureTime)
        result.note(
            noteId::surgeScope,
            Text::tr("A slower closure is not always gentler, so also try the time that the valve really takes."));
    if (!main.hasRoute())
        result.note(noteId::surgeScope, Text::tr("The surge is that of a straight pipe between the two water levels."));
}

} // namespace

Main withSurgeIfAllowed(const Main& main) {
    try {
        return withSurge(main);
    } catch (const Error& error) {
        if (!error.isUnfinished())
            throw;
        Main waiting = main;
        waiting.surge = std::make_shared<const Surge>();
        return waiting;
    }
}

void reportSurge(Result& result, const Main& main) {
    result.surge = main.surge;
    if (!main.surge)
        return;
    if (main.surge->events.empty()) {
        // No tick may turn this item into a pass.
        result.openItems.push_back({.id = itemId::surge, .reason = stillSimulating, .isPending = true});
        return;
    }
    reportExtremes(result.values, main);
    reportDoubts(result, main);
    reportMissingEvents(result, main);
    noteScope(result, main);
}

} // namespace gradeline
