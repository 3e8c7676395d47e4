#include "engine/sewers/standard.h"
#include "tests/support/support.h"

#include <numbers>

namespace gradeline::test {

/// Compares the water surface with fine Runge-Kutta steps along the pipe. The reference has its own circle and Manning
/// formula, and uses nothing of the engine.
class WaterSurfaceTest : public QObject {
    Q_OBJECT

    struct Oracle {
        static constexpr double d = 0.6;
        static constexpr double n = 0.013;
        static constexpr double g = 9.80665;
        double slope;
        double flow;

        static double angle(double h) { return 2 * std::acos(1 - 2 * std::min(h, d) / d); }
        static double area(double h) { return d * d / 8 * (angle(h) - std::sin(angle(h))); }
        static double width(double h) { return h < d ? d * std::sin(angle(h) / 2) : 0.0; }
        [[nodiscard]] double froudeSquared(double h) const {
            return flow * flow * width(h) / (g * std::pow(area(h), 3));
        }
        [[nodiscard]] double rate(double h) const {
            return (slope - std::pow(n * flow / area(h), 2) / std::pow(area(h) / (d * angle(h) / 2), 4.0 / 3.0)) /
                   (1 - froudeSquared(h));
        }

        /// A negative distance goes upstream. The steps start very small, for a start next to critical depth.
        [[nodiscard]] double after(double h, double distance) const {
            constexpr int steps = 40000;
            for (int step = 0; step < steps; ++step) {
                const double dx = distance * (std::pow((step + 1.0) / steps, 3) - std::pow(1.0 * step / steps, 3));
                const double k1 = rate(h);
                const double k2 = rate(h + dx / 2 * k1);
                const double k3 = rate(h + dx / 2 * k2);
                h += dx / 6 * (k1 + 2 * k2 + 2 * k3 + rate(h + dx * k3));
            }

            return h;
        }

        [[nodiscard]] double critical() const {
            double low = 1e-3;
            double high = d;
            for (int step = 0; step < 60; ++step) {
                const double middle = (low + high) / 2;
                if (froudeSquared(middle) > 1)
                    low = middle;
                else
                    high = middle;
            }

            return low;
        }

        [[nodiscard]] double momentum(double h) const {
            const double moment = std::pow(width(h), 3) / 12 + area(h) * (h - d / 2);
            return flow * flow / (g * area(h)) + moment;
        }
    };

    static WaterSurface surfaceOf(const Oracle& oracle, double length, const QString& more) {
        const Result result =
            calc(QString("manning --diameter 0.6m --manning-n 0.013 --slope %1m/m --flow %2m3/s --length %3m %4")
                     .arg(oracle.slope)
                     .arg(oracle.flow)
                     .arg(length)
                     .arg(more));

        return waterSurface(channelOf(result), reachOf(result).value(), standardGravity);
    }

private Q_SLOTS:
    void fromTheOutlet_data() {
        QTest::addColumn<double>("slope");
        QTest::addColumn<double>("flow");
        QTest::addColumn<double>("outlet");
        QTest::addColumn<bool>("underPressure");

        QTest::newRow("mild, backed up") << 0.002 << 0.12 << 0.5 << false;
        QTest::newRow("mild, drawn down") << 0.001 << 0.12 << 0.26 << false;
        QTest::newRow("mild, free outlet") << 0.001 << 0.12 << 0.0 << false;
        QTest::newRow("drowned outlet, free further up") << 0.003 << 0.12 << 0.8 << true;
        QTest::newRow("surcharged throughout") << 0.001 << 0.3 << 0.7 << true;
        QTest::newRow("surcharged, with a free outlet") << 0.001 << 0.33 << 0.0 << true;
    }

    void fromTheOutlet() {
        QFETCH(double, slope);
        QFETCH(double, flow);
        QFETCH(double, outlet);
        QFETCH(bool, underPressure);

        const Oracle oracle{slope, flow};
        const WaterSurface surface =
            surfaceOf(oracle, 200, outlet > 0 ? QString("--control-depth %1m").arg(outlet) : "--outlet free");
        QCOMPARE(surface.underPressure, underPressure);
        QVERIFY(!surface.jump);

        const double start = outlet > 0 ? outlet : oracle.critical() * (1 + 1e-6);
        COMPARE_NEAR(surface.stations.front().depth.value(), oracle.after(start, -200), 2e-6);
        for (const double x : {50.0, 120.0, 190.0})
            COMPARE_NEAR(surface.depthAt(metres(x)).value(), oracle.after(start, x - 200), 2e-4);
    }

    void aSteepReachFallsFromCriticalDepth() {
        const Oracle oracle{0.02, 0.2};
        const WaterSurface surface = surfaceOf(oracle, 30, "--outlet free");
        QVERIFY(!surface.jump);
        COMPARE_NEAR(surface.stations.front().depth.value(), oracle.critical(), 1e-9);
        COMPARE_NEAR(surface.stations.back().depth.value(), oracle.after(oracle.critical() * (1 - 1e-6), 30), 2e-6);
    }

    void aJumpStandsWhereTheMomentaMeet_data() {
        QTest::addColumn<double>("slope");
        QTest::addColumn<double>("inlet");
        QTest::addColumn<double>("outlet");

        QTest::newRow("steep, backed up") << 0.02 << 0.0 << 0.55;
        QTest::newRow("steep, drowned outlet") << 0.02 << 0.0 << 0.9;
        QTest::newRow("mild, below a gate") << 0.002 << 0.09 << 0.3;
    }

    void aJumpStandsWhereTheMomentaMeet() {
        QFETCH(double, slope);
        QFETCH(double, inlet);
        QFETCH(double, outlet);

        const Oracle oracle{slope, 0.15};
        QString options = QString("--control-depth %1m").arg(outlet);
        if (inlet > 0)
            options += QString(" --inlet-depth %1m").arg(inlet);

        const WaterSurface surface = surfaceOf(oracle, 80, options);
        const double jump = surface.jump.value().value();
        const double before = oracle.after(inlet > 0 ? inlet : oracle.critical() * (1 - 1e-6), jump);
        const double behind = oracle.after(outlet, jump - 80);
        QVERIFY(before < oracle.critical());
        QVERIFY(behind > oracle.critical());
        COMPARE_NEAR(oracle.momentum(before), oracle.momentum(behind), 2e-4);
    }

    void aHighOutletDrownsASteepReach() {
        const Oracle oracle{0.01, 0.15};
        const WaterSurface surface = surfaceOf(oracle, 20, "--control-depth 0.59m");
        QVERIFY(!surface.jump);
        COMPARE_NEAR(surface.stations.front().depth.value(), oracle.after(0.59, -20), 2e-6);
    }
};

GRADELINE_SUBJECT(water_surface, WaterSurfaceTest)

} // namespace gradeline::test

#include "water_surface_test.moc"
