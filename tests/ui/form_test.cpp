#include "engine/model/keys.h"
#include "tests/support/driver.h"
#include "ui/widgets/cell_grid.h"

#include <QApplication>
#include <QLineEdit>
#include <QSpinBox>

namespace gradeline::test {

/// Checks the form of each standard in the real window.
class FormTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void opensOnTheWorkedExample() {
        const Driver app;
        QCOMPARE(app.text("figures"), "DN 500\n294 l/s\n0.40\n0.44\n1.42 m/s\n4.5 Pa");
        QVERIFY(app.text("verdict").startsWith("✓"));
        QVERIFY(!app.window().isWindowModified());
    }

    void typingTakesUnitsAndEitherMark() {
        const Driver app;
        app.type("slope", "0,4 %");
        app.type("flow", "424,8 m3/h");
        COMPARE_NEAR(app.value("fill"), 0.440148, 1e-5);
        QCOMPARE(app.text("slope"), "0.4");
        QCOMPARE(app.find<QComboBox>("slope-unit").currentText(), "%");
        QCOMPARE(app.find<QComboBox>("flow-unit").currentText(), "m³/h");

        app.choose("slope-unit", "1:x");
        QCOMPARE(app.text("slope"), "1:250");
        QCOMPARE(app.value("slope"), 0.004);
    }

    void thePresetsChangeUnitsAndNoValue() {
        const Driver app;
        const double depth = app.value("depth");
        app.trigger("units-us");
        QCOMPARE(app.text("flow"), "4.1671");
        QCOMPARE(app.text("answer"), "Flow depth: 8.664 in");

        app.trigger("units-metric");
        QCOMPARE(app.text("flow"), "118");
        QVERIFY(app.value("depth") == depth);
    }

    void badInputIsNamedAndLeavesNoStaleResult_data() {
        QTest::addColumn<QString>("text");
        QTest::addColumn<QString>("cause");

        for (const auto& [text, cause] : {std::pair("", "Enter a value"),
                                          {"-5", "greater than zero"},
                                          {"5 mm", "not a unit"},
                                          {"1,500", "ambiguous"},
                                          {"nan", "not a number"},
                                          {"<b>", "“<b>”"}})
            QTest::newRow(cause) << text << cause;
    }

    void badInputIsNamedAndLeavesNoStaleResult() {
        QFETCH(QString, text);
        QFETCH(QString, cause);

        const Driver app;
        app.type("flow", text);
        app.press(Qt::Key_Tab);
        QCOMPARE(app.text("flow"), text);
        QVERIFY(app.find<QLineEdit>("flow").accessibleDescription().contains(cause));
        QVERIFY(app.text("errors").startsWith("Flow: "));
        QVERIFY(app.text("errors").contains(cause));
        QCOMPARE(app.text("answer"), "No result");
        QVERIFY(app.text("results").isEmpty());
        QVERIFY(app.text("checks").isEmpty());
        QVERIFY(!app.chart().isVisible());

        app.type("flow", "118");
        QVERIFY(!app.find<QLabel>("errors").isVisible());
        QVERIFY(app.chart().isVisible());
    }

    void switchingTheUnknown() {
        const Driver app;
        app.choose("solve", "slope");
        QVERIFY(!app.find<QLineEdit>("slope").isVisible());
        QCOMPARE(app.text("answer"), "Slope: 4 ‰");

        app.choose("solve", "size");
        app.type("flow", "2075");
        app.type("slope", "3");
        app.type("roughness", "1.5");
        QCOMPARE(app.text("answer"), "DN 1300");

        app.type("flow", "900 m3/s");
        QVERIFY(app.text("errors").contains("No size is large enough"));
    }

    void anotherWayStartsFromThePresentValue() {
        const Driver app;
        app.chooseWay("series", 1);
        QCOMPARE(app.text("diameter"), "500");

        app.chooseWay("roughness", 1);
        app.choose("sewer_kind", "transport");
        QCOMPARE(app.value("roughness"), 0.0005);
    }

    void undoTakesBackAWholeEntry() {
        const Driver app;
        app.type("flow", "250");
        app.type("slope", "12.5");
        app.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.text("slope"), "4");
        QCOMPARE(app.value("flow"), 0.25);

        app.press(Qt::Key_Z, Qt::ControlModifier);
        QCOMPARE(app.text("flow"), "118");
        QVERIFY(!app.window().isWindowModified());

