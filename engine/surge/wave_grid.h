#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <span>
#include <vector>

namespace gradeline {

/// The sets of vector instructions that the kernel is compiled for. All give the same bits.
enum class Instructions { Baseline, Avx2, Avx512 };

/// Those that this processor has; the fastest is last.
const std::vector<Instructions>& availableInstructions();

/// The kernel of the method of characteristics at a Courant number of 1, in plain metres. With the level H and
/// u = a·v/g, each node sends H + u downstream and H − u upstream, less the friction of one cell.
class WaveGrid {
public:
    /// In steady flow.
    WaveGrid(std::size_t cells, double inletLevel, double joukowskyHead, double loss, Instructions instructions);

    /// H − u as it reaches the inlet, and H + u as it reaches the outlet.
    [[nodiscard]] double arrivingAtInlet() const { return row(m_sent + 1)[1]; }
    [[nodiscard]] double arrivingAtOutlet() const { return row(m_sent)[m_nodes - 2]; }
    /// One step of time, with the u that the two ends have chosen.
    void advance(double inletImpulse, double outletImpulse);

    [[nodiscard]] double level(std::size_t node) const { return 0.5 * (row(m_sent)[node] + row(m_sent + 1)[node]); }
    /// Its sign is that of the flow as a whole.
    [[nodiscard]] double sumOfImpulses() const;
    /// The extreme levels of each node, since the start or since they were forgotten.
    [[nodiscard]] std::span<const double> highest() const { return {row(highestRow), m_nodes}; }
    [[nodiscard]] std::span<const double> lowest() const { return {row(lowestRow), m_nodes}; }
    void forgetExtremes();

    using Kernel = void (*)(std::size_t nodes, double friction, const double* down, const double* up, double* nextDown,
                            double* nextUp, double* highest, double* lowest);

private:
    static constexpr std::size_t lineBytes = 64;
    static constexpr std::size_t lane = lineBytes / sizeof(double);
    // Rows 0 and 1 take turns with rows 2 and 3 to hold what is sent downstream and upstream.
    static constexpr std::size_t highestRow = 4;
    static constexpr std::size_t lowestRow = 5;

    /// Each starts on a cache line, and has a spare place on either side for what the ends send in.
    [[nodiscard]] double* row(std::size_t index) { return m_rows.data() + lane + index * m_stride; }
    [[nodiscard]] const double* row(std::size_t index) const { return m_rows.data() + lane + index * m_stride; }

    std::size_t m_nodes;
    std::size_t m_stride;
    std::vector<double, boost::alignment::aligned_allocator<double, lineBytes>> m_rows;
    std::size_t m_sent = 0; ///< The first row of the last step
    double m_friction;      ///< The loss of one cell over u·|u|
    Kernel m_kernel;
};

} // namespace gradeline
