// A program written against release 1.0. It is frozen: every later release has to compile it and pass it unchanged.
// It includes every header that the release installed, and ends with status 1 if anything that it relies on is off.
#include <engine/flow/economy.h>
#include <engine/flow/gravity.h>
#include <engine/flow/pressure.h>
#include <engine/flow/pump.h>
#include <engine/flow/root.h>
#include <engine/flow/starting_fill.h>
#include <engine/flow/surge.h>
#include <engine/flow/water.h>
#include <engine/flow/water_surface.h>
#include <engine/friction/colebrook.h>
#include <engine/friction/fitted.h>
#include <engine/friction/open_channel.h>
#include <engine/model/catalogue.h>
#include <engine/model/description.h>
#include <engine/model/fittings.h>
#include <engine/model/formula.h>
#include <engine/model/inputs.h>
#include <engine/model/keys.h>
#include <engine/model/result.h>
#include <engine/model/standard.h>
#include <engine/model/validation.h>
#include <engine/model/values.h>
#include <engine/model/working.h>
#include <engine/sections/section.h>
#include <engine/standards/common/common.h>
#include <engine/standards/common/main_economy.h>
#include <engine/standards/common/main_report.h>
#include <engine/standards/common/main_solver.h>
#include <engine/standards/common/main_standard.h>
#include <engine/standards/common/rule_sets.h>
#include <engine/standards/common/sewer_checks.h>
#include <engine/standards/common/sewer_report.h>
#include <engine/standards/common/sewer_rules.h>
#include <engine/standards/common/sewer_solver.h>
#include <engine/standards/common/sewer_standard.h>
#include <engine/standards/registry.h>
#include <engine/text/message.h>
#include <engine/text/term.h>
#include <engine/text/text.h>
#include <engine/units/quantities.h>
#include <engine/units/unit_table.h>
#include <engine/views/figure.h>
#include <engine/views/makers.h>
#include <engine/views/plotting.h>
#include <engine/views/variation.h>
#include <engine/views/view.h>

#include <cmath>
#include <iostream>
#include <stdexcept>

namespace {

using namespace gradeline;

void expect(bool holds, const char* what) {
    if (!holds)
        throw std::runtime_error(what);
}

bool near(double actual, double expected, double tolerance) {
    return std::abs(actual - expected) <= tolerance * std::abs(expected);
}

Catalogue ownCatalogue() {
    Series series{"own", Message::verbatim("Own"), Shape::Circle, PipeMaterial::Steel, SizeBasis::Nominal, {}, true};
    for (const double number : {200.0, 300.0, 400.0, 500.0, 600.0})
        series.sizes.push_back({number, millimetres(number), millimetres(number + 12.0), millimetres(6.0), {}});
    Catalogue catalogue;
    catalogue.add(std::make_shared<const Series>(series));
    return catalogue;
}

/// The example of the FBS tables: 294 l/s full, and 22 cm deep.
Inputs sewerInputs() {
    Inputs inputs;
    inputs.choose(key::series, "own").set(key::size(500)).set(key::slope(Slope(0.004)));
    return inputs.set(key::roughness(millimetres(0.25))).set(key::flow(litresPerSecond(118)));
}

/// From the Pont-à-Mousson tables: 6.575 m/km.
Inputs mainInputs() {
    Inputs inputs;
    inputs.set(key::diameter(millimetres(250))).set(key::flow(litresPerSecond(66)));
    return inputs.set(key::length(metres(2000))).set(key::staticHead(metres(20)));
}

/// A result as a standard gets it to complete.
Result started(const Standard& standard, const Inputs& inputs, Acceleration gravity) {
    Result result;
    result.standard = &standard;
    result.inputs = inputs;
    for (const auto& [term, value] : inputs.all()) {
        if (const auto* number = std::get_if<double>(&value))
            result.values.set({term, *number});
    }
    result.pipe = pipeOf(standard.description(), inputs, ownCatalogue());
    result.water = waterOf(standard, inputs, gravity);
    return result;
}

class ChezyLaw : public SewerLaw {
public:
    [[nodiscard]] Velocity fullVelocity(const Section& section, Slope slope) const override {
        return metresPerSecond(50.0 * std::sqrt(section.full().hydraulicRadius().value() * slope.value()));
    }
    [[nodiscard]] Slope fullSlope(const Section& section, Velocity velocity) const override {
        return Slope(std::pow(ratioOf(velocity, fullVelocity(section, Slope(1.0))), 2.0));
    }
    [[nodiscard]] double velocityRatio(const Section& section, const Wetted& wetted) const override {
        return std::sqrt(ratioOf(wetted.hydraulicRadius(), section.full().hydraulicRadius()));
    }
    void report(Result& result) const override { warnOutside(result, key::diameter(result.pipe.bore), {0.1, 0.5}); }
    void explainFull(Working& working, const Result& /*result*/) const override {
        working.show(key::fullVelocity, withConstants("{}*sqrt(full_radius*slope)", {50.0}));
    }
    void explainPart(Working& working, const Result& /*result*/) const override {
        explainIteration(working, key::velocity);
    }
};

class Chezy : public SewerStandard {
public:
    Chezy()
        : SewerStandard({.id = "chezy", .name = Text("Chézy"), .series = {"own"}},
                        {.viscosity = squareMetresPerSecond(1e-6), .parts = {comparisonSlot()}}, roundedGravity) {}

