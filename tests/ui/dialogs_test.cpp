#include "engine/jobs/line/line_edits.h"
#include "engine/project/project_file.h"
#include "tests/support/driver.h"
#include "ui/tables/series_dialog.h"
#include "ui/tables/table_dialog.h"
#include "ui/widgets/dialogs.h"
#include "ui/widgets/grid_view.h"

#include <QApplication>
#include <QClipboard>
#include <QMimeData>
#include <QPushButton>
#include <QTextBrowser>
#include <QThread>
#include <QTimer>

namespace gradeline::test {

/// Checks lists, tables, own series, examples and help in the real window.
class DialogsTest : public QObject {
    Q_OBJECT

private Q_SLOTS:
    void longWorkRunsBesideTheWindowAndCanBeCancelled() {
        const Driver driver;
        const QThread* used = nullptr;
        QTimer::singleShot(0, [] { QApplication::activeModalWidget()->findChild<QPushButton*>()->click(); });
        runOnWorkerThread(&driver.window(), "Work", [&](const Progress& progress) {
            used = QThread::currentThread();
            // Only the window's thread can press Cancel.
            while (progress(0.5))
                QThread::msleep(5);
        });

        QVERIFY(used);
        QVERIFY(used != QThread::currentThread());

        const auto failing = [](const Progress& /*progress*/) { throw Error::input(key::flow, {}); };
        QCOMPARE(errorOf([&] { runOnWorkerThread(&driver.window(), "Work", failing); }).field(), "flow");
    }

    void anUnknownColumnIsSettledOnceAndRemembered() {
        const Driver app;
        QApplication::clipboard()->setText("Участок\tW1\tУклон, ‰\tРасход, л/с\n1-2\t250\t2\t60\n");
        onNextDialog([&](QDialog& dialog) {
            const auto& import = app.find<QPushButton>("import", &dialog);
            QVERIFY(!import.isEnabled());
            QVERIFY(app.find<QLabel>("report", &dialog).text().contains("“W1” was not read"));
            QCOMPARE(app.find<ChoiceBox>("unit-3", &dialog).id(), "‰");

            app.choose("field-2", "diameter", &dialog);
            // The column is marked because it needs its unit.
            QCOMPARE(app.find<GridView>("preview", &dialog).grid().rows.at(0).marked, QList{2});

            app.choose("unit-2", "mm", &dialog);
            QVERIFY(import.isEnabled());
            QVERIFY(app.find<QLabel>("notes", &dialog).text().contains("roughness: 1.5"));
            dialog.accept();
        });
        app.trigger("paste-list");

        QCOMPARE(app.value("diameter"), 0.25);

        onNextDialog([&](QDialog& dialog) {
            QCOMPARE(app.find<ChoiceBox>("field-2", &dialog).id() + app.find<ChoiceBox>("unit-2", &dialog).id(),
                     "diametermm");
            dialog.reject();
        });
        app.trigger("paste-list");
    }

    void aPastedListIsPreviewedAndImported() {
        const Driver app;
        QApplication::clipboard()->setText(
            "Reach\tDN\tSlope [‰]\tFlow [l/s]\tStreet\n=A1\t600\t2,5\t100\tMill Lane\nB\t610\t2,5\t100\t\n");

        onNextDialog([&](QDialog& dialog) {
            const Grid& grid = app.find<GridView>("preview", &dialog).grid();
            QCOMPARE(grid.rows.size(), 2);
            QVERIFY(!grid.rows[0].failed);
            QVERIFY(grid.rows[1].failed);
            QVERIFY(app.find<QLabel>("report", &dialog).text().contains("Line 3, column 2 (DN)"));
            QTest::keyClick(&dialog, Qt::Key_Return);
        });
        app.trigger("paste-list");

        QCOMPARE(app.document().project().calculations.size(), 2U);
        QCOMPARE(app.document().calculation().name, "=A1");
        QCOMPARE(app.document().calculation().notes, "Street: Mill Lane");
        QCOMPARE(app.value("slope"), 0.0025);
    }

    void everyPresetFillsTheTableAndACellOpens() {
        const Driver app;
        onNextDialog([&](QDialog& dialog) {
            const auto& tables = dynamic_cast<TableDialog&>(dialog);
            QVERIFY(tables.table());
            QCOMPARE(tables.table()->columns(), 10U);
            QVERIFY(std::ranges::any_of(tablePresets(), &TablePreset::offered));

            for (const TablePreset& preset : tablePresets()) {
                if (!preset.offered)
                    continue;

                app.choose("preset", toQt(preset.id), &dialog);
                const TableSpec book =
                    readTableSpec(standardNamed(preset.method), optionsIn(preset.options), builtInCatalogue());
                QVERIFY2(tables.table(), preset.id.data());
                QVERIFY2(tables.table()->spec().axes.front().values == book.axes.front().values, preset.id.data());
            }

            app.type("down-values", "66; 70", &dialog);
            answerFileDialog(scratchPath("page.xlsx"));
            app.find<QPushButton>("export", &dialog).click();
            const auto& view = app.find<QTableView>("table", &dialog);

            // The Pont-à-Mousson tables print this for DN 250.
            QCOMPARE(view.model()->index(0, 1).data().toString(), "6.575");
            QTest::mouseClick(view.viewport(), Qt::LeftButton, {}, view.visualRect(view.model()->index(0, 1)).center());
        });
        app.trigger("table");

        QVERIFY(contentsOf(scratchPath("page.xlsx")).startsWith("PK"));
        QCOMPARE(app.value("size"), 250.0);
        QCOMPARE(app.text("flow"), "66");

        onNextDialog([&](QDialog& dialog) { QCOMPARE(app.find<QLineEdit>("down-values", &dialog).text(), "66; 70"); });
        app.trigger("table");
    }

