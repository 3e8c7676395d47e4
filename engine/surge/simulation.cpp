#include "engine/surge/simulation.h"

#include "engine/surge/wave_run.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gradeline {
namespace {

constexpr double maximumSurgeWork = 3e9;
constexpr std::size_t minimumCells = 32;
constexpr std::size_t maximumCells = 8192;

/// Reads the pressure heads from an envelope, at the nodes and between them at the points of the route.
class Gauges {
public:
    Gauges(const Route& route, std::size_t cells) {
        const Length cellLength = route.back().distance / static_cast<double>(cells);
        const auto addGauge = [&](const RoutePoint& point) {
            const double position = ratioOf(point.distance, cellLength);
            const std::size_t node = std::min(static_cast<std::size_t>(position), cells - 1);
            m_gauges.push_back({point, node, position - static_cast<double>(node)});
        };

        m_gauges.reserve(route.size() + cells);
        for (const RoutePoint& point : route)
            addGauge(point);
        for (std::size_t node = 1; node < cells; ++node) {
            const Length distance = cellLength * static_cast<double>(node);
            addGauge({distance, levelAt(route, distance)});
        }
    }

    [[nodiscard]] HeadAt minimum(const WaveGrid& grid) const { return findExtreme(grid.lowest(), -1.0); }
    [[nodiscard]] HeadAt maximum(const WaveGrid& grid) const { return findExtreme(grid.highest(), 1.0); }

private:
    struct Gauge {
        RoutePoint point;
        std::size_t node = 0;
        double fraction = 0.0; ///< The point lies this far along the way to the next node.
    };

    /// The sign is 1 for the maximum and −1 for the minimum.
    [[nodiscard]] HeadAt findExtreme(std::span<const double> levels, double sign) const {
        HeadAt extreme{{}, metres(-sign * std::numeric_limits<double>::infinity())};
        for (const Gauge& gauge : m_gauges) {
            const double level = levels[gauge.node] + gauge.fraction * (levels[gauge.node + 1] - levels[gauge.node]);
            const Length head = metres(level) - gauge.point.level;
            if (sign * head > sign * extreme.head)
                extreme = {gauge.point.distance, head};
        }
        return extreme;
    }

    std::vector<Gauge> m_gauges;
};

Length absoluteHead(const Transient& transient, Length level) {
    return std::max(level - transient.route.front().level + atmosphericHead, metres(1.0));
}

/// Returns the air volume of the vessel once it has reached the delivery level, or the maximum head of a pump that
/// keeps running. It is zero without a vessel.
Volume airAtRest(const Transient& transient) {
    Length finalLevel = transient.deliveryLevel;
    const auto* closure = std::get_if<Closure>(&transient.event);
    if (closure && closure->pump)
        finalLevel = closure->pump->maximumHead();

    const double pressureRatio =
        ratioOf(absoluteHead(transient, transient.inletLevel), absoluteHead(transient, finalLevel));
    return transient.vessel().air * std::pow(pressureRatio, 1.0 / polytropicExponent);
}

/// Returns the period of a rigid water column that oscillates against the vessel's air at rest. There is no such
/// oscillation against a shut valve.
Duration vesselPeriod(const Transient& transient) {
    if (transient.isClosure())
        return {};

    const Length stiffness = polytropicExponent * absoluteHead(transient, transient.deliveryLevel);
    const auto timeSquared =
        transient.length() * airAtRest(transient) / (transient.gravity * transient.area * stiffness);
    return seconds(2.0 * std::numbers::pi * std::sqrt(timeSquared.value()));
}

/// Returns the time that a vessel takes to reach its air volume at rest, at about half the steady flow. With much
/// friction, this is longer than its period of oscillation.
Duration settlingTime(const Transient& transient) {
    if (transient.velocity.value() == 0.0)
        return {};

    const Volume moved = cubicMetres(std::abs((airAtRest(transient) - transient.vessel().air).value()));
    return 2.0 * moved / (transient.velocity * transient.area);
}

/// Returns the time for which the valve or the pump is still moving.
Duration strokeTime(const Transient& transient) {
    if (const auto* closure = std::get_if<Closure>(&transient.event))
        return closure->time;

    const auto& trip = std::get<PumpTrip>(transient.event);
    return trip.vessel.exists() ? Duration() : trip.runDown;
}

/// Returns the time for which the envelope must stay unchanged. It is three periods of the pipe. The air of a vessel
/// is not a linear spring and can build the waves up much later. With a vessel it is therefore the time that friction
/// takes to damp them.
Duration requiredQuietTime(const Transient& transient) {
    constexpr double threePeriods = 12.0; // A wave crosses the pipe four times in one period.
    if (!transient.vessel().exists())
        return threePeriods * transient.crossing();

    const double damping = ratioOf(transient.joukowskyHead(), std::max(transient.loss, millimetres(1.0)));
    return std::clamp(2.0 * damping, threePeriods, 500.0) * transient.crossing();
}

/// Decides when the extremes have passed. The valve must be shut or the pump at rest, a vessel must have emptied and
/// filled again, and the envelope must have stayed unchanged for a while.
class StopCriterion {
public:
    explicit StopCriterion(const Transient& transient)
        : m_vesselPeriod(vesselPeriod(transient)), m_quietTime(requiredQuietTime(transient)) {
        const Duration settling = transient.isClosure() ? settlingTime(transient) : Duration();
        m_stopTime = strokeTime(transient) + settling + m_quietTime;

        if (m_vesselPeriod.value() > 0.0 && transient.velocity.value() > 0.0)
            m_phase = VesselPhase::Emptying;
    }

