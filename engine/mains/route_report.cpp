#include "engine/mains/route_report.h"

#include "engine/mains/heads.h"

#include <cmath>

namespace gradeline {
namespace {

/// Joins the first few items with semicolons. The view of the route shows all of them.
Message joinFirstItems(const std::vector<Message>& items) {
    constexpr std::size_t maximumItems = 8;

    Message list = items.front();
    for (std::size_t index = 1; index < items.size() && index <= maximumItems; ++index) {
        const Message item = index < maximumItems ? items[index] : Message(Text("…"));
        list = {Text("%1; %2"), {list, item}};
    }
    return list;
}

void noteTurns(Result& result, const Route& route, Turn turn, std::string_view id, Text sentence) {
    const std::vector<Turn> turns = findTurns(route);
    std::vector<Message> places;
    for (std::size_t index = 0; index < route.size(); ++index) {
        if (turns[index] == turn)
            places.push_back({Text("%1"), {key::distance(route[index].distance)}});
    }

    if (!places.empty())
        result.note(id, {sentence, {joinFirstItems(places)}});
}

void warnOfProfileMistakes(Result& result, const Route& profile) {
    if (profile.front().level > maximumSuctionLift)
        result.warn(warningId::aboveSource,
                    {Text::tr("The pipe starts %1 above the water that it draws from. Check the source level."),
                     {key::staticHead(profile.front().level)}});

    for (std::size_t index = 1; index < profile.size(); ++index) {
        const RoutePoint& point = profile[index];
        const RoutePoint& previous = profile[index - 1];
        const double risePerLength = ratioOf(point.level - previous.level, point.distance - previous.distance);
        if (std::abs(risePerLength) > 1.001) {
            result.warn(warningId::steepRoute, {Text::tr("Before %1, the level changes by more than the length of the "
                                                         "pipe. Distances run along the pipe; check their unit."),
                                                {key::distance(point.distance)}});
            return;
        }
    }
}

void reportPartFull(Result& result, const Main& main, const GradeLine& grade) {
    std::vector<Message> stretches;
    for (const Stretch& stretch : grade.partFull)
        stretches.push_back({Text("%1 – %2"), {key::distance(stretch.from), key::distance(stretch.to)}});
    if (!stretches.empty())
        result.warn(warningId::partFull, {Text::tr("The air valves are open, and the pipe runs part full: %1."),
                                          {joinFirstItems(stretches)}});

    const bool onlySummitNeedsPump =
        isPumped(main) && !main.inputs->has(key::pump) && main.lift() + main.headLoss() <= millimetres(10.0);
    if (onlySummitNeedsPump)
        result.leaveOpen(itemId::minPressure,
                         {Text::tr("Gravity cannot carry the water over the summit. A pump with %1 is needed."),
                          {key::totalHead(totalHeadOf(main))}});
}

Text lowPressureSentence(const Main& main) {
    if (main.profile)
        return Text::tr("At %2, the hydraulic grade line is %1 below the pipe. Air will collect there, and the water "
                        "column may separate.");
    return Text::tr("The hydraulic grade line is %1 below the high point. Air will collect there, and the water column "
                    "may separate.");
}

void warnOfLowPressure(Result& result, const Main& main, const GradeLine& grade) {
    const HeadAt lowest = main.profile ? grade.minimum() : grade.heads[1];
    if (lowest.head >= millimetres(-0.5))
        return;

    result.warn(warningId::lowPressure,
                {lowPressureSentence(main), {key::highPointHead(-lowest.head), key::distance(lowest.distance)}});
}

} // namespace

void reportRoute(Result& result, const Main& main) {
    if (!main.hasRoute())
        return;

    const GradeLine grade = gradeLineOf(main);
    Values& values = result.values;
    values.set(key::leastPressureHead, grade.minimum().head);
    values.set(key::leastPressureDistance, grade.minimum().distance);
    values.set(key::greatestPressureHead, grade.maximum().head);

    warnOfLowPressure(result, main, grade);
    reportPartFull(result, main, grade);
    if (!main.profile) {
        values.set(key::highPointHead, grade.heads[1].head);
        return;
    }

    warnOfProfileMistakes(result, *main.profile);
    noteTurns(result, *main.profile, Turn::Summit, noteId::summits, Text::tr("Summits, for air valves: %1."));
    noteTurns(result, *main.profile, Turn::LowPoint, noteId::lowPoints, Text::tr("Low points, for washouts: %1."));
}

} // namespace gradeline
