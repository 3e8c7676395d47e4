#include "engine/friction/open_channel.h"
#include "engine/sewers/standard.h"
#include "engine/shared/pipe.h"
#include "engine/views/makers.h"
#include "engine/views/plotting.h"
#include "engine/views/variation.h"

#include <cmath>
#include <numbers>
#include <utility>

namespace gradeline {
namespace {

constexpr auto overFullBore = ratioKey("ratio", Text::tr("Ratio to the full pipe"), {});
constexpr double widestRatio = 1.3;

/// Samples a value over the fill. The points are closest at the invert and the crown, where the curves bend most.
std::vector<Point> sampleOverFill(const std::function<double(Fill)>& value) {
    return sampled(0.0, std::numbers::pi, 64, [&](double angle) {
        const double fill = (1.0 - std::cos(angle)) / 2.0;
        return Point{fill > 0.0 ? value(Fill(fill)) : 0.0, fill};
    });
}

Message namedWithSymbol(const Term& term) {
    return {Text("%1 %2"), {term.label, SymbolOf{&term}}};
}

/// Returns a chart with the fill on the vertical axis. Dragging on it moves the water level.
Chart fillChart(const Result& result, Axis across) {
    return {.x = std::move(across),
            .y = {&key::fill, 0.0, 1.0},
            .pick = [result](Point point) { return changeToFill(result, Fill(point.y)); },
            .drags = true};
}

void markOperatingPoint(Chart& chart, const Result& result, const Term& across) {
    const auto value = result.values.si(across);
    const auto fill = result.values.get(key::fill);
    if (!value || !fill)
        return;

    const Term* labelled = &key::velocity;
    if (&across == &key::flowRatio)
        labelled = &key::flow;
    chart.markers.push_back(
        {operatingPoint, {*value, fill->value()}, true, valueTag({labelled, result.values.si(*labelled).value()})});
}

void markLowFlow(Chart& chart, const Result& result) {
    const Values& values = result.values;
    const auto fill = values.get(key::lowFill);
    if (!fill)
        return;

    const Flow flow = values.at(key::lowFlow);
    const Velocity velocity = values.at(key::lowVelocity);
    chart.markers.push_back({key::lowFlow.label,
                             {ratioOf(flow, values.at(key::fullFlow)), fill->value()},
                             false,
                             valueTag(key::lowFlow(flow))});
    chart.markers.push_back({key::lowFlow.label,
                             {ratioOf(velocity, values.at(key::fullVelocity)), fill->value()},
                             false,
                             valueTag(key::lowVelocity(velocity))});
}

void addFillChartLimits(Chart& chart, const Result& result, const Peak& peak) {
    const SewerStandard& standard = sewerStandardOf(result);
    const auto limitLabel = [](const Term& term, const char* relation, double limit) {
        return Message(Text("%1 %2 %3"), {SymbolOf{&term}, std::string(relation), Measure{&term, limit}});
    };

    for (const Rule& rule :
         standard.rules(result.inputs, result.pipe, *result.sewerLaw, result.values.get(key::flow))) {
        const double limit = result.limits.si(*rule.limit.term).value_or(rule.limit.si);
        const bool isMaximumFill = rule.criterion == Criterion::MaxFill;
        if ((isMaximumFill && limit < 1.0) || rule.criterion == Criterion::MinFill) {
            chart.backdrop.push_back({limitLabel(key::fill, isMaximumFill ? "≤" : "≥", limit),
                                      Stroke::Limit,
                                      {{0.0, limit}, {chart.x.most, limit}}});
        } else if (rule.criterion == Criterion::Capacity && limit < peak.ratio) {
            chart.backdrop.push_back(
                {limitLabel(key::flowRatio, "≤", limit), Stroke::Limit, {{limit, 0.0}, {limit, 1.0}}});
        } else if (rule.criterion == Criterion::MinVelocity) {
            const double ratio = limit / result.values.at(key::fullVelocity).value();
            chart.curves.push_back(
                {limitLabel(key::velocity, "≥", limit), Stroke::Limit, {{ratio, 0.0}, {ratio, 1.0}}});
        }
    }
}

double areaRatioAtFill(const Section& section, Fill fill) {
    return ratioOf(section.wetted(fill).area, section.full().area);
}

double radiusRatioAtFill(const Section& section, Fill fill) {
    return ratioOf(section.wetted(fill).hydraulicRadius(), section.full().hydraulicRadius());
}

void addFlowAndVelocityCurves(Chart& chart, const Channel& channel) {
    const auto flowRatio = [&](Fill fill) { return channel.flowRatio(fill); };
    const auto velocityRatio = [&](Fill fill) { return channel.velocityRatio(fill); };
    chart.backdrop.push_back({Message(Text("%1 %2"), {key::flow.label, SymbolOf{&key::flowRatio}}), Stroke::First,
                              sampleOverFill(flowRatio)});
    chart.backdrop.push_back({Message(Text("%1 %2"), {key::velocity.label, SymbolOf{&key::velocityRatio}}),
                              Stroke::Second, sampleOverFill(velocityRatio)});
}

void addAreaAndRadiusCurves(Chart& chart, const Section& section) {
    const auto areaRatio = [&](Fill fill) { return areaRatioAtFill(section, fill); };
    const auto radiusRatio = [&](Fill fill) { return radiusRatioAtFill(section, fill); };
    chart.backdrop.push_back({namedWithSymbol(key::areaRatio), Stroke::Third, sampleOverFill(areaRatio)});
    chart.backdrop.push_back({namedWithSymbol(key::radiusRatio), Stroke::Structure, sampleOverFill(radiusRatio)});
}

const Term& chosenRatioTerm(const ViewContext& context) {
    if (context.settings.at("show") == key::flowRatio.id)
        return key::flowRatio;
    return key::velocityRatio;
}

} // namespace

std::vector<ViewOption> partialFillOptions(const Result& /*result*/) {
    return {{"curves",
             Text::tr("Curves"),
             {{"flow", Text::tr("Flow and velocity")}, {"all", Text::tr("Also area and radius")}}}};
}

Figure partialFillFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Channel channel = channelOf(result);
    const Section& section = channel.section();
    const Peak flowPeak = channel.flowPeak();
    const Peak velocityPeak = channel.velocityPeak();
    const double maximumRatio = std::max({widestRatio, velocityPeak.ratio * 1.05, flowPeak.ratio * 1.05});
    Chart chart = fillChart(result, {&overFullBore, 0.0, maximumRatio});

