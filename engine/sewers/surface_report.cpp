#include "engine/sewers/surface_report.h"

#include "engine/sections/shape_traits.h"

#include <algorithm>

namespace gradeline {
namespace {

/// Warns if backwater keeps the reach from uniform flow, because the depth and the other checks assume uniform flow.
void reportBackwater(Result& result, const WaterSurface& surface, const Reach& reach) {
    const auto normal = result.values.get(key::depth);
    const Section section = result.pipe.section();
    if (!normal || (!reach.outletDepth && !section.isOpen()))
        return;

    if (reach.outletDepth && surface.stations.back().depth > 1.05 * *normal)
        result.warn(warningId::backwater, backwaterMessage(meanVelocity(section, reach.flow, *reach.outletDepth)));
    result.checks.push_back(freeSurfaceCheck(result, surface));
}

/// Checks the two ends of the reach. They keep their given depths, whatever the surface between them does.
void reportEnds(Result& result, const Section& section, const Reach& reach) {
    if (reach.outletDepth > section.height() && !section.isOpen())
        result.warn(warningId::outletSubmerged, {Text::tr("The outlet is submerged: the water is %1 above its crown."),
                                                 {key::depth(*reach.outletDepth - section.height())}});

    const auto limit = result.limits.get(key::maxVelocity);
    if (!reach.inletDepth || !limit)
        return;

    const Velocity entering = meanVelocity(section, reach.flow, *reach.inletDepth);
    if (entering > *limit)
        result.leaveOpen(itemId::variedFlow, {Text::tr("The inflow enters at %1, which is above the maximum velocity."),
                                              {key::velocity(entering)}});
}

/// Returns the field that asks for a water surface profile, or null if no field does.
const Term* findSurfaceProfileField(const Inputs& inputs) {
    if (inputs.has(key::controlDepth))
        return &key::controlDepth;
    if (inputs.has(key::inletDepth))
        return &key::inletDepth;
    if (inputs.choice(key::outlet) == "free")
        return &key::outlet;
    return nullptr;
}

} // namespace

void reportWaterSurface(Result& result, const Channel& channel) {
    const Term* profileField = findSurfaceProfileField(result.inputs);
    if (!profileField)
        return;

    const auto reach = reachOf(result);
    if (!reach) {
        const Term* missing = &key::length;
        if (result.inputs.has(key::length))
            missing = &key::flow;
        throw Error::input(*missing, {Text::tr("This is needed together with %1."), {*profileField}});
    }

    const Length critical = result.values.at(key::criticalDepth);
    if (reach->inletDepth > critical)
        throw Error::input(key::inletDepth,
                           {Text::tr("A supercritical inflow must be shallower than the critical depth, %1."),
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
    const Length allowedDepth = section.height() - result.inputs.get(key::freeboard).value_or(Length());

    Text title = Text::tr("Water below the crown");
    if (section.isOpen())
        title = Text::tr("Water below the banks");

    const Check check = Check::of(checkId::freeSurface, title, key::depth(deepest), Check::Sense::AtMost,
                                  allowedDepth.value(), Text::tr("water surface along the reach"));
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
    if (flow.value() > 0.0)
        return flow / section.wetted(section.fillAt(depth)).area;
    return {};
}

} // namespace gradeline
