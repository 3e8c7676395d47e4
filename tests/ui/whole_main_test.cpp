#include "engine/calculations/edits.h"
#include "engine/model/points.h"
#include "tests/support/driver.h"
#include "ui/printing/calculation_sheet.h"
#include "ui/widgets/cell_grid.h"

#include <QApplication>
#include <QClipboard>

namespace gradeline::test {

/// Checks the route and the surge of a main in the real window.
class WholeMainTest : public QObject {
    Q_OBJECT

    static void open(const Driver& app, const std::string& options, std::string_view view) {
        app.window().openCalculation(
            calculationFrom("colebrook --series steel-welded --size 200 --flow 35l/s --static-head 40m " + options));
        app.showView(view);
        finishSimulations();
    }

    static void pasteProfile(const Driver& app, const QString& text) {
        app.window().workspace().focusField(key::profile);
        auto& grid = app.find<CellGrid>("profile");
        grid.setCurrentIndex(grid.model()->index(0, 0));
        QApplication::clipboard()->setText(text);
        QTest::keyClick(&grid, Qt::Key_V, Qt::ControlModifier);
        settle();
    }

    static std::string profileOf(const Driver& app) {
        return std::string(app.document().result()->inputs.choice(key::profile));
    }

private Q_SLOTS:
    void aPastedProfileTakesThePlaceOfTheLength() {
        const Driver app;
        open(app, "--length 900m", "grade-lines");
        pasteProfile(app, "Level [m]\tChainage [km]\n-2\t0\n20\t0.4\n5\t1.2\n30\t1.5\n");
        QCOMPARE(profileOf(app), "0:-2;400:20;1200:5;1500:30");
        QVERIFY(app.value("length") == 1500.0);
        QVERIFY(!app.find<QWidget>("length-row").isVisible());
        QVERIFY(app.chart().texts().join(' ').contains("Summit"));
        QVERIFY(app.text("checks").contains("Low points, for washouts: 1.2 km"));

        // It is not known which two columns are meant.
        pasteProfile(app, "Point\tA\tB\n1\t0\t-2\n2\t500\t9\n");
        QVERIFY(!app.document().result());
        QVERIFY(app.text("errors").contains("not a distance with its level"));
    }

    void aDraggedPointIsTriedUntilItIsTaken() {
        const Driver app;
        open(app, "--profile 0m:-2m;600m:10m;1500m:30m", "grade-lines");
        const ChartView& chart = app.chart();
        drag(*chart.surface(), chart.placeOf({600.0, 10.0}),
             {chart.placeOf({700.0, 30.0}), chart.placeOf({800.0, 48.0})});

        QCOMPARE(profileOf(app), "0:-2;600:10;1500:30");
        QVERIFY(!app.document().explored()->findCheck("min_pressure")->passed);

        app.click("take");
        const Sample moved = parsePoints(profileOf(app)).at(1);
        QVERIFY(std::abs(moved.x - 800.0) <= 10.0);
        QVERIFY(std::abs(moved.y - 48.0) < 0.3);
        QVERIFY(app.text("verdict").startsWith("✗"));
    }

    void aTripIsOfferedMendedAndPrinted() {
        const Driver app;
        open(app, "--profile 0m:-2m;1200m:10m;1500m:30m --pressure-rating 10bar", "water-hammer");
        app.click("offer-0");
        finishSimulations();
        QVERIFY(app.text("verdict").startsWith("✗"));
        QVERIFY(app.chart().texts().join(' ').contains("Column separation"));

        // The maximum head so far is not the peak.
        QVERIFY(app.text("results").contains("≥"));

        app.click("remedy-0");
        finishSimulations();
        QVERIFY(app.text("verdict").startsWith("○"));
        QVERIFY(app.text("checks").contains("If the outlet has a valve"));

        calculationSheet(app.document().project(), app.document().index(), builtInCatalogue(), {})
            .savePdf(scratchPath("main.pdf"));
        const QString page = pdfPages(contentsOf(scratchPath("main.pdf"))).front().simplified();

        for (const char* text :
             {"Vapour line", "Envelope", "The pump stops at once", "method of characteristics", "Not modelled"})
            QVERIFY2(page.contains(text), text);

        answerFileDialog(scratchPath("main.inp"));
        app.trigger("export-main-file");
        QVERIFY(contentsOf(scratchPath("main.inp")).contains("[PUMPS]"));
    }

    void theFirstMainCanBeTrippedAtOnce() {
        const Driver app;
        app.trigger("pumped-main");
        app.showView("water-hammer");
        QVERIFY(app.text("view-notes").contains("class K9"));

        app.click("offer-0");
        QVERIFY(app.find<QWidget>("surge_wall").isVisible());
        QVERIFY(app.value("surge_wall") >= 0.006);
    }

    void theWaveIsPlayedAndAPlaceIsChosen() {
        const Driver app;
        open(app, "--length 2km --run-down-time 20s", "water-hammer");
        QVERIFY(app.chart().movingCurve().empty());

        app.click("play");
        QTRY_VERIFY(app.find<QSlider>("time").value() > 3);

        app.click("play");
        // The head at the pump is falling.
        QVERIFY(app.chart().movingCurve().front().y < app.value("total_head"));

        QTest::mouseClick(app.chart().surface(), Qt::LeftButton, {}, app.chart().placeOf({1000.0, 30.0}));
        // Halfway, the straight pipe lies at 20 m, and half the loss is still to come.
        COMPARE_NEAR(app.find<ChartView>("second-chart").chart().backdrop.front().points.front().y,
                     20.0 + app.value("head_loss") / 2.0, 0.01);
    }

    void aLongSimulationShowsNothingOldAndTheLastOneWins() {
        const Driver app;
        open(app, "--length 20m --pressure-rating 10bar --run-down-time 2s --waive min_pressure;valve_closure",
             "water-hammer");
        QVERIFY(app.text("verdict").startsWith("✓"));

        for (const char* time : {"90", "60"}) {
            app.document().edit([&](Calculation& edited) { typeInto(edited, *anyField("run_down_time"), time, '.'); });
            QVERIFY(app.document().isSimulating());
            QVERIFY(!app.document().result()->values.get(key::surgeLeastHead));
            QVERIFY(app.text("verdict").startsWith("○"));
            QVERIFY(app.chart().chart().zones.empty());
        }

        const auto hasPassed = [&] { return app.text("verdict").startsWith("✓"); };
        const auto canBePlayed = [&] { return app.find<QPushButton>("play").isEnabled(); };
        QTRY_VERIFY_WITH_TIMEOUT(hasPassed() && canBePlayed(), 60000);
        QVERIFY(app.text("checks").contains("to zero in 60 s"));
    }
};

GRADELINE_SUBJECT(whole_main, WholeMainTest)

} // namespace gradeline::test

#include "whole_main_test.moc"
