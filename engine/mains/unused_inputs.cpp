#include "engine/mains/unused_inputs.h"

#include "engine/mains/surge.h"
#include "engine/model/unused_inputs.h"

namespace gradeline {
namespace {

void reportUnusedRouteInputs(Result& result, const Main& main) {
    const Inputs& inputs = *main.inputs;
    if (!main.hasRoute())
        markUnusedIfGiven(result, {&key::minPressureHead}, countsOnlyWith(key::profile));
    if (!main.profile && !inputs.has(key::deliveryLevel))
        markUnusedIfGiven(result, {&key::sourceLevel}, countsOnlyWith(key::profile));
}

void reportUnusedPumpInputs(Result& result, const Main& main) {
    if (main.inputs->has(key::pump) && result.measured() != &key::pumpSpeed)
        markUnusedIfGiven(result, {&key::velocity}, replacedBy(key::pump));
    if (!result.values.get(key::shaftPower) && !main.inputs->has(key::energyPrice))
        markUnusedIfGiven(result, {&key::pumpEfficiency}, Text::tr("This main needs no pump."));
}

void reportUnusedSurgeInputs(Result& result, const Main& main) {
    const Inputs& inputs = *main.inputs;
    const Message notSimulated = Text::tr("No surge is simulated.");
    if (!main.surge) {
        markUnusedIfGiven(result, {&key::minSurgeHead, &key::runDownTime, &key::vesselAir, &key::vesselInflowLoss},
                          notSimulated);
        if (inputs.choice(key::pumpTrip) == "yes")
            markUnused(result, key::pumpTrip, notSimulated);
        if (!result.values.get(key::waveSpeed))
            markUnusedIfGiven(result, {&key::elasticModulus, &key::surgeWall}, notSimulated);
    }

    if (!inputs.has(key::closureTime))
        markUnusedIfGiven(result, {&key::valve}, countsOnlyWith(key::closureTime));
    else if (!main.surge)
        markUnusedIfGiven(result, {&key::valve}, notSimulated);

    // While a vessel is being sized, the run-down time decides whether one is needed at all.
    if (result.inputs.get(key::vesselAir) > Volume())
        markUnusedIfGiven(result, {&key::runDownTime}, Text::tr("With a vessel, the pump is assumed to stop at once."));

    const bool hasVessel = inputs.get(key::vesselAir) > Volume();
    if (!hasVessel)
        markUnusedIfGiven(result, {&key::vesselInflowLoss}, countsOnlyWith(key::vesselAir));
}

} // namespace

void reportUnusedMainInputs(Result& result, const Main& main) {
    reportUnusedRouteInputs(result, main);
    reportUnusedPumpInputs(result, main);
    reportUnusedSurgeInputs(result, main);
}

} // namespace gradeline
