#include "engine/friction/colebrook.h"
#include "engine/mains/standard.h"
#include "engine/sewers/design_flow.h"
#include "engine/sewers/standard.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <algorithm>
#include <cmath>

// L. F. Moody, Friction Factors for Pipe Flow, Transactions of the ASME 66, 1944.
namespace gradeline {
namespace {

constexpr double minimumChartReynolds = 500.0;
constexpr double maximumChartReynolds = 1e8;

std::vector<Point> colebrookCurve(double roughness) {
    return sampledByRatio(turbulentLimit, maximumChartReynolds, 28, [&](double reynolds) {
        return Point{reynolds, colebrook(reynolds, RelativeRoughness(roughness))};
    });
}

std::vector<Curve> moodyBackdrop() {
    std::vector<Curve> curves;
    constexpr Text family = Text::tr("Relative roughness k/d");
    for (const double roughness : {0.05, 0.02, 0.01, 0.005, 0.002, 0.001, 5e-4, 2e-4, 1e-4, 1e-5}) {
        const Message tag(Text(curves.empty() ? "k/d = %1" : "%1"), {key::number(roughness)});
        curves.push_back({family, Stroke::Family, colebrookCurve(roughness), tag});
    }
    curves.push_back({family, Stroke::Family, colebrookCurve(0.0), Text::tr("smooth")});

    curves.push_back({Text::tr("Laminar"),
                      Stroke::Structure,
                      {{minimumChartReynolds, 64.0 / minimumChartReynolds}, {laminarLimit, 64.0 / laminarLimit}}});

    // The flow is fully rough from Re·√λ·k/d = 200.
    const auto fullyRoughPoint = [](double roughness) {
        const double rootOfFactor = -0.5 / std::log10(roughness * (2.51 / 200.0 + 1.0 / 3.71));
        return Point{200.0 / (rootOfFactor * roughness), rootOfFactor * rootOfFactor};
    };
    curves.push_back(
        {Text::tr("Fully rough from here"), Stroke::Guide, sampledByRatio(0.07, 2e-5, 24, fullyRoughPoint)});
    return curves;
}

/// Returns the gradient by the chosen method, at the result's depth and any velocity.
Slope methodGradient(const Result& result, Velocity velocity) {
    if (result.family() == Family::Pressure)
        return result.mainLaw->gradient(result.pipe.bore, velocity);

    const Channel channel = channelOf(result);
    const Slope slope =
        channel.slopeFor(velocity * result.values.at(key::area), result.values.get(key::fill).value_or(Fill(1.0)));
    return channel.law().frictionSlope(channel.section(), slope);
}

/// Returns the friction factor of the chosen method over the Reynolds number.
Curve methodFrictionCurve(const Result& result, Length diameter) {
    const Water& water = result.water;
    const auto pointAt = [&](double reynolds) {
        const Velocity velocity = reynolds * water.viscosity / diameter;
        return Point{reynolds, darcyFactorOf(methodGradient(result, velocity), diameter, velocity, water.gravity)};
    };
    return {result.standard->description().name, Stroke::First, sampledByRatio(turbulentLimit, 2e7, 48, pointAt)};
}

/// Returns the change that gives this velocity in the same pipe. A sewer keeps its depth, so it gets another slope.
Inputs changeToVelocity(const Result& result, Velocity velocity) {
    Inputs change = keepingPipe(result);
    const Flow flow = velocity * result.values.at(key::area);
    if (result.inputs.has(key::velocity))
        return change.set({&key::velocity, roundedToDigits(velocity.value(), 3)});

    if (result.family() == Family::Pressure || result.inputs.has(key::flow) || hasLoad(result.inputs))
        change.set({&key::flow, roundedToDigits(flow.value(), 3)});
    if (result.family() == Family::Gravity) {
        const Slope slope = channelOf(result).slopeFor(flow, result.values.get(key::fill).value_or(Fill(1.0)));
        change.set({&key::slope, roundedToDigits(slope.value(), 3)});
    }
    return change;
}

} // namespace

Figure moodyFigure(const ViewContext& context) {
    static const std::vector<Curve> backdrop = moodyBackdrop();
    const Result& result = context.result;
    const Values& values = result.values;
    Chart chart{.x = {&key::reynolds, minimumChartReynolds, 6.0 * maximumChartReynolds, true},
                .y = {&key::frictionFactor, 0.005, 0.1, true},
                .backdrop = backdrop};
    chart.zones.push_back(
        {Text::tr("Transition"), Tint::Caution, rectangle({laminarLimit, 1e-4}, {turbulentLimit, 1e4})});

    const auto radius = values.get(key::hydraulicRadius);
    const Length diameter = radius ? 4.0 * *radius : result.pipe.bore;
    const auto compared = values.get(key::comparisonRoughness);
    const bool hasOwnCurve = compared || result.family() == Family::Gravity;
    const auto roughness = compared ? compared : values.get(key::roughness);
    if (roughness && *roughness < diameter) {
        const double relative = ratioOf(*roughness, diameter);
        std::vector<Point> points = colebrookCurve(relative);
        points.insert(points.begin(), {laminarLimit, 64.0 / laminarLimit});
        chart.curves.push_back({{Text::tr("Colebrook, k = %1"), {key::roughness(*roughness)}},
                                hasOwnCurve ? Stroke::Third : Stroke::First,
                                std::move(points)});
    }
    if (hasOwnCurve)
        chart.curves.push_back(methodFrictionCurve(result, diameter));

    if (const auto factor = values.get(key::frictionFactor)) {
        chart.markers.push_back(
            {operatingPoint, {values.at(key::reynolds), *factor}, true, valueTag(key::frictionFactor(*factor))});
        chart.drags = true;
        chart.pick = [result, diameter](Point point) {
            const double reynolds = std::clamp(point.x, minimumChartReynolds, maximumChartReynolds);
            return changeToVelocity(result, reynolds * result.water.viscosity / diameter);
        };
        widenAxis(chart.x, values.at(key::reynolds));
        widenAxis(chart.y, *factor);
    }

    Figure figure{.chart = std::move(chart)};
    if (result.family() == Family::Gravity)
        figure.notes.emplace_back(Text::tr("For a sewer, the diameter is four times the hydraulic radius."));
    return figure;
}

} // namespace gradeline
