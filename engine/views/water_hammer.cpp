#include "engine/mains/checks.h"
#include "engine/mains/heads.h"
#include "engine/mains/surge.h"
#include "engine/surge/surge_history.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/route_chart.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

constexpr Key<Duration> timeKey{"time", Text::tr("Time"), Text("t"), "s"};

constexpr Choice closureEvent{"closure", Text::tr("Valve closure")};
constexpr Choice tripEvent{"trip", key::pumpTrip.label};

const Choice& surgeEventChoice(const Simulation& event) {
    return event.transient.isClosure() ? closureEvent : tripEvent;
}

/// Returns the envelope over all events. It has points at even distances, and where the extremes are.
Route surgeEnvelope(const Surge& surge, Route Simulation::*levels) {
    constexpr int pieces = 64;
    const Length length = surge.events.front().transient.length();
    std::vector<Length> distances{surge.highestEvent().greatest.distance, surge.lowestEvent().least.distance};
    for (int piece = 0; piece <= pieces; ++piece)
        distances.push_back(length * (static_cast<double>(piece) / pieces));
    std::sort(distances.begin(), distances.end());

    Route envelope;
    for (const Length& distance : distances) {
        const Length one = levelAt(surge.events.front().*levels, distance);
        const Length other = levelAt(surge.events.back().*levels, distance);
        const bool isUpper = levels == &Simulation::highest;
        envelope.push_back({distance, isUpper ? std::max(one, other) : std::min(one, other)});
    }
    return envelope;
}

Marker surgeExtremeMarker(const Main& main, const HeadAt& extreme, Message name) {
    const Length level = main.source() + levelAt(main.route(), extreme.distance) + extreme.head;
    return {std::move(name), {extreme.distance.value(), level.value()}, false, headTag(extreme.head)};
}

Message minimumHeadLineName(const Main& main) {
    if (minimumSurgeHeadOf(main) > vapourHeadOf(main))
        return key::minSurgeHead.label;
    return Text::tr("Vapour line");
}

void addSurgeEnvelope(Chart& chart, const Main& main) {
    const Surge& surge = *main.surge;
    const std::vector<Point> highest = pointsOf(surgeEnvelope(surge, &Simulation::highest), main);

    // Where the column parts, the last step of the simulation goes below the pressure that water can bear.
    Route lowest = surgeEnvelope(surge, &Simulation::lowest);
    const Route route = main.route();
    for (RoutePoint& point : lowest)
        point.level = std::max(point.level, levelAt(route, point.distance) - atmosphericHead);

    std::vector<Point> outline = pointsOf(lowest, main);
    const Text name = surge.parted() ? Text::tr("Envelope until column separation") : Text::tr("Envelope");
    chart.curves = {{name, Stroke::First, highest}, {name, Stroke::First, outline}};
    outline.insert(outline.end(), highest.rbegin(), highest.rend());
    chart.zones.push_back({{}, Tint::Water, std::move(outline)});
}

void markSurgeExtremes(Chart& chart, const Main& main) {
    const Surge& surge = *main.surge;
    Message minimumName;
    if (surge.parted())
        minimumName = Text::tr("Column separation");
    chart.markers = {surgeExtremeMarker(main, surge.lowestEvent().least, minimumName)};

    const HeadAt& maximum = surge.highestEvent().greatest;
    if (!surge.parted() || maximum.head > gradeLineOf(main).maximum().head + metres(0.1))
        chart.markers.push_back(surgeExtremeMarker(main, maximum, {}));
}

Chart envelopeChart(const Main& main) {
    Chart chart = routeChart(main);
    chart.backdrop.push_back(
        {minimumHeadLineName(main), Stroke::Limit, pointsOf(main.route(), main, minimumSurgeHeadOf(main))});
    if (main.hasSurgeEvents()) {
        addSurgeEnvelope(chart, main);
        markSurgeExtremes(chart, main);
    }

    const Route steady{{{}, inletLevelOf(main)}, {main.route().back().distance, inletLevelOf(main) - main.headLoss()}};
    chart.curves.push_back({Text::tr("Steady flow"), Stroke::Guide, pointsOf(steady, main)});
    fitLevelAxis(chart);
    return chart;
}

