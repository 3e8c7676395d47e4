#include "engine/surge/surge_history.h"
#include "engine/surge/wave_run.h"
#include "tests/support/support.h"

#include <numbers>

namespace gradeline::test {

/// Compares the method of characteristics with solutions in closed form, and with its textbook form.
class TransientTest : public QObject {
    Q_OBJECT

    static constexpr double wave = 1000.0;
    static constexpr double gravity = 9.81;
    static constexpr double joukowsky = wave / gravity;

    /// Returns a level pipe of 1 km and 0.1 m², with a velocity of 1 m/s, under 200 m of water.
    static Transient pipe(std::variant<Closure, PumpTrip> event, double loss = 0.0) {
        return {{{}, {metres(1000.0), {}}},
                Area::from_value(0.1),
                metresPerSecond(wave),
                metresPerSecond(1.0),
                roundedGravity,
                metres(200.0 + loss),
                metres(loss),
                metres(200.0),
                metres(-10.0),
                std::move(event)};
    }

    static Simulation simulated(const Transient& transient) {
        Allowance all;
        return simulate(transient, all).value();
    }

    /// Solves Wylie and Streeter's equations in H and v, for a flow that is cut evenly. Returns the levels.
    static std::vector<double> textbook(std::size_t cells, double loss, double closure, std::size_t steps) {
        const double friction = loss / static_cast<double>(cells);
        std::vector<double> level;
        std::vector<double> velocity(cells + 1, 1.0);

        for (std::size_t node = 0; node <= cells; ++node)
            level.push_back(200.0 + loss - friction * static_cast<double>(node));

        for (std::size_t step = 1; step <= steps; ++step) {
            const std::vector<double> h = level;
            const std::vector<double> v = velocity;

            const auto plus = [&](std::size_t from) {
                return h[from] + v[from] * (joukowsky - friction * std::abs(v[from]));
            };

            const auto minus = [&](std::size_t from) {
                return h[from] - v[from] * (joukowsky - friction * std::abs(v[from]));
            };

            for (std::size_t node = 1; node < cells; ++node) {
                level[node] = (plus(node - 1) + minus(node + 1)) / 2.0;
                velocity[node] = (plus(node - 1) - minus(node + 1)) / (2.0 * joukowsky);
            }

            velocity[0] = (level[0] - minus(1)) / joukowsky;
            velocity[cells] = std::max(0.0, 1.0 - static_cast<double>(step) / static_cast<double>(cells) / closure);
            level[cells] = plus(cells - 1) - joukowsky * velocity[cells];
        }

        return level;
    }

    /// Returns a pump with its duty at this head, and a third more head at no flow.
    static std::shared_ptr<const PumpCharacteristic> pumpFor(double head) {
        return std::make_shared<const PumpCharacteristic>(
            PumpCharacteristic::through(std::array{PumpPoint{litresPerSecond(100.0), metres(head)}}).value());
    }

    static Transient randomPipe(Random& random) {
        const double loss = random.logBetween(0.5, 80);
        const Vessel vessel{cubicMetres(random.logBetween(0.01, 10)),
                            random.chance(0.5) ? 0.0 : random.logBetween(1, 3000)};
        const std::array<std::variant<Closure, PumpTrip>, 4> events{
            Closure{seconds(random.logBetween(0.5, 60)),
                    random.oneOf(std::array{Valve::Gate, Valve::LinearArea, Valve::LinearFlow})},
            PumpTrip{seconds(random.logBetween(0.5, 30))}, PumpTrip{{}, vessel},
            Closure{seconds(random.logBetween(0.5, 60)), Valve::Gate, pumpFor(200.0 + loss), vessel}};
        Transient transient = pipe(random.oneOf(events), loss);
        transient.route.insert(transient.route.begin() + 1,
                               {metres(random.between(1, 999)), metres(random.between(-80, 90))});

        return transient;
    }

private Q_SLOTS:
    void aSuddenClosureGivesJoukowskysSquareWave() {
        WaveRun run(pipe(Closure{}), 50);
        // Each half of the period is 2·L/a, or 100 steps.
        for (int step = 0; step < 1000; ++step) {
            run.advance(1);
            COMPARE_NEAR(run.grid().level(50), 200.0 + (step / 100 % 2 == 0 ? joukowsky : -joukowsky), 1e-12);
        }
    }

    void anEvenCutGivesMichaudsPeak() {
        for (const double closure : {2.0, 5.0, 13.0, 60.0})
            COMPARE_NEAR(simulated(pipe(Closure{seconds(closure), Valve::LinearFlow})).greatest.head.value() - 200.0,
                         2.0 * 1000.0 / (gravity * closure), 1e-9);
    }

