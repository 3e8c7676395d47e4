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
    reportMain(result, main);
}

} // namespace gradeline
