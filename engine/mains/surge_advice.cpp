#include "engine/mains/surge_advice.h"

#include "engine/mains/advice.h"
#include "engine/mains/protection.h"

namespace gradeline {
namespace {

/// The closure time and the air with which the main withstands every event. Empty if there are none.
Inputs protectionOf(const Main& main) {
    Inputs change;
    Main changed = main;
    if (const Simulation& trip = main.surge->events.back(); !trip.transient.isClosure() && !withstands(main, trip)) {
        const auto air = leastProtection(main, key::vesselAir, 2, trip.transient.vessel().air.value());
        if (!air)
            return {};
        change.set(*air);
        changed = main.with(*air);
    }
    if (!asksClosure(main))
        return change;
    // Another vessel at a running pump changes the closure too.
    const bool same = change.all().empty() || !main.inputs->has(key::pump);
    const auto closure = same ? main.surge->events.front() : simulateFor(changed, closureOf(changed));
    if (closure && withstands(changed, *closure))
        return change;
    const auto time = leastProtection(changed, key::closureTime, 2, main.inputs->get(key::closureTime).value().value());
    return time ? change.set(*time) : Inputs();
}

Message adviceFor(const Inputs& protection) {
    const auto time = protection.get(key::closureTime);
    const auto air = protection.get(key::vesselAir);
    if (time && air)
        return {Text::tr("Close the valve in %1, and give the pump a vessel with %2 of air."),
                {key::closureTime(*time), key::vesselAir(*air)}};
    if (time)
        return {Text::tr("Close the valve in %1."), {key::closureTime(*time)}};
    return {Text::tr("Give the pump a vessel with %1 of air."), {key::vesselAir(air.value())}};
}

/// Once the column has parted, the peak is not known, and so neither is a pipe that would hold it.
void adviseSurge(Check& check, const Main& main, const Catalogue& catalogue, const Inputs& protection) {
    if (check.id == checkId::pressureRating && !main.surge->parted())
        adviseRating(check, main, catalogue);
    if (!protection.all().empty()) {
        check.advice = check.advice.empty() ? adviceFor(protection)
                                            : Message(Text::tr("%1 Or: %2", "two pieces of advice"),
                                                      {check.advice, adviceFor(protection)});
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
        const Inputs protection = protectionOf(main);
        for (Check& check : checks) {
            if (failsBySurge(check, main))
                adviseSurge(check, main, catalogue, protection);
        }
    } catch (const Error&) {
        if (!main.allowance || !main.allowance->ranOut)
            throw;
    }
    return !main.allowance || !main.allowance->ranOut;
}

} // namespace gradeline
