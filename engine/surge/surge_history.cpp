#include "engine/surge/surge_history.h"

#include "engine/surge/wave_run.h"

#include <algorithm>

namespace gradeline {

SurgeHistory::SurgeHistory(const Simulation& simulation, Allowance& allowance)
    : m_length(simulation.transient.length()), m_segments(simulation.cells % 128 == 0 ? 128 : simulation.cells) {
    constexpr std::size_t maximumFrames = 500;
    const std::size_t stepsPerFrame = simulation.steps / maximumFrames + 1;
    allowance.spend(simulationWork(simulation.cells, static_cast<double>(simulation.steps)));
    m_levels.reserve((simulation.steps / stepsPerFrame + 2) * (m_segments + 1));

    WaveRun run(simulation.transient, simulation.cells);
    const auto recordFrame = [&] {
        WaveGrid& grid = run.grid();
        m_times.push_back(run.time());
        for (std::size_t node = 0; node <= simulation.cells; node += simulation.cells / m_segments)
            m_levels.push_back({metres(grid.level(node)), metres(grid.highest()[node]), metres(grid.lowest()[node])});
        grid.resetExtremes();
    };

    recordFrame();
    while (run.steps() < simulation.steps) {
        allowance.spend(0.0); // This throws if the work has been cancelled.
        run.advance(std::min(stepsPerFrame, simulation.steps - run.steps()));
        recordFrame();
    }
}

Route SurgeHistory::levels(std::size_t frame) const {
    Route route;
    for (std::size_t point = 0; point <= m_segments; ++point) {
        const Length distance = m_length * (static_cast<double>(point) / static_cast<double>(m_segments));
        route.push_back({distance, m_levels[frame * (m_segments + 1) + point].now});
    }
    return route;
}

RecordedLevel SurgeHistory::at(std::size_t frame, Length distance) const {
    const double position = std::clamp(ratioOf(distance, m_length), 0.0, 1.0) * static_cast<double>(m_segments);
    const std::size_t segment = std::min(static_cast<std::size_t>(position), m_segments - 1);

    const RecordedLevel& before = m_levels[frame * (m_segments + 1) + segment];
    const RecordedLevel& after = m_levels[frame * (m_segments + 1) + segment + 1];

    const auto interpolate = [&](Length RecordedLevel::*level) {
        return before.*level + (after.*level - before.*level) * (position - static_cast<double>(segment));
    };
    return {interpolate(&RecordedLevel::now), interpolate(&RecordedLevel::highest),
            interpolate(&RecordedLevel::lowest)};
}

} // namespace gradeline
