#include "tests/support/driver.h"
#include "ui/charts/canvas.h"

#include <QApplication>
#include <QClipboard>

namespace gradeline::test {

/// Checks the views in the real window.
class ChartsTest : public QObject {
    Q_OBJECT

    static bool hasColour(const QImage& image, QPoint near, const QColor& colour) {
        for (int down = -3; down <= 3; ++down) {
            for (int across = -3; across <= 3; ++across) {
                const QColor found = image.pixelColor(near + QPoint(across, down));
                const int distance = std::abs(found.red() - colour.red()) + std::abs(found.green() - colour.green()) +
                                     std::abs(found.blue() - colour.blue());
                if (distance < 90)
                    return true;
            }
        }

        return false;
    }

private Q_SLOTS:
    void draggingTriesAPointAndTakingItIsOneUndo() {
        const Driver app;
        ChartView& chart = app.chart();
        QList<double> fills;
        drag(*chart.surface(), chart.placeOf({0.402, 0.44}), {chart.placeOf({0.5, 0.5}), chart.placeOf({0.6, 0.7})},
             [&] { fills += chart.ghosts().at(0).at.y; });

        COMPARE_NEAR(fills.at(0), 0.5, 0.01);
        COMPARE_NEAR(fills.at(1), 0.7, 0.01);
        QCOMPARE(app.text("flow"), "118");
        QVERIFY(app.text("read-out").contains("h/d 0.70"));

        app.click("take");
        COMPARE_NEAR(app.value("fill"), 0.7, 0.01);
        QVERIFY(chart.ghosts().empty());

        app.trigger("undo");
        QCOMPARE(app.text("flow"), "118");
    }

    void exploringLeavesTheDocumentUnchanged() {
        const Driver app;
        app.type("length", "100");
        int tried = 0;

        for (const auto& [method, unknown] :
             {std::pair("a110", "depth"), {"manning", "size"}, {"shevelev", "head_loss"}}) {
            app.choose("method", method);
            app.choose("solve", unknown);
            const Project before = app.document().project();
            const int edits = app.document().undoStack().count();

            for (const View* view : viewsOf(app.document().calculation().description().family)) {
                app.showView(view->id);
                QWidget& surface =
                    app.chart().isVisible() ? *app.chart().surface() : *app.find<GridView>("view-table-0").viewport();

                // Without a chart or a table, the view only says what it lacks.
                if (!surface.isVisible())
                    continue;

                const QPoint middle(surface.width() * 2 / 3, surface.height() / 4);
                drag(surface, middle, {middle + QPoint(9, 2), middle + QPoint(20, 3)});
                QTest::keyClick(&surface, Qt::Key_Down);
                if (app.document().exploration())
                    ++tried;

                QVERIFY2(app.document().project() == before, view->id.data());
                QVERIFY2(app.document().undoStack().count() == edits, view->id.data());
            }
        }

        QVERIFY(tried >= 20);
    }

    void theWaterInTheSectionReachesTheUnstableZone() {
        const Driver app;
        ChartView& chart = app.chart();
        drag(*chart.surface(), chart.placeOf({-0.3, 0.44}), {chart.placeOf({-0.3, 0.6}), chart.placeOf({-0.2, 0.92})});
        COMPARE_NEAR(valueOf(*app.document().explored(), "fill"), 0.92, 0.015);
        QVERIFY(app.document().explored()->warns("unstable_fill"));
    }

    void theKeysTryTakeAndDropAPoint() {
        const Driver app;
        app.chart().surface()->setFocus();
        app.press(Qt::Key_Up);
        app.press(Qt::Key_Escape);
        QVERIFY(!app.document().exploration());

        app.press(Qt::Key_Up);
        app.press(Qt::Key_Up);
        app.press(Qt::Key_Return);
        QVERIFY(app.value("fill") > 0.46);
        QVERIFY(app.value("fill") < 0.5);
    }

    void theMoodyPointSlidesAlongItsCurve() {
        const Driver app;
        app.choose("method", "colebrook");
        app.showView("moody");
        drag(*app.chart().surface(), app.chart().placeOf(app.chart().chart().markers.back().at),
             {app.chart().placeOf({1000.0, 0.02})});
        const Point ghost = app.chart().ghosts().at(0).at;

        COMPARE_NEAR(ghost.x, 1000.0, 0.05);
        COMPARE_NEAR(ghost.y, 64.0 / ghost.x, 1e-9);
    }

