#pragma once

#include "engine/surge/pipe_ends.h"
#include "engine/surge/wave_grid.h"

namespace gradeline {

/// Holds the state of a transient on one grid after some steps. A copy continues from the same state.
class WaveRun {
public:
    WaveRun(const Transient& transient, std::size_t cells, Instructions instructions = availableInstructions().back());

    void advance(std::size_t steps);

    [[nodiscard]] std::size_t steps() const { return m_steps; }
    [[nodiscard]] Duration time() const { return m_step * static_cast<double>(m_steps); }
    [[nodiscard]] const WaveGrid& grid() const { return m_grid; }
    [[nodiscard]] WaveGrid& grid() { return m_grid; }
    [[nodiscard]] Volume maximumAir() const { return m_inlet.maximumAir(); }

private:
    Duration m_step;
    std::size_t m_steps = 0;
    WaveGrid m_grid;
    PipeInlet m_inlet;
    PipeOutlet m_outlet;
};

/// Returns the cost of these steps in the unit of an Allowance. The two ends take as long as about 150 cells.
constexpr double simulationWork(std::size_t cells, double steps) {
    return (static_cast<double>(cells) + 150.0) * steps;
}

} // namespace gradeline
