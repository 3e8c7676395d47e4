#include "engine/sewers/design_flow.h"
#include "engine/sewers/section_working.h"
#include "engine/sewers/standard.h"
#include "engine/shared/pipe.h"

#include <cmath>

namespace gradeline {
namespace {

constexpr Key<Length> lowRadius{"low_radius", Text::tr("Dry-weather hydraulic radius"), Text::tr("R_0", "symbol"), "m",
                                "ft"};
constexpr Key<Area> lowArea{"low_area", Text::tr("Dry-weather flow area"),
                            Text::tr("A_0", "symbol of the dry-weather flow area"), "m2", "ft2"};

void explainDepth(Working& working, const Result& result) {
    if (result.inputs.has(key::fill))
        working.show(key::depth, "fill*" + clearHeightText(result.pipe.section()));
}

void explainFreeSurface(Working& working, const Result& result, Fill fill) {
    const Section section = result.pipe.section();
    const bool levelGiven = result.inputs.has(key::fill) || result.inputs.has(key::depth);
    if (fill.value() >= 1.0) {
        working.show(key::velocity, "flow/full_area");
        return;
    }

    if (!levelGiven || result.unknown->id == unknownId::size)
        explainIteration(working, key::depth);
    else
        explainDepth(working, result);

    explainWettedSection(working, section, fill);
    result.sewerLaw->explainPart(working, result);
    working.show(key::flow, "velocity*area");
    working.show(key::froude, "velocity/sqrt(gravity*area/top_width)");
}

void explainInlet(Working& working, const Result& result) {
    const auto critical = result.values.get(key::criticalDepth);
    if (!critical)
        return;

    working.state(key::criticalDepth(*critical),
                  Text::tr("Found by iteration: the depth at which the Froude number is 1."));

    const std::string height = clearHeightText(result.pipe.section());
    const std::string intensity = "(flow/(full_area*sqrt(gravity*" + height + ")))";
    working.show(key::inletHead, height + "*max(" + intensity + "^2, 1.6*" + intensity + "^0.67)");
}

void explainLowFlow(Working& working, const Result& result) {
    const auto fill = result.values.get(key::lowFill);
    if (!fill)
        return;

    const Wetted wetted = result.pipe.section().wetted(*fill);
    working.state(key::lowFill(*fill), Text::tr("Found by iteration with the same formulas."));
    working.state(lowArea(wetted.area), Text::tr("From the section at that fill."));
    working.state(lowRadius(wetted.hydraulicRadius()), Text::tr("From the section at that fill."));
    working.show(key::lowVelocity, "low_flow/low_area");
    if (result.values.get(key::fill))
        working.show(key::lowShearStress, "density*gravity*low_radius*gradient");
}

void explainShearAndHeadLoss(Working& working, const Result& result, bool surcharged) {
    const bool frictionOnly = !result.inputs.has(key::minorLoss);
    if (frictionOnly && !surcharged)
        working.show(key::shearStress, "density*gravity*hydraulic_radius*slope");
    else
        working.show(key::shearStress, "density*gravity*hydraulic_radius*gradient");

    if (!surcharged)
        working.show(key::headLoss, "slope*length");
    else if (frictionOnly)
        working.show(key::headLoss, "gradient*length");
    else
        working.show(key::headLoss, "gradient*length + minor_loss*velocity^2/(2*gravity)");
}

} // namespace

Working SewerStandard::explain(const Result& result) const {
    Working working(result.values);
    explainDesignFlow(working, result);
    explainPipe(working, result);

    if (result.inputs.has(key::upstreamInvert))
        working.show(key::slope, "(upstream_invert - downstream_invert)/length");
    if (result.inputs.has(key::availableSlope))
        working.state(key::slope(result.values.at(key::slope)),
                      Text::tr("The minimum slope at which this pipe passes its checks."));
    if (result.unknown->id == unknownId::slope || result.measured())
        explainIteration(working, *result.answer);

    explainFullSection(working, result.pipe.section());
    if (!result.values.get(key::fullFlow)) {
        explainDepth(working, result);
        if (result.values.get(key::fill).value_or(Fill(1.0)) < Fill(1.0))
            explainWettedSection(working, result.pipe.section(), result.values.at(key::fill));
        return working;
    }

    result.sewerLaw->explainFull(working, result);
    working.show(key::fullFlow, "full_velocity*full_area");
    working.show(key::flowRatio, "flow/full_flow");

    const auto fill = result.values.get(key::fill);
    const bool surcharged = !fill && result.values.get(key::velocity);
    if (fill) {
        explainFreeSurface(working, result, *fill);
    } else if (surcharged) {
        working.show(key::velocity, "flow/full_area");
        working.state(key::gradient(result.values.at(key::gradient)),
                      Text::tr("The gradient at which the full-bore formula gives this velocity."));
    }

    explainShearAndHeadLoss(working, result, surcharged);
    explainInlet(working, result);
    explainLowFlow(working, result);
    explainRules(working, result);
    if (const auto upstream = result.values.get(key::upstreamDepth))
        working.state(key::upstreamDepth(*upstream),
                      Text::tr("By integrating the equation of gradually varied flow along the reach."));
    return working;
}

} // namespace gradeline