    void everyCurveIsNamedAndNoLabelCoversAnother() {
        const Driver app;
        app.type("length", "100");
        app.type("low_flow", "6");

        for (const char* method : {"korsis", "shevelev"}) {
            app.choose("method", method);
            qsizetype labelCount = 0;
            for (const View* view : viewsOf(app.document().calculation().description().family)) {
                app.showView(view->id);
                const QList<ChartLabel> labels = app.chart().labels();
                labelCount += labels.size();

                // A label overlaps only itself.
                for (const ChartLabel& label : labels) {
                    const auto overlaps = [&](const ChartLabel& other) { return other.box.intersects(label.box); };
                    QVERIFY2(std::ranges::count_if(labels, overlaps) == 1, qPrintable(label.text));
                }

                for (const Curve& curve : app.chart().chart().curves) {
                    if (curve.points.size() < 2)
                        continue;

                    const QString name = app.document().formatter()(curve.name);
                    QVERIFY2(app.chart().texts().contains(name), qPrintable(toQt(view->id) + english(curve.name)));
                }
            }

            QVERIFY2(labelCount > 0, method);
        }
    }

    void aChartFillsTheWindow() {
        const Driver app;
        const int usual = app.chart().width();
        app.click("chart-fill-window");
        QVERIFY(app.chart().width() > 1300);

        app.press(Qt::Key_F11);
        QCOMPARE(app.chart().width(), usual);
    }

    void theCurveThatDoublesBackIsDrawn() {
        const Driver app;
        app.choose("method", "manning");
        const QImage image = app.chart().surface()->grab().toImage();

        // These points lie on Manning's curve of Q/Q_full.
        for (const Point point : {Point{0.1958, 0.3}, Point{1.0308, 0.85}, Point{1.0567, 0.98}})
            QVERIFY(hasColour(image, app.chart().placeOf(point), Colours::screen().series[0]));
        QVERIFY(!app.chart().texts().join(' ').contains("Area ratio"));

        app.choose("view-option-0", "all");
        QVERIFY(app.chart().texts().join(' ').contains("Area ratio"));
    }

    void aClickInTheSizesTakesOne() {
        const Driver app;
        app.choose("solve", "size");
        app.showView("sizes");
        auto& table = app.find<GridView>("view-table-0");
        const auto row =
            std::ranges::find(table.grid().rows, "DN 300", [](const GridRow& line) { return line.cells.front(); });

        QVERIFY(row->failed);

        QTest::mouseClick(
            table.viewport(), Qt::LeftButton, {},
            table.visualRect(table.model()->index(static_cast<int>(row - table.grid().rows.begin()), 1)).center());
        app.click("take");
        QCOMPARE(app.value("size"), 300.0);
        QCOMPARE(app.text("answer"), "Surcharged");
    }

    void aClickInAChartTakesThatDesign_data() {
        QTest::addColumn<QString>("method");
        QTest::addColumn<QString>("view");
        QTest::addColumn<QPointF>("point");
        QTest::addColumn<double>("size");
        QTest::addColumn<QString>("across");

        QTest::newRow("nomogram") << "colebrook"
                                  << "nomogram" << QPointF(0.066, 0.006575) << 250.0 << "flow";
        QTest::newRow("capacity") << "a110"
                                  << "capacity" << QPointF(0.0016, 0.63) << 800.0 << "slope";
        QTest::newRow("design window") << "a110"
                                       << "design-window" << QPointF(0.01, 5) << 600.0 << "slope";
    }

    void aClickInAChartTakesThatDesign() {
        QFETCH(QString, method);
        QFETCH(QString, view);
        QFETCH(QPointF, point);
        QFETCH(double, size);
        QFETCH(QString, across);

        const Driver app;
        app.choose("method", method);
        app.showView(view.toStdString());
        QTest::mouseClick(app.chart().surface(), Qt::LeftButton, {}, app.chart().placeOf({point.x(), point.y()}));
        app.click("take");

        QCOMPARE(app.value("size"), size);
        COMPARE_NEAR(app.value(across.toStdString()), point.x(), 0.03);
    }