    void aSteadyStateStaysSteady() {
        const auto pump = pumpFor(230.0);
        const Duration never = seconds(1e30);
        for (const Transient& start :
             {pipe(Closure{never, Valve::Gate}, 30.0), pipe(Closure{never, Valve::LinearArea, pump}, 30.0),
              pipe(Closure{never, Valve::Gate, pump, {cubicMetres(2.0), 50.0}}, 30.0), pipe(PumpTrip{never}, 30.0)}) {
            for (const double throttled : {0.0, 25.0}) {
                Transient transient = start;
                transient.deliveryLevel -= metres(throttled);
                WaveRun run(transient, 60);
                run.advance(20000);

                for (std::size_t node = 0; node <= 60; ++node) {
                    COMPARE_NEAR(run.grid().highest()[node], 230.0 - 0.5 * static_cast<double>(node), 1e-11);
                    COMPARE_NEAR(run.grid().lowest()[node], 230.0 - 0.5 * static_cast<double>(node), 1e-11);
                }
            }
        }
    }

    /// The period is T = 2π·√(L·V/(n·g·A·H)), with the absolute head. The head swings by v·L·2π/(g·T).
    void aLargeVesselSwingsAsARigidColumn() {
        const double period = 2.0 * std::numbers::pi * std::sqrt(1000.0 * 400.0 / (1.2 * gravity * 0.1 * 210.33));
        WaveRun run(pipe(PumpTrip{{}, {cubicMetres(400.0)}}), 32);
        std::vector<double> turns;

        for (double direction = 1.0; turns.size() < 3; run.advance(1)) {
            if (direction * run.grid().sumOfJoukowskyHeads() < 0.0) {
                turns.push_back(run.time().value());
                direction = -direction;
            }
        }

        COMPARE_NEAR(turns[2] - turns[0], period, 1e-3);
        COMPARE_NEAR(run.maximumAir().value() - 400.0, 0.1 * period / (2.0 * std::numbers::pi), 5e-3);
        COMPARE_NEAR(run.grid().highest()[0] - 200.0, 1000.0 * 2.0 * std::numbers::pi / (gravity * period), 1e-2);
    }

    /// Too little air leaves the pump as it is, and very much holds the level, as a reservoir does.
    void aVesselAtARunningPumpLiesBetweenNoneAndAReservoir() {
        const auto pump = pumpFor(205.0);
        for (const auto& [air, like] :
             {std::pair(1e-8, Closure{seconds(4.0), Valve::Gate, pump}), {1e7, Closure{seconds(4.0)}}}) {
            WaveRun run(pipe(Closure{seconds(4.0), Valve::Gate, pump, {cubicMetres(air)}}, 5.0), 64);
            WaveRun expected(pipe(like, 5.0), 64);
            run.advance(1000);
            expected.advance(1000);

            for (std::size_t node = 0; node <= 64; ++node) {
                COMPARE_NEAR(run.grid().highest()[node], expected.grid().highest()[node], 1e-4);
                COMPARE_NEAR(run.grid().lowest()[node], expected.grid().lowest()[node], 1e-4);
            }
        }
    }

    /// Once the valve is shut, dV/dt = −Q(H). For a linear air spring and H = H₀ − k·Q², the flow then falls evenly, so
    /// the head has gained three quarters of its rise halfway through T = 2·ΔV/Q. The pipe is too short to store water.
    void aRunningPumpFillsItsVessel() {
        const auto pump = std::make_shared<const PumpCharacteristic>(
            PumpCharacteristic::through(std::array{PumpPoint{{}, metres(202.0)},
                                                   PumpPoint{litresPerSecond(50.0), metres(201.5)},
                                                   PumpPoint{litresPerSecond(100.0), metres(200.0)}})
                .value());
        Transient transient = pipe(Closure{seconds(0.2), Valve::LinearFlow, pump, {cubicMetres(1000.0)}});
        transient.route.back().distance = metres(10.0);
        const double filling = 2.0 * 1000.0 * (1.0 - std::pow(210.33 / 212.33, 1.0 / 1.2)) / 0.1;
        WaveRun run(transient, 4);

        while (run.time().value() < filling / 2.0)
            run.advance(1);

        COMPARE_NEAR(run.grid().level(0) - 200.0, 1.5, 5e-3);
    }

    void aThrottleActsOnlyOnTheReturn() {
        const Simulation free = simulated(pipe(PumpTrip{{}, {cubicMetres(5.0)}}, 2.0));
        const Simulation throttled = simulated(pipe(PumpTrip{{}, {cubicMetres(5.0), 2000.0}}, 2.0));
        COMPARE_NEAR(throttled.least.head.value(), free.least.head.value(), 1e-3);
        QVERIFY(throttled.greatest.head.value() - 200.0 < 0.7 * (free.greatest.head.value() - 200.0));
    }

