#pragma once

#include "engine/surge/simulation.h"

namespace gradeline {

/// Holds the level at one place and time, with its extremes since the previous frame.
struct RecordedLevel {
    Length now;
    Length highest;
    Length lowest;
};

/// Records a simulation as a few hundred frames, which can be animated or plotted against time.
class SurgeHistory {
public:
    /// Runs the simulation again to record it.
    SurgeHistory(const Simulation& simulation, Allowance& allowance);

    [[nodiscard]] const std::vector<Duration>& times() const { return m_times; }
    [[nodiscard]] Route levels(std::size_t frame) const;
    [[nodiscard]] RecordedLevel at(std::size_t frame, Length distance) const;

private:
    Length m_length;
    std::size_t m_segments;
    std::vector<Duration> m_times;
    std::vector<RecordedLevel> m_levels; ///< They are stored frame by frame, from the inlet to the outlet.
};

} // namespace gradeline
