#include "engine/mains/description.h"

#include "engine/mains/main.h"
#include "engine/mains/surge.h"
#include "engine/mains/wave_speed.h"
#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"
#include "engine/shared/water.h"

#include <algorithm>

namespace gradeline {
namespace {

std::vector<Preset> modulusPresets() {
    std::vector<Preset> presets;
    presets.reserve(usualModuli.size());
    for (const UsualModulus& usual : usualModuli)
        presets.push_back({usual.modulus.value(), usual.label});
    return presets;
}

constexpr Text alongTheRoute = Text::tr("Profile and local losses");
constexpr Text pumping = Text::tr("Pumps and energy");
constexpr Text economy = Text::tr("Sizing and economy");
constexpr Text waterHammer = Text::tr("Water hammer");

std::vector<Slot> basicMainSlots() {
    return {
        pipeSlot(),
        {"flow",
         {{{{.term = &key::flow, .range = {0.0, flowRange.most}}}},
          {{{.term = &key::velocity, .range = {0.0, velocityRange.most}}}}},
         {},
         true},
        {"loss",
         {{{{.term = &key::headLoss, .range = {0.0, 1e6}, .help = Text::tr("Friction and local losses together.")}}},
          {{{.term = &key::gradient, .range = {0.0, 1e3}}}}},
         {},
         true},
        slotOf({.term = &key::pump,
                .help = Text::tr("Points of flow and head, as in 0 l/s: 40 m; 50 l/s: 35 m; 100 l/s: 20 m")},
               {}, true),
        slotOf({.term = &key::length, .range = lengthRange, .replacedBy = &key::profile})};
}

std::vector<Slot> routeSlots() {
    const Field lift{.term = &key::staticHead,
                     .range = levelRange,
                     .help = Text::tr("The water level at the outlet above that at the inlet.")};
    const Field delivery{.term = &key::deliveryLevel,
                         .range = levelRange,
                         .help = Text::tr("The water level, or the head, to reach at the outlet.")};

    const Way highPoint{
        {{.term = &key::highPointDistance, .range = {0.0, lengthRange.most}, .replacedBy = &key::profile},
         {.term = &key::highPointLevel,
          .range = levelRange,
          .help = Text::tr("The height above the water level at the inlet. A negative value is a low point."),
          .replacedBy = &key::profile}}};

    return {{key::staticHead.id, {{{lift}}, {{delivery}}}, alongTheRoute},
            slotOf({.term = &key::sourceLevel,
                    .range = levelRange,
                    .usual = 0.0,
                    .help = Text::tr("The water level at the inlet, on the datum of the profile.")},
                   alongTheRoute),
            slotOf({.term = &key::profile,
                    .range = levelRange,
                    .help = Text::tr("Distances along the pipe with its levels, as in 0 m: 298 m; 400 m: 320 m; 2 km: "
                                     "318 m. The last distance is the length."),
                    .columns = {&key::distance, &key::pipeLevel}},
                   alongTheRoute),
            {"high_point", {highPoint}, alongTheRoute},
            slotOf({.term = &key::summits,
                    .choices = {siphonSummits, ventedSummits},
                    .help = Text::tr("With air valves, the water has to be lifted over every summit."),
                    .condition = {{&key::profile, &key::highPointLevel}}},
                   alongTheRoute),
            slotOf({.term = &key::minPressureHead,
                    .range = {-10.0, 1e3},
                    .usual = 0.0,
                    .help = Text::tr(
                        "The pressure head that is required at the high point, or everywhere on the profile.")},
                   alongTheRoute),
            slotOf({.term = &key::fittings}, alongTheRoute),
            slotOf({.term = &key::minorLoss,
                    .range = {0.0, 1e6},
                    .help = Text::tr("Added to the coefficients of the fittings.")},
                   alongTheRoute)};
}

std::vector<Slot> pumpSlots() {
    const Condition withCurve{{&key::pump}};
    return {slotOf({.term = &key::pumps,
                    .range = {1.0, 50.0},
                    .usual = 1.0,
                    .help = Text::tr("Identical pumps that run in parallel, each with the given curve."),
                    .condition = withCurve,
                    .whole = true},
                   pumping),
            slotOf({.term = &key::pumpSpeed,
                    .range = {0.1, 1.5},
                    .usual = 1.0,
                    .help = Text::tr("As a share of the speed that the curve is for."),
                    .condition = withCurve},
                   pumping),
            slotOf({.term = &key::pumpEfficiency, .range = {0.01, 1.0}}, pumping)};
}

std::vector<Slot> limitSlots() {
    const Range positive{1e-9, 1e12};
    const Field factor{.term = &key::economicFactor,
                       .range = {0.01, 100.0},
                       .presets = {{0.5, Text::tr("remote areas and islands")},
                                   {0.75, Text::tr("average")},
                                   {1.0, Text::tr("lowlands")}}};
    const Way costs{{{.term = &key::energyPrice, .range = positive},
                     {.term = &key::pipeCost,
                      .range = positive,
                      .help = Text::tr("b in the cost per metre, b₀ + b·d^α, in the currency of the energy price. α is "
                                       "1.4 for steel, 1.6 for iron and 1.95 for plastic.")},
                     {.term = &key::paybackYears, .range = {0.1, 200.0}},
                     {.term = &key::energyUnevenness, .range = {0.01, 1.0}}},
                    Text::tr("From my own costs")};

    return {slotOf({.term = &key::maxVelocity, .range = velocityRange}, economy),
            slotOf({.term = &key::minVelocity, .range = velocityRange}, economy),
            {"economy", {{{factor}, Text::tr("By economic factor")}, costs}, economy},
            slotOf({.term = &key::pressureRating,
                    .range = ratingRange,
                    .help = Text::tr("If this is empty, the material of the pipe series is used.")},
                   economy)};
}

std::vector<Slot> surgeSlots() {
    const Choice automatic{"auto", Text::tr("Automatic")};
    const Condition withPumpTrip{{&key::pumpTrip}, {"", automatic.id, withTrip.id}};
    return {
        slotOf({.term = &key::pumpTrip,
                .choices = {automatic, withTrip, withoutTrip},
                .help = Text::tr("A power failure. If this is automatic, it is simulated once a closure time, a "
                                 "run-down time or a vessel is given.")},
               waterHammer),
        slotOf({.term = &key::runDownTime,
                .range = {0.0, 1e5},
                .usual = 0.0,
                .help = Text::tr(
                    "The time in which the pump’s flow falls linearly to zero. With a vessel, the pump stops at once."),
                .condition = withPumpTrip},
               waterHammer),
        slotOf({.term = &key::vesselAir,
                .range = {0.0, 1e4},
                .help = Text::tr("The air volume of a vessel at the pump, in steady flow."),
                .condition = withPumpTrip},
               waterHammer),
        slotOf({.term = &key::vesselInflowLoss,
                .range = {0.0, 1e6},
                .usual = 0.0,
                .help = Text::tr("ζ of the flow that returns into the vessel, at the velocity in the main."),
                .condition = withPumpTrip},
               waterHammer),
        slotOf({.term = &key::closureTime,
                .range = {0.0, 1e5},
                .help = Text::tr("Give it to simulate a valve that closes at the outlet; 0 is a sudden stop.")},
               waterHammer),
        slotOf({.term = &key::valve,
                .choices = valveTable().choices(),
                .help = Text::tr("A gate valve cuts the flow only at the end of its stroke.")},
               waterHammer),
        slotOf({.term = &key::minSurgeHead,
                .range = {-10.0, 1e3},
                .usual = -10.0,
                .help = Text::tr("Water boils at −10 m. Thin pipes and drinking water may need more.")},
               waterHammer),
        slotOf({.term = &key::elasticModulus,
                .range = {1e7, 1e12},
                .presets = modulusPresets(),
                .help = Text::tr("If this is empty, the material of the pipe series is used.")},
               waterHammer),
        slotOf({.term = &key::surgeWall,
                .range = wallRange,
                .help = Text::tr("If this is empty, the material of the pipe series is used.")},
               waterHammer)};
}

/// Returns the unknown for a closure time or an air volume. The steady flow may then be given in any way.
Unknown protectionUnknown(const Term& term) {
    return {.id = term.id,
            .label = term.label,
            .omitted = {term.id},
            .optional = {"flow", "loss", "pump"},
            .cleared = {"loss"},
            .solved = &term};
}

std::vector<Slot> allMainSlots(const MainFields& own) {
    std::vector<Slot> slots = basicMainSlots();
    std::ranges::copy_if(own.parts, std::back_inserter(slots), [](const Slot& slot) { return slot.group.empty(); });

    for (const auto makeGroup : {routeSlots, pumpSlots, limitSlots, surgeSlots})
        std::ranges::move(makeGroup(), std::back_inserter(slots));
    slots.push_back(waterSlot(own.viscosity));
    std::ranges::copy_if(own.parts, std::back_inserter(slots), [](const Slot& slot) { return !slot.group.empty(); });
    slots.push_back(waiverSlot());
    return slots;
}

std::vector<Unknown> mainUnknowns(const MainFields& own) {
    return {{.id = unknownId::headLoss, .label = key::headLoss.label, .omitted = {"loss", "pump"}},
            {.id = unknownId::flow, .label = key::flow.label, .omitted = {"flow", "pump"}},
            {.id = unknownId::size,
             .label = key::size.label,
             .omitted = {"pipe"},
             .optional = {"loss", "pump"},
             .kept = &key::series},
            {.id = unknownId::duty, .label = Text::tr("Duty point of a pump"), .omitted = {"flow", "loss"}},

            {.id = key::pumpSpeed.id,
             .label = key::pumpSpeed.label,
             .omitted = {"loss", key::pumpSpeed.id},
             .solved = &key::pumpSpeed},
            protectionUnknown(key::vesselAir),
            protectionUnknown(key::closureTime),
            roughnessUnknown(*own.roughness, {"pump"})};
}

std::vector<const Term*> mainResultTerms(const Description& description, const MainFields& own) {
    std::vector<const Term*> results = {
        &key::size,         &key::diameter,     &key::requiredDiameter, &key::flow,           &key::velocity,
        &key::gradient,     &key::headLoss,     &key::totalHead,        &key::hydraulicPower, &key::shaftPower,
        &key::pressureLoss, &key::minorLossSum, &key::localLoss};

    results.insert(results.end(), description.assumed.begin(), description.assumed.end());
    results.insert(results.end(), own.results.begin(), own.results.end());

    results.insert(results.end(), {&key::colebrookDeviation,
                                   &key::comparisonRoughness,
                                   &key::reynolds,
                                   &key::frictionFactor,
                                   &key::area,
                                   &key::economicFactor,
                                   &key::limitFlow,
                                   &key::highPointHead,
                                   &key::waveSpeed,
                                   &key::surgeHead,
                                   &key::steadyPressure,
                                   &key::peakPressure,
                                   &key::pressureRating,
                                   &key::length,
                                   &key::staticHead,
                                   &key::leastPressureHead,
                                   &key::leastPressureDistance,
                                   &key::greatestPressureHead,
                                   &key::pumpSpeed,
                                   &key::flowPerPump,
                                   &key::powerPerPump,
                                   &key::hydraulicEnergy,
                                   &key::shaftEnergy,
                                   &key::closureTime,
                                   &key::vesselAir,
                                   &key::surgeGreatestHead,
                                   &key::surgeGreatestDistance,
                                   &key::surgeLeastHead,
                                   &key::surgeLeastDistance,
                                   &key::vesselGreatestAir,
                                   &key::partingTime,
                                   &key::surgeRise});
    return results;
}

} // namespace

Description describeMain(Description description, const MainFields& own) {
    description.family = Family::Pressure;
    description.rewordings = {{key::gradient.label, Text::tr("Hydraulic gradient", "of a main")},
                              {key::gradient.symbol, Text::tr("J", "symbol of the hydraulic gradient of a main")}};
    description.parts = allMainSlots(own);
    description.unknowns = mainUnknowns(own);
    description.results = mainResultTerms(description, own);
    return description;
}

} // namespace gradeline