/// Returns the head of each frame. Any extreme that occurred since the previous frame is inserted before it.
std::vector<Point> headHistoryPoints(const SurgeHistory& history, Length distance, Length pipeLevel) {
    std::vector<Point> points;
    Length before = history.at(0, distance).now;
    for (std::size_t frame = 0; frame < history.times().size(); ++frame) {
        const auto [now, highest, lowest] = history.at(frame, distance);
        const auto add = [&](Length level) {
            points.push_back({history.times()[frame].value(), std::max(level - pipeLevel, -atmosphericHead).value()});
        };

        if (highest > std::max(before, now) + millimetres(20.0))
            add(highest);
        if (lowest < std::min(before, now) - millimetres(20.0))
            add(lowest);
        add(now);
        before = now;
    }
    return points;
}

Chart historyChart(const Main& main, const SurgeHistory& history, Text event, Length distance) {
    Chart chart{.x = {&timeKey}, .y = {&pressureHead}};
    const Message place(Text::tr("%1, at %2", "an event and a distance"),
                        {event, key::distance(metres(roundedToDigits(distance.value(), 4)))});
    chart.backdrop.push_back(
        {place, Stroke::Trace, headHistoryPoints(history, distance, levelAt(main.route(), distance))});
    fitAxis(chart, &Chart::x, true);
    fitAxis(chart, &Chart::y, true);

    const auto addLimit = [&](Message name, Length head) {
        if (head.value() > chart.y.least && head.value() < chart.y.most)
            chart.backdrop.push_back(
                {std::move(name), Stroke::Limit, {{0.0, head.value()}, {chart.x.most, head.value()}}});
    };
    addLimit(minimumHeadLineName(main), minimumSurgeHeadOf(main));
    if (const auto rating = ratingOf(main))
        addLimit(key::pressureRating.label, main.water.headOf(*rating));
    return chart;
}

Length distanceOfPlace(const Simulation& event, std::string_view place) {
    if (place == "greatest")
        return event.greatest.distance;
    if (place == "least")
        return event.least.distance;
    if (place == "middle")
        return event.transient.length() / 2.0;
    if (place == "outlet")
        return event.transient.length();
    return Length();
}

/// Returns whether the pump trip is shown first. The event that fails comes first, or else that with the maximum head.
bool showsTripFirst(const Result& result) {
    const Check* vapour = result.findCheck(checkId::vapour);
    if (!vapour)
        return false;

    const Simulation& first = vapour->passed ? result.surge->highestEvent() : result.surge->lowestEvent();
    return !first.transient.isClosure();
}

void addHistory(Figure& figure, const ViewContext& context, const Main& main) {
    const std::vector<Simulation>& events = main.surge->events;
    const auto chosen = context.settings.find("event");
    const bool isLastChosen = chosen != context.settings.end() && chosen->second == surgeEventChoice(events.back()).id;
    const Simulation& event = isLastChosen ? events.back() : events.front();

    Allowance unlimited;
    Allowance& allowance = context.allowance ? *context.allowance : unlimited;
    const auto history = std::make_shared<const SurgeHistory>(event, allowance);

    Animation animation{.place = distanceOfPlace(event, context.settings.at("place")).value()};
    for (const Duration& time : history->times())
        animation.times.push_back(time.value());

    // The animation outlives the result, and a main only refers to the result's inputs. So it keeps a copy.
    const auto resultCopy = std::make_shared<const Result>(context.result);
    const Main mainOfCopy = Main::of(*resultCopy);
    animation.curveAt = [history, resultCopy, mainOfCopy](std::size_t frame) {
        return pointsOf(history->levels(frame), mainOfCopy);
    };
    animation.secondAt = [history, resultCopy, mainOfCopy, name = surgeEventChoice(event).label](double place) {
        return historyChart(mainOfCopy, *history, name, metres(place));
    };

    figure.second = animation.secondAt(animation.place);
    figure.animation = std::move(animation);
}

