#include "engine/mains/main.h"

#include "engine/friction/fitted.h"
#include "engine/mains/surge.h"
#include "engine/model/points.h"

#include <algorithm>
#include <cmath>

namespace gradeline {

namespace {

std::shared_ptr<const Route> readMainProfile(const Inputs& inputs, Length source) {
    if (!inputs.has(key::profile))
        return nullptr;

    for (const Term* term : {&key::highPointDistance, &key::highPointLevel}) {
        if (inputs.has(*term))
            throw Error::input(*term, {Text::tr("Give either %1 or %2, not both."), {key::profile, *term}});
    }

    Route route;
    for (const Sample& point : pointsOf(inputs, key::profile))
        route.push_back({metres(point.x), metres(point.y) - source});

    if (route.size() < 2)
        throw Error::input(key::profile, Text::tr("Give at least two points: the inlet and the outlet."));
    if (route.front().distance.value() != 0.0)
        throw Error::input(key::profile, Text::tr("The first point is the inlet, so its distance has to be 0."));

    const Length end = route.back().distance;
    if (!lengthRange.holds(end.value()))
        throw Error::input(key::profile, {Text::tr("The point at %1 is out of range."), {key::distance(end)}});

    // The tolerance allows for a length that was converted to feet and back.
    const auto length = inputs.get(key::length);
    if (length && std::abs(ratioOf(*length, end) - 1.0) > 1e-4)
        throw Error::input(key::length,
                           {Text::tr("It contradicts the profile, which ends at %1."), {key::length(end)}});

    return std::make_shared<const Route>(std::move(route));
}

void requireCompleteHighPoint(const Inputs& inputs) {
    const auto distance = inputs.get(key::highPointDistance);
    if (distance.has_value() != inputs.has(key::highPointLevel))
        throw Error::input(distance ? key::highPointLevel : key::highPointDistance,
                           {Text::tr("Give both %1 and %2."), {key::highPointDistance, key::highPointLevel}});

    const auto length = inputs.get(key::length);
    if (length && distance > length)
        throw Error::input(key::highPointDistance,
                           {Text::tr("It must be at most %1."), {key::highPointDistance(*length)}});
}

void requireLength(const Inputs& inputs) {
    for (const Term* term : std::initializer_list<const Term*>{
             &key::headLoss, &key::pump, &key::deliveryLevel, &key::staticHead, &key::highPointLevel,
             &key::highPointDistance, &key::minPressureHead, &key::pressureRating, &key::closureTime, &key::runDownTime,
             &key::vesselAir}) {
        const bool suddenStop = term == &key::closureTime && inputs.get(key::closureTime) == Duration();
        if (inputs.has(*term) && !suddenStop)
            neededWith(inputs, key::length, *term);
    }

    if (inputs.choice(key::pumpTrip) == withTrip.id)
        neededWith(inputs, key::length, key::pumpTrip);
}

} // namespace

Main Main::given(const MainStandard& standard, const Inputs& inputs, const Water& water, const Pipe& pipe) {
    Main main{&standard, &inputs, water, pipe};
    main.profile = readMainProfile(inputs, main.source());
    if (main.profile)
        main = main.with(key::length(main.profile->back().distance));
    if (const auto delivery = inputs.get(key::deliveryLevel))
        main = main.with(key::staticHead(*delivery - main.source()));

    requireLength(*main.inputs);
    requireCompleteHighPoint(*main.inputs);
    return main;
}

Main Main::of(const Result& result) {
    Main main = given(mainStandardOf(result), result.inputs, result.water, result.pipe);
    main.law = result.mainLaw;
    main.surge = result.surge;
    main.flow = result.values.get(key::flow).value_or(Flow());

    const Term* solvedTerm = result.measured();
    if (!solvedTerm)
        return main;
    if (const auto value = result.values.si(*solvedTerm))
        return main.with({solvedTerm, *value});
    return main;
}

Main Main::with(Measure input) const {
    Main main = *this;
    main.completed = std::make_shared<const Inputs>(Inputs(*inputs).set(input));
    main.inputs = main.completed.get();
    return main;
}

Main Main::inPipe(const Pipe& other) const {
    Main main = *this;
    main.pipe = other;
    main.surge.reset();
    main.law = standard->law(*inputs, other, water);

    if (inputs->has(key::pump))
        main.flow = main.duty();
    return main;
}

Velocity Main::velocity() const {
    const auto given = inputs->get(key::velocity);
    if (given && Flow(*given * boreArea(pipe.bore)) == flow)
        return *given;
    return Velocity(flow / boreArea(pipe.bore));
}

Slope Main::gradient() const {
    if (flow.value() > 0.0)
        return law->gradient(pipe.bore, velocity());
    return Slope();
}

Length Main::headLoss() const {
    return gradient().value() * inputs->get(key::length).value_or(Length()) + localLoss();
}

Route Main::route() const {
    if (profile)
        return *profile;

    Route points{{}, {inputs->get(key::length).value(), lift()}};
    if (const auto level = inputs->get(key::highPointLevel))
        points.insert(points.begin() + 1, {inputs->get(key::highPointDistance).value(), *level});
    return points;
}

bool Main::hasAirValves() const {
    return hasRoute() && inputs->choice(key::summits) == ventedSummits.id;
}

bool Main::hasSurgeEvents() const {
    return surge && !surge->events.empty();
}

RoutePoint Main::controlAt(Slope friction) const {
    RoutePoint control{inputs->get(key::length).value_or(Length()), lift()};
    if (!hasAirValves())
        return control;

    const auto requiredHead = [friction](const RoutePoint& point) {
        return point.level + friction.value() * point.distance;
    };
    for (const RoutePoint& point : route()) {
        if (requiredHead(point) > requiredHead(control))
            control = point;
    }
    return control;
}

Length Main::headNeeded(Flow trial) const {
    const Pipeline line = pipeline();
    const Slope friction = line.gradient(pipe.bore, trial);
    const RoutePoint control = controlAt(friction);
    return control.level + (friction.value() * control.distance + line.localLoss(pipe.bore, trial));
}

/// By the affinity laws, the flow is proportional to the speed and the head to its square.
std::optional<PumpCharacteristic> Main::pump() const {
    const double speed = inputs->get(key::pumpSpeed).value_or(1.0);
    const double count = inputs->get(key::pumps).value_or(1.0);

    std::vector<PumpPoint> points;
    for (const PumpPoint& point : inputs->pumpPoints(key::pump))
        points.push_back({point.flow * speed * count, point.head * speed * speed});
    return PumpCharacteristic::through(points);
}

Flow Main::duty() const {
    const PumpCharacteristic curve = pump().value();
    if (const auto found = curve.duty([this](Flow trial) { return headNeeded(trial); }))
        return *found;

    const Length highest = controlAt({}).level;
    const Length shutOffHead = curve.givenShutOffHead().value_or(curve.maximumHead());
    if (shutOffHead <= highest)
        throw Error::noSolution(
            key::pump, {Text::tr("The pump cannot lift the water: its shut-off head is %1, and the static head is %2."),
                        {key::totalHead(shutOffHead), key::staticHead(highest)}});
    throw Error::noSolution(key::pump,
                            Text::tr("The pump curve does not cross the system curve. Add points at higher flows."));
}

Pipeline Main::pipeline() const {
    return {*law, inputs->get(key::length).value_or(Length()), minorLossOf(*inputs), water.gravity};
}

} // namespace gradeline
