#include "engine/calculations/edits.h"
#include "engine/jobs/main/epanet_file.h"
#include "engine/views/variation.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Checks the protection that is found and advised against a surge, and what a whole main gives to charts and to
/// EPANET.
class ProtectionTest : public QObject {
    Q_OBJECT

    static inline const QString rising = "colebrook --series pe100-sdr17 --size 225 --flow 35l/s --static-head 70m "
                                         "--profile 0m:-2m;1200m:40m;1500m:60m ";
    static inline const QString falling =
        "hazen-williams --series pe100-sdr26 --size 225 --flow 45l/s --static-head -45m "
        "--profile 0m:-20m;600m:-48m;1500m:-50m ";

    static QStringList rowsOf(const QString& file, const QString& section) {
        return file.section('[' + section + "]\n", 1).section("\n\n", 0, 0).split('\n', Qt::SkipEmptyParts);
    }

private Q_SLOTS:
    void theLeastProtectionPassesAndLessDoesNot() {
        for (const auto& [job, term] :
             {std::pair<QString, const Term*>(rising + "--waive valve_closure ", &key::vesselAir),
              {falling, &key::closureTime}}) {
            const Result found = calc(job + "--solve " + toQt(term->id));
            QCOMPARE(found.verdict(), Verdict::Passed);

            const double least = found.values.si(*term).value();
            for (const double share : {0.1, 0.5, 0.9, 0.98, 1.0}) {
                const Inputs inputs = withChange(found, Inputs().set({term, share * least}));
                QCOMPARE(found.standard->calculate(inputs, builtInCatalogue()).failedChecks() == 0, share == 1.0);
            }
        }
    }

    void aFailedRatingOffersAPipeClassAndAClosure() {
        const Result result = calc(falling + "--closure-time 60s");
        const Check& check = *result.findCheck("pressure_rating");
        QVERIFY2(english(check.advice).startsWith("Take PE100 SDR 17, DN/OD 225. Or: Close the valve in"),
                 qPrintable(english(check.advice)));
        QVERIFY(!check.remedies.empty());
        for (const Inputs& remedy : check.remedies)
            QCOMPARE(result.standard->calculate(withChange(result, remedy), builtInCatalogue()).verdict(),
                     Verdict::Passed);
    }

    void theAdvisedClosureIsForTheAdvisedVessel() {
        const Result result =
            calc("colebrook --series steel-welded --size 200 --static-head 40m --profile 0m:-2m;1500m:30m "
                 "--pump 0l/s:60m;35l/s:47m;50l/s:35m --pressure-rating 25bar --closure-time 5s");
        const Inputs& remedy = result.findCheck("vapour")->remedies.at(0);
        QVERIFY(remedy.has(key::vesselAir));
        QVERIFY(remedy.get(key::closureTime) > seconds(5.0));
        QCOMPARE(result.standard->calculate(withChange(result, remedy), builtInCatalogue()).verdict(), Verdict::Passed);
    }

    void aSurgeThatIsStillRunningIsNeverPassed() {
        const Result whole = calc(rising + "--vessel-air 2m3 --waive surge;pressure_rating");
        Allowance none{.work = 0.0};
        const Result early = whole.standard->calculate(whole.inputs, builtInCatalogue(), none);
        QCOMPARE(whole.verdict(), Verdict::Passed);
        QCOMPARE(early.verdict(), Verdict::Incomplete);
        QVERIFY(none.ranOut);
        QVERIFY(!early.findCheck("pressure_rating"));
        QVERIFY(!findValue(early, "peak_pressure"));
    }

    void theVesselThatWasFoundStaysInTheDesign() {
        Calculation calculation = calculationFrom((rising + "--solve vessel_air").toStdString());
        const Result found = resultOf(calculation);
        setUnknown(calculation, calculation.description().unknowns.front(), &found);
        QCOMPARE(valueOf(resultOf(calculation), "surge_least_head"), valueOf(found, "surge_least_head"));
    }

