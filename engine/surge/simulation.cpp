#include "engine/surge/simulation.h"

#include "engine/surge/wave_run.h"

#include <algorithm>
#include <cmath>
#include <numbers>

namespace gradeline {
namespace {

constexpr double mostWork = 3e9;
constexpr std::size_t leastCells = 32;
constexpr std::size_t mostCells = 8192;

/// Reads the pressure heads off an envelope: at the nodes, and between them at the points of the route.
class Gauges {
public:
    Gauges(const Route& route, std::size_t cells) {
        const Length cell = route.back().distance / static_cast<double>(cells);
        const auto add = [&](const RoutePoint& point) {
            const double place = ratioOf(point.distance, cell);
            const std::size_t node = std::min(static_cast<std::size_t>(place), cells - 1);
            m_gauges.push_back({point, node, place - static_cast<double>(node)});
        };
        m_gauges.reserve(route.size() + cells);
        std::ranges::for_each(route, add);
        for (std::size_t node = 1; node < cells; ++node)
            add({cell * static_cast<double>(node), levelAt(route, cell * static_cast<double>(node))});
    }

    [[nodiscard]] HeadAt least(const WaveGrid& grid) const { return extreme(grid.lowest(), -1.0); }
    [[nodiscard]] HeadAt greatest(const WaveGrid& grid) const { return extreme(grid.highest(), 1.0); }

private:
    struct Gauge {
        RoutePoint point;
        std::size_t node = 0;
        double share = 0.0; ///< Of the way to the next node
    };

    [[nodiscard]] HeadAt extreme(std::span<const double> levels, double sign) const {
        HeadAt found{{}, metres(-sign * std::numeric_limits<double>::infinity())};
        for (const Gauge& gauge : m_gauges) {
            const double level = levels[gauge.node] + gauge.share * (levels[gauge.node + 1] - levels[gauge.node]);
            if (const Length head = metres(level) - gauge.point.level; sign * head > sign * found.head)
                found = {gauge.point.distance, head};
        }
        return found;
    }

    std::vector<Gauge> m_gauges;
};

Length absoluteHead(const Transient& transient, Length level) {
    return std::max(level - transient.route.front().level + atmosphericHead, metres(1.0));
}

/// That of a vessel, once it has come to the delivery level, or to the greatest head of a pump that runs on. Zero
/// without one.
Volume airAtRest(const Transient& transient) {
    const auto* closure = std::get_if<Closure>(&transient.event);
    const Length level = closure && closure->pump ? closure->pump->greatestHead() : transient.deliveryLevel;
    const double fall = ratioOf(absoluteHead(transient, transient.inletLevel), absoluteHead(transient, level));
    return transient.vessel().air * std::pow(fall, 1.0 / polytropicExponent);
}

/// Of a rigid column on that air. Against a shut valve there is no such swing.
Duration vesselPeriod(const Transient& transient) {
    if (transient.isClosure())
        return {};
    const Length stiffness = polytropicExponent * absoluteHead(transient, transient.deliveryLevel);
    return seconds(
        2.0 * std::numbers::pi *
        std::sqrt(
            (transient.length() * airAtRest(transient) / (transient.gravity * transient.area * stiffness)).value()));
}

/// How long a vessel takes to come to that air, at about half the steady flow. Against much friction, that is longer
/// than its swing.
Duration settlingTime(const Transient& transient) {
    if (transient.velocity.value() == 0.0)
        return {};
    const Volume moved = cubicMetres(std::abs((airAtRest(transient) - transient.vessel().air).value()));
    return 2.0 * moved / (transient.velocity * transient.area);
}

/// How long the valve or the pump is still moving.
Duration strokeOf(const Transient& transient) {
    if (const auto* closure = std::get_if<Closure>(&transient.event))
        return closure->time;
    const auto& trip = std::get<PumpTrip>(transient.event);
    return trip.vessel.exists() ? Duration() : trip.runDown;
}

/// Three periods of the pipe. The air of a vessel is no linear spring, and can pile the waves up much later, so there
/// it is as long as friction takes to damp them.
Duration quietTimeOf(const Transient& transient) {

    const double damping = ratioOf(transient.joukowskyHead(), std::max(transient.loss, millimetres(1.0)));
    return (transient.vessel().exists() ? std::clamp(2.0 * damping, 12.0, 500.0) : 12.0) * transient.crossing();
}

/// Tells when the extremes have passed: the valve is shut or the pump at rest, a vessel has emptied and filled again,
/// and the envelope has stood still for a while.
class StopCriterion {
public:
    explicit StopCriterion(const Transient& transient)
        : m_period(vesselPeriod(transient)), m_quiet(quietTimeOf(transient)),
          m_until(strokeOf(transient) + (transient.isClosure() ? settlingTime(transient) : Duration()) + m_quiet),
          m_swing(m_period.value() > 0.0 && transient.velocity.value() > 0.0 ? Swing::Emptying : Swing::Over) {}

