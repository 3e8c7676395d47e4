#include "engine/mains/heads.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <algorithm>

namespace gradeline {

namespace {

std::vector<Point> pointsOfPump(const PumpCharacteristic& pump, double maximumFlow) {
    return sampled(0.0, maximumFlow, 40, [&](double flow) {
        return Point{flow, pump.head(cubicMetresPerSecond(flow)).value()};
    });
}

/// Returns the curve of all the pumps together. Where they differ from it, the curve of one pump and the curve as it
/// was given are added.
std::vector<Curve> pumpCurves(const Main& main, double maximumFlow) {
    const double count = main.inputs->get(key::pumps).value_or(1.0);
    const double speed = main.inputs->get(key::pumpSpeed).value_or(1.0);

    Message name = key::pump.label;
    if (count > 1.0)
        name = Message(Text::tr("%n pump(s)", nullptr, 0), {key::number(count)});
    std::vector<Curve> curves{{name, Stroke::Second, pointsOfPump(main.pump().value(), maximumFlow)}};

    const Main single = main.with(key::pumps(1.0));
    if (count > 1.0)
        curves.push_back(
            {Text::tr("One pump"), Stroke::Third, pointsOfPump(single.pump().value(), maximumFlow / count)});
    if (speed != 1.0) {
        const PumpCharacteristic given = single.with(key::pumpSpeed(1.0)).pump().value();
        curves.push_back({{Text::tr("One pump at %1"), {key::pumpSpeed(1.0)}},
                          Stroke::Family,
                          pointsOfPump(given, given.mostFlow().value())});
    }
    return curves;
}

void markSingleDuty(Chart& chart, const Main& single) {
    const auto headNeeded = [&](Flow trial) { return single.headNeeded(trial); };
    if (const auto flow = single.pump().value().duty(headNeeded))
        chart.markers.push_back({Text::tr("One pump"),
                                 {flow->value(), single.headNeeded(*flow).value()},
                                 false,
                                 {Text("%1"), {key::flow(*flow)}}});
}

} // namespace

Figure pumpFigure(const ViewContext& context) {
    const Result& result = context.result;
    neededByView(result, key::length);
    const Main main = Main::of(result);
    const Length lift = main.lift();
    const auto points = result.inputs.pumpPoints(key::pump);
    const auto pump = main.pump();
    const double flow = result.values.at(key::flow).value();
    double maximumFlow = std::max(1.5 * flow, 1e-4);
    if (pump)
        maximumFlow = std::max(pump->mostFlow().value(), 1.1 * flow);

    Chart chart{.x = {&key::flow}, .y = {&key::totalHead}};
    if (pump)
        chart.backdrop = pumpCurves(main, maximumFlow);
    for (const PumpPoint& point : points)
        chart.markers.push_back({Text::tr("Given points"), {point.flow.value(), point.head.value()}, false});
    if (result.values.get(key::flowPerPump))
        markSingleDuty(chart, main.with(key::pumps(1.0)));

    const auto systemPoint = [&](double trial) {
        return Point{trial, main.headNeeded(cubicMetresPerSecond(trial)).value()};
    };
    chart.curves.push_back({Text::tr("System curve"), Stroke::First, sampled(0.0, maximumFlow, 40, systemPoint)});

    const Length head = result.values.at(key::totalHead);
    chart.markers.push_back({operatingPoint,
                             {flow, head.value()},
                             true,
                             {Text("%1, %2"), {Measure{&key::flow, flow}, key::totalHead(head)}}});
    chart.backdrop.push_back(
        {key::staticHead.label, Stroke::Guide, {{0.0, lift.value()}, {maximumFlow, lift.value()}}});

    if (!pump) {
        chart.drags = true;
        chart.pick = [result, maximumFlow](Point point) {
            const double picked = std::clamp(point.x, 0.01 * maximumFlow, maximumFlow);
            return keepingPipe(result).set({&key::flow, roundedToDigits(picked, 3)});
        };
    }
    fitAxis(chart, &Chart::x, true);
    fitAxis(chart, &Chart::y, true);

    const Term* energy = result.values.get(key::shaftEnergy) ? &key::shaftEnergy : &key::hydraulicEnergy;
    Figure figure{std::move(chart),
                  {tableOf(result, {&key::flow, &key::totalHead, &key::hydraulicPower, &key::shaftPower, energy})}};
    if (!pump)
        figure.notes.emplace_back(Text::tr("With the points of a pump’s curve, this chart shows its duty point. They "
                                           "can be given when solving for the size or for the duty point."));
    return figure;
}

} // namespace gradeline
