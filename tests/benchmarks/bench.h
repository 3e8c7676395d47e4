#pragma once

#include "engine/calculations/calculation.h"

#include <QElapsedTimer>
#include <QJsonObject>

// These measurements have to be made inside the process. bench.py sets them beside their peers and targets.
namespace gradeline::bench {

inline constexpr std::string_view risingMain =
    "colebrook --series steel-welded --size 200 --flow 35l/s --static-head 40m "
    "--profile 0m:-2m;500m:12m;900m:5m;1600m:18m;2km:30m --pressure-rating 10bar";

QJsonObject measureSolvers();
QJsonObject measureWindow();
QJsonObject measureLines();
QJsonObject measureSurge();
/// Returns a foul sewer on rolling ground, with a side branch of one reach at every tenth manhole.
Calculation longLine(int reaches);
/// Shows the window, or an empty one with a plot, and ends the process once it is painted.
int startAndQuit(bool empty);

template <class Work>
double secondsOf(const Work& work) {
    QElapsedTimer timer;
    timer.start();
    work();
    return static_cast<double>(timer.nsecsElapsed()) * 1e-9;
}

template <class Work>
double bestSeconds(int rounds, const Work& work) {
    double best = 1e9;
    for (int round = 0; round < rounds; ++round)
        best = std::min(best, secondsOf(work));
    return best;
}

} // namespace gradeline::bench
