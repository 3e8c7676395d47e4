#include "engine/model/unused_inputs.h"
#include "tests/support/lists.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Compares flows from people and from rain with published examples and with calculations by hand.
class DesignFlowTest : public QObject {
    Q_OBJECT

    static Result sewerServing(const QString& load) {
        return calc("manning --slope 0.5% --manning-n 0.013 --series concrete " + load);
    }

private Q_SLOTS:
    void peakFactors_data() {
        QTest::addColumn<QString>("rule");
        // At 432 l/d, 200 people give 1 l/s.
        QTest::addColumn<int>("population");
        QTest::addColumn<double>("factor");

        QTest::newRow("Harmon") << "harmon" << 9000 << 3.0;
        QTest::newRow("Babbitt") << "babbitt" << 32000 << 2.5;
        QTest::newRow("Babbitt, few") << "babbitt" << 400 << 5.0;
        QTest::newRow("France") << "fr1977" << 5000 << 2.0;
        QTest::newRow("France, few") << "fr1977" << 100 << 4.0;
        QTest::newRow("SP 32") << "sp32" << 3000 << 2.0;
        QTest::newRow("SP 32, at its start") << "sp32" << 1000 << 2.5;
        QTest::newRow("SP 32, few") << "sp32" << 900 << 3.0;
        QTest::newRow("TCVN, few") << "tcvn7957" << 900 << 2.5;
        QTest::newRow("TCVN, many") << "tcvn7957" << 1100000 << 1.44;
    }

    void peakFactors() {
        QFETCH(QString, rule);
        QFETCH(int, population);
        QFETCH(double, factor);

        const Result result = sewerServing(
            QString("--population %1 --per-capita 432l/d --extra-flow 8l/s --peak-rule ").arg(population) + rule);
        COMPARE_NEAR(valueOf(result, "flow"), factor * population / 200e3 + 0.008, 1e-9);
    }

    void thePublishedStormsComeOut() {
        // The sources are ASTEE, Mémento technique 2017, p. 60, and the recommendations of NII VODGEO, 2006.
        COMPARE_NEAR(valueOf(sewerServing("--catchment 5ha --runoff-coefficient 0.4 --intensity 95mm/h"), "flow"),
                     0.528, 1e-3);
        COMPARE_NEAR(
            valueOf(sewerServing("--catchment 3.9ha --cover-coefficient 0.201 --inlet-time 10min --rain-q20 "
                                 "80l/s/ha --rain-n 0.71 --rain-events 150 --rain-gamma 1.54 --return-period 1"),
                    "flow"),
            0.3423, 1e-3);
        COMPARE_NEAR(
            valueOf(sewerServing("--catchment 1ha --runoff-coefficient 1 --inlet-time 5min --rain-a 1000l/s/ha "
                                 "--rain-b 20min --rain-n 0.5 --rain-c 0.5 --return-period 100"),
                    "flow"),
            0.4, 1e-12);
    }

    void aRainTableIsStraightOnLogarithmicScales() {
        const QString job =
            "--catchment 1ha --runoff-coefficient 1 --rain 5min:400l/s/ha;20min:100l/s/ha --inlet-time ";
        COMPARE_NEAR(valueOf(sewerServing(job + "10min"), "flow"), 0.2, 1e-12);
        COMPARE_NEAR(valueOf(sewerServing(job + "2min"), "flow"), 0.4, 1e-12);
        QCOMPARE(english(errorOf([&] { sewerServing(job + "21min"); }).message()),
                 "The rain has to last 21 min, but the table ends at 20 min.");
        QCOMPARE(errorOf([] {
                     sewerServing(
                         "--catchment 1ha --runoff-coefficient 1 --inlet-time 5min --rain 9min:9mm/h;5min:20mm/h");
                 }).field(),
                 "rain");
    }

    void theFoulPartIsTheDryWeatherFlow() {
        const Result both = sewerServing("--population 1000 --per-capita 432l/d --peak-factor 2 --catchment 1ha "
                                         "--runoff-coefficient 0.5 --intensity 200l/s/ha --min-velocity 0.5m/s");
        COMPARE_NEAR(valueOf(both, "flow"), 0.11, 1e-12);
        COMPARE_NEAR(both.findCheck(checkId::minVelocity)->flow.value().si, 0.01, 1e-12);
    }

    void whatIsMissingOrIdleIsNamed() {
        QCOMPARE(errorOf([] { sewerServing("--population 100"); }).field(), "per_capita");
        QCOMPARE(errorOf([] { sewerServing("--population 100 --per-capita 150l/d"); }).field(), "peak_rule");
        QCOMPARE(errorOf([] { sewerServing("--catchment 1ha --runoff-coefficient 0.5"); }).field(), "intensity");
        QCOMPARE(errorOf([] { sewerServing("--flow 9l/s --per-capita 150l/d"); }).field(), "per_capita");
        QCOMPARE(errorOf([] { sewerServing("--flow 9l/s --population 100"); }).field(), "population");
        QVERIFY(sewerServing("--catchment 201ha --runoff-coefficient 0.1 --intensity 20mm/h")
                    .findOpenItem(itemId::formulaRange));
    }

    void aListsOwnFlowGoesBeforeItsAreas() {
        const Result listed = firstResult(
            "size,slope [‰],flow [l/s],catchment [ha],population [EW],weight [kg]\n500,4,100,2,300,9", "a110");
        QCOMPARE(valueOf(listed, "flow"), 0.1);
        QVERIFY(findUnused(listed, key::catchment));
        QVERIFY(findUnused(listed, key::population));
        QVERIFY(!listed.warns(warningId::unreadColumn));
    }

    void anAvailableSlopeFindsSizeAndSlope() {
        // This is example 1 of the KORSIS tables.
        const Result book = calc("korsis --flow 25l/s --available-slope 5‰");
        QVERIFY(valueOf(book, "size") == 250);
        QCOMPARE(book.verdict(), Verdict::Passed);
        COMPARE_NEAR(valueOf(book, "slope"), 0.0045, 0.02);
        QVERIFY(calc("korsis --size 200 --flow 25l/s --available-slope 5‰").warns(warningId::needsMoreFall));
    }
};

GRADELINE_SUBJECT(design_flow, DesignFlowTest)

} // namespace gradeline::test

#include "design_flow_test.moc"