    bool isReached(const WaveRun& run) {
        const WaveGrid& grid = run.grid();
        double width = 0.0;
        for (std::size_t node = 0; node < grid.highest().size(); ++node)
            width += grid.highest()[node] - grid.lowest()[node];
        if (width > 1.0005 * m_width + 1e-6) {
            m_width = width;
            m_until = std::max(m_until, run.time() + m_quiet);
        }
        if (m_swing == Swing::Emptying && grid.sumOfImpulses() <= 0.0) {
            m_swing = Swing::Filling;
            m_turned = run.time();
        } else if (m_swing == Swing::Filling &&
                   (grid.sumOfImpulses() > 0.0 || run.time() > m_turned + 2.0 * m_period)) {
            m_swing = Swing::Over; // Behind a narrow throttle, the water only creeps up to the delivery level
            m_until = std::max(m_until, run.time() + m_quiet);
        }
        return m_swing == Swing::Over && run.time() >= m_until;
    }

private:
    enum class Swing { Emptying, Filling, Over };

    Duration m_period;
    Duration m_quiet;
    Duration m_until;
    Swing m_swing;
    Duration m_turned{};
    double m_width = 0.0; ///< Of the envelope, summed over the nodes
};

Route levelsAlong(Length length, std::span<const double> levels) {
    Route route;
    route.reserve(levels.size());
    for (const double level : levels)
        route.push_back(
            {length * (static_cast<double>(route.size()) / static_cast<double>(levels.size() - 1)), metres(level)});
    return route;
}

bool areAlike(const Simulation& coarse, const Simulation& fine) {
    const auto near = [](Length one, Length other) {
        return std::abs((one - other).value()) < 0.005 * std::max(std::abs(other.value()), 5.0);
    };
    // Up to a parting, the greatest head is only a lower bound, and may hang on a front that is just arriving.
    if (coarse.parted && fine.parted)
        return near(coarse.greatest.head, fine.greatest.head) || fine.cells >= 8 * leastCells;
    return coarse.parted == fine.parted && near(coarse.greatest.head, fine.greatest.head) &&
           near(coarse.least.head, fine.least.head) &&
           std::abs((coarse.greatestAir - fine.greatestAir).value()) <= 0.005 * fine.greatestAir.value();
}

/// Friction is taken from the step before, which is unstable unless a cell loses much less than Joukowsky's rise.
std::size_t coarsestCells(const Transient& transient) {
    std::size_t cells = leastCells;
    while (cells < mostCells && transient.joukowskyHead() * static_cast<double>(cells) < 8.0 * transient.loss)
        cells *= 2;
    return cells;
}

/// The front of a closure rings against a vessel in narrow peaks, on which two grids can agree by chance. There it
/// takes three.
Simulation refined(Simulation simulation, Allowance& allowance) {
    const Transient transient = simulation.transient;
    const int needed = transient.isClosure() && transient.vessel().exists() ? 2 : 1;
    for (int agreed = 0; agreed < needed;) {
        std::optional<Simulation> fine =
            simulation.cells < mostCells ? simulateWith(transient, 2 * simulation.cells, allowance) : std::nullopt;
        if (!fine) {
            simulation.converged = false;
            break;
        }
        agreed = areAlike(simulation, *fine) ? agreed + 1 : 0;
        simulation = std::move(*fine);
    }
    return simulation;
}

} // namespace

double crossingsOf(const Transient& transient) {
    const Duration swing = std::max(vesselPeriod(transient), settlingTime(transient));
    return ratioOf<Duration>(strokeOf(transient) + swing + quietTimeOf(transient), transient.crossing());
}

bool isTooLong(const Transient& transient) {
    const std::size_t cells = 2 * coarsestCells(transient);
    return cells > mostCells || workOf(cells, static_cast<double>(cells) * crossingsOf(transient)) > 0.5 * mostWork;
}

std::optional<Simulation> simulateWith(const Transient& transient, std::size_t cells, Allowance& allowance) {
    StopCriterion criterion(transient);
    if (workOf(cells, static_cast<double>(cells) * crossingsOf(transient)) > mostWork)
        return std::nullopt;
    const Gauges gauges(transient.route, cells);
    WaveRun run(transient, cells);
    WaveRun before = run;
    // The margin makes a parted column fail its check, which compares to the millimetre.
    const auto hasParted = [&] { return gauges.least(run.grid()).head < transient.partingHead - millimetres(1.0); };
    while (!hasParted() && !criterion.isReached(run)) {
        if (workOf(cells, static_cast<double>(run.steps())) > mostWork)
            return std::nullopt;
        allowance.spend(workOf(cells + transient.route.size() / 4, static_cast<double>(cells)));
        before = run;
        run.advance(cells);
    }
    const bool parted = hasParted();
    if (parted) { // The kernel does not look for it, so the last crossing is run again step by step
        for (run = before; !hasParted();)
            run.advance(1);
    }
    HeadAt least = gauges.least(run.grid());
    least.head = std::max(least.head, -atmosphericHead);
    if (std::abs(least.head.value()) < 1e-9) // At a free outlet, what is left is rounding
        least.head = Length();
    return Simulation{transient,
                      cells,
                      run.steps(),
                      run.time(),
                      levelsAlong(transient.length(), run.grid().highest()),
                      levelsAlong(transient.length(), run.grid().lowest()),
                      gauges.greatest(run.grid()),
                      least,
                      run.greatestAir(),
                      parted};
}

std::optional<Simulation> simulate(const Transient& transient, Allowance& allowance) {
    if (isTooLong(transient))
        return std::nullopt;
    std::optional<Simulation> coarse = simulateWith(transient, coarsestCells(transient), allowance);
    return coarse ? std::optional(refined(std::move(*coarse), allowance)) : std::nullopt;
}

} // namespace gradeline
