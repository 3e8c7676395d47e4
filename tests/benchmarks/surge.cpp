#include "engine/calculations/edits.h"
#include "engine/surge/wave_run.h"
#include "tests/benchmarks/bench.h"

#include <QJsonArray>

#include <cmath>

namespace gradeline::bench {
namespace {

// The flow of 2 km at 1 m/s is cut evenly in 10 s. bench.py has the same case.
constexpr std::size_t cells = 200;
constexpr std::size_t steps = 20000;
constexpr double joukowskyHead = 1000.0 / 9.81;

/// Runs the kernel's scheme and its envelope, one node after the other. This file is compiled without vectorising.
double scalarSwing() {
    constexpr double cellLoss = 10.0 / cells;
    constexpr double friction = cellLoss / (joukowskyHead * joukowskyHead);
    std::vector<double> down(cells + 3);
    std::vector<double> up(cells + 3);
    std::vector<double> highest(cells + 3);

    for (std::size_t node = 1; node <= cells + 1; ++node) {
        highest[node] = 210.0 - cellLoss * static_cast<double>(node - 1);
        down[node] = highest[node] + joukowskyHead - cellLoss;
        up[node] = highest[node] - joukowskyHead + cellLoss;
    }

    std::vector<double> lowest = highest;
    std::vector<double> nextDown = down;
    std::vector<double> nextUp = up;

    for (std::size_t step = 1; step <= steps; ++step) {
        down[0] = 2.0 * 210.0 - up[2];
        up[cells + 2] = down[cells] - 2.0 * joukowskyHead * std::max(0.0, 1.0 - 0.001 * static_cast<double>(step));
        for (std::size_t node = 1; node <= cells + 1; ++node) {
            const double fromAbove = down[node - 1];
            const double fromBelow = up[node + 1];
            const double level = 0.5 * (fromAbove + fromBelow);
            const double speed = 0.5 * (fromAbove - fromBelow);
            const double loss = friction * speed * std::abs(speed);
            nextDown[node] = fromAbove - loss;
            nextUp[node] = fromBelow + loss;
            highest[node] = highest[node] > level ? highest[node] : level;
            lowest[node] = lowest[node] < level ? lowest[node] : level;
        }

        down.swap(nextDown);
        up.swap(nextUp);
    }

    return highest[cells + 1] - lowest[cells + 1];
}

double kernelSwing(Instructions instructions) {
    const Transient transient{{{}, {metres(2000.0), {}}},
                              Area::from_value(0.1),
                              metresPerSecond(1000.0),
                              metresPerSecond(1.0),
                              roundedGravity,
                              metres(210.0),
                              metres(10.0),
                              metres(200.0),
                              metres(-10.0),
                              Closure{seconds(10.0), Valve::LinearFlow}};
    WaveRun run(transient, cells, instructions);
    run.advance(steps);

    return run.grid().highest()[cells] - run.grid().lowest()[cells];
}

QJsonObject timed(const std::function<double()>& swing) {
    double found = 0.0;
    const double each = bestSeconds(40, [&] { found = swing(); }) / steps;
    return {{"seconds", each}, {"swing", found}};
}

} // namespace

QJsonObject measureSurge() {
    QJsonArray paths;
    for (const Instructions instructions : availableInstructions())
        paths += timed([instructions] { return kernelSwing(instructions); });

    const Calculation search = calculationFrom(std::string(risingMain) + " --solve vessel_air");
    return {{"paths", paths},
            {"scalar", timed(scalarSwing)},
            {"vessel", bestSeconds(10, [&] { evaluate(search, builtInCatalogue()); })}};
}

} // namespace gradeline::bench
