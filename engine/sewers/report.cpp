#include "engine/sewers/report.h"

#include "engine/sewers/checks.h"
#include "engine/sewers/surface_report.h"
#include "engine/shared/comparison.h"
#include "engine/shared/pipe.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

void reportGeometry(Values& values, const Wetted& wetted) {
    values.set(key::area, wetted.area);
    values.set(key::wettedPerimeter, wetted.perimeter);
    values.set(key::hydraulicRadius, wetted.hydraulicRadius());
}

void reportLevel(Values& values, const Section& section, Fill fill) {
    const Wetted wetted = section.wetted(fill);
    values.set(key::depth, section.depthAt(fill));
    values.set(key::fill, fill);
    values.set(key::topWidth, wetted.topWidth);

    values.set(key::areaRatio, ratioOf(wetted.area, section.full().area));
    values.set(key::perimeterRatio, ratioOf(wetted.perimeter, section.full().perimeter));
    values.set(key::radiusRatio, ratioOf(wetted.hydraulicRadius(), section.full().hydraulicRadius()));
    values.set(key::widthRatio, ratioOf(wetted.topWidth, section.widest()));
}

void reportWetted(Result& result, const Wetted& wetted, Velocity velocity, Slope slope) {
    Values& values = result.values;
    const Slope gradient = result.sewerLaw->frictionSlope(result.pipe.section(), slope);

    reportGeometry(values, wetted);
    values.set(key::gradient, gradient);
    values.set(key::shearStress, wallShear(wetted, gradient, result.water));
    if (const auto length = values.get(key::length))
        values.set(key::headLoss, slope.value() * *length);

    reportFriction(result, 4.0 * wetted.hydraulicRadius(), velocity, gradient, result.sewerLaw->comparisonRoughness());
    warnIfImplausible(result, velocity);
}

void warnNearCrown(Result& result, const Channel& channel, Fill fill, double flowRatio) {
    const bool hasOneDepth = flowRatio <= 1.0 + 1e-9 && fill.value() < 1.0;
    if (channel.section().isOpen() || hasOneDepth)
        return;

    const bool isPartFullOrGiven = fill.value() < 1.0 || result.inputs.has(key::fill) || result.inputs.has(key::depth);
    if (channel.law().closesAtFullFlow()) {
        if (isPartFullOrGiven)
            result.warn(
                warningId::unstableFill,
                {Text::tr("Above a fill ratio of %1 the pipe may suddenly run full, and steady flow is not assured."),
                 {key::fill(channel.greatestSteady().fill)}});
        return;
    }

    NormalFills fills = channel.normalFills(flowRatio);
    if (isPartFullOrGiven && fill.value() >= 1.0)
        fills.upper = fill;
    if (!fills.lower || !fills.upper)
        return;

    const bool isLowerDepth = fill.value() < (fills.lower->value() + fills.upper->value()) / 2.0;
    if (isLowerDepth)
        result.values.set(key::upperFill, *fills.upper);
    result.warn(warningId::twoDepths,
                {Text::tr("This flow can run at two fill ratios, %1 and %2, and the pipe may suddenly run full."),
                 {key::fill(*fills.lower), key::fill(*fills.upper)}});
}

void reportFreeSurface(Result& result, const SewerState& state, Flow flow, Fill fill) {
    Values& values = result.values;
    const Section& section = state.channel.section();
    const Wetted wetted = section.wetted(fill);
    const Velocity velocity = flow / wetted.area;
    const Acceleration gravity = result.water.gravity;

    reportLevel(values, section, fill);
    values.set(key::velocity, velocity);
    reportWetted(result, wetted, velocity, state.slope);
    values.set(key::velocityRatio, ratioOf(velocity, values.at(key::fullVelocity)));
    values.set(key::specificEnergy, section.depthAt(fill) + velocityHead(velocity, gravity));

    warnNearCrown(result, state.channel, fill, values.at(key::flowRatio));
    if (fill.value() >= 1.0 && !section.isOpen())
        return;

    const double froude = froudeNumber(wetted, flow, gravity);
    values.set(key::froude, froude);
    if (froude >= 0.9 && froude <= 1.1)
        result.warn(
            warningId::nearCritical,
            {Text::tr("The flow is near critical (Froude number %1), so its surface will be wavy and unsteady."),
             {key::froude(froude)}});
    if (takesInAir(wetted, flow, gravity))
        result.warn(warningId::airEntrainment,
                    Text::tr("The flow is fast enough to entrain air, and will run deeper than calculated."));
}