    void zoomsPansResetsAndReadsOut() {
        const Driver app;
        app.showView("moody");
        ChartView& chart = app.chart();
        const Point point{1e5, 0.02};
        const QPoint home = chart.placeOf(point);
        QMouseEvent hover(QEvent::MouseMove, home, home, Qt::NoButton, Qt::NoButton, {});
        QApplication::sendEvent(chart.surface(), &hover);

        QVERIFY2(app.text("read-out").contains(QRegularExpression("Re = (9[789]|10[012])\\d{3} .* λ = 0.0(199|2)")),
                 qPrintable(app.text("read-out")));

        QTest::keyClick(chart.surface(), Qt::Key_Left, Qt::ShiftModifier);
        drag(*chart.surface(), home, {home + QPoint(5, 0), home + QPoint(10, 0)});
        QCOMPARE(chart.placeOf(point), home + QPoint(40, 0));

        QWheelEvent wheel(home, home, {}, {0, 240}, Qt::NoButton, {}, Qt::NoScrollPhase, false);
        QApplication::sendEvent(chart.surface(), &wheel);
        const QPoint zoomed = chart.placeOf(point);
        QVERIFY(zoomed.x() > home.x() + 45);

        app.type("flow", "120");
        QCOMPARE(chart.placeOf(point), zoomed);

        app.find<QToolButton>("chart-reset").click();
        QCOMPARE(chart.placeOf(point), home);
    }

    void everyViewOfEveryStandardIsLive() {
        const Driver app;
        app.type("length", "100");
        for (const Standard* standard : allStandards()) {
            app.choose("method", toQt(standard->description().id));
            if (standard->description().family == Family::Pressure)
                app.document().explore(Inputs()
                                           .set(key::closureTime(seconds(5)))
                                           .set(key::surgeWall(millimetres(8)))
                                           .set(key::elasticModulus(pascals(1.7e11))));

            app.document().applyExploration();
            for (const View* view : viewsOf(standard->description().family)) {
                app.showView(view->id);
                auto& figure = app.find<FigureView>({});

                const auto picture = [&](const QString& flow) {
                    app.type("flow", flow);
                    finishSimulations();
                    return figure.grab().toImage();
                };

                QVERIFY2(picture("60") != picture("90") || view->id == "compare", view->id.data());
                QVERIFY2(app.chart().isVisible() == (view->id != "sizes"), view->id.data());
                QVERIFY(!app.chart().texts().at(0).isEmpty());
                QVERIFY(!app.chart().texts().at(1).isEmpty());
            }
        }
    }

    void theWorkingIsLive() {
        const Driver app;
        app.showView("working");
        auto& working = app.find<WorkingView>("working");
        const QImage before = working.grab().toImage();
        app.type("slope", "5");

        QVERIFY(working.blocks().size() > 12);
        QVERIFY(working.grab().toImage() != before);
    }

    void aChartIsSavedAndCopied() {
        const Driver app;
        for (const char* name : {"chart.png", hasSvg ? "chart.svg" : "other.png", "chart.pdf"}) {
            answerFileDialog(scratchPath(name));
            app.find<QToolButton>("chart-save").click();
        }

        QCOMPARE(QImage(scratchPath("chart.png")).size(), QSize(1520, 960));
        if (hasSvg)
            QVERIFY(contentsOf(scratchPath("chart.svg")).contains(">Unstable zone<"));
        QVERIFY(pdfPages(contentsOf(scratchPath("chart.pdf"))).at(0).contains("Unstable zone"));

        app.find<QToolButton>("chart-duplicate").click();
        QVERIFY(!QApplication::clipboard()->image().isNull());
    }

    void theDarkThemeReachesTheCharts() {
        const Driver app;
        app.trigger("theme-dark");
        QVERIFY(app.chart().surface()->grab().toImage().pixelColor(2, 2).lightness() < 60);

        app.trigger("theme-light");
        QVERIFY(app.chart().surface()->grab().toImage().pixelColor(2, 2).lightness() > 240);
    }
};

GRADELINE_SUBJECT(charts, ChartsTest)

} // namespace gradeline::test

#include "charts_test.moc"
