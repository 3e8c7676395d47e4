#include "engine/flow/economy.h"
#include "engine/flow/pump_characteristic.h"
#include "engine/flow/root.h"
#include "engine/friction/colebrook.h"
#include "engine/friction/open_channel.h"
#include "engine/sewers/standard.h"
#include "tests/support/counting_law.h"
#include "tests/support/support.h"

#include <numbers>

namespace gradeline::test {

class HydraulicsTest : public QObject {
    Q_OBJECT

    /// Solves the published equation itself, by bisection with eleven more bits than a double has.
    static double preciseColebrook(double reynolds, double roughness) {
        long double low = 1e-9L;
        long double high = 40.0L;
        for (int step = 0; step < 110; ++step) {
            const long double x = (low + high) / 2;
            const long double residual = x + 2 * std::log10(2.51L * x / reynolds + roughness / 3.71L);
            if (residual < 0)
                low = x;
            else
                high = x;
        }

        return static_cast<double>(1 / (low * low));
    }

private Q_SLOTS:
    void fullSectionsAreThoseOfTheStandard() {
        const Section egg(Shape::Egg, metres(2));
        const Section mouth(Shape::Mouth, metres(2));
        COMPARE_NEAR(egg.full().area.value(), 4.5941, 1.2e-5);
        COMPARE_NEAR(egg.full().perimeter.value(), 7.9299, 1e-5);
        QCOMPARE(egg.height().value(), 3.0);
        COMPARE_NEAR(mouth.full().area.value(), 2.3778, 2.2e-5);
        COMPARE_NEAR(mouth.full().perimeter.value(), 5.6028, 1e-5);
        QCOMPARE(mouth.height().value(), 1.5);
    }

    void areaPerimeterAndMomentAreIntegralsOfTheWidth() {
        constexpr int steps = 20000;
        for (const Shape shape : {Shape::Circle, Shape::Egg, Shape::Mouth}) {
            const Section section(shape, metres(1.3));
            for (const double top : {0.03, 0.2, 0.5, 0.7, 0.97}) {
                double area = 0.0;
                double perimeter = 0.0;
                double moment = 0.0;
                Sample last;

                for (int step = 1; step <= steps; ++step) {
                    const double fill = top * std::pow(static_cast<double>(step) / steps, 2);
                    const Sample next{section.wetted(Fill(fill)).topWidth.value() / 2, fill * section.height().value()};
                    area += (next.x + last.x) * (next.y - last.y);
                    moment += (next.x + last.x) * (next.y - last.y) *
                              (top * section.height().value() - (next.y + last.y) / 2);
                    perimeter += 2 * std::hypot(next.x - last.x, next.y - last.y);
                    last = next;
                }

                COMPARE_NEAR(section.wetted(Fill(top)).area.value(), area, 1e-7);
                COMPARE_NEAR(section.wetted(Fill(top)).perimeter.value(), perimeter, 1e-7);
                COMPARE_NEAR(section.firstMoment(Fill(top)).value(), moment, 1e-7);
            }
        }
    }

    void aVeryShallowCircleKeepsItsDigits() {
        for (const double h : {1e-6, 1e-9}) {
            const Wetted wetted = Section(Shape::Circle, metres(1)).wetted(Fill(h));
            COMPARE_NEAR(wetted.area.value(), 4.0 / 3.0 * std::pow(h, 1.5) * (1 - 0.3 * h), 1e-12);
            COMPARE_NEAR(wetted.perimeter.value(), 2 * std::sqrt(h) * (1 + h / 6), 1e-12);
        }
    }