        app.press(Qt::Key_Y, Qt::ControlModifier);
        QCOMPARE(app.text("flow"), "250");
    }

    void theArrowKeysStep() {
        const Driver app;
        app.type("slope", "9.9");
        for (const auto& [key, text] : {std::pair(Qt::Key_Up, "10"),
                                        {Qt::Key_Up, "11"},
                                        {Qt::Key_Down, "10"},
                                        {Qt::Key_Down, "9.9"},
                                        {Qt::Key_PageDown, "8.9"}}) {
            app.press(key);
            QCOMPARE(app.text("slope"), text);
        }
    }

    void eachPanelGivesItsBooksFigure_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("steps");
        QTest::addColumn<QString>("answer");

        const auto row = [](const char* method, const char* steps, const char* answer) {
            QTest::newRow(method) << method << steps << answer;
        };

        row("korsis", "solve>size flow=160 slope=9", "DN/OD 400");
        row("manning", "solve>flow series>ads-inch size>18 material>concrete slope=0.5% fill=0.5", "Flow: 105.2 l/s");

        // This flow was worked by hand. The book has 4.42 l/s.
        row("pavlovsky", "solve>flow size>125 slope=10 fill=0.5", "Flow: 4.398 l/s");
        row("colebrook", "size>250 flow=66 length=2km roughness=0.1", "Head loss: 13.15 m");
        row("hazen-williams", "size>250 flow=66 length=1000 hazen_williams_c=140", "Head loss: 6.312 m");
        row("ayadi", "size>150 flow=20 length=1000 roughness=1", "Head loss: 14.85 m");
        row("shevelev", "series>plastic size>140 flow=17.5 length=500", "Head loss: 12.5");
        row("lechapt-calmon", "size>100 flow=10 length=1000 roughness=0.1", "Head loss: 18.68 m");
    }

    void eachPanelGivesItsBooksFigure() {
        QFETCH(QString, method);
        QFETCH(QString, steps);
        QFETCH(QString, answer);

        const Driver app;
        app.choose("method", method);
        QCOMPARE(app.text("flow"), "118");

        for (const QString& step : steps.split(' ')) {
            if (step.contains('>'))
                app.choose(step.section('>', 0, 0), step.section('>', 1));
            else
                app.type(step.section('=', 0, 0), step.section('=', 1));
        }

        QVERIFY2(app.text("answer").startsWith(answer), qPrintable(app.text("answer")));
    }

    void browsingTheStandardsLosesNothing() {
        const Driver app;
        app.type("roughness", "0.75");
        const double depth = app.value("depth");

        for (const Standard* standard : allStandards()) {
            app.choose("method", toQt(standard->description().id));
            QVERIFY(app.document().result());
        }

        app.choose("method", "a110");
        QCOMPARE(app.text("roughness"), "0.75");
        QCOMPARE(app.find<QComboBox>("series").currentData(), "concrete");
        QCOMPARE(app.value("depth"), depth);
    }

    void theFirstKeyReplacesTheExample() {
        const Driver app;
        app.press(Qt::Key_5);
        QCOMPARE(app.value("slope"), 0.005);
    }

    void aPumpsPointsAreAGrid() {
        const Driver app;
        app.choose("method", "colebrook");
        app.choose("solve", "duty");
        auto& grid = app.find<CellGrid>("pump");
        const auto points = [&] { return app.document().result()->inputs.pumpPoints(key::pump); };
        grid.paste("0\t40\r\n50\t35\r\n100\t20\r\n");

        QCOMPARE(points().size(), 3U);
        QVERIFY(points()[1].flow == litresPerSecond(50));
        QVERIFY(points()[2].head == metres(20));

        grid.paste("Head [ft]\tFlow [gpm]\n100\t0\n50\t1000\n");
        QCOMPARE(points().size(), 2U);
        COMPARE_NEAR(points()[1].flow.value(), 0.0630902, 1e-6);
        COMPARE_NEAR(points()[1].head.value(), 15.24, 1e-9);

        grid.setFocus();
        grid.setCurrentIndex(grid.model()->index(1, 1));
        app.press(Qt::Key_Delete);
        QVERIFY(app.text("errors").startsWith("Pump curve: "));

        app.press(Qt::Key_6);
        app.press(Qt::Key_0);
        app.press(Qt::Key_Return);
        COMPARE_NEAR(points()[1].head.value(), 18.288, 1e-9);
        QCOMPARE(grid.currentIndex().row(), 2);
    }

    void nothingMovesWhenAnErrorShowsOrACheckFails() {
        const Driver app;
        const auto places = [&] {
            QList<QPoint> corners;
            for (const char* name : {"length", "sewer", "max_utilisation", "views", "side"})
                corners += app.find<QWidget>(name).mapTo(&app.window(), QPoint());
            return corners;
        };

        const QList<QPoint> before = places();
        for (const char* flow : {"x", "", "900", "0.01"}) {
            app.type("flow", flow);
            QCOMPARE(places(), before);
        }
    }

    void theLimitsAndTheRoughnessInForceAreInSight() {
        const Driver app;
        QCOMPARE(app.find<QLineEdit>("max_utilisation").placeholderText(), "0.9");
        QVERIFY(app.find<QLineEdit>("min_shear").isVisible());
        QVERIFY(!app.find<QLineEdit>("max_fill").isVisible());

        app.choose("sewer", "foul");
        app.choose("rules", "sp32");
        QVERIFY(app.find<QLineEdit>("max_fill").isVisible());
        QVERIFY(app.find<QComboBox>("location").isVisible());
        QCOMPARE(app.find<QLineEdit>("max_fill").placeholderText(), "0.75");

        app.chooseWay("roughness", 1);
        QCOMPARE(app.text("roughness-taken"), "kb = 0.75 mm");
    }

    void theWindowsKeysWorkInANumberField() {
        const Driver app;
        app.type("flow", "120");
        answerFileDialog(scratchPath("by-key.pdf"));
        app.press(Qt::Key_E, Qt::ControlModifier);
        QVERIFY(QFile::exists(scratchPath("by-key.pdf")));
    }

    void fittingsSumUp() {
        const Driver app;
        app.choose("method", "colebrook");

        app.trigger("add-gate-valve");
        app.trigger("add-bend-medium");
        app.find<QSpinBox>("fitting-bend-medium").setValue(4);
        QCOMPARE(app.value("minor_loss_sum"), 3.4);
        QVERIFY(app.find<QSpinBox>("fitting-gate-valve").isVisible());
        QVERIFY(!app.find<QSpinBox>("fitting-exit").isVisible());
    }

    void aRemedyIsAButton() {
        const Driver app;
        app.type("flow", "280");
        QVERIFY(app.text("verdict").startsWith("✗ 1 check failed"));
        QVERIFY((QStringList{app.text("remedy-0"), app.text("remedy-1")}).contains("Take DN 600"));

        app.click("remedy-0");
        QVERIFY(app.text("verdict").startsWith("✓"));
        QVERIFY(!app.find<QWidget>("remedy-0").isVisible());

        app.trigger("undo");
        QVERIFY(app.text("verdict").startsWith("✗"));
    }

    void theFirstFormHasTheSameTabOrder() {
        const Driver app;
        app.choose("solve", "size");
        app.type("flow", "50");
        app.press(Qt::Key_Tab);
        app.press(Qt::Key_Tab);

        QCOMPARE(QApplication::focusWidget()->objectName(), "low_flow");
    }

    void tabGoesDownTheFormAndEveryStopHasAName() {
        const Driver app;
        app.choose("method", "korsis");
        app.press(Qt::Key_1, Qt::ControlModifier);
        QStringList stops;

        for (int count = 0; count < 90; ++count) {
            const QWidget* widget = QApplication::focusWidget();
            const bool isBackAtTheStart = !stops.isEmpty() && widget->objectName() == "method";
            if (isBackAtTheStart)
                break;

            const bool hasName = !widget->accessibleName().isEmpty();
            const bool hasText = !widget->property("text").toString().isEmpty();
            QVERIFY2(hasName || hasText, widget->metaObject()->className());

            stops += widget->objectName();
            app.press(Qt::Key_Tab);
        }

        QVERIFY2(stops.join(' ').startsWith("method solve shape series-ways series size slope-ways slope slope-unit "
                                            "length length-unit flow-ways flow flow-unit low_flow"),
                 qPrintable(stops.join(' ')));
        QCOMPARE(stops.count("flow"), 1);
        QVERIFY(stops.indexOf("views") > stops.indexOf("group-water"));
        QVERIFY(stops.contains("side"));
    }
};

GRADELINE_SUBJECT(form, FormTest)

} // namespace gradeline::test

#include "form_test.moc"
