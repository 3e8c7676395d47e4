#include "engine/flow/pump.h"
#include "engine/flow/surge.h"
#include "engine/mains/economy.h"
#include "engine/mains/report.h"
#include "engine/shared/pipe.h"

namespace gradeline {
namespace {

constexpr Key<Length> pumpHead{"pump_head", Text::tr("Head of the pump"), Text("H_p"), "m", "ft"};
constexpr Key<Velocity> baseVelocity{"base_velocity", Text::tr("Velocity in the book’s water"), Text("v_b"), "m/s",
                                     "ft/s"};
constexpr Key<Viscosity> baseViscosity{"base_viscosity", {}, Text("ν_b"), "mm2/s"};
constexpr Key<Length> shutOffHead{"shut_off_head", Text::tr("Head in the shut main"), Text("H_0"), "m", "ft"};
constexpr Key<Pressure> bulkModulus{"bulk_modulus", {}, Text("K_w"), "GPa"};

void explainHeads(Working& working, const Result& result) {
    const Inputs& inputs = result.inputs;
    std::string sum;
    for (const FittingCount& entry : inputs.fittings(key::fittings))
        sum += withConstants(sum.empty() ? "{}*{}" : " + {}*{}",
                             {static_cast<double>(entry.count), entry.fitting->coefficient});
    if (!sum.empty())
        working.show(
            key::minorLossSum,
            sum + (inputs.has(key::minorLoss) ? withConstants(" + {}", {inputs.get(key::minorLoss).value()}) : ""));
    working.show(key::localLoss, "minor_loss_sum*(velocity^2/(2*gravity))");
    working.show(key::headLoss, result.values.get(key::localLoss) ? "gradient*length + local_loss" : "gradient*length");
    working.show(key::pressureLoss, "density*gravity*head_loss");
    if (inputs.has(key::staticHead))
        working.show(key::totalHead, "static_head + head_loss");
    if (const auto pump = PumpCurve::through(inputs.pumpPoints(key::pump))) {
        const auto& [constant, linear, square] = pump->coefficients();
        const auto tidy = [](double coefficient) { return std::abs(coefficient) < 1e-9 ? 0.0 : coefficient; };
        working.show(pumpHead(pump->head(result.values.at(key::flow))),
                     withConstants("{} + {}*flow + {}*flow^2", {tidy(constant), tidy(linear), tidy(square)}));
    }
    working.show(key::hydraulicPower, "density*gravity*flow*total_head");
    working.show(key::shaftPower, "hydraulic_power/pump_efficiency");
}

void explainAlong(Working& working, const Result& result) {
    const Values& values = result.values;
    const Length total = values.get(key::totalHead).value_or(Length());
    working.show(key::highPointHead, std::string(total.value() >= 0.0 ? "total_head" : "0") +
                                         (values.get(key::localLoss) ? " - local_loss" : "") +
                                         " - gradient*high_point_distance - velocity^2/(2*gravity) - high_point_level");
    const auto wave = values.get(key::waveSpeed);
    if (wave) {
        working.know(bulkModulus(bulkModulusOfWater));
        working.show(key::waveSpeed,
                     "sqrt(bulk_modulus/density)/sqrt(1 + bulk_modulus*diameter/(elastic_modulus*surge_wall))");
        const bool sudden = closesSuddenly(values.get(key::closureTime).value_or(Duration()),
                                           values.get(key::length).value_or(Length()), *wave);
        working.show(key::surgeHead,
                     sudden ? "wave_speed*velocity/gravity" : "2*length*velocity/(gravity*closure_time)");
    }
    const std::string standing =
        total >= -values.get(key::staticHead).value_or(Length()) ? "total_head" : "-static_head";
    std::string head = standing + (wave ? " + surge_head" : "");
    if (result.inputs.has(key::pump) && values.get(key::peakPressure)) {
        working.state(shutOffHead(shutOffHeadOf(result)),
                      Text::tr("The pump’s head at no flow, plus any fall of the main."));
        head = "max(" + head + ", shut_off_head)";
    }
    working.show(key::peakPressure, "density*gravity*(" + head + ")");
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
    if (result.answer == &key::flow || result.measured())
        explainIteration(working, *result.answer);
    working.show(key::area, "pi*diameter^2/4");
    if (result.inputs.has(key::velocity))
        working.show(key::flow, "velocity*area");
    else
        working.show(key::velocity, "flow/area");
    working.show(key::reynolds, "velocity*diameter/viscosity");
    if (result.values.at(key::flow).value() > 0.0)
        result.mainLaw->explain(working, result);
    explainHeads(working, result);
    explainEconomy(working, result);
    explainAlong(working, result);
    return working;
}

} // namespace gradeline