    bool isReached(const WaveRun& run) {
        updateEnvelopeWidth(run);
        updateVesselPhase(run);
        return m_phase == VesselPhase::Finished && run.time() >= m_stopTime;
    }

private:
    enum class VesselPhase { Emptying, Filling, Finished };

    void postponeStop(const WaveRun& run) { m_stopTime = std::max(m_stopTime, run.time() + m_quietTime); }

    void updateEnvelopeWidth(const WaveRun& run) {
        const WaveGrid& grid = run.grid();
        double width = 0.0;
        for (std::size_t node = 0; node < grid.highest().size(); ++node)
            width += grid.highest()[node] - grid.lowest()[node];

        if (width > 1.0005 * m_envelopeWidth + 1e-6) {
            m_envelopeWidth = width;
            postponeStop(run);
        }
    }

    void updateVesselPhase(const WaveRun& run) {
        if (m_phase == VesselPhase::Emptying && run.grid().sumOfJoukowskyHeads() <= 0.0) {
            m_phase = VesselPhase::Filling;
            m_reversalTime = run.time();
        } else if (m_phase == VesselPhase::Filling && hasFilled(run)) {
            m_phase = VesselPhase::Finished;
            postponeStop(run);
        }
    }

    /// Behind a narrow throttle the water only creeps up to the delivery level, so the wait is limited to two periods.
    [[nodiscard]] bool hasFilled(const WaveRun& run) const {
        return run.grid().sumOfJoukowskyHeads() > 0.0 || run.time() > m_reversalTime + 2.0 * m_vesselPeriod;
    }

