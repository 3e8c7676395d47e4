#include "engine/sections/shape_traits.h"
#include "engine/sewers/standard.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Compares the box, the open channel and sediment with values worked by hand.
class ShapesTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    /// The released header section.h has to answer two of these questions by itself.
    void theTableOfShapesAgreesWithTheSection() {
        QCOMPARE(allShapeTraits().size(), 5U);

        for (const ShapeTraits& traits : allShapeTraits()) {
            QCOMPARE(&traitsOf(traits.shape), &traits);
            QCOMPARE(isStraightSided(traits.shape), traits.arcs.empty());
            QCOMPARE(Section(traits.shape, metres(1.0), {.height = metres(1.0)}).isOpen(), traits.isOpen);
        }
    }

    void aBoxCarriesMostJustUnderItsLid() {
        const QString box = "manning --shape box --width 1.5m --height 1m --slope 0.2% --manning-n 0.013";
        const auto manning = [](double area, double wall) {
            return area * std::pow(area / wall, 2.0 / 3.0) * std::sqrt(0.002) / 0.013;
        };

        const Result full = calc(box);
        COMPARE_NEAR(valueOf(full, "full_flow"), manning(1.5, 5.0), 1e-12);
        COMPARE_NEAR(channelOf(full).flowPeak().ratio, manning(1.5, 3.5) / manning(1.5, 5.0), 1e-8);

        const Result half = calc(box + " --depth 0.5m");
        COMPARE_NEAR(valueOf(half, "flow"), manning(0.75, 2.5), 1e-12);
        COMPARE_NEAR(valueOf(half, "critical_depth"), std::cbrt(std::pow(manning(0.75, 2.5) / 1.5, 2.0) / 9.80665),
                     1e-10);
        QVERIFY(calc(box + " --flow 2.5m3/s").warns(warningId::twoDepths));
        QCOMPARE(valueOf(calc(box + " --flow 9m3/s"), "critical_depth"), 1.0);
    }

    void haunchesCutAllFourCorners() {
        const Section box(Shape::Box, metres(2.0), {metres(1.5), metres(0.2)});
        COMPARE_NEAR(box.full().area.value(), 3.0 - 4 * 0.02, 1e-12);
        COMPARE_NEAR(box.full().perimeter.value(), 2 * 1.6 + 2 * 1.1 + 4 * std::sqrt(0.08), 1e-12);
        COMPARE_NEAR(box.wetted(box.fillAt(metres(0.1))).area.value(), 0.17, 1e-12);
        COMPARE_NEAR(box.wetted(box.fillAt(metres(1.4))).topWidth.value(), 1.8, 1e-12);
        COMPARE_NEAR(box.firstMoment(Fill(1.0)).value(), 2.92 * 0.75, 1e-12);
    }

    void sedimentUpToTheAxisLeavesHalfACircle() {
        const Section half(Shape::Circle, metres(1.0), {.sediment = metres(0.5)});
        COMPARE_NEAR(half.height().value(), 0.5, 1e-12);
        COMPARE_NEAR(half.full().area.value(), std::numbers::pi / 8.0, 1e-12);
        COMPARE_NEAR(half.full().perimeter.value(), std::numbers::pi / 2.0 + 1.0, 1e-12);
        COMPARE_NEAR(half.firstMoment(Fill(1.0)).value(), std::numbers::pi / 16.0 - 1.0 / 12.0, 1e-12);
        QCOMPARE(errorOf([] { calc("manning --size 300 --slope 1% --sediment 300mm"); }).field(), "sediment");
        QVERIFY(valueOf(calc("manning --series concrete --slope 1% --flow 10l/s --sediment 350mm"), "size") >= 400);
    }

    void aChannelUnderA110TakesPrandtlColebrookAtItsDepth() {
        const QString ditch =
            "a110 --shape channel --width 2m --side-slope 1.5 --height 1.5m --roughness 3mm --depth 0.5m";
        const double diameter = 4 * 1.375 / (2 + std::sqrt(3.25));
        const double root = std::sqrt(2 * 9.80665 * 1e-4 * diameter);
        const double flow =
            -2 * std::log10(2.51 * 1.31e-6 / (diameter * root) + 0.003 / (3.71 * diameter)) * root * 1.375;

        COMPARE_NEAR(valueOf(calc(ditch + " --slope 0.1‰"), "flow"), flow, 1e-10);
        COMPARE_NEAR(valueOf(calc(ditch + QString(" --flow %1m3/s").arg(flow, 0, 'g', 15)), "slope"), 1e-4, 1e-9);
    }

    void aChannelIsCheckedAgainstItsBanksAlone() {
        const QString vee = "manning --shape channel --width 0m --side-slope 2 --height 1m --slope 0.1% --rules sp32 ";
        const Result within = calc(vee + "--depth 0.8m --freeboard 0.15m");
        QCOMPARE(within.checks.size(), 1U);
        QVERIFY(within.checks.front().passed);
        QCOMPARE(within.verdict(), Verdict::Incomplete);
        QVERIFY(!calc(vee + "--depth 0.8m --freeboard 0.25m").findCheck(checkId::capacity)->passed);

        const Result over = calc(vee + "--flow 20m3/s");
        QCOMPARE(over.verdict(), Verdict::Failed);
        QVERIFY(!findValue(over, "depth"));
        QVERIFY(!findValue(over, "velocity"));
        COMPARE_NEAR(valueOf(over, "critical_depth"), std::pow(2 * 400 / (9.80665 * 4), 0.2), 1e-9);
        QVERIFY(!calc(vee + "--flow 100l/s --length 50m --control-depth 1.2m").findCheck(checkId::freeSurface)->passed);
    }

    void sizingFindsTheWidthAtTheGivenHeight() {
        // A box of 1.5 m by 1 m carries 2.312 m³/s when full, and one that is 1.45 m wide carries 2.215 m³/s.
        const Result sized = calc("manning --shape box --height 1m --slope 0.2% --manning-n 0.013 --flow 2.3m3/s");
        QCOMPARE(valueOf(sized, "width"), 1.5);
        QVERIFY(sized.answer == &key::width);
        QVERIFY(!findValue(sized, "diameter"));
    }

    void aFieldOfAnotherShapeIsRefused() {
        QCOMPARE(errorOf([] { calc("manning --width 1m --height 1m --slope 1%"); }).field(), "width");
        QCOMPARE(errorOf([] { calc("manning --shape box --size 300 --height 1m --slope 1%"); }).field(), "size");
        QCOMPARE(errorOf([] { calc("manning --shape box --width 1m --slope 1%"); }).field(), "height");
        QCOMPARE(errorOf([] { calc("manning --shape box --width 1m --height 1m --haunch 0.6m --slope 1%"); }).field(),
                 "haunch");
        QCOMPARE(errorOf([] { calc("manning --shape channel --width 0m --height 1m --slope 1%"); }).field(), "width");
    }
};

GRADELINE_SUBJECT(shapes, ShapesTest)

} // namespace gradeline::test

#include "shapes_test.moc"
