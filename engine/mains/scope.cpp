#include "engine/mains/scope.h"

#include "engine/mains/checks.h"
#include "engine/mains/heads.h"
#include "engine/mains/surge.h"

namespace gradeline {
namespace {

/// Returns whether the point that is given as the high point is a dip, below both ends.
bool hasDip(const Main& main) {
    return !main.profile && lowestLevelOf(main) < std::min(main.lift(), Length());
}

void leavePending(Result& result, std::string_view item) {
    if (result.findOpenItem(item))
        return;

    result.leaveOpen(item, stillSimulating);
    result.openItems.back().isPending = true;
}

/// Says why the pressure could not be checked against a rating.
void reportMissingRatingCheck(Result& result, const Main& main) {
    if (!ratingOf(main)) {
        const Pressure pressure = main.hasSurgeEvents() ? peakPressureOf(main) : maximumPressureOf(main);
        result.leaveOpen(
            itemId::pressureRating,
            {Text::tr("It needs %1, to compare with %2."), {key::pressureRating, key::steadyPressure(pressure)}},
            &key::pressureRating);
    } else if (main.surge->events.empty()) {
        leavePending(result, itemId::pressureRating);
    } else {
        result.leaveOpen(itemId::pressureRating, Text::tr("It is checked only until column separation."));
    }
}

void reportRatingScope(Result& result, const Main& main) {
    const Check* check = result.findCheck(checkId::pressureRating);
    if (!check) {
        reportMissingRatingCheck(result, main);
        return;
    }
    if (!check->passed)
        return;

    const Inputs& inputs = *main.inputs;
    const bool isWarmPlastic = isPlastic(main.pipe.material) && inputs.get(key::temperature) > celsius(20.0);
    if (!inputs.has(key::pressureRating) && isWarmPlastic)
        result.leaveOpen(itemId::pressureRating,
                         {Text::tr("Warm plastic has a lower pressure rating. Give %1 for this temperature."),
                          {key::pressureRating}},
                         &key::pressureRating);

    if (!inputs.has(key::pump) && main.lift().value() > 0.0)
        result.note(noteId::noPumpCurve,
                    Text::tr("Without the pump curve, the pressure does not include the shut-off head."));
    if (!main.profile && !hasDip(main))
        result.note(noteId::noLowPoint,
                    Text::tr("The pressure assumes that no point of the main is lower than both of its ends."));
}

void reportMinimumPressureScope(Result& result, const Main& main) {
    if (!main.hasRoute())
        result.leaveOpen(itemId::minPressure, {Text::tr("It needs %1, or %2."), {key::profile, key::highPointLevel}},
                         &key::profile);
    else if (hasDip(main) && result.findCheck(checkId::minPressure)->passed)
        result.leaveOpen(itemId::minPressure, Text::tr("The given point is a low point, so no high point is checked."),
                         &key::highPointLevel);
}

void reportSurgeScope(Result& result, const Main& main) {
    const Check* rating = result.findCheck(checkId::pressureRating);
    const bool failedByFormula = rating && rating->value.term == &key::peakPressure;
    if (main.surge || failedByFormula)
        return;

    const Term& event = isPumped(main) ? key::pumpTrip : key::closureTime;
    if (asksClosure(main) || asksTrip(main))
        result.leaveOpen(itemId::surge, partFullIsNotSimulated);
    else
        result.leaveOpen(itemId::surge, {Text::tr("It is simulated with %1."), {event}}, &event);
}

} // namespace

void reportScope(Result& result, const Main& main) {
    const Inputs& inputs = *main.inputs;
    if (!inputs.has(key::length)) {
        result.note(noteId::noLength, {Text::tr("Without %1, no pressure is checked."), {key::length}});
        return;
    }

    reportRatingScope(result, main);
    reportMinimumPressureScope(result, main);
    reportSurgeScope(result, main);

    const auto pump = main.pump();
    if (pump && !pump->givenShutOffHead())
        result.leaveOpen(itemId::shutOffHead,
                         {Text::tr("It is assumed to be %1, and may be higher. Add the point at zero flow."),
                          {key::totalHead(pump->maximumHead())}},
                         &key::pump);

    const bool hasPressureCheck = result.findCheck(checkId::pressureRating) || result.findCheck(checkId::minPressure) ||
                                  result.findCheck(checkId::vapour);
    if (!inputs.has(key::staticHead) && hasPressureCheck)
        result.leaveOpen(itemId::staticHead,
                         Text::tr("The pressures are those of a level main. If it is level, enter 0."),
                         &key::staticHead);
}

} // namespace gradeline