    Duration m_vesselPeriod;
    Duration m_quietTime;
    Duration m_stopTime{};
    VesselPhase m_phase = VesselPhase::Finished;
    Duration m_reversalTime{};
    double m_envelopeWidth = 0.0; ///< The width is summed over the nodes.
};

Route levelsAlong(Length length, std::span<const double> levels) {
    Route route;
    route.reserve(levels.size());
    for (std::size_t node = 0; node < levels.size(); ++node) {
        const double fraction = static_cast<double>(node) / static_cast<double>(levels.size() - 1);
        route.push_back({length * fraction, metres(levels[node])});
    }
    return route;
}

bool haveSameExtremes(const Simulation& coarse, const Simulation& fine) {
    const auto areClose = [](Length one, Length other) {
        return std::abs((one - other).value()) < 0.005 * std::max(std::abs(other.value()), 5.0);
    };
    const bool sameMaximum = areClose(coarse.greatest.head, fine.greatest.head);

    // If the column parts, the maximum head is only a lower bound, and may depend on a front that is just arriving.
    if (coarse.parted && fine.parted)
        return sameMaximum || fine.cells >= 8 * minimumCells;

    const bool sameMinimum = areClose(coarse.least.head, fine.least.head);
    const bool sameAir = std::abs((coarse.maximumAir - fine.maximumAir).value()) <= 0.005 * fine.maximumAir.value();
    return coarse.parted == fine.parted && sameMaximum && sameMinimum && sameAir;
}

/// Returns the number of cells of the first grid. Friction is taken from the previous step, which is unstable unless
/// the loss in one cell is much less than the Joukowsky head.
std::size_t coarsestCells(const Transient& transient) {
    std::size_t cells = minimumCells;
    while (cells < maximumCells && transient.joukowskyHead() * static_cast<double>(cells) < 8.0 * transient.loss)
        cells *= 2;
    return cells;
}

/// Doubles the number of cells until two grids agree. The front of a valve closure reflects from a vessel in narrow
/// peaks, on which two grids can agree by chance. In that case three grids must agree.
Simulation refineUntilConverged(Simulation simulation, Allowance& allowance) {
    const Transient transient = simulation.transient;
    const bool closesAgainstVessel = transient.isClosure() && transient.vessel().exists();
    const int agreementsNeeded = closesAgainstVessel ? 2 : 1;

    int agreements = 0;
    while (agreements < agreementsNeeded) {
        std::optional<Simulation> fine;
        if (simulation.cells < maximumCells)
            fine = simulateWith(transient, 2 * simulation.cells, allowance);
        if (!fine) {
            simulation.converged = false;
            break;
        }

        if (haveSameExtremes(simulation, *fine))
            ++agreements;
        else
            agreements = 0;
        simulation = std::move(*fine);
    }
    return simulation;
}

double estimateSurgeWork(const Transient& transient, std::size_t cells) {
    return simulationWork(cells, static_cast<double>(cells) * minimumCrossings(transient));
}

Simulation summariseRun(const Transient& transient, std::size_t cells, const WaveRun& run, const Gauges& gauges,
                        bool parted) {
    HeadAt minimum = gauges.minimum(run.grid());
    minimum.head = std::max(minimum.head, -atmosphericHead);
    if (std::abs(minimum.head.value()) < 1e-9) // At a free outlet, such a head is only a rounding error.
        minimum.head = Length();

    return {.transient = transient,
            .cells = cells,
            .steps = run.steps(),
            .duration = run.time(),
            .highest = levelsAlong(transient.length(), run.grid().highest()),
            .lowest = levelsAlong(transient.length(), run.grid().lowest()),
            .greatest = gauges.maximum(run.grid()),
            .least = minimum,
            .maximumAir = run.maximumAir(),
            .parted = parted};
}

} // namespace

double minimumCrossings(const Transient& transient) {
    const Duration vesselTime = std::max(vesselPeriod(transient), settlingTime(transient));
    return ratioOf<Duration>(strokeTime(transient) + vesselTime + requiredQuietTime(transient), transient.crossing());
}

bool isTooLong(const Transient& transient) {
    const std::size_t cells = 2 * coarsestCells(transient);
    return cells > maximumCells || estimateSurgeWork(transient, cells) > 0.5 * maximumSurgeWork;
}

std::optional<Simulation> simulateWith(const Transient& transient, std::size_t cells, Allowance& allowance) {
    StopCriterion criterion(transient);
    if (estimateSurgeWork(transient, cells) > maximumSurgeWork)
        return std::nullopt;

    const Gauges gauges(transient.route, cells);
    WaveRun run(transient, cells);
    WaveRun beforeLastCrossing = run;

    // The margin makes a parted column fail its check, which compares to the millimetre.
    const auto hasParted = [&] { return gauges.minimum(run.grid()).head < transient.partingHead - millimetres(1.0); };
    while (!hasParted() && !criterion.isReached(run)) {
        if (simulationWork(cells, static_cast<double>(run.steps())) > maximumSurgeWork)
            return std::nullopt;

        allowance.spend(simulationWork(cells + transient.route.size() / 4, static_cast<double>(cells)));
        beforeLastCrossing = run;
        run.advance(cells);
    }

    // The kernel does not look for a parted column, so the last crossing is run again step by step.
    const bool parted = hasParted();
    if (parted) {
        run = beforeLastCrossing;
        while (!hasParted())
            run.advance(1);
    }

    return summariseRun(transient, cells, run, gauges, parted);
}

std::optional<Simulation> simulate(const Transient& transient, Allowance& allowance) {
    if (isTooLong(transient))
        return std::nullopt;

    std::optional<Simulation> coarse = simulateWith(transient, coarsestCells(transient), allowance);
    if (!coarse)
        return std::nullopt;
    return refineUntilConverged(std::move(*coarse), allowance);
}

} // namespace gradeline