    void theGateHasWeisbachsLosses() {
        for (const auto& [opening, loss] : {std::pair(1.0 / 16, 391.2),
                                            {0.125, 97.8},
                                            {0.5, 2.06},
                                            {0.875, 0.07},
                                            {3.0 / 16, std::sqrt(98.8 * 18.0) - 1.0}})
            COMPARE_NEAR(gateLoss(opening), loss, 1e-12);

        QCOMPARE(gateLoss(1.0), 0.0);
    }

    void everyVectorPathAgreesWithAScalarLoop() {
        QVERIFY(!availableInstructions().empty());

        for (const std::size_t cells : {2U, 7U, 8U, 15U, 64U, 200U, 203U}) {
            const Transient transient = pipe(Closure{seconds(3.0), Valve::LinearFlow}, 12.0);
            const std::vector<double> expected = textbook(cells, 12.0, 3.0, 9 * cells + 1);
            WaveRun baseline(transient, cells, Instructions::Baseline);
            baseline.advance(9 * cells + 1);

            for (const Instructions instructions : availableInstructions()) {
                WaveRun run(transient, cells, instructions);
                run.advance(9 * cells + 1);
                for (std::size_t node = 0; node <= cells; ++node)
                    COMPARE_NEAR(run.grid().level(node), expected[node], 1e-11);
                QVERIFY(std::ranges::equal(run.grid().highest(), baseline.grid().highest()));
                QVERIFY(std::ranges::equal(run.grid().lowest(), baseline.grid().lowest()));
            }
        }
    }

    /// The drop of 102 m meets a summit with 80 m of pressure after 0.7 s, between two nodes.
    void itStopsWhereAndWhenTheColumnParts() {
        Transient transient = pipe(PumpTrip{});
        transient.route = {
            {}, {metres(699.0), {}}, {metres(700.0), metres(120.0)}, {metres(701.0), {}}, {metres(1000.0), {}}};
        const Simulation simulation = simulated(transient);
        QVERIFY(simulation.parted);
        QCOMPARE(simulation.least.distance.value(), 700.0);
        QVERIFY(std::abs(simulation.duration.value() - 0.7) <= 2.0 / static_cast<double>(simulation.cells));
        COMPARE_NEAR(simulation.greatest.head.value(), 200.0, 1e-12);
    }

    void finerCellsAndALongerRunChangeLittle() {
        Random random(21);
        int compared = 0;
        Allowance all;

        for (int round = 0; round < countFromEnvironment("GRADELINE_SWEEP", 40000) / 200; ++round) {
            const Transient transient = randomPipe(random);
            const Simulation simulation = simulated(transient);
            const Simulation finer = simulateWith(transient, 2 * simulation.cells, all).value();
            QVERIFY(simulation.converged);
            QCOMPARE(simulation.parted, finer.parted);

            if (simulation.parted)
                continue;

            ++compared;
            COMPARE_NEAR(simulation.greatest.head.value(), finer.greatest.head.value(), 0.01);
            QVERIFY(std::abs((simulation.least.head - finer.least.head).value()) <
                    0.01 * std::max(5.0, finer.least.head.value()));

            WaveRun longer(transient, simulation.cells);
            longer.advance(6 * simulation.steps);
            for (std::size_t node = 0; node <= simulation.cells; ++node) {
                COMPARE_NEAR(simulation.highest[node].level.value(), longer.grid().highest()[node], 0.01);
                COMPARE_NEAR(simulation.lowest[node].level.value(), longer.grid().lowest()[node], 0.01);
            }
        }

        QVERIFY(compared > 0);
    }

    void aHistoryMissesNoPeakBetweenItsFrames() {
        const Simulation simulation = simulated(pipe(Closure{seconds(900.0)}, 5.0));
        Allowance all;
        const SurgeHistory history(simulation, all);
        QVERIFY(history.times().size() <= 502);
        QVERIFY(history.times().back() == simulation.duration);

        Length highest;
        for (std::size_t frame = 0; frame < history.times().size(); ++frame)
            highest = std::max(highest, history.at(frame, metres(1000.0)).highest);

        COMPARE_NEAR(highest.value(), simulation.highest.back().level.value(), 1e-12);
    }

    void anAllowanceEndsTheWork() {
        Allowance little{.work = 1e4};
        QVERIFY(errorOf([&] { simulate(pipe(Closure{}), little); }).isUnfinished());

        Allowance cancelled{.cancelled = [] { return true; }};
        QVERIFY(errorOf([&] { simulate(pipe(Closure{}), cancelled); }).isUnfinished());
        QVERIFY(little.ranOut);
        QVERIFY(cancelled.ranOut);
    }
};

GRADELINE_SUBJECT(transient, TransientTest)

} // namespace gradeline::test

#include "transient_test.moc"
