#include "engine/surge/wave_run.h"

namespace gradeline {

WaveRun::WaveRun(const Transient& transient, std::size_t cells, Instructions instructions)
    : m_step(transient.crossing() / static_cast<double>(cells)),
      m_grid(cells, transient.inletLevel.value(), transient.joukowskyHead().value(), transient.loss.value(),
             instructions),
      m_inlet(transient, m_step), m_outlet(transient, m_step) {}

void WaveRun::advance(std::size_t steps) {
    for (std::size_t step = 0; step < steps; ++step) {
        ++m_steps;
        const double now = time().value();
        m_grid.advance(m_inlet.joukowskyHead(now, m_grid.arrivingAtInlet()),
                       m_outlet.joukowskyHead(now, m_grid.arrivingAtOutlet()));
    }
}

} // namespace gradeline