    void anOwnSeriesIsEnteredKeptAndSavedWithItsProject() {
        {
            const Driver app;
            onNextDialog([&](QDialog& dialog) {
                app.find<QPushButton>("add", &dialog).click();
                app.type("name", "Clay", &dialog);
                app.find<CellGrid>("sizes", &dialog).paste("450\t447,5\n");
                dynamic_cast<SeriesDialog&>(dialog).importCsv(writeScratch("Unused.csv", "size,bore [mm]\n100,99\n"));
                dialog.accept();
            });
            app.trigger("own-series");
            app.choose("series", "Clay");

            QCOMPARE(app.value("diameter"), 0.4475);

            onNextDialog([&](QDialog& dialog) {
                app.find<QListWidget>({}, &dialog).setCurrentRow(0);
                app.type("name", "Fired clay", &dialog);
                dialog.accept();
            });
            app.trigger("own-series");

            QCOMPARE(app.value("diameter"), 0.4475);
            QVERIFY(app.window().files().saveTo(scratchPath("own.gradeline")));
        }

        const Project project = loadProject(scratchPath("own.gradeline"));
        QCOMPARE(project.series.size(), 1U);
        QCOMPARE(project.series[0]->id, "Fired clay");

        const Driver next(false);
        next.choose("series", "Unused");
        QCOMPARE(next.value("diameter"), 0.099);
    }

    void anEditedSeriesReachesTheTableAndTheReaches() {
        const Driver app;
        const auto editSeries = [&](const QString& name, const QString& sizes) {
            onNextDialog([&](QDialog& dialog) {
                if (app.find<QListWidget>({}, &dialog).count() == 0)
                    app.find<QPushButton>("add", &dialog).click();

                app.type("name", name, &dialog);
                app.find<CellGrid>("sizes", &dialog).paste(sizes);
                dialog.accept();
            });
            app.trigger("own-series");
        };

        editSeries("Clay", "450\t447.5\n");
        app.choose("series", "Clay");
        for (const double bore : {440.0, 430.0}) {
            editSeries("Clay", "450\t" + QString::number(bore));
            onNextDialog([&](QDialog& dialog) {
                QCOMPARE(dynamic_cast<TableDialog&>(dialog).table()->sample().pipe.bore.value(), bore / 1000.0);
            });
            app.trigger("table");
        }

        app.trigger("line");
        app.document().edit([](Calculation& line) { pinInReach(line, 0, Inputs().choose(key::series, "Clay")); });
        editSeries("Fired clay", "450\t430");
        QCOMPARE(app.value("diameter"), 0.43);
    }

    void theResultsPasteAsATable() {
        const Driver app;
        app.trigger("copy-results");
        QVERIFY(QApplication::clipboard()->text().contains("Flow depth\th\t220.1\tmm\n"));
        QVERIFY(QApplication::clipboard()->mimeData()->html().contains("<td>220.1</td><td>mm</td>"));
    }

    void anExampleShowsThePrintedAnswerBesideOurs() {
        const Driver app;
        const auto actions = app.window().findChildren<QAction*>("example");
        QCOMPARE(actions.size(), 22);

        for (QAction* action : actions) {
            action->trigger();
            QVERIFY2(app.text("example").contains('?'), qPrintable(action->text()));
            QVERIFY2(!app.text("example").contains("no longer"), qPrintable(action->text()));
        }

        QVERIFY(app.text("example").contains("Head loss\n9.15 m\n9.1"));

        app.type("flow", "11");
        QVERIFY(app.text("example").contains("no longer"));
        QVERIFY(!app.text("example").contains("9.15"));
    }

    void theTableOfAReachGivenByLevelsVariesItsSlope() {
        const Driver app;
        app.type("length", "50");
        app.chooseWay("slope", 1);
        app.type("upstream_invert", "142.2");
        app.type("downstream_invert", "142");

        onNextDialog([&](QDialog& dialog) {
            QVERIFY(app.find<QLineEdit>("down-values", &dialog).text().startsWith("1; 2; 3; 4;"));
        });
        app.trigger("table");
    }

    void f1ExplainsThePanelAndTheBooksMisprint() {
        const Driver app;
        for (const auto& [method, words] :
             {std::pair("korsis", "1.03 mm²/s"), {"manning", "0.67"}, {"ayadi", "annex"}}) {
            app.choose("method", method);
            QString help;
            onNextDialog([&](QDialog& dialog) { help = app.find<QTextBrowser>({}, &dialog).toPlainText(); });
            app.window().activateWindow();
            QVERIFY(QTest::qWaitForWindowActive(&app.window()));

            app.press(Qt::Key_F1);
            QVERIFY2(help.contains(words), method);
        }
    }
};

GRADELINE_SUBJECT(dialogs, DialogsTest)

} // namespace gradeline::test

#include "dialogs_test.moc"