    [[nodiscard]] std::shared_ptr<const SewerLaw> law(const Inputs& /*inputs*/, const Pipe& /*pipe*/,
                                                      const Water& /*water*/) const override {
        return std::make_shared<ChezyLaw>();
    }

protected:
    [[nodiscard]] Rule capacityRule(const Channel& /*channel*/) const override {
        return {Criterion::Capacity, key::maxUtilisation(0.8), Text("own")};
    }
    [[nodiscard]] std::vector<Rule> ownRules(const Inputs& /*inputs*/, const Pipe& /*pipe*/,
                                             std::optional<Flow> /*flow*/) const override {
        return {{Criterion::MinSlope, key::minSlope(Slope(0.02)), Text("own")}};
    }
    [[nodiscard]] std::optional<SmallFlowRule> smallFlowRule() const override { return std::nullopt; }
    void explainRules(Working& /*working*/, const Result& /*result*/) const override {}
};

class FixedFactorLaw : public MainLaw {
public:
    [[nodiscard]] Slope gradient(Length bore, Velocity velocity) const override {
        return darcyGradient(0.02, bore, velocity, roundedGravity);
    }
    void report(Result& result) const override { result.warn("own_warning", Text("Own")); }
    void explain(Working& working, const Result& result) const override {
        const Similarity same = explainSimilarity(working, result, result.water.viscosity);
        working.show(key::gradient, "0.02/diameter*" + same.velocity + "^2/(2*gravity)" + same.factor);
    }
};

class FixedFactor : public MainStandard {
public:
    FixedFactor()
        : MainStandard({.id = "fixed", .name = Text("Fixed"), .series = {"own"}},
                       {.viscosity = squareMetresPerSecond(1e-6),
                        .parts = {roughnessSlot({{{manningField(0.013)}}})},
                        .roughness = &key::manningN}) {}

    [[nodiscard]] std::shared_ptr<const MainLaw> law(const Inputs& /*inputs*/, const Pipe& /*pipe*/,
                                                     const Water& /*water*/) const override {
        return std::make_shared<FixedFactorLaw>();
    }
};

/// A standard of neither family's base.
class Doubling : public Standard {
public:
    Doubling() : Standard({.id = "doubling", .parts = {slotOf({.term = &key::flow, .range = flowRange}, {}, true)}}) {}

