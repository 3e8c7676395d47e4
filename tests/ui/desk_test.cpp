#include "tests/support/driver.h"
#include "tests/support/support.h"
#include "ui/widgets/cell_grid.h"

#include <QCheckBox>
#include <QPushButton>

namespace gradeline::test {

/// Works through whole jobs, from the first screen of the real window.
class DeskTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void aGermanStormSewerIsSizedMendedAndPrintedOnOnePage() {
        const Driver app;
        app.trigger("country-de");
        app.trigger("size-sewer");
        app.type("slope", "1:300");
        app.type("flow", "340");
        app.choose("sewer", "storm");
        app.type("low_flow", "4");

        QVERIFY(app.text("verdict").startsWith("✗"));
        QVERIFY(app.text("checks").contains("at 4 l/s in dry weather"));
        QVERIFY2(app.text("remedy-0").startsWith("Lay at 1:2"), qPrintable(app.text("remedy-0")));

        app.click("remedy-0");
        QVERIFY(app.text("verdict").startsWith("✓"));

        onNextDialog([&](QDialog& dialog) {
            app.find<QCheckBox>("working", &dialog).click();
            answerFileDialog(scratchPath("storm.pdf"));
            app.find<QPushButton>("pdf", &dialog).click();
        });
        app.trigger("sheet-setup");

        QCOMPARE(pdfPages(contentsOf(scratchPath("storm.pdf"))).size(), 1);
        QCOMPARE(app.document().project().calculations.size(), 1U);
    }

    void aPumpedMainOpensOnItsCurvesAndIsSizedForItsPump() {
        const Driver app;
        app.trigger("pumped-main");
        QCOMPARE(app.window().workspace().views().viewId(), "pump");

        app.type("length", "2.4 km");
        app.type("static_head", "25");
        app.type("flow", "180 m3/h");
        QCOMPARE(app.text("answer"), "DN 200");

        app.find<CellGrid>("pump").paste("0\t50\n180\t40\n360\t10\n");
        settle();

        // DN 200 would need a head of 54 m.
        QCOMPARE(app.text("answer"), "DN 250");
        QVERIFY(app.value("flow") > 0.05);
        QVERIFY(app.chart().texts().contains("Pump curve"));
    }

    void aPastedPumpFollowsItsHeadings() {
        const Driver app;
        app.trigger("pumped-main");

        const auto lastPoint = [&](const QString& text) {
            app.find<CellGrid>("pump").paste(text);
            const auto* points = std::get_if<std::vector<PumpPoint>>(app.document().calculation().value(key::pump));
            if (!points)
                return QString("refused");
            return QString("%1 %2").arg(points->back().flow.value()).arg(points->back().head.value());
        };

        for (const char* heading :
             {"Q (m³/h)\tH (m)", "Q [m3/h]\tH [m]", "Flow (m³/h)\tHead (m)", "Q\tH\nm³/h\tm", "Q\tH"})
            QCOMPARE(lastPoint(heading + QString("\n0\t58\n180\t45\n")), "0.05 45");
        QCOMPARE(lastPoint("H\tQ\n58\t0\n45\t180"), "0.05 45");
        QCOMPARE(lastPoint("H (m)\tQ (l/s)\n58\t0\n45\t180"), "0.18 45");

        agreeToNextQuestion(); // The efficiency has no place in the grid.
        QCOMPARE(lastPoint("Q (l/s)\tη (%)\tH (m)\n0\t0\t58\n50\t70\t45"), "0.05 45");
        QCOMPARE(lastPoint("Q (l/s)\tp (kPa)\n0\t600\n50\t490.5"), "0.05 50");
        QCOMPARE(lastPoint("Q (bbl/h)\tH (m)\n0\t58\n50\t45"), "refused");
    }

    void aPipeThatIsFilledToItsCrownIsNotGreen() {
        const Result full =
            calc("manning --diameter 300mm --manning-n 0.013 --slope 5‰ --fill 1 --rules ten-states --sewer foul");
        QVERIFY(full.warns(warningId::twoDepths));
        QCOMPARE(full.verdict(), Verdict::Incomplete);
    }

    void aCountryChangesOnlyWhatIsUntouched() {
        const Driver app;
        app.trigger("check-sewer");
        app.trigger("country-us");
        QCOMPARE(app.document().calculation().unknownId, "depth");
        QCOMPARE(app.document().project().paper, Paper::Letter);

        app.choose("size", "24");
        const Calculation mine = app.document().calculation();
        app.trigger("country-ru");
        QVERIFY(app.document().calculation() == mine);

        app.trigger("size-sewer");
        QCOMPARE(app.document().calculation().description().id, "korsis");
        QCOMPARE(app.document().project().calculations.size(), 2U);
    }

    void aLessonAsksWaitsForTheChartAndExplains() {
        const Driver app;
        app.trigger("lesson-0");
        app.click("answer-2");
        QVERIFY(app.text("lesson").contains("Now try it"));

        ChartView& chart = app.chart();
        drag(*chart.surface(), chart.placeOf({0.5, 0.5}), {chart.placeOf({0.9, 0.7})});
        QVERIFY(!app.text("lesson").contains("Not quite"));

        drag(*chart.surface(), chart.placeOf({0.9, 0.7}), {chart.placeOf({1.0, 0.94})});
        QVERIFY(app.text("lesson").contains("Not quite. The answer: 94 %"));

        app.click("next-step");
        app.click("answer-2");
        drag(*chart.surface(), chart.placeOf({1.0, 0.94}), {chart.placeOf({1.0, 1.02})});
        QVERIFY(app.text("lesson").contains("That is right."));
        QVERIFY(app.text("lesson").contains("finished"));

        app.click("next-lesson");
        QCOMPARE(app.window().workspace().views().viewId(), "shapes");
        QVERIFY(app.find<QWidget>("sections").isVisible());
    }
};

GRADELINE_SUBJECT(desk, DeskTest)

} // namespace gradeline::test

#include "desk_test.moc"
