#pragma once

#include <boost/align/aligned_allocator.hpp>
#include <span>
#include <vector>

namespace gradeline {

/// The kernel is compiled for these sets of vector instructions. All of them give the same bits.
enum class Instructions { Baseline, Avx2, Avx512 };

/// Returns the instruction sets that this processor has. The fastest is last.
const std::vector<Instructions>& availableInstructions();

/// This is the kernel of the method of characteristics at a Courant number of 1, in plain metres. With the level H and
/// the Joukowsky head u = a·v/g, each node sends H + u downstream and H − u upstream, less the friction of one cell.
class WaveGrid {
public:
    /// The grid starts in steady flow.
    WaveGrid(std::size_t cells, double inletLevel, double joukowskyHead, double loss, Instructions instructions);

    /// These return H − u as it reaches the inlet, and H + u as it reaches the outlet.
    [[nodiscard]] double arrivingAtInlet() const { return row(m_currentRow + 1)[1]; }
    [[nodiscard]] double arrivingAtOutlet() const { return row(m_currentRow)[m_nodes - 2]; }
    /// Advances by one time step, with the u that the two ends have calculated.
    void advance(double inletJoukowskyHead, double outletJoukowskyHead);

    [[nodiscard]] double level(std::size_t node) const {
        return 0.5 * (row(m_currentRow)[node] + row(m_currentRow + 1)[node]);
    }
    /// Returns the sum of u over all nodes. Its sign is that of the flow as a whole.
    [[nodiscard]] double sumOfJoukowskyHeads() const;
    /// These return the extreme levels of each node since the start or since the last reset.
    [[nodiscard]] std::span<const double> highest() const { return {row(highestRow), m_nodes}; }
    [[nodiscard]] std::span<const double> lowest() const { return {row(lowestRow), m_nodes}; }
    void resetExtremes();

    using Kernel = void (*)(std::size_t nodes, double friction, const double* down, const double* up, double* nextDown,
                            double* nextUp, double* highest, double* lowest);

private:
    static constexpr std::size_t cacheLineBytes = 64;
    static constexpr std::size_t valuesPerCacheLine = cacheLineBytes / sizeof(double);
    // Rows 0 and 1 take turns with rows 2 and 3 to hold what is sent downstream and upstream.
    static constexpr std::size_t highestRow = 4;
    static constexpr std::size_t lowestRow = 5;

    /// Each row starts on a cache line, and has a spare element on either side for what the ends send in.
    [[nodiscard]] double* row(std::size_t index) { return m_rows.data() + valuesPerCacheLine + index * m_stride; }
    [[nodiscard]] const double* row(std::size_t index) const {
        return m_rows.data() + valuesPerCacheLine + index * m_stride;
    }

    std::size_t m_nodes;
    std::size_t m_stride;
    std::vector<double, boost::alignment::aligned_allocator<double, cacheLineBytes>> m_rows;
    std::size_t m_currentRow = 0; ///< This is the first of the two rows that the last step wrote.
    double m_friction = 0.0;      ///< This is the head loss of one cell divided by u·|u|.
    Kernel m_kernel;
};

} // namespace gradeline
