#include "engine/mains/surge.h"

#include "engine/flow/surge.h"
#include "engine/friction/fitted.h"
#include "engine/mains/heads.h"
#include "engine/mains/wave_speed.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

Transient makeMainTransient(const Main& main, std::variant<Closure, PumpTrip> event) {
    return {main.route(),       boreArea(main.pipe.bore), waveSpeedOf(main), main.velocity(),    main.water.gravity,
            inletLevelOf(main), main.headLoss(),          main.lift(),       vapourHeadOf(main), std::move(event)};
}

Text closureSentence(const Closure& closure) {
    if (!closure.pump)
        return Text::tr("The outlet closes in %1 (%2), while the inlet keeps its head.");
    if (closure.vessel.exists())
        return Text::tr("The outlet closes in %1 (%2), against the running pump and its vessel.");
    return Text::tr("The outlet closes in %1 (%2), against the running pump.");
}

Vessel vesselOf(const Main& main) {
    return {main.inputs->get(key::vesselAir).value_or(Volume()), main.inputs->get(key::vesselInflowLoss).value_or(0.0)};
}

/// Returns an error that names the time that is too long, or else the length, whose friction needs too many cells.
Error eventTooLongError(const Transient& transient) {
    const Duration crossing = transient.crossing();
    if (transient.loss > 50.0 * transient.joukowskyHead())
        return Error::input(key::length, Text::tr("This main loses too much head for its surge to be simulated."));

    const Message cause(
        Text::tr(
            "The event is too long to simulate, since a wave crosses this main in %1. Check the unit, or take less."),
        {key::closureTime(crossing)});

    if (const auto* trip = std::get_if<PumpTrip>(&transient.event)) {
        if (trip->vessel.exists())
            return Error::input(key::vesselAir, cause);
        return Error::input(key::runDownTime, cause);
    }

    Transient withoutVessel = transient;
    std::get<Closure>(withoutVessel.event).vessel = {};
    if (transient.vessel().exists() && !isTooLong(withoutVessel))
        return Error::input(key::vesselAir, cause);
    return Error::input(key::closureTime, cause);
}

} // namespace

const Simulation& Surge::highestEvent() const {
    return *std::ranges::max_element(events, {}, [](const Simulation& event) { return event.greatest.head.value(); });
}

const Simulation& Surge::lowestEvent() const {
    return *std::ranges::min_element(events, {}, [](const Simulation& event) { return event.least.head.value(); });
}

bool Surge::parted() const {
    return std::ranges::any_of(events, &Simulation::parted);
}

const ChoiceTable<Valve>& valveTable() {
    static const ChoiceTable<Valve> table{{Valve::Gate, {"gate", Text::tr("Gate valve")}},
                                          {Valve::LinearArea, {"linear-area", Text::tr("Area falls evenly")}},
                                          {Valve::LinearFlow, {"linear-flow", Text::tr("Flow falls evenly")}}};
    return table;
}

bool asksClosure(const Main& main) {
    return main.inputs->has(key::closureTime) && main.inputs->has(key::length);
}

bool asksTrip(const Main& main) {
    const Inputs& inputs = *main.inputs;
    const std::string_view choice = inputs.choice(key::pumpTrip);
    if (choice == withTrip.id || inputs.has(key::vesselAir) || inputs.has(key::runDownTime))
        return true;

    return choice != withoutTrip.id && asksClosure(main) && isPumped(main);
}

bool isSimulated(const Main& main) {
    if (!asksClosure(main) && !asksTrip(main))
        return false;
    return !main.hasAirValves() || gradeLineOf(main).partFull.empty();
}

/// The vapour pressure is from Buck's equation (1996), which is within 0.1 % up to 100 °C.
Length vapourHeadOf(const Main& main) {
    const double t = main.inputs->get(key::temperature).value_or(celsius(10.0)).value();
    const Pressure vapour = pascals(611.21 * std::exp((18.678 - t / 234.5) * t / (257.14 + t)));
    return std::max(metres(-10.0), main.water.headOf(vapour) - atmosphericHead);
}

Transient makeClosureTransient(const Main& main) {
    Closure closure{main.inputs->get(key::closureTime).value(),
                    valveTable().valueOf(main.standard->choiceOf(*main.inputs, key::valve))};

    if (const auto pump = main.pump()) {
        closure.pump = std::make_shared<const PumpCharacteristic>(*pump);
        closure.vessel = vesselOf(main);
    }
    return makeMainTransient(main, std::move(closure));
}

Transient makeTripTransient(const Main& main) {
    return makeMainTransient(main, PumpTrip{main.inputs->get(key::runDownTime).value_or(Duration()), vesselOf(main)});
}

std::optional<Simulation> simulateWithinAllowance(const Main& main, const Transient& transient) {
    Allowance unlimited;
    return simulate(transient, main.allowance ? *main.allowance : unlimited);
}

std::vector<Transient> makeTransients(const Main& main) {
    std::vector<Transient> transients;
    if (!isSimulated(main))
        return transients;

    if (asksClosure(main))
        transients.push_back(makeClosureTransient(main));
    if (asksTrip(main))
        transients.push_back(makeTripTransient(main));

    for (const Transient& transient : transients) {
        if (isTooLong(transient))
            throw eventTooLongError(transient);
    }
    return transients;
}

Main withSurge(Main main) {
    const std::vector<Transient> transients = makeTransients(main);
    if (transients.empty())
        return main;

    Surge surge;
    for (const Transient& transient : transients) {
        std::optional<Simulation> simulation = simulateWithinAllowance(main, transient);
        if (!simulation)
            throw eventTooLongError(transient);
        surge.events.push_back(std::move(*simulation));
    }

    main.surge = std::make_shared<const Surge>(std::move(surge));
    return main;
}

Pressure peakPressureOf(const Main& main) {
    return std::max(maximumPressureOf(main), main.water.pressureOf(main.surge->highestEvent().greatest.head));
}

std::optional<SurgeEstimate> estimateSurge(const Main& main) {
    const Inputs& inputs = *main.inputs;
    const bool isRequested =
        inputs.has(key::closureTime) || inputs.has(key::elasticModulus) || inputs.has(key::surgeWall) || asksTrip(main);
    if (!isRequested)
        return std::nullopt;

    const Velocity wave = waveSpeedOf(main);
    return SurgeEstimate{elasticModulusOf(main), wallThicknessOf(main), wave,
                         surgeHead(main.velocity(), wave, inputs.get(key::length).value_or(Length()),
                                   inputs.get(key::closureTime).value_or(Duration()), main.water.gravity)};
}

Message describeSurgeEvent(const Simulation& simulation) {
    if (const auto* closure = std::get_if<Closure>(&simulation.transient.event)) {
        return {closureSentence(*closure),
                {key::closureTime(closure->time), valveTable().choiceOf(closure->valve).label}};
    }

    const auto& trip = std::get<PumpTrip>(simulation.transient.event);
    if (trip.vessel.exists())
        return {Text::tr("The pump stops at once, and a vessel with %1 of air takes over. The vessel has to be larger "
                         "than %2, with a reserve of water."),
                {key::vesselAir(trip.vessel.air), key::vesselGreatestAir(simulation.maximumAir)}};
    if (trip.runDown.value() > 0.0)
        return {Text::tr("The pump’s flow falls linearly to zero in %1, behind a check valve."),
                {key::runDownTime(trip.runDown)}};
    return Text::tr("The pump stops at once, behind a check valve.");
}

} // namespace gradeline
