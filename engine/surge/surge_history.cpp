#include "engine/surge/surge_history.h"

#include "engine/surge/wave_run.h"

#include <algorithm>

namespace gradeline {

SurgeHistory::SurgeHistory(const Simulation& simulation, Allowance& allowance)
    : m_length(simulation.transient.length()), m_pieces(simulation.cells % 128 == 0 ? 128 : simulation.cells) {
    constexpr std::size_t mostFrames = 500;
    const std::size_t stepsPerFrame = simulation.steps / mostFrames + 1;
    allowance.spend(workOf(simulation.cells, static_cast<double>(simulation.steps)));
    m_levels.reserve((simulation.steps / stepsPerFrame + 2) * (m_pieces + 1));
    WaveRun run(simulation.transient, simulation.cells);
    const auto shoot = [&] {
        WaveGrid& grid = run.grid();
        m_times.push_back(run.time());
        for (std::size_t node = 0; node <= simulation.cells; node += simulation.cells / m_pieces)
            m_levels.push_back({metres(grid.level(node)), metres(grid.highest()[node]), metres(grid.lowest()[node])});
        grid.forgetExtremes();
    };
    shoot();
    while (run.steps() < simulation.steps) {
        allowance.spend(0.0); // It may have been cancelled
        run.advance(std::min(stepsPerFrame, simulation.steps - run.steps()));
        shoot();
    }
}

Route SurgeHistory::levels(std::size_t frame) const {
    Route route;
    for (std::size_t place = 0; place <= m_pieces; ++place)
        route.push_back({m_length * (static_cast<double>(place) / static_cast<double>(m_pieces)),
                         m_levels[frame * (m_pieces + 1) + place].now});
    return route;
}

RecordedLevel SurgeHistory::at(std::size_t frame, Length distance) const {
    const double place = std::clamp(ratioOf(distance, m_length), 0.0, 1.0) * static_cast<double>(m_pieces);
    const std::size_t piece = std::min(static_cast<std::size_t>(place), m_pieces - 1);
    const RecordedLevel& before = m_levels[frame * (m_pieces + 1) + piece];
    const RecordedLevel& after = m_levels[frame * (m_pieces + 1) + piece + 1];
    const auto between = [&](Length RecordedLevel::*level) {
        return before.*level + (after.*level - before.*level) * (place - static_cast<double>(piece));
    };
    return {between(&RecordedLevel::now), between(&RecordedLevel::highest), between(&RecordedLevel::lowest)};
}

} // namespace gradeline