    void colebrookIsRightTo1e14() {
        Random random(2);
        double worst = 0.0;
        for (int round = 0; round < 30000; ++round) {
            const double reynolds = round % 10 == 0 ? random.oneOf(std::array{4e3, 1e8}) : random.logBetween(4e3, 1e8);
            const double roughness =
                round % 7 == 0 ? random.oneOf(std::array{0.0, 0.05}) : random.logBetween(1e-9, 0.05);
            const double factor = colebrook(reynolds, RelativeRoughness(roughness));
            const double error = std::abs(factor / preciseColebrook(reynolds, roughness) - 1);

            // A NaN would get lost in std::max.
            QVERIFY(std::isfinite(error));
            worst = std::max(worst, error);
        }

        qInfo("Worst relative error: %.2g", worst);
        QVERIFY(worst <= 1e-14);
    }

    void colebrookHoldsFarOutsideTheChart() {
        for (const double reynolds : {1e-3, 1.0, 100.0, 3999.0, 1e12}) {
            for (const double roughness : {0.0, 0.01, 0.49})
                COMPARE_NEAR(colebrook(reynolds, RelativeRoughness(roughness)), preciseColebrook(reynolds, roughness),
                             1e-11);
        }
    }

    void theGradientRisesSteadilyThroughTheTransition() {
        const RelativeRoughness roughness(1e-3);
        QCOMPARE(darcyFactor(1000, roughness), 0.064);

        for (int reynolds = 1900; reynolds < 4100; ++reynolds) {
            const double ratio = darcyFactor(reynolds + 1, roughness) * std::pow(reynolds + 1, 2) /
                                 (darcyFactor(reynolds, roughness) * std::pow(reynolds, 2));
            QVERIFY(ratio > 1.0);
            QVERIFY(ratio < 1.002);
        }
    }

    // The values are those of IAPWS-95 at 101.325 kPa. The program's table does not have 35, 45 and 70 °C.
    void waterFollowsIapws() {
        for (const auto& [degrees, viscosity, density] :
             std::initializer_list<std::array<double, 3>>{{0, 1.7914, 999.84},
                                                          {10, 1.3063, 999.70},
                                                          {35, 0.7234, 994.03},
                                                          {45, 0.6017, 990.21},
                                                          {70, 0.4127, 977.76},
                                                          {80, 0.36433, 971.79}}) {
            const Water water = waterAt(celsius(degrees), roundedGravity);
            COMPARE_NEAR(water.viscosity.value(), viscosity * 1e-6, 2e-3);
            COMPARE_NEAR(water.density.value(), density, 1e-4);
        }
    }

    void thePeaksAreThePublishedOnes() {
        const Result manning = calc("manning --diameter 1m --slope 1‰");
        COMPARE_NEAR(channelOf(manning).flowPeak().ratio, 1.0757, 5e-5);
        COMPARE_NEAR(channelOf(manning).flowPeak().fill.value(), 0.9382, 5e-5);
        COMPARE_NEAR(channelOf(manning).velocityPeak().fill.value(), 0.8128, 1e-4);
        COMPARE_NEAR(valueOf(calc("a110 --size 1000 --slope 1‰ --flow-ratio 1"), "fill"), 0.827, 6e-4);
        COMPARE_NEAR(valueOf(calc("a110 --shape egg --size 1000 --slope 1‰ --flow-ratio 1"), "fill"), 0.867, 6e-4);
    }

    void theDepthTakesFewEvaluations() {
        const Result result = calc("a110 --size 1000 --slope 1‰");
        for (const Shape shape : {Shape::Circle, Shape::Egg, Shape::Mouth}) {
            const CountingLaw law(*result.sewerLaw);
            const Channel counted(law, Section(shape, metres(1)));
            const Channel plain(*result.sewerLaw, counted.section());
            constexpr int rounds = 790;

            for (int round = 1; round <= rounds; ++round)
                COMPARE_NEAR(counted.normalFills(plain.flowRatio(Fill(round / 1000.0))).lower.value().value(),
                             round / 1000.0, 1e-12);

            qInfo("%.1f evaluations on average", 1.0 * law.evaluations() / rounds);
            QVERIFY(law.evaluations() <= 12 * rounds);
        }
    }

