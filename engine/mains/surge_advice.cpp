#include "engine/mains/surge_advice.h"

#include "engine/mains/advice.h"
#include "engine/mains/protection.h"

namespace gradeline {
namespace {

/// Finds the closure time and the air volume with which the main withstands every event. The result is empty if there
/// are none.
Inputs findSurgeProtection(const Main& main) {
    Inputs change;
    Main changed = main;
    const Simulation& lastEvent = main.surge->events.back();
    const bool failsTrip = !lastEvent.transient.isClosure() && !withstands(main, lastEvent);
    if (failsTrip) {
        const auto air = findMinimumProtection(main, key::vesselAir, 2, lastEvent.transient.vessel().air.value());
        if (!air)
            return {};
        change.set(*air);
        changed = main.with(*air);
    }
    if (!asksClosure(main))
        return change;

    // Another vessel at a running pump changes the closure too.
    std::optional<Simulation> closure;
    if (change.all().empty() || !main.inputs->has(key::pump))
        closure = main.surge->events.front();
    else
        closure = simulateWithinAllowance(changed, makeClosureTransient(changed));
    if (closure && withstands(changed, *closure))
        return change;

    const Duration failingTime = main.inputs->get(key::closureTime).value();
    const auto time = findMinimumProtection(changed, key::closureTime, 2, failingTime.value());
    if (!time)
        return {};
    return change.set(*time);
}

Message protectionAdvice(const Inputs& protection) {
    const auto time = protection.get(key::closureTime);
    const auto air = protection.get(key::vesselAir);

    if (time && air)
        return {Text::tr("Close the valve in %1, and give the pump a vessel with %2 of air."),
                {key::closureTime(*time), key::vesselAir(*air)}};
    if (time)
        return {Text::tr("Close the valve in %1."), {key::closureTime(*time)}};
    return {Text::tr("Give the pump a vessel with %1 of air."), {key::vesselAir(air.value())}};
}

/// Once the column has parted, the peak pressure is unknown, so no stronger pipe can be advised.
void adviseOnSurgeCheck(Check& check, const Main& main, const Catalogue& catalogue, const Inputs& protection) {
    if (check.id == checkId::pressureRating && !main.surge->parted())
        adviseRating(check, main, catalogue);

    if (!protection.all().empty()) {
        const Message advice = protectionAdvice(protection);
        if (check.advice.empty())
            check.advice = advice;
        else
            check.advice = Message(Text::tr("%1 Or: %2", "two pieces of advice"), {check.advice, advice});
        check.remedies.push_back(protection);
    } else if (check.advice.empty()) {
        check.advice = Text::tr("Neither a slower closure nor an air vessel is enough. Take a stronger or larger pipe, "
                                "or lower its summits.");
    }
}

} // namespace

bool failsBySurge(const Check& check, const Main& main) {
    return !check.passed && main.surge && (check.id == checkId::vapour || check.id == checkId::pressureRating);
}

bool adviseOnSurge(std::vector<Check>& checks, const Main& main, const Catalogue& catalogue) {
    if (main.allowance && (main.allowance->ranOut || !main.allowance->withAdvice))
        return false;

    try {
        const Inputs protection = findSurgeProtection(main);
        for (Check& check : checks) {
            if (failsBySurge(check, main))
                adviseOnSurgeCheck(check, main, catalogue, protection);
        }
    } catch (const Error&) {
        if (!main.allowance || !main.allowance->ranOut)
            throw;
    }
    return !main.allowance || !main.allowance->ranOut;
}

} // namespace gradeline
