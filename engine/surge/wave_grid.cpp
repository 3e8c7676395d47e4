#include "engine/surge/wave_grid.h"

#include <cmath>

namespace gradeline {
namespace {

/// The compiler vectorises this loop anew in each function that it is inlined into.
[[gnu::always_inline]] inline void stepNodes(std::size_t nodes, double friction, const double* __restrict down,
                                             const double* __restrict up, double* __restrict nextDown,
                                             double* __restrict nextUp, double* __restrict highest,
                                             double* __restrict lowest) {
    for (std::size_t node = 0; node < nodes; ++node) {
        const double level = 0.5 * (down[node] + up[node]);
        const double joukowskyHead = 0.5 * (down[node] - up[node]);
        const double loss = friction * joukowskyHead * std::abs(joukowskyHead);
        nextDown[node] = down[node] - loss;
        nextUp[node] = up[node] + loss;
        highest[node] = highest[node] > level ? highest[node] : level;
        lowest[node] = lowest[node] < level ? lowest[node] : level;
    }
}

template <class... Arguments>
void stepBaseline(Arguments... arguments) {
    stepNodes(arguments...);
}

#if defined(__GNUC__) && defined(__x86_64__)
template <class... Arguments>
[[gnu::target("avx2")]] void stepAvx2(Arguments... arguments) {
    stepNodes(arguments...);
}

template <class... Arguments>
[[gnu::target("avx512f")]] void stepAvx512(Arguments... arguments) {
    stepNodes(arguments...);
}

std::vector<Instructions> detectInstructions() {
    std::vector<Instructions> found{Instructions::Baseline};
    if (__builtin_cpu_supports("avx2"))
        found.push_back(Instructions::Avx2);
    if (__builtin_cpu_supports("avx512f"))
        found.push_back(Instructions::Avx512);
    return found;
}

WaveGrid::Kernel kernelFor(Instructions instructions) {
    if (instructions == Instructions::Avx512)
        return stepAvx512;
    if (instructions == Instructions::Avx2)
        return stepAvx2;
    return stepBaseline;
}
#else
std::vector<Instructions> detectInstructions() {
    return {Instructions::Baseline};
}

WaveGrid::Kernel kernelFor(Instructions /*instructions*/) {
    return stepBaseline;
}
#endif

} // namespace

const std::vector<Instructions>& availableInstructions() {
    static const std::vector<Instructions> available = detectInstructions();
    return available;
}

WaveGrid::WaveGrid(std::size_t cells, double inletLevel, double joukowskyHead, double loss, Instructions instructions)
    : m_nodes(cells + 1), m_stride((m_nodes / valuesPerCacheLine + 2) * valuesPerCacheLine),
      m_rows(valuesPerCacheLine + (lowestRow + 1) * m_stride), m_kernel(kernelFor(instructions)) {
    const double cellLoss = loss / static_cast<double>(cells);
    if (joukowskyHead > 0.0)
        m_friction = cellLoss / (joukowskyHead * joukowskyHead);

    for (std::size_t node = 0; node < m_nodes; ++node) {
        const double steadyLevel = inletLevel - cellLoss * static_cast<double>(node);
        row(0)[node] = steadyLevel + (joukowskyHead - cellLoss);
        row(1)[node] = steadyLevel - (joukowskyHead - cellLoss);
    }
    resetExtremes();
}

void WaveGrid::advance(double inletJoukowskyHead, double outletJoukowskyHead) {
    double* const down = row(m_currentRow) - 1;
    double* const up = row(m_currentRow + 1) + 1;
    down[0] = arrivingAtInlet() + 2.0 * inletJoukowskyHead;
    up[m_nodes - 1] = arrivingAtOutlet() - 2.0 * outletJoukowskyHead;

    m_currentRow = 2 - m_currentRow;
    m_kernel(m_nodes, m_friction, down, up, row(m_currentRow), row(m_currentRow + 1), row(highestRow), row(lowestRow));
}

double WaveGrid::sumOfJoukowskyHeads() const {
    double sum = 0.0;
    for (std::size_t node = 0; node < m_nodes; ++node)
        sum += 0.5 * (row(m_currentRow)[node] - row(m_currentRow + 1)[node]);
    return sum;
}

void WaveGrid::resetExtremes() {
    for (std::size_t node = 0; node < m_nodes; ++node) {
        const double current = level(node);
        row(lowestRow)[node] = current;
        row(highestRow)[node] = current;
    }
}

} // namespace gradeline