void reportSurcharge(Result& result, const SewerState& state, Flow flow) {
    const Wetted& full = state.channel.section().full();
    result.values.erase(key::fill);
    result.values.erase(key::depth);

    if (state.channel.section().isOpen()) {
        // The banks hold no pressure, so the values are those of the channel when it is full to its banks.
        reportWetted(result, full, result.values.at(key::fullVelocity), state.slope);
        result.warn(warningId::surcharged, {Text::tr("The channel overflows: full to its banks it carries only %1."),
                                            {key::flow(result.values.at(key::fullFlow))}});
        return;
    }

    result.values.set(key::velocity, flow / full.area);
    reportWetted(result, full, flow / full.area, state.channel.slopeFor(flow, Fill(1.0)));
    result.warn(warningId::surcharged,
                {Text::tr("The pipe is surcharged: it passes this flow only under pressure, at a gradient of %1."),
                 {key::slope(result.values.at(key::gradient))}});
}

void reportInlet(Result& result, const Section& section, Flow flow) {
    if (section.isOpen())
        return;

    const Length head = inletHead(section, flow, result.water.gravity);
    result.values.set(key::inletHead, head);
    if (head > 1.2 * section.height())
        result.warn(
            warningId::inletControl,
            {Text::tr(
                 "To enter the pipe from rest, the water has to stand %1 above the invert, which is above the crown."),
             {key::inletHead(head)}});
}

void reportLowFlow(Result& result, const SewerState& state) {
    if (!state.lowFlow)
        return;
    if (!state.flow)
        throw Error::input(key::flow, {Text::tr("This is needed together with %1."), {key::lowFlow}});
    if (*state.lowFlow > *state.flow)
        throw Error::input(key::lowFlow, {Text::tr("It must be at most %1."), {key::lowFlow(*state.flow)}});
    if (!state.lowFill)
        return;

    const Section& section = state.channel.section();
    const Wetted wetted = section.wetted(*state.lowFill);
    result.values.set(key::lowFill, *state.lowFill);
    result.values.set(key::lowVelocity, *state.lowFlow / wetted.area);
    result.values.set(key::lowShearStress,
                      wallShear(wetted, state.channel.law().frictionSlope(section, state.slope), result.water));
}

} // namespace

void reportSewer(Result& result, const Sewer& sewer, const SewerState& state) {
    Values& values = result.values;
    const Section& section = state.channel.section();
    reportPipeAndWater(result);
    if (section.shape() != Shape::Circle)
        values.set(key::height, section.crown());

    if (state.fill && !state.flow) {
        reportLevel(values, section, *state.fill);
        reportGeometry(values, section.wetted(*state.fill));
        result.leaveOpen(itemId::limits, {Text::tr("It needs %1."), {key::slope}}, &key::slope);
        return;
    }

    const Velocity fullVelocity = sewer.law->fullVelocity(section, state.slope);
    values.set(key::slope, state.slope);
    values.set(key::fullFlow, fullVelocity * section.full().area);
    values.set(key::fullVelocity, fullVelocity);

    if (state.flow) {
        values.set(key::flow, *state.flow);
        values.set(key::flowRatio, ratioOf(*state.flow, values.at(key::fullFlow)));
        values.set(key::criticalDepth, section.depthAt(criticalFill(section, *state.flow, result.water.gravity)));
        if (state.fill)
            reportFreeSurface(result, state, *state.flow, *state.fill);
        else
            reportSurcharge(result, state, *state.flow);
        reportInlet(result, section, *state.flow);
    } else {
        reportWetted(result, section.full(), fullVelocity, state.slope);
    }
    reportLowFlow(result, state);

    if (state.slope > Slope(0.2))
        result.warn(warningId::steep,
                    Text::tr("Above a slope of 1:5 the length in plan is more than 2 % shorter than the pipe. "
                             "Use the length along the pipe."));

    result.sewerLaw->report(result);
    reportChecks(result, sewer, state);
    reportWaterSurface(result, state.channel);
}

} // namespace gradeline
