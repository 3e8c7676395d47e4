#include "engine/sewers/surface_report.h"

#include "engine/sections/shape_traits.h"

#include <algorithm>

namespace gradeline {
namespace {

/// The depth and the other checks are those of uniform flow, so it has to be said where the reach has none.
void reportBackwater(Result& result, const WaterSurface& surface, const Reach& reach) {
    const auto normal = result.values.get(key::depth);
    const Section section = result.pipe.section();
    if (!normal || (!reach.outletDepth && !section.isOpen()))
        return;
    if (reach.outletDepth && surface.stations.back().depth > 1.05 * *normal)
        result.warn(warningId::backwater, backwaterMessage(meanVelocity(section, reach.flow, *reach.outletDepth)));
    result.checks.push_back(freeSurfaceCheck(result, surface));
}

/// Whatever the surface between them does, the two ends stand as they were given.
void reportEnds(Result& result, const Section& section, const Reach& reach) {
    if (reach.outletDepth > section.height() && !section.isOpen())
        result.warn(warningId::outletSubmerged, {Text::tr("The outlet lies under water, by %1 at its crown."),
                                                 {key::depth(*reach.outletDepth - section.height())}});
    const auto limit = result.limits.get(key::maxVelocity);
    if (!reach.inletDepth || !limit)
        return;
    if (const Velocity entering = meanVelocity(section, reach.flow, *reach.inletDepth); entering > *limit)
        result.leaveOpen(
            itemId::variedFlow,
            {Text::tr("The inflow enters at %1, which is above the greatest velocity."), {key::velocity(entering)}});
}

} // namespace

void reportWaterSurface(Result& result, const Channel& channel) {
    const Inputs& inputs = result.inputs;
    const Term* asked = inputs.choice(key::outlet) == "free" ? &key::outlet : nullptr;
    asked = inputs.has(key::inletDepth) ? &key::inletDepth : asked;
    asked = inputs.has(key::controlDepth) ? &key::controlDepth : asked;
    if (!asked)
        return;
    const auto reach = reachOf(result);
    if (!reach)
        throw Error::input(inputs.has(key::length) ? static_cast<const Term&>(key::flow) : key::length,
                           {Text::tr("This is needed together with %1."), {*asked}});
    const Length critical = result.values.at(key::criticalDepth);
    if (reach->inletDepth > critical)
        throw Error::input(key::inletDepth, {Text::tr("A fast inflow must be shallower than the critical depth, %1."),
                                             {key::criticalDepth(critical)}});
    result.surface = std::make_shared<const WaterSurface>(waterSurface(channel, *reach, result.water.gravity));
    const WaterSurface& surface = *result.surface;
    result.values.set(key::upstreamDepth, surface.stations.front().depth);
    if (surface.jump) {
        result.values.set(key::jumpDistance, *surface.jump);
        result.warn(warningId::jump,
                    {Text::tr("A hydraulic jump forms %1 from the inlet."), {key::distance(*surface.jump)}});
    }
    reportBackwater(result, surface, *reach);
    reportEnds(result, channel.section(), *reach);
    warnIfBackedUp(result, surface);
}

Check freeSurfaceCheck(const Result& result, const WaterSurface& surface) {
    const Length deepest = std::ranges::max(surface.stations, std::less(), &Station::depth).depth;
    const Section section = result.pipe.section();
    const Check check = Check::of(
        checkId::freeSurface, section.isOpen() ? Text::tr("Water below the banks") : Text::tr("Water below the crown"),
        key::depth(deepest), Check::Sense::AtMost,
        (section.height() - result.inputs.get(key::freeboard).value_or(Length())).value(),
        Text::tr("water surface along the reach"));
    return check.advising(lowerTheOutlet);
}

bool warnIfBackedUp(Result& result, const WaterSurface& surface) {
    if (!surface.underPressure || isOpen(result.pipe.shape) || result.warns(warningId::surcharged))
        return false;
    result.warn(warningId::backedUp,
                Text::tr("The water backs up to the crown, so part or all of the reach runs under pressure."));
    return true;
}

Message backwaterMessage(Velocity atOutlet) {
    return {Text::tr("Backwater slows the flow to %1 at the outlet. The depth, velocity, head loss and their checks "
                     "are those of uniform flow."),
            {key::velocity(atOutlet)}};
}

Velocity meanVelocity(const Section& section, Flow flow, Length depth) {
    return flow.value() > 0.0 ? Velocity(flow / section.wetted(section.fillAt(depth)).area) : Velocity();
}

} // namespace gradeline