    void theRequiredFlowOutlastsASearchForProtection() {
        Calculation calculation =
            calculationFrom("colebrook --series pe100-sdr17 --flow 35l/s --static-head 40m --length 1500m "
                            "--pump 0l/s:70m;35l/s:57m;50l/s:43m");

        for (const std::string_view id : {"vessel_air", "size"}) {
            const Result last = resultOf(calculation);
            setUnknown(calculation, *calculation.description().findUnknown(id), &last);
        }

        COMPARE_NEAR(resultOf(calculation).findCheck("pump_flow")->limit, 0.035, 1e-12);
    }

    void theChartsShowTheExtremesThatWereChecked() {
        const Result result = calc(rising + "--source-level 0m --vessel-air 0.3m3 --closure-time 200s");
        const Figure figure = findView(Family::Pressure, "water-hammer")->figure(result, builtInCatalogue());
        COMPARE_NEAR(std::ranges::max(figure.second.value().backdrop.front().points, {}, &Point::y).y,
                     valueOf(result, "surge_greatest_head"), 2e-3);

        const Chart& chart = figure.chart.value();
        QVERIFY(!chart.markers.empty());

        for (const Marker& marker : chart.markers) {
            const auto onIt = [&](const Point& point) {
                return point.x == marker.at.x && isNear(point.y, marker.at.y, 1e-9);
            };

            QVERIFY(std::ranges::any_of(chart.zones.front().outline, onIt));
        }
    }

    void thePumpChartShowsOneAndAll() {
        const Result result = calc("colebrook --size 250 --length 1km --static-head 15m --pump 50l/s:30m --pumps 3");
        const Chart chart = findView(Family::Pressure, "pump")->figure(result, builtInCatalogue()).chart.value();
        QCOMPARE(english(chart.backdrop[0].name) + ", " + english(chart.backdrop[1].name), "3 pumps, One pump");
        COMPARE_NEAR(chart.backdrop[0].points[20].x, 0.15, 1e-12);
        COMPARE_NEAR(chart.backdrop[0].points[20].y, 30.0, 1e-12);
        COMPARE_NEAR(chart.backdrop[1].points[20].x, 0.05, 1e-12);
    }

    void epanetGetsAChainFromSourceToDelivery() {
        const QString file = QString::fromUtf8(epanetFile(
            calc("colebrook --diameter 0.2m --source-level 100m --delivery-level 120m --minor-loss 4 --summits "
                 "air-valve "
                 "--profile 0m:98m;900m:138m;2km:118m --pump 0l/s:70m;20l/s:72m;50l/s:30m --pumps 2 --pump-speed 90%"),
            "[A]\nB"));

        QVERIFY(file.startsWith("[TITLE]\nGradeline: [A] B\n"));
        QVERIFY(file.contains("HEADLOSS D-W"));
        QCOMPARE(rowsOf(file, "RESERVOIRS"), QStringList({"Source 100", "Delivery 120"}));
        QCOMPARE(rowsOf(file, "PUMPS"),
                 QStringList({"Pump1 Source J1 HEAD Curve SPEED 0.9", "Pump2 Source J1 HEAD Curve SPEED 0.9"}));
        QCOMPARE(rowsOf(file, "PIPES"), QStringList({"P1 J1 J2 900 200 0.1 4", "P2 J3 J4 1100 200 0.1 0"}));
        QCOMPARE(rowsOf(file, "VALVES"), QStringList({"Air2 J2 J3 200 PSV 0", "Outlet J4 Delivery 200 TCV 0"}));

        const QStringList curve = rowsOf(file, "CURVES");
        QVERIFY(curve.size() > 10);
        for (qsizetype index = 1; index < curve.size(); ++index)
            QVERIFY(curve[index].section(' ', 2).toDouble() < curve[index - 1].section(' ', 2).toDouble());

        const QString fitted = QString::fromUtf8(
            epanetFile(calc("hazen-williams --diameter 0.2m --flow 30l/s --length 1km --hazen-williams-c 120"), {}));
        QCOMPARE(rowsOf(fitted, "PIPES"), QStringList("P1 J1 J2 1000 200 120 0"));
        QCOMPARE(errorOf([] { epanetFile(calc("colebrook --size 200 --flow 30l/s"), {}); }).field(), "length");
    }
};

GRADELINE_SUBJECT(protection, ProtectionTest)

} // namespace gradeline::test

#include "protection_test.moc"
