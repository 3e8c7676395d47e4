#pragma once

#include "engine/surge/simulation.h"

namespace gradeline {

/// The level at one place and time, with its extremes since the frame before.
struct RecordedLevel {
    Length now;
    Length highest;
    Length lowest;
};

/// A simulation as some hundred frames, to play and to draw against time.
class SurgeHistory {
public:
    /// It runs the simulation again.
    SurgeHistory(const Simulation& simulation, Allowance& allowance);

    [[nodiscard]] const std::vector<Duration>& times() const { return m_times; }
    [[nodiscard]] Route levels(std::size_t frame) const;
    [[nodiscard]] RecordedLevel at(std::size_t frame, Length distance) const;

private:
    Length m_length;
    std::size_t m_pieces;
    std::vector<Duration> m_times;
    std::vector<RecordedLevel> m_levels; ///< Frame by frame, from the inlet to the outlet
};

} // namespace gradeline
