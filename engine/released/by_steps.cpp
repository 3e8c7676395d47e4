#include "engine/mains/heads.h"
#include "engine/mains/report.h"
#include "engine/mains/solver.h"
#include "engine/released/main_report.h"
#include "engine/released/main_solver.h"
#include "engine/released/sewer_checks.h"
#include "engine/released/sewer_report.h"
#include "engine/released/sewer_solver.h"
#include "engine/sewers/checks.h"
#include "engine/sewers/report.h"
#include "engine/sewers/solver.h"

// Release 1.0 let a program solve and report in a result, step by step.
namespace gradeline {

SewerState solveSewer(Result& result) {
    const SolvedSewer solved = solveSewer(Sewer::of(result));
    solved.writeTo(result);
    return solved.state;
}

std::optional<Pipe> nextSewerThatFits(const Result& result, Slope slope, Flow flow) {
    return nextSewerThatFits(Sewer::of(result), slope, flow);
}

void reportSewer(Result& result, const SewerState& state) {
    reportSewer(result, Sewer::of(result), state);
}

void reportChecks(Result& result, const SewerState& state) {
    reportChecks(result, Sewer::of(result), state);
}

Flow solveMain(Result& result) {
    const SolvedMain solved = solveMain(Main::of(result));
    solved.writeTo(result);
    return solved.main.flow;
}

void reportMain(Result& result, Flow flow) {
    Main main = Main::of(result);
    main.flow = flow;
    reportMain(result, main, Catalogue());
}

Length standingHeadOf(const Result& result) {
    return standingHeadOf(Main::of(result));
}

Length shutOffHeadOf(const Result& result) {
    return shutOffHeadOf(Main::of(result));
}

Length energyLevelAt(const Result& result, Length distance) {
    const Values& values = result.values;

    // A surplus of fall is throttled at the outlet, so the line then starts at the inlet's water level.
    const Length inletLevel = std::max(values.at(key::totalHead), Length());
    const Length localLoss = values.get(key::localLoss).value_or(Length());
    return inletLevel - localLoss - values.at(key::gradient).value() * distance;
}

} // namespace gradeline