/// Returns the figure of a main that has no simulated surge. It offers the events that can be simulated.
Figure figureWithoutSurge(const Main& main) {
    if (asksClosure(main) || asksTrip(main))
        return {.notes = {partFullIsNotSimulated}};

    Figure figure{
        envelopeChart(main), {}, {Text::tr("Choose an event, to see the maximum and minimum head along the main.")}};

    // The usual series of ductile iron has no walls. Class K9 of ISO 2531 is thicker than most, which is the safe side.
    Inputs wall;
    const Pipe& pipe = main.pipe;
    const bool hasWall = pipe.wall || pipe.outerDiameter || main.inputs->has(key::surgeWall);
    if (pipe.material == PipeMaterial::DuctileIron && !hasWall) {
        const Measure k9 = key::surgeWall(std::max(millimetres(6.0), millimetres(4.5) + 0.009 * pipe.bore));
        wall.set(k9);
        figure.notes.push_back({Text::tr("The series has no wall thickness, so that of class K9 is used: %1."), {k9}});
    }

    if (isPumped(main))
        figure.offers.push_back({Text::tr("Trip the pump"), Inputs(wall).choose(key::pumpTrip, withTrip.id)});
    figure.offers.push_back({Text::tr("Close the outlet"), wall.set(key::closureTime(seconds(30.0)))});
    return figure;
}

} // namespace

std::vector<ViewOption> waterHammerOptions(const Result& result) {
    if (!result.surge)
        return {};

    std::vector<ViewOption> options{{"place",
                                     Text::tr("Place"),
                                     {{"greatest", Text::tr("At the maximum head")},
                                      {"least", Text::tr("At the minimum head")},
                                      {"inlet", Text::tr("At the inlet")},
                                      {"middle", Text::tr("Halfway")},
                                      {"outlet", Text::tr("At the outlet")}}}};
    if (result.surge->parted())
        std::swap(options.front().choices[0], options.front().choices[1]);

    const Main main = Main::of(result);
    if (asksClosure(main) && asksTrip(main)) {
        std::vector<Choice> events{closureEvent, tripEvent};
        if (showsTripFirst(result))
            std::swap(events[0], events[1]);
        options.insert(options.begin(), {"event", Text::tr("Event"), events});
    }
    return options;
}

Figure waterHammerFigure(const ViewContext& context) {
    const Result& result = context.result;
    neededByView(result, key::length);
    const Main main = Main::of(result);
    if (!main.surge)
        return figureWithoutSurge(main);

    Figure figure{envelopeChart(main)};
    figure.second = Chart{.x = {&timeKey}, .y = {&pressureHead}};
    try {
        if (main.hasSurgeEvents())
            addHistory(figure, context, main);
    } catch (const Error&) { // The allowance has run out, so only the envelope is shown for now.
        figure.animation.reset();
    }

    if (figure.animation)
        figure.notes = {Text::tr(
            "Not modelled: cavities, air valves, the pump’s inertia, flow through the stopped pump, a slamming "
            "check valve, and the creep of plastic.")};
    else
        figure.notes = {stillSimulating};

    figure.smallPrint = {
        Text::tr("By the method of characteristics (Wylie and Streeter 1993), for one pipe with one wave speed. The "
                 "steady losses are spread evenly as friction. The envelope covers all simulated events.")};
    const bool closesGateValve =
        asksClosure(main) && main.standard->choiceOf(*main.inputs, key::valve) == valveTable().choiceOf(Valve::Gate).id;
    if (closesGateValve)
        figure.smallPrint.emplace_back(
            Text::tr("The losses of the gate valve are Weisbach’s, from memory and unconfirmed."));

    if (result.values.get(key::vesselGreatestAir))
        figure.smallPrint.emplace_back(Text::tr("The vessel’s water stands at the first level of the route. Its air is "
                                                "polytropic with the exponent 1.2, and the atmosphere is 10.33 m."));
    return figure;
}

} // namespace gradeline