    void aSolverThatFailsGivesNoNumber() {
        const auto undefinedInTheMiddle = [](double x) {
            if (x < 0.1)
                return -1.0;
            if (x > 0.9)
                return 1.0;
            return std::nan("");
        };

        QCOMPARE(errorOf([&] { rootBetween(undefinedInTheMiddle, 0.0, 1.0); }).field(), "solve");
        // A step at zero can never be bracketed to a share of its place, so the solver runs out of steps.
        QCOMPARE(errorOf([] { rootBetween([](double x) { return x > 0.0 ? 1.0 : -1.0; }, 0.0, 1.0); }).field(),
                 "solve");
        QVERIFY(!rootBetween([](double x) { return x + 1.0; }, 0.0, 1.0));
    }

    void aPumpsCurveMeetsItsPoints() {
        Random random(14);
        for (int round = 0; round < 2000; ++round) {
            std::vector<PumpPoint> points{{litresPerSecond(round % 2 == 0 ? 0 : 5), metres(random.between(20, 200))}};
            for (int more = round % 8; more > 0 || points.back().flow.value() == 0.0; --more)
                points.push_back({points.back().flow + litresPerSecond(random.between(1, 50)),
                                  points.back().head * random.between(0.6, 1.0)});

            const std::vector<PumpPoint> reversed(points.rbegin(), points.rend());
            const PumpCharacteristic pump = PumpCharacteristic::through(reversed).value();
            for (const PumpPoint& point : points)
                COMPARE_NEAR(pump.head(point.flow).value(), point.head.value(), 1e-10);

            for (std::size_t index = 1; points.size() > 3 && index < points.size(); ++index) {
                const Length between = pump.head((points[index - 1].flow + points[index].flow) / 2.0);
                QVERIFY(between <= points[index - 1].head);
                QVERIFY(between >= points[index].head);
            }

            QVERIFY(pump.maximumHead() >= points.front().head);
        }

        const std::vector<PumpPoint> one{{litresPerSecond(50), metres(30)}};
        // A single point gives the same curve as in EPANET.
        COMPARE_NEAR(PumpCharacteristic::through(one).value().head(Flow()).value(), 40.0, 1e-12);
        QVERIFY(std::abs(PumpCharacteristic::through(one).value().head(litresPerSecond(100)).value()) < 1e-12);
    }

    void thePumpCurveOfRelease1IsTheLeastSquaresParabola() {
        // The residuals −1, 3, −3, 1 are orthogonal to every parabola on even steps.
        const auto curve = PumpCurve::through(std::vector<PumpPoint>{{litresPerSecond(0), metres(39)},
                                                                     {litresPerSecond(50), metres(38)},
                                                                     {litresPerSecond(100), metres(17)},
                                                                     {litresPerSecond(150), metres(-4)}});
        COMPARE_NEAR(curve.value().head(litresPerSecond(0)).value(), 40.0, 1e-12);
        COMPARE_NEAR(curve.value().head(litresPerSecond(75)).value(), 28.75, 1e-12);
    }

    // The expected values come from the book's cost formula at a factor of 1, worked apart from the program, for steel
    // DN 200, 400 and 800. The book's table prints 42, 167 and 705 l/s.
    void ownCostsComeCloseToThePrintedLimits() {
        OwnCosts costs{1.0, 0.7, 0.7, 7.0, 53.0};
        costs.energyPrice = 1.0 / economicFactorOf(steelCosts, costs);

        const auto limit = [&](double bore, double next) {
            return limitFlowBetween(millimetres(bore), millimetres(next), steelCosts, costs).value() * 1000;
        };

        COMPARE_NEAR(limit(209, 260), 37.6171, 1e-5);
        COMPARE_NEAR(limit(414, 466), 157.415, 1e-5);
        COMPARE_NEAR(limit(804, 904), 696.056, 1e-5);
    }
};

GRADELINE_SUBJECT(hydraulics, HydraulicsTest)

} // namespace gradeline::test

#include "hydraulics_test.moc"
