#include "engine/project/examples.h"
#include "engine/views/variation.h"
#include "engine/views/view.h"
#include "tests/support/support.h"

namespace gradeline::test {

class ViewsTest : public QObject {
    Q_OBJECT

    static Figure figureOf(const Result& result, std::string_view id, const ViewSettings& settings = {}) {
        return findView(result.standard->description().family, id)->figure(result, builtInCatalogue(), settings);
    }

    static double number(const Row& row, std::size_t column) { return std::get<double>(row.cells[column]); }
    static QString words(const Row& row, std::size_t column) { return english(std::get<Message>(row.cells[column])); }

private Q_SLOTS:
    void comparesTheGravityMethods() {
        const Figure figure = figureOf(calc("a110 --size 500 --slope 4‰ --roughness 0.25mm --flow 118l/s"), "compare");
        const auto& rows = figure.tables[0].rows;
        QCOMPARE(rows.size(), 4U);
        COMPARE_NEAR(number(rows[0], 1), 0.294, 2e-3); // The FBS tables print this flow.

        const double manning = 0.19635 * std::pow(0.125, 2.0 / 3.0) * std::sqrt(0.004) / 0.013;
        COMPARE_NEAR(number(rows[2], 1), manning, 1e-5);
        COMPARE_NEAR(number(rows[2], 2), manning / 0.29359 - 1, 1e-3);
        QCOMPARE(words(rows[0], 3), "DN 400");
        QCOMPARE(words(rows[2], 4), "n = 0.013");
    }

    void anEquivalentValueGivesTheSameFlowInItsOwnMethod() {
        const Result sewer = calc("korsis --diameter 400mm --slope 5‰ --fill 0.7");
        const Row equal = figureOf(sewer, "compare").tables[1].rows[0];
        const QString pipe = " --diameter 400mm --slope 5‰ --fill 0.7 ";
        COMPARE_NEAR(
            valueOf(calc("manning" + pipe + QString("--manning-n %1").arg(number(equal, 1), 0, 'g', 12)), "flow"),
            valueOf(sewer, "flow"), 1e-9);

        // The two methods use different values of g.
        COMPARE_NEAR(
            valueOf(calc("a110" + pipe + QString("--roughness %1m").arg(number(equal, 0), 0, 'g', 12)), "flow"),
            valueOf(sewer, "flow"), 3e-4);

        const Result main = calc("colebrook --diameter 250mm --flow 66l/s --roughness 0.1mm");
        const Row same = figureOf(main, "compare").tables[1].rows[0];
        COMPARE_NEAR(number(same, 0), 1e-4, 1e-9);
        COMPARE_NEAR(valueOf(calc(QString("hazen-williams --diameter 250mm --flow 66l/s --hazen-williams-c %1")
                                      .arg(number(same, 3), 0, 'g', 12)),
                             "gradient"),
                     valueOf(main, "gradient"), 1e-9);
    }

    void comparesLikeWithLike() {
        QCOMPARE(words(figureOf(calc("colebrook --size 200 --flow 40l/s"), "compare").tables[0].rows[2], 4),
                 "k = 0.1 mm");

        const Figure local = figureOf(
            calc("a110 --size 500 --slope 4‰ --roughness 0.25mm --flow 118l/s --length 50m --minor-loss 5"), "compare");
        COMPARE_NEAR(number(local.tables[0].rows[0], 1), 0.294, 2e-3);
        QVERIFY(english(local.notes.back()).startsWith("Local losses are left out"));
    }

    void theSizesAreCheckedAgainstTheAllowedLoss() {
        const Result sized = calc("colebrook --flow 40l/s --length 1km --head-loss 5m");
        const Figure figure = figureOf(sized, "sizes");
        QVERIFY(!figure.tables.at(0).rows.empty());
        for (const Row& row : figure.tables[0].rows)
            QCOMPARE(row.failed, number(row, 3) > 5.0);
    }

    void aSizeThatPassesShowsItsWarnings() {
        const Figure figure = figureOf(calc("a110 --flow 118l/s --slope 4‰ --roughness 0.25mm"), "sizes");
        // The flow is near critical in DN 400.
        const Row& chosen = *std::ranges::find(figure.tables[0].rows, true, &Row::current);
        QCOMPARE(english(std::get<Message>(chosen.cells.back())).simplified(), "✓ ⚠ 1");
    }

    void noViewPassesAPipeThatBacksUp() {
        const Result drowned = calc("a110 --size 500 --slope 20‰ --flow 200l/s --length 80m --control-depth 550mm");
        const Figure sizes = figureOf(drowned, "sizes");
        QCOMPARE(sizes.tables[0].rows.size(), 9U);
        for (const Row& row : sizes.tables[0].rows)
            QCOMPARE(row.failed, row.take.get(key::size).value() < 550.0);

        QCOMPARE(figureOf(drowned, "design-window").notes.size(), 1U);
    }

    void theDesignWindowAgreesWithTheChecks() {
        for (const char* line :
             {"korsis --size 315 --slope 5‰ --flow 40l/s", "a110 --size 500 --slope 4‰ --flow 118l/s --low-flow 10l/s",
              "manning --size 300 --slope 5‰ --flow 30l/s --rules fr1977",
              "pavlovsky --size 400 --slope 5‰ --flow 90l/s --rules sp32"}) {
            const Result result = calc(line);
            int open = 0;
            const Figure figure = figureOf(result, "design-window");

            for (const Row& row : figure.tables[0].rows) {
                if (row.failed)
                    continue;

                ++open;
                const auto failsAt = [&](double slope) {
                    Inputs inputs = settledInputs(result);
                    inputs.set(key::size(row.take.get(key::size).value())).set(key::slope(Slope(slope)));
                    return result.standard->calculate(inputs, builtInCatalogue()).failedChecks() > 0;
                };

                QVERIFY(!failsAt(number(row, 1)));
                QVERIFY(failsAt(number(row, 1) * 0.9));
                QVERIFY(!failsAt(row.take.get(key::slope).value().value()));

                if (const auto* most = std::get_if<double>(&row.cells[3]); most && *most < 0.8) {
                    QVERIFY(!failsAt(*most));
                    QVERIFY(failsAt(*most * 1.2));
                }
            }

            QVERIFY(open >= 3);
        }
    }