    const double unstableFill = channel.normalFills(1.0).lower.value_or(Fill(1.0)).value();
    if (!section.isOpen())
        chart.zones.push_back(
            {Text::tr("Unstable zone"), Tint::Caution, rectangle({0.0, unstableFill}, {chart.x.most, 1.0})});

    addFlowAndVelocityCurves(chart, channel);
    if (context.settings.at("curves") == "all")
        addAreaAndRadiusCurves(chart, section);
    addFillChartLimits(chart, result, flowPeak);

    // A wide section would squeeze the chart, so it is drawn above the chart.
    std::vector<SectionPicture> separateSections;
    if (isStraightSided(section.shape()) || !section.isPlain())
        separateSections.push_back(sectionOf(result));
    else
        chart.section = sectionOf(result);

    if (!section.isOpen()) {
        for (const Peak& peak : {flowPeak, velocityPeak})
            chart.markers.push_back({Text::tr("Peak"), {peak.ratio, peak.fill.value()}, false});
    }
    markLowFlow(chart, result);
    markOperatingPoint(chart, result, key::flowRatio);
    markOperatingPoint(chart, result, key::velocityRatio);
    if (section.isOpen())
        return {.chart = std::move(chart), .sections = std::move(separateSections)};

    const auto rounded = [](Fill fill) { return key::fill(Fill(roundedToDigits(fill.value(), 3))); };
    const Message peaks(Text::tr("Maximum flow: %1 at %5 = %2. Maximum velocity: %3 at %4."),
                        {key::flow(flowPeak.ratio * result.values.at(key::fullFlow)), rounded(flowPeak.fill),
                         key::velocity(velocityPeak.ratio * result.values.at(key::fullVelocity)),
                         rounded(velocityPeak.fill), SymbolOf{&key::fill}});
    return {.chart = std::move(chart), .notes = {peaks}, .sections = std::move(separateSections)};
}

std::vector<ViewOption> overlayOptions(const Result& /*result*/) {
    return {{"show",
             Text::tr("Show"),
             {{key::flowRatio.id, key::flowRatio.label}, {key::velocityRatio.id, key::velocityRatio.label}}}};
}

