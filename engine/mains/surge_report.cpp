#include "engine/mains/surge_report.h"

#include "engine/mains/heads.h"
#include "engine/mains/surge.h"
#include "engine/model/verdict.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Returns the maximum rise of the head above that of the steady flow, anywhere along the main.
Length maximumSurgeRise(const Surge& surge) {
    Length rise;
    for (const Simulation& event : surge.events) {
        const Transient& transient = event.transient;
        for (const RoutePoint& point : event.highest) {
            const Length steadyLevel =
                transient.inletLevel - transient.loss * ratioOf(point.distance, transient.length());
            rise = std::max(rise, point.level - steadyLevel);
        }
    }

    return rise < millimetres(0.001) ? Length() : rise;
}

void reportExtremes(Values& values, const Main& main) {
    const HeadAt& highest = main.surge->highestEvent().greatest;
    const Simulation& lowest = main.surge->lowestEvent();

    values.set(key::surgeGreatestHead, highest.head);
    values.set(key::surgeGreatestDistance, highest.distance);
    values.set(key::surgeLeastHead, lowest.least.head);
    values.set(key::surgeLeastDistance, lowest.least.distance);
    values.set(key::surgeRise, maximumSurgeRise(*main.surge));
    values.set(key::peakPressure, peakPressureOf(main));
    if (lowest.parted)
        values.set(key::partingTime, lowest.duration);

    const Volume air = std::max(main.surge->events.front().maximumAir, main.surge->events.back().maximumAir);
    if (air.value() > 0.0)
        values.set(key::vesselGreatestAir, air);
}

Text columnSeparationSentence(const Simulation& event) {
    if (event.transient.isClosure())
        return Text::tr(
            "The water column separates at %1, %2 after the valve starts to close. The simulation stops there.");
    return Text::tr("The water column separates at %1, %2 after the pump trips. The simulation stops there.");
}

void reportSurgeWarnings(Result& result, const Main& main) {
    for (const Simulation& event : main.surge->events) {
        if (!event.parted)
            continue;

        const Duration time = seconds(roundedToDigits(event.duration.value(), 3));
        result.warn(warningId::columnParts,
                    {columnSeparationSentence(event), {key::distance(event.least.distance), key::partingTime(time)}});
        result.leaveOpen(itemId::surge,
                         Text::tr("The peak when the columns rejoin is not simulated, and may be far higher."));
    }

    const Length minimumHead = main.surge->lowestEvent().least.head;
    const bool hasVacuum = minimumHead < millimetres(-0.5);
    if (hasVacuum && main.hasAirValves())
        result.leaveOpen(itemId::surge, Text::tr("The air valves would let air in, which is not simulated."));
    else if (hasVacuum && !main.surge->parted() && !main.inputs->has(key::minSurgeHead))
        result.warn(
            warningId::surgeVacuum,
            {Text::tr(
                 "The surge draws a vacuum of %1. Limit it with %2, since it can buckle a thin pipe or let dirt in."),
             {key::surgeLeastHead(-minimumHead), key::minSurgeHead}});

    if (!std::ranges::all_of(main.surge->events, &Simulation::converged))
        result.leaveOpen(itemId::surge, Text::tr("The extremes still change with finer cells, so they are uncertain."));
}

/// A main that withstands one event may still fail in the other.
void reportMissingEvents(Result& result, const Main& main) {
    const bool isSurgeWaived = isWaived(main.inputs->choice(key::waive), itemId::surge);
    const auto leaveOpen = [&](std::string_view item, Text reason, const Term& needs) {
        result.leaveOpen(isSurgeWaived ? itemId::surge : item, {reason, {needs}}, &needs);
    };

    if (!asksTrip(main) && isPumped(main))
        leaveOpen(itemId::pumpTrip, Text::tr("Any pump can lose its power. Simulate this under %1."), key::pumpTrip);

    if (!asksClosure(main))
        leaveOpen(itemId::valveClosure, Text::tr("If the outlet has a valve, it needs %1."), key::closureTime);
    else if (isPumped(main) && !main.inputs->has(key::pump))
        leaveOpen(itemId::valveClosure, Text::tr("A pump’s head rises as the valve closes, so it needs %1."),
                  key::pump);
}

/// Describes an event with its own extremes. The result's values cover both events, so they do not show these.
Message describeEventWithExtremes(const Simulation& event) {
    if (event.parted)
        return describeSurgeEvent(event);
    return {Text::tr("%1 The pressure head stays between %2 and %3."),
            {describeSurgeEvent(event), key::surgeLeastHead(event.least.head),
             key::surgeGreatestHead(event.greatest.head)}};
}

void noteSurgeScope(Result& result, const Main& main) {
    for (const Simulation& event : main.surge->events) {
        if (main.surge->events.size() > 1)
            result.note(noteId::surgeEvent, describeEventWithExtremes(event));
        else
            result.note(noteId::surgeEvent, describeSurgeEvent(event));
    }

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
        // The user must not be able to waive this item and so get a pass.
        result.openItems.push_back({.id = itemId::surge, .reason = stillSimulating, .isPending = true});
        return;
    }

    reportExtremes(result.values, main);
    reportSurgeWarnings(result, main);
    reportMissingEvents(result, main);
    noteSurgeScope(result, main);
}

} // namespace gradeline