    void aClickInANomogramTakesTheNearestSize() {
        const Chart chart =
            figureOf(calc("colebrook --size 150 --flow 20l/s --roughness 0.1mm"), "nomogram").chart.value();

        // This point is that of DN 250 in the Pont-à-Mousson tables.
        const Inputs taken = chart.pick({0.066, 0.006575});
        QCOMPARE(taken.get(key::size), 250.0);
        QCOMPARE(taken.get(key::flow).value().value(), 0.066);

        const Inputs sewer = figureOf(calc("a110 --size 500 --slope 4‰ --roughness 0.75mm"), "capacity")
                                 .chart.value()
                                 .pick({0.0016, 0.565}); // This point is in the FBS tables.
        QCOMPARE(sewer.get(key::size), 800.0);
        QCOMPARE(sewer.get(key::slope).value().value(), 0.0016);
    }

    void theMoodyChartHasItsParts() {
        const Chart chart =
            figureOf(calc("ayadi --diameter 100mm --velocity 1.79m/s --roughness 1mm"), "moody").chart.value();
        QVERIFY(chart.x.logarithmic);
        QVERIFY(chart.y.logarithmic);
        QCOMPARE(std::ranges::count(chart.backdrop, Stroke::Family, &Curve::stroke), 11);
        QCOMPARE(chart.curves.size(), 2U);
        COMPARE_NEAR(chart.markers.at(0).at.x, 1e5, 1e-12);

        // Moody's paper gives this factor for k/d = 0.01 in fully rough flow.
        COMPARE_NEAR(chart.curves[0].points.back().y, 0.0379, 2e-3);

        const Result sewer = calc("manning --diameter 1m --slope 1‰ --fill 0.5 --manning-n 0.01");
        COMPARE_NEAR(figureOf(sewer, "moody").chart.value().markers.at(0).at.y, 8 * 9.80665 * 1e-4 / std::cbrt(0.25),
                     1e-9);
    }

    void theGradeLinesEndAtTheOutlet() {
        const Result result = calc("colebrook --diameter 200mm --flow 50l/s --length 1km --static-head 20m "
                                   "--minor-loss 5 --high-point-distance 500m --high-point-level 30m");
        const Table table = figureOf(result, "grade-lines").tables[0];
        COMPARE_NEAR(number(table.rows.back(), 3), 20.0, 1e-12);
        QVERIFY(table.rows[1].failed);
        QVERIFY(number(table.rows[1], 4) < 0);
    }

    void aSweepFollowsItsOptions() {
        const Result result = calc("manning --diameter 300mm --slope 4‰ --manning-n 0.013");
        const Chart chart =
            figureOf(result, "sweep", {{"input", "slope"}, {"output", "full_velocity"}, {"span", "wide"}})
                .chart.value();
        const auto& points = chart.curves.at(0).points;

        COMPARE_NEAR(points.back().x, 0.04, 1e-12);
        COMPARE_NEAR(points.back().y / points.front().y, 10.0, 1e-9);
    }

    void theLeastEnergyIsAtCriticalDepth() {
        const Chart chart =
            figureOf(calc("manning --diameter 600mm --slope 2‰ --flow 150l/s"), "specific-energy").chart.value();
        QVERIFY(!chart.curves.empty());

        const double minimumEnergy = chart.markers.at(0).at.x;
        for (const Curve& curve : chart.curves) {
            QVERIFY(!curve.points.empty());
            for (const Point& point : curve.points)
                QVERIFY(point.x >= minimumEnergy - 1e-12);
        }
    }

    void aViewSaysWhatItLacks() {
        const Figure figure = figureOf(calc("a110 --size 500 --slope 4‰ --flow 118l/s"), "long-section");
        QVERIFY(!figure.chart);
        QVERIFY(english(figure.notes.at(0)).contains("Length"));
    }

    void compareMethodsAgreesWithTheDeviationFromColebrook() {
        const Result result = calc("shevelev --series steel-welded --size 400 --flow 179l/s --length 5km");
        const auto rows = figureOf(result, "compare").tables[0].rows;
        const auto colebrook = std::ranges::find(rows, Cell(Message(standardNamed("colebrook").description().name)),
                                                 [](const Row& row) { return row.cells[0]; });
        QVERIFY(colebrook != rows.end());
        COMPARE_NEAR(valueOf(result, "head_loss") / number(*colebrook, 1), 1.0 + valueOf(result, "colebrook_deviation"),
                     1e-3);
    }

    void anOutletThatIsNotConsideredDrawsUniformFlow() {
        const Result result = calc("a110 --size 500 --slope 1‰ --flow 60l/s --length 80m");
        const Figure figure = figureOf(result, "long-section");
        QVERIFY(!figure.tables.at(0).rows.empty());
        for (const Row& row : figure.tables[0].rows)
            COMPARE_NEAR(number(row, 2), valueOf(result, "depth"), 1e-3);
    }
};

GRADELINE_SUBJECT(views, ViewsTest)

} // namespace gradeline::test

#include "views_test.moc"