Figure shapesFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Term& shown = chosenRatioTerm(context);
    Chart chart = fillChart(result, {&shown, 0.0, widestRatio});

    const Area area = result.pipe.section().full().area;
    Table table{{&key::shape, &key::diameter, &key::height, &key::depth, &key::velocity, &key::shearStress}};
    const auto flow = result.values.get(key::flow);
    const Slope slope = result.values.at(key::slope);
    std::vector<SectionPicture> pictures;

    Stroke nextOtherStroke = Stroke::Third;
    for (const Shape shape : {Shape::Circle, Shape::Egg, Shape::Mouth}) {
        const bool isOwnShape = shape == result.pipe.shape;
        const Stroke stroke = isOwnShape ? Stroke::First : nextOtherStroke;
        if (!isOwnShape)
            nextOtherStroke = Stroke::Structure;

        const Text name = shapeTable().choiceOf(shape).label;
        const Area unitArea = Section(shape, metres(1.0)).full().area;
        const Section section(shape, metres(std::sqrt(ratioOf(area, unitArea))));
        const Channel channel(*result.sewerLaw, section);
        const auto shownRatio = [&](Fill fill) {
            if (&shown == &key::flowRatio)
                return channel.flowRatio(fill);
            return channel.velocityRatio(fill);
        };
        chart.backdrop.push_back({name, stroke, sampleOverFill(shownRatio)});

        std::optional<Fill> fill;
        if (flow)
            fill = SewerState::carrying(channel, result.water, {}, slope, *flow, {}).fill;
        pictures.push_back({section, fill.value_or(Fill(1.0)).value(), name, stroke});
        if (!fill)
            continue;

        const Wetted wetted = section.wetted(*fill);
        table.rows.push_back({{Message(name), section.width().value(), section.height().value(),
                               section.depthAt(*fill).value(), Velocity(flow.value() / wetted.area).value(),
                               wallShear(wetted, channel.law().frictionSlope(section, slope), result.water).value()},
                              false,
                              isOwnShape});
    }

    if (result.pipe.section().isPlain())
        markOperatingPoint(chart, result, shown);
    if (table.rows.empty())
        return {.chart = std::move(chart), .sections = std::move(pictures)};
    return {std::move(chart),
            {std::move(table)},
            {Text::tr("The same flow and slope in three sections of equal area.")},
            std::move(pictures)};
}

Figure fillLawsFigure(const ViewContext& context) {
    const Term& shown = chosenRatioTerm(context);
    const Section section = context.result.pipe.section();
    Chart chart = fillChart(context.result, {&shown, 0.0, widestRatio});
    const double ownRatio = channelOf(context.result).velocityRatio(Fill(0.3));

    const auto addLaw = [&](Text name, Stroke otherStroke, double (*velocityRatio)(double, Fill)) {
        const auto velocityAt = [&](Fill fill) { return velocityRatio(radiusRatioAtFill(section, fill), fill); };
        const auto shownRatio = [&](Fill fill) {
            if (&shown == &key::flowRatio)
                return velocityAt(fill) * areaRatioAtFill(section, fill);
            return velocityAt(fill);
        };
        const bool isOwnLaw = std::abs(velocityAt(Fill(0.3)) - ownRatio) < 1e-9;
        chart.backdrop.push_back({name, isOwnLaw ? Stroke::First : otherStroke, sampleOverFill(shownRatio)});
    };

    addLaw(Text::tr("Franke"), Stroke::Family, [](double radius, Fill) { return frankeVelocityRatio(radius); });
    addLaw(Text::tr("Manning"), Stroke::Guide, [](double radius, Fill) { return std::cbrt(radius * radius); });
    addLaw(Text::tr("Camp"), Stroke::Third,
           [](double radius, Fill fill) { return std::cbrt(radius * radius) / campFactor(fill); });
    addLaw(Text::tr("KORSIS"), Stroke::Structure, korsisVelocityRatio);

    markOperatingPoint(chart, context.result, shown);
    return {.chart = std::move(chart)};
}

Figure specificEnergyFigure(const ViewContext& context) {
    const Result& result = context.result;
    const Flow flow = neededByView(result, key::flow);
    const Section section = result.pipe.section();
    const double height = section.height().value();
    const auto pointAt = [&](double depth) {
        const Velocity velocity = flow / section.wetted(Fill(depth / height)).area;
        return Point{depth + velocityHead(velocity, result.water.gravity).value(), depth};
    };

    const double critical = std::min(result.values.at(key::criticalDepth).value(), height);
    Chart chart{.x = {&key::specificEnergy, 0.0, std::max(1.2 * pointAt(height).x, 2.0 * pointAt(critical).x)},
                .y = {&key::depth, 0.0, height}};
    chart.backdrop.push_back({{Text("%1 = %2"), {key::specificEnergy.symbol, key::depth.symbol}},
                              Stroke::Guide,
                              {{0.0, 0.0}, {height, height}}});
    chart.curves.push_back({Text::tr("Subcritical flow"), Stroke::First, sampled(critical, height, 40, pointAt)});
    chart.curves.push_back(
        {Text::tr("Supercritical flow"), Stroke::Fourth, sampled(critical / 5.0, critical, 40, pointAt)});

    chart.markers.push_back({key::criticalDepth.label, pointAt(critical), false, Text("Fr = 1")});
    if (const auto depth = result.values.get(key::depth)) {
        const auto froude = result.values.get(key::froude);
        chart.markers.push_back(
            {operatingPoint, pointAt(depth->value()), true, froude ? valueTag(key::froude(*froude)) : Message()});
        widenAxis(chart.x, chart.markers.back().at.x);
    }

    chart.drags = true;
    chart.pick = [result, flow = flow, height](Point point) {
        const Slope slope = channelOf(result).slopeFor(flow, Fill(std::clamp(point.y / height, 0.02, 0.8)));
        return keepingPipe(result).set(key::flow(flow)).set(key::slope(Slope(roundedToDigits(slope.value(), 3))));
    };
    return {.chart = std::move(chart)};
}

} // namespace gradeline