    [[nodiscard]] Working explain(const Result& result) const override { return Working(result.values); }

protected:
    void solve(Result& result, const Catalogue& /*catalogue*/) const override {
        result.values.set(key::fullFlow, 2.0 * valueOf(result.inputs, key::flow));
        result.answer = &key::fullFlow;
    }
};

void useUnitsAndWords() {
    expect(findUnit(Kind::Flow, "l/s")->toSi(118.0) == 0.118 && siUnit(Kind::Length).id == "m", "units");
    expect(!allUnits().empty() && unitsOf(Kind::Slope).size() > 3 && isNumeric(kindOf<Flow>()), "kinds");
    const Message message(Text::tr("%1 %2"), {key::flow(litresPerSecond(1)), SymbolOf{&key::flow}});
    expect(message.arguments.size() == 2 && message.text.translatable(), "message");
    const Error error = Error::input(key::slope, message);
    expect(error.field() == "slope" && error.cause() == Error::Cause::Input && error.message() == message, "error");
    Values values;
    values.set(key::depth, inches(1.0));
    expect(Formula::parse("2*depth", values).operation == Formula::Operation::Multiply, "formula");
    const std::vector<FittingCount> fittings{{findFitting("exit"), 2}};
    expect(coefficientSum(fittings) == 2.0 && !allFittings().empty(), "fittings");
}

void useFormulas() {
    const Section circle(Shape::Circle, metres(1.0));
    expect(near(circle.wetted(Fill(0.5)).area.value(), 0.392699, 1e-5) && circle.arcAt(Fill(0.5)).radius == 0.5, "A");
    expect(near(colebrook(1e8, RelativeRoughness(0.01)), 0.0379, 2e-3), "Colebrook");
    expect(near(manningVelocity(metres(1.0), Slope(0.01), 0.01).value(), 10.0, 1e-12), "Manning");
    expect(near(hazenWilliamsGradient(metres(1.0), metresPerSecond(1.0), 1.0).value(), 6.824, 1e-12), "Hazen");
    expect(near(PowerLaw{2.0, 2.0, 5.0}.gradient(metres(1.0), cubicMetresPerSecond(3.0)).value(), 18.0, 1e-12), "law");
    expect(near(waterAt(celsius(20.0), standardGravity).viscosity.value(), 1.0034e-6, 2e-3), "water");
    expect(near(rootBetween([](double x) { return x * x - 4.0; }, 0.0, 5.0).value(), 2.0, 1e-12), "root");
    expect(startingFill(Shape::Circle, 0.7).fill > 0.4, "starting fill");
    expect(near(surgeHead(metresPerSecond(1.0), metresPerSecond(981.0), metres(1000.0), seconds(0.0), roundedGravity)
                    .value(),
                100.0, 1e-12),
           "surge");
    expect(energyWeight(steelCosts, {0.02, 0.7, 0.7, 7.0, 53.0}) > 0.0, "economy");

    const std::vector<PumpPoint> points{
        {Flow(), metres(40)}, {litresPerSecond(50), metres(35)}, {litresPerSecond(100), metres(20)}};
    const PumpCurve pump = PumpCurve::through(points).value();
    expect(near(pump.coefficients()[2], -2000.0, 1e-9) && pump.mostFlow() == points[2].flow, "pump");
    expect(near(pump.duty([](Flow) { return metres(35); }).value().value(), 0.05, 1e-9), "duty");
}

void useSewers() {
    const Standard& standard = standardNamed("a110");
    validate(standard, sewerInputs());
    const Result result = standard.calculate(sewerInputs(), ownCatalogue());
    expect(near(result.values.at(key::depth).value(), 0.2195, 4e-3) && result.answer == &key::depth, "depth");
    expect(result.findCheck("capacity")->passed && result.failedChecks() == 0 && !result.warns("surcharged"), "checks");
    expect(result.sewerLaw && !result.mainLaw && !standard.explain(result).steps().empty(), "law and working");

    const Channel channel = channelOf(result);
    expect(near(channel.fullFlow(Slope(0.004)).value(), 0.294, 2e-3) && !reachOf(result), "channel");
    const Reach reach{metres(100), Slope(0.004), litresPerSecond(118), metres(0.45), {}};
    expect(waterSurface(channel, reach, standardGravity).stations.back().depth == metres(0.45), "water surface");
    const SewerState state =
        SewerState::carrying(channel, result.water, result.pipe.nominal(), reach.slope, reach.flow, std::nullopt);
    std::vector<Rule> rules = sewerStandardOf(result).rules(result.inputs, result.pipe, *result.sewerLaw, state.flow);
    applyOverrides(rules, Inputs().set(key::maxUtilisation(0.3)));
    expect(decidesSize(rules[0]) && !limitsSlopeFromAbove(rules[0]) && !titleOf(rules[0]).empty(), "rule");
    expect(!checkOf(rules[0], state).value().passed && boundingSlope(rules[0], state) > reach.slope, "bound");
    expect(!ruleSet("sp32", result.pipe, false, "foul").value().empty() && ruleSetChoices().size() >= 6, "rule sets");
    const std::vector<UpTo> table{{300, 1.0}, {600, 2.0}};
    expect(limitFor(table, result.pipe.nominal()) == 2.0 && !limitFields().empty(), "limits");
    expect(nextSewerThatFits(result, reach.slope, litresPerSecond(300)).value().size->number == 600, "next size");

    Result stepwise = started(standard, withoutPipe(sewerInputs()), standardGravity);
    const SewerState solved = solveSewer(stepwise);
    Result checked = stepwise;
    reportChecks(checked, solved);
    reportSewer(stepwise, solved);
    expect(stepwise.answer == &key::size && stepwise.values.at(key::size) == 400, "sizing by steps");
    expect(stepwise.values.get(key::requiredDiameter) && checked.checks.size() == 2, "checks by steps");
}

void useMains() {
    const Standard& standard = standardNamed("colebrook");
    const Result result = standard.calculate(mainInputs(), Catalogue());
    const Flow flow = result.values.at(key::flow);
    expect(near(pipelineOf(result).headLoss(result.pipe.bore, flow).value(), 13.15, 1e-3), "head loss");
    expect(&mainStandardOf(result) == result.standard && minorLossOf(result.inputs) == 0.0, "standard");
    expect(near(standingHeadOf(result).value(), 33.15, 1e-3) && shutOffHeadOf(result) == Length(), "heads");
    expect(near(energyLevelAt(result, metres(2000)).value(), 20.0, 1e-9), "energy line");
    expect(!allowedLossCheck(result, result.values) && !asksEconomy(result.inputs), "nothing asked");
    expect(!ownCostsOf(result.inputs) && !economicLimit(result.inputs, result.pipe), "no economy");
    expect(&costModelOf(result.pipe) == &steelCosts, "cost model");
    const auto checks = sizeChecks(mainInputs().set(key::maxVelocity(metresPerSecond(1.0))), result.pipe, flow);
    expect(checks.size() == 1 && checks[0].id == "max_velocity" && !checks[0].passed, "size checks");

    Result stepwise = started(standard, mainInputs(), roundedGravity);
    reportMain(stepwise, solveMain(stepwise));
    expect(stepwise.values.at(key::totalHead) == result.values.at(key::totalHead), "main by steps");
    Working working(stepwise.values);
    explainPipe(working, stepwise);
    explainEconomy(working, stepwise);
    expect(working.steps().empty(), "working by steps");
}

void useSharedParts() {
    Result result = started(standardNamed("a110"), sewerInputs(), standardGravity);
    reportPipeAndWater(result);
    reportFriction(result, metres(0.5), metresPerSecond(1.0), Slope(0.002), std::nullopt);
    warnIfImplausible(result, metresPerSecond(20.0));
    expect(result.values.get(key::reynolds) && result.warns("implausible"), "reports");
    expect(shapeChoices()[static_cast<std::size_t>(Shape::Egg)].id == "egg" && bySeries.id == "by-series", "choices");
    expect(pipeSlot().required && waterSlot(result.water.viscosity).group == group::water, "slots");
    expect(isGiven(pipeSlot(), result.inputs) && roughnessUnknown(key::roughness).solved == &key::roughness, "given");
    expect(noRoughnessFits(key::roughness, true).cause() == Error::Cause::NoSolution, "no roughness");
    requireRoughnessFits(key::roughness, millimetres(1.0), metres(boreRange.most));
    const Check check = Check::of("own", Text("Own"), key::fill(Fill(0.704)), Check::Sense::AtMost, 0.7, Text("own"));
    expect(check.passed && check.rounded(0.704) == 0.7 && check.advice.empty(), "check");
}

void useOwnStandards() {
    const Chezy chezy;
    const Inputs half = Inputs().set(key::diameter(metres(1))).set(key::slope(Slope(0.01))).set(key::fill(Fill(0.5)));
    const Result sewer = chezy.calculate(half, Catalogue());
    expect(near(sewer.values.at(key::velocity).value(), 2.5, 1e-12) && sewer.warns("outside_range"), "own sewer");
    expect(!sewer.findCheck("min_slope")->passed && !chezy.explain(sewer).steps().empty(), "own rules");

    const FixedFactor fixed;
    const Result main =
        fixed.calculate(Inputs().set(key::diameter(metres(1))).set(key::velocity(metresPerSecond(1))), Catalogue());
    expect(near(main.values.at(key::gradient).value(), 0.02 / 19.62, 1e-12) && main.warns("own_warning"), "own main");
    expect(!fixed.explain(main).steps().empty(), "own working");

    const Doubling doubling;
    const Result doubled = doubling.calculate(Inputs().set(key::flow(cubicMetresPerSecond(1))), Catalogue());
    expect(doubled.values.at(key::fullFlow) == cubicMetresPerSecond(2), "own standard");
}

void useViews() {
    const Catalogue catalogue = ownCatalogue();
    const Result result = attempt(*findStandard("a110"), sewerInputs(), catalogue).value();
    expect(allStandards().size() >= 9 && viewsOf(Family::Gravity).size() >= 11, "lists");
    const Figure figure = findView(Family::Gravity, "partial-fill")->figure(result, catalogue);
    Chart chart = figure.chart.value();
    fitAxis(chart, &Chart::x, true);
    expect(chart.x.most > 1.0 && !chart.markers.empty() && rectangle({0, 0}, {1, 1}).size() == 4, "chart");
    const Table sizes = sizesFigure({result, catalogue, {}}).tables.at(0);
    expect(sizes.rows.size() == neighbouringSizes(result, 4).size() && sizes.rows.at(0).failed, "sizes");
    expect(settledInputs(result).get(key::size) == 500 && changeToFill(result, Fill(0.5)).has(key::flow), "variation");
    expect(roundedToDigits(1234.0, 2) == 1200.0 && cellOf(result.values, key::size) == Cell(500.0), "cells");
}

} // namespace

int main() {
    try {
        for (const auto use :
             {useUnitsAndWords, useFormulas, useSewers, useMains, useSharedParts, useOwnStandards, useViews})
            use();
    } catch (const std::exception& error) {
        std::cout << "broken: " << error.what() << '\n';
        return 1;
    }
    std::cout << "kept\n";
}
