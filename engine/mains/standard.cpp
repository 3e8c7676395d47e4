#include "engine/mains/standard.h"

#include "engine/mains/description.h"
#include "engine/mains/report.h"
#include "engine/mains/solver.h"
#include "engine/shared/pipe.h"
#include "engine/shared/roughness.h"
#include "engine/shared/water.h"

namespace gradeline {

MainStandard::MainStandard(Description description, const MainFields& own)
    : Standard(describeMain(std::move(description), own)) {}

double MainStandard::presetRoughness(const Inputs& inputs, const Pipe& pipe) const {
    const double roughness =
        description().findField(key::roughness)->nearestPreset(valueOf(inputs, key::roughness).value());
    requireRoughnessFits(key::roughness, metres(roughness), pipe.bore);
    return roughness;
}

void MainStandard::solve(Result& result, const Catalogue& catalogue) const {
    Allowance unlimited;
    solveWithin(result, catalogue, unlimited);
}

void MainStandard::solveWithin(Result& result, const Catalogue& catalogue, Allowance& allowance) const {
    const Inputs& inputs = result.inputs;
    Main given =
        Main::given(*this, inputs, waterOf(*this, inputs, roundedGravity), pipeOf(description(), inputs, catalogue));
    given.allowance = &allowance;

    const SolvedMain solved = solveMain(given);
    solved.writeTo(result);
    reportMain(result, solved.main, catalogue);
}

const MainStandard& mainStandardOf(const Result& result) {
    return dynamic_cast<const MainStandard&>(*result.standard);
}

double minorLossOf(const Inputs& inputs) {
    return inputs.get(key::minorLoss).value_or(0.0) + coefficientSum(inputs.fittings(key::fittings));
}

Pipeline pipelineOf(const Result& result) {
    return Main::of(result).pipeline();
}

} // namespace gradeline
