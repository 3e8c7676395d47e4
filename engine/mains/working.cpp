#include "engine/flow/surge.h"
#include "engine/mains/economy.h"
#include "engine/mains/heads.h"
#include "engine/mains/surge.h"
#include "engine/shared/pipe.h"

namespace gradeline {
namespace {

constexpr Key<Length> pumpHead{"pump_head", Text::tr("Head of the pump"), Text("H_p"), "m", "ft"};
constexpr Key<Velocity> baseVelocity{"base_velocity", Text::tr("Velocity in the book’s water"), Text("v_b"), "m/s",
                                     "ft/s"};
constexpr Key<Viscosity> baseViscosity{"base_viscosity", {}, Text("ν_b"), "mm2/s"};
constexpr Key<Length> shutOffHead{"shut_off_head", Text::tr("Shut-off head in the main"), Text("H_0"), "m", "ft"};
constexpr Key<Length> summitHeight{"summit_height", Text::tr("Height of the summit"), Text("z_s"), "m", "ft"};
constexpr Key<Length> summitDistance{"summit_distance", {}, Text("x_s"), "m", "ft"};
constexpr Key<Length> lowestHeight{"lowest_height", Text::tr("Height of the lowest point"), Text("z_min"), "m", "ft"};
constexpr Key<Length> lineLevel{"line_level", Text::tr("Hydraulic grade line"), Text("z_w"), "m", "ft"};
constexpr Key<Pressure> bulkModulus{"bulk_modulus", {}, Text("K_w"), "GPa"};

void explainPump(Working& working, const Main& main) {
    const auto pump = main.pump();
    if (!pump)
        return;

    const Flow flow = main.flow;
    working.show(key::flowPerPump, "flow/pumps");
    if (main.inputs->has(key::pumps) || main.inputs->has(key::pumpSpeed)) {
        working.state(pumpHead(pump->head(flow)),
                      Text::tr("From the given curve, with its flows times the number of pumps and their speed, and "
                               "its heads times the square of the speed."));
        return;
    }
    if (!pump->polynomial() || !pump->covers(flow)) {
        working.state(pumpHead(pump->head(flow)), Text::tr("From the curve through the given points."));
        return;
    }

    const auto [constant, linear, square] = pump->polynomial().value();
    const auto zeroIfTiny = [](double coefficient) { return std::abs(coefficient) < 1e-9 ? 0.0 : coefficient; };
    working.show(
        pumpHead(pump->head(flow)),
        withConstants("{} + {}*flow + {}*flow^2", {zeroIfTiny(constant), zeroIfTiny(linear), zeroIfTiny(square)}));
}

void explainTotalHead(Working& working, const Main& main) {
    if (main.inputs->has(key::deliveryLevel)) {
        working.know(key::sourceLevel(main.source()));
        working.show(key::staticHead, "delivery_level - source_level");
    }

    const RoutePoint control = main.controlAt(main.gradient());
    const bool summitGoverns = main.hasAirValves() && totalHeadOf(main) > main.lift() + main.headLoss();
    if (summitGoverns) {
        working.state(summitHeight(control.level),
                      {Text::tr("Above the source, at %1. It needs more head than the outlet."),
                       {key::distance(control.distance)}});
        working.know(summitDistance(control.distance));

        std::string formula = "summit_height + gradient*summit_distance";
        if (minorLossOf(*main.inputs) > 0.0)
            formula += " + local_loss";
        working.show(key::totalHead, formula);
    } else if (main.inputs->has(key::staticHead)) {
        working.show(key::totalHead, "static_head + head_loss");
    }
}

void explainMinorLossSum(Working& working, const Inputs& inputs) {
    std::string sum;
    for (const FittingCount& entry : inputs.fittings(key::fittings))
        sum += withConstants(sum.empty() ? "{}*{}" : " + {}*{}",
                             {static_cast<double>(entry.count), entry.fitting->coefficient});
    if (sum.empty())
        return;

    if (const auto typed = inputs.get(key::minorLoss))
        sum += withConstants(" + {}", {*typed});
    working.show(key::minorLossSum, sum);
}

void explainHeads(Working& working, const Result& result, const Main& main) {
    const Inputs& inputs = result.inputs;
    explainMinorLossSum(working, inputs);
    working.show(key::localLoss, "minor_loss_sum*(velocity^2/(2*gravity))");
    working.show(key::headLoss, result.values.get(key::localLoss) ? "gradient*length + local_loss" : "gradient*length");
    working.show(key::pressureLoss, "density*gravity*head_loss");

    explainTotalHead(working, main);
    explainPump(working, main);

    working.show(key::hydraulicPower, "density*gravity*flow*total_head");
    working.show(key::shaftPower, "hydraulic_power/pump_efficiency");
    working.show(key::powerPerPump, "shaft_power/pumps");
    if (inputs.has(key::pump) || main.lift().value() > 0.0)
        working.show(key::hydraulicEnergy, "density*gravity*total_head");
    working.show(key::shaftEnergy, "density*gravity*total_head/pump_efficiency");
}

void explainProfile(Working& working, const Main& main) {
    const HeadAt lowest = gradeLineOf(main).minimum();
    const Length pipeLevel = main.source() + levelAt(*main.profile, lowest.distance);

    working.state(lineLevel(pipeLevel + lowest.head),
                  {Text::tr("Its level at %1, where the pressure is lowest."), {key::distance(lowest.distance)}});
    working.know(key::pipeLevel(pipeLevel));
    working.show(key::leastPressureHead, "line_level - pipe_level");
}

void explainHighPoint(Working& working, const Main& main) {
    if (main.hasAirValves() && !gradeLineOf(main).partFull.empty()) {
        working.state(key::highPointHead(Length()), Text::tr("Its air valve is open."));
        return;
    }

    std::string formula;
    const bool isThrottled = -totalHeadOf(main) > velocityHead(main.velocity(), main.water.gravity);
    if (isThrottled) {
        formula = "0";
        if (minorLossOf(*main.inputs) > 0.0)
            formula += " - local_loss";
        formula += " - gradient*high_point_distance - velocity^2/(2*gravity) - high_point_level";
    } else {
        if (main.inputs->has(key::staticHead))
            formula = "static_head + ";
        formula += "gradient*(length - high_point_distance) - high_point_level";
    }
    working.show(key::highPointHead, formula);
}

void explainSurge(Working& working, const Values& values) {
    const auto wave = values.get(key::waveSpeed);
    if (!wave)
        return;

    working.know(bulkModulus(bulkModulusOfWater));
    working.show(key::waveSpeed,
                 "sqrt(bulk_modulus/density)/sqrt(1 + bulk_modulus*diameter/(elastic_modulus*surge_wall))");

    const bool sudden = closesSuddenly(values.get(key::closureTime).value_or(Duration()),
                                       values.get(key::length).value_or(Length()), *wave);
    if (sudden)
        working.show(key::surgeHead, "wave_speed*velocity/gravity");
    else
        working.show(key::surgeHead, "2*length*velocity/(gravity*closure_time)");
}

void explainSimulation(Working& working, const Surge& surge) {
    const auto stateExtreme = [&](const Key<Length>& key, const Simulation& event, const HeadAt& extreme) {
        working.state(key(extreme.head),
                      {Text::tr("At %1, by the method of characteristics with %2 cells over %3."),
                       {key::distance(extreme.distance), key::number(static_cast<double>(event.cells)),
                        key::closureTime(event.duration)}});
    };

    stateExtreme(key::surgeLeastHead, surge.lowestEvent(), surge.lowestEvent().least);
    stateExtreme(key::surgeGreatestHead, surge.highestEvent(), surge.highestEvent().greatest);
    working.show(key::peakPressure, "max(steady_pressure, density*gravity*surge_greatest_head)");
}

/// Returns the formula of the maximum pressure, from the formula of the head at the lowest point.
std::string maximumPressureFormula(const Main& main, const std::string& head) {
    if (main.inputs->has(key::pump))
        return "density*gravity*max(" + head + ", shut_off_head)";
    if (standingHeadOf(main).value() < 0.0)
        return "density*gravity*max(" + head + ", 0)";
    return "density*gravity*(" + head + ")";
}

void explainPressures(Working& working, const Main& main) {
    if (!main.inputs->has(key::length))
        return;

    std::string standingHead = totalHeadOf(main).value() >= 0.0 ? "total_head" : "";
    const Length lowest = lowestLevelOf(main);
    if (main.profile) {
        working.state(lowestHeight(lowest), Text::tr("Above the source."));
        standingHead += " - lowest_height";
    } else if (lowest.value() < 0.0) {
        standingHead += lowest == main.lift() ? " - static_head" : " - high_point_level";
    }

    if (main.inputs->has(key::pump))
        working.state(shutOffHead(shutOffHeadOf(main)),
                      Text::tr("The pump’s maximum head, acting at the lowest point."));
    working.show(key::steadyPressure, maximumPressureFormula(main, standingHead));

    if (main.hasSurgeEvents())
        explainSimulation(working, *main.surge);
    else if (working.known().get(key::surgeHead))
        working.show(key::peakPressure, maximumPressureFormula(main, standingHead + " + surge_head"));
}

} // namespace

Similarity explainSimilarity(Working& working, const Result& result, Viscosity base) {
    if (result.water.viscosity == base)
        return {"velocity", ""};

    working.know(baseViscosity(base));
    working.show(baseVelocity(result.values.at(key::velocity) * ratioOf(base, result.water.viscosity)),
                 "velocity*base_viscosity/viscosity");
    return {"base_velocity", "*(viscosity/base_viscosity)^2"};
}

Working MainStandard::explain(const Result& result) const {
    Working working(result.values);
    explainPipe(working, result);

    if (result.answer == &key::closureTime || result.answer == &key::vesselAir)
        working.state({result.answer, result.values.si(*result.answer).value()},
                      Text::tr("The minimum value with which the simulation passes."));
    else if (result.measured())
        explainIteration(working, *result.answer);
    else if (result.answer == &key::flow || result.inputs.has(key::pump))
        explainIteration(working, key::flow);

    working.show(key::area, "pi*diameter^2/4");
    if (result.inputs.has(key::velocity))
        working.show(key::flow, "velocity*area");
    else
        working.show(key::velocity, "flow/area");
    working.show(key::reynolds, "velocity*diameter/viscosity");
    if (result.values.at(key::flow).value() > 0.0)
        result.mainLaw->explain(working, result);

    const Main main = Main::of(result);
    explainHeads(working, result, main);
    explainEconomy(working, result);
    if (main.profile)
        explainProfile(working, main);
    else if (main.hasRoute())
        explainHighPoint(working, main);
    explainSurge(working, result.values);
    explainPressures(working, main);
    return working;
}

} // namespace gradeline
