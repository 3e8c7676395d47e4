#include "engine/jobs/line/line_kind.h"
#include "engine/project/project_file.h"
#include "tests/support/driver.h"
#include "tests/support/support.h"
#include "ui/jobs/line/section_view.h"
#include "ui/widgets/cell_grid.h"
#include "ui/widgets/grid_view.h"

#include <QDialog>
#include <QPushButton>
#include <QTabWidget>

namespace gradeline::test {

/// Checks a sewer with manholes in the real window.
class LineWindowTest : public QObject {
    Q_OBJECT

    static QModelIndex cell(const Driver& app, int row, const QString& heading) {
        const QAbstractItemModel& model = *app.find<CellGrid>("reaches").model();
        for (int column = 0; column < model.columnCount(); ++column) {
            if (model.headerData(column, Qt::Horizontal).toString().simplified().startsWith(heading))
                return model.index(row, column);
        }

        throw std::logic_error("No column " + heading.toStdString());
    }

    static void goTo(const Driver& app, int row, const QString& heading) {
        app.find<CellGrid>("reaches").setCurrentIndex(cell(app, row, heading));
        app.find<CellGrid>("reaches").setFocus();
    }

    static void startTyping(const Driver& app, int row, const QString& heading, const QString& text) {
        goTo(app, row, heading);
        for (const QChar letter : text)
            QTest::keyClick(QApplication::focusWidget(), letter.toLatin1());
    }

    static void typeAt(const Driver& app, int row, const QString& heading, const QString& text) {
        startTyping(app, row, heading, text);
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_Return);
        settle();
    }

    static bool isDesigned(const QModelIndex& index) { return index.data(Qt::FontRole).value<QFont>().italic(); }
    static double at(const Driver& app, std::size_t row, std::string_view id) {
        const DesignedReach& reach = designedLineOf(app.document().outcome())->reaches.at(row);
        if (reach.error)
            throw std::logic_error(english(reach.error->message()).toStdString());
        return valueOf(reach.result.value(), id);
    }

private Q_SLOTS:
    void whatIsTypedIsPinnedUntilItIsReleased() {
        const Driver app;
        app.trigger("line");
        QVERIFY(app.text("verdict").startsWith("✓"));
        QVERIFY(isDesigned(cell(app, 1, "Size")));

        const double designed = at(app, 2, "size");
        typeAt(app, 1, "Size", "600");
        QVERIFY(!isDesigned(cell(app, 1, "Size")));
        QVERIFY(at(app, 2, "size") == 600);

        typeAt(app, 2, "Size", "300");
        QVERIFY(app.text("verdict").startsWith("✗"));
        QVERIFY(cell(app, 2, "Checks").data().toString().contains("No smaller"));
        QVERIFY(app.find<SectionView>("line-section").texts().contains("✗ No smaller than upstream"));

        app.click("remedy-0");
        goTo(app, 1, "Size");
        app.press(Qt::Key_Delete);
        QCOMPARE(at(app, 2, "size"), designed);

        app.trigger("undo");
        QCOMPARE(at(app, 2, "size"), 600.0);
    }

    void anEggsNameMakesNoCircle() {
        const Driver app;
        app.trigger("line");
        typeAt(app, 1, "Size", "600/900");
        QVERIFY(designedLineOf(app.document().outcome())->reaches.at(1).error);

        app.choose("shape", "egg");
        typeAt(app, 1, "Size", "DN 600/900");
        QCOMPARE(at(app, 1, "height"), 0.9);
    }

    void aCellThatIsStillBeingTypedIsSavedAndStaysInItsLine() {
        const Driver app;
        app.trigger("line");
        startTyping(app, 1, "Length", "77");
        QVERIFY(app.window().files().saveTo(scratchPath("typing.gradeline")));

        const Calculation saved = *loadProject(scratchPath("typing.gradeline")).calculations.front();
        QCOMPARE(valueOf(designedLineOf(evaluate(saved, builtInCatalogue()))->reaches.at(1).result.value(), "length"),
                 77.0);

        app.trigger("duplicate");
        startTyping(app, 1, "Length", "88");
        app.trigger("previous");
        QCOMPARE(at(app, 1, "length"), 77.0);

        app.trigger("next");
        QCOMPARE(at(app, 1, "length"), 88.0);
    }

    void typingADesignedValuePinsItAndOpeningItDoesNot() {
        const Driver app;
        app.trigger("line");
        app.find<CellGrid>("reaches").edit(cell(app, 1, "Slope"));
        app.press(Qt::Key_Return);
        QVERIFY(isDesigned(cell(app, 1, "Slope")));

        typeAt(app, 1, "Slope", cell(app, 1, "Slope").data().toString());
        QVERIFY(!isDesigned(cell(app, 1, "Slope")));
    }

    void aPointThatIsTriedIsJudgedForTheWholeLine() {
        const Driver app;
        app.trigger("line");
        typeAt(app, 2, "Size", QString::number(at(app, 2, "size")));
        goTo(app, 1, "Size");
        app.document().explore(Inputs().set(key::size(600.0)));
        settle();

        QVERIFY(app.document().explored());
        QCOMPARE(app.document().explored()->failedChecks(), 0);
        QVERIFY(app.text("read-out").contains("✗"));
    }

    void theVerdictIsThatOfTheWholeLine() {
        const Driver app;
        app.trigger("line");
        typeAt(app, 2, "Length", "6x");
        goTo(app, 0, "Length");
        QVERIFY(app.text("verdict").startsWith("✗"));
        QVERIFY(app.text("checks").contains("M1 – M2"));
        QCOMPARE(cell(app, 2, "Length").data().toString(), "6x");

        for (const View* view : viewsOf(Family::Gravity))
            app.showView(view->id);

        app.showView("partial-fill");
        QVERIFY(app.chart().isVisible());
    }

    void aNewRowCarriesOnAndAGroundLevelIsTypedOnce() {
        const Driver app;
        app.trigger("line");
        typeAt(app, 3, "Length", "40");
        QCOMPARE(designedLineOf(app.document().outcome())->reaches.at(3).name(), "M4 – M5");
        QVERIFY(cell(app, 3, "Checks").data().toString().contains("The manhole M5 has no ground level"));

        typeAt(app, 3, "Ground, lower", "98.2");
        typeAt(app, 3, "Ground, upper", "98.9");
        QVERIFY(cell(app, 3, "Checks").data().toString().contains("M4 has two ground levels"));

        typeAt(app, 3, "Ground, upper", "99");
        typeAt(app, 3, "Ground, upper", "98.8");
        QVERIFY(at(app, 2, "downstream_ground") == 98.8);
        QVERIFY(at(app, 3, "flow") == at(app, 2, "flow"));

        goTo(app, 3, "Population");
        QTest::keyClick(QApplication::focusWidget(), Qt::Key_D, Qt::ControlModifier);
        QCOMPARE(at(app, 3, "population"), 4900.0);

        app.click("insert-reach");
        QVERIFY(app.text("verdict").startsWith("✗"));

        app.click("remove-reach");
        QCOMPARE(app.document().calculation().reaches.size(), 4U);
    }

    void aPasteWithHeadingsReplacesTheRows() {
        const Driver app;
        app.trigger("line");
        app.find<CellGrid>("reaches").paste(
            "von\tbis\tGelände unten\tGelände oben\tLänge\tZufluss [l/s]\nS1\tS2\t20\t21\t45\t30\n");
        QCOMPARE(app.document().calculation().reaches.size(), 1U);
        QVERIFY(at(app, 0, "upstream_ground") == 21);
        QVERIFY(at(app, 0, "flow") == 0.03);

        const Calculation before = app.document().calculation();
        onNextDialog([](QDialog& dialog) { QVERIFY(visibleTexts(dialog).join(' ').contains("“W7” was not read")); });
        app.find<CellGrid>("reaches").paste("from\tto\tlength\tW7\nA\tB\t20\t21\n");
        QVERIFY(app.document().calculation() == before);
    }

    void foreignHeadingsAreAssignedInTheDialog() {
        const Driver app;
        app.trigger("line");
        onNextDialog([&](QDialog& dialog) {
            const auto& import = app.find<QPushButton>("import", &dialog);
            const QStringList fields{"from", "to", "length", "upstream_ground", "downstream_ground", "inflow"};
            for (qsizetype column = 0; column < fields.size(); ++column) {
                QVERIFY(!import.isEnabled());
                app.choose(QString("field-%1").arg(column + 1), fields[column], &dialog);
            }

            QVERIFY(!import.isEnabled());
            QCOMPARE(app.find<QPushButton>("use-units", &dialog).text(), "Use my usual units: l/s");

            app.find<QPushButton>("use-units", &dialog).click();
            dialog.accept();
        });
        app.find<CellGrid>("reaches").paste("Alku\tLoppu\tPituus\tMaa1\tMaa2\tVirtaama\nK1\tK2\t45\t21\t20\t30\n");

        QCOMPARE(app.document().calculation().reaches.size(), 1U);
        QCOMPARE(at(app, 0, "upstream_ground"), 21.0);
        QCOMPARE(at(app, 0, "flow"), 0.03);
        QCOMPARE(app.document().calculation().notes, "");
    }

    void aListInFeetIsAskedForTheUnitOfItsLevels() {
        const Driver app;
        app.trigger("line");
        onNextDialog([&](QDialog& dialog) {
            QVERIFY(!app.find<QPushButton>("import", &dialog).isEnabled());

            app.choose("unit-4", "ft", &dialog);
            app.choose("unit-5", "ft", &dialog);
            app.choose("placing", "append", &dialog);
            dialog.accept();
        });
        app.find<CellGrid>("reaches").paste(
            "from\tto\tlength [ft]\tupstream_ground\tdownstream_ground\tinflow [l/s]\nA\tB\t300\t500\t498\t30\n");

        QCOMPARE(app.document().calculation().reaches.size(), 4U);
        QCOMPARE(at(app, 3, "upstream_ground"), 152.4);
    }

    void aTableOfManholesComesFromAnotherFile() {
        const Driver app;
        app.trigger("line");
        const QString manholes =
            writeScratch("manholes.csv", "manhole,ground,x,y,inflow [l/s]\nA,21,0,0,30\nB,20,30,40,\n");

        onNextDialog([&](QDialog& dialog) {
            answerFileDialog(manholes);
            app.choose("manhole-source", "/ask", &dialog);
            QCOMPARE(app.find<GridView>("manhole-preview", &dialog).grid().rows.size(), 2);

            dialog.findChild<QTabWidget*>()->setCurrentIndex(0);
            app.choose("field-3", "ignore", &app.find<GridView>("preview", &dialog));
            dialog.accept();
        });
        app.find<CellGrid>("reaches").paste("from\tto\tW7\nA\tB\t3\n");

        QCOMPARE(at(app, 0, "length"), 50.0);
        QCOMPARE(at(app, 0, "flow"), 0.03);
    }

    void aPastedColumnWithoutAPlaceIsNotDroppedUnasked() {
        const Driver app;
        app.trigger("pumped-main");
        const QString points = "0\t50\t0.1\n20\t40\t0.7\n40\t10\t0.6\n";

        onNextDialog([](QDialog& dialog) { QVERIFY(visibleTexts(dialog).join(' ').contains("start with: 0.1")); });
        app.find<CellGrid>("pump").paste(points);
        QVERIFY(!app.document().calculation().entry(key::pump));

        agreeToNextQuestion();
        app.find<CellGrid>("pump").paste(points);
        QCOMPARE(std::get<std::vector<PumpPoint>>(*app.document().calculation().value(key::pump)).size(), 3U);
    }

    void theNumbersOfAGridCanOutlastItsUnit() {
        const Driver app;
        app.trigger("street");
        app.choose("rain-unit", "mm/h");
        const QAbstractItemModel& rain = *app.find<CellGrid>("rain").model();
        QCOMPARE(rain.index(0, 1).data().toString(), "93.6");

        app.click("rain-keep-numbers");
        QCOMPARE(rain.index(0, 1).data().toString(), "260");
        QCOMPARE(app.document().calculation().units.of(key::intensity).id, "mm/h");
        QVERIFY(app.find<QPushButton>("rain-keep-numbers").isHidden());
    }

    void anUnusedFieldIsGreyAndSaysWhy() {
        const Driver app;
        app.trigger("line");
        const auto& row = app.find<QWidget>("per_capita-row");
        QVERIFY(!row.graphicsEffect());

        app.find<CellGrid>("reaches").paste("from\tto\tlength\tupstream_ground\tdownstream_ground\tinflow "
                                            "[l/s]\tpopulation\nA\tB\t45\t21\t20\t30\t0\n");
        QVERIFY(row.graphicsEffect());
        QVERIFY2(row.toolTip().contains("is not used"), qPrintable(row.toolTip()));
    }

    void typingFollowsTheChosenCountry() {
        const Driver app;
        app.trigger("language-es");

        const auto populationOf = [&](const QString& country, const QString& typed) {
            app.trigger("country-" + country);
            app.trigger("line");
            auto& reaches = app.find<CellGrid>("reaches");
            reaches.setCurrentIndex(reaches.model()->index(0, 0));
            reaches.paste("M1\tM2\t50\t100\t100\t" + typed);

            return at(app, 0, "population");
        };

        QCOMPARE(populationOf("mx", "4,000"), 4000.0);
        QCOMPARE(populationOf("de", "4.000"), 4000.0);
        QCOMPARE(app.document().calculation().units.of(key::intensity).id, "l/s/ha");
    }

    void draggingAnInvertPinsItAndTheRestFollows() {
        const Driver app;
        app.trigger("street");
        auto& section = app.find<SectionView>("line-section");
        const double before = at(app, 4, "upstream_invert");
        const QPoint handle = section.handleOf(1, key::downstreamInvert).value().toPoint();
        drag(section, handle, {handle + QPoint(0, 20), handle + QPoint(0, 45)});

        QCOMPARE(app.document().selectedPart(), 1U);
        QVERIFY(!isDesigned(cell(app, 1, "Invert, lower")));
        QVERIFY(at(app, 4, "upstream_invert") < before - 0.1);

        app.trigger("undo");
        QCOMPARE(at(app, 4, "upstream_invert"), before);
        QVERIFY(!section.texts().contains("S1"));

        app.choose("head", "2");
        QVERIFY(section.texts().contains("S1"));
        QVERIFY(!section.texts().contains("M1"));
    }

    void aLineGoesThroughEveryMethodShapeAndDialog() {
        const Driver app;
        app.trigger("street");
        for (const char* method : {"korsis", "manning", "pavlovsky", "a110"}) {
            app.choose("method", method);
            QVERIFY2(designedLineOf(app.document().outcome()), method);
            QVERIFY2(designedLineOf(app.document().outcome())->reaches.back().result, method);
        }

        for (const char* shape : {"egg", "mouth", "box", "channel", "circle"}) {
            app.choose("shape", shape);
            QVERIFY2(designedLineOf(app.document().outcome()), shape);
            QVERIFY2(designedLineOf(app.document().outcome())->reaches.back().result, shape);
        }

        for (const char* action : {"sheet-setup", "table", "help"}) {
            onNextDialog([](QDialog& dialog) { QVERIFY(clippedTexts(dialog).isEmpty()); });
            app.trigger(action);
        }

        answerFileDialog(scratchPath("street.xlsx"));
        app.click("export-line");
        QVERIFY(contentsOf(scratchPath("street.xlsx")).startsWith("PK"));

        goTo(app, 3, "Slope");
        app.trigger("size-sewer");
        QVERIFY(!app.find<CellGrid>("reaches").isVisible());
        QVERIFY(app.find<QWidget>("solve").isVisible());
        QVERIFY(app.text("answer").startsWith("DN"));

        app.trigger("previous");
        QCOMPARE(app.find<CellGrid>("reaches").currentIndex().row(), 0);
        QCOMPARE(app.document().selectedPart(), 0U);

        goTo(app, 4, "Slope");
        // This line is shorter, and has one column less.
        app.trigger("line");
        QVERIFY(app.text("answer").startsWith("3 reaches"));
        QCOMPARE(app.find<CellGrid>("reaches").currentIndex().row(), 0);
    }
};

GRADELINE_SUBJECT(line_window, LineWindowTest)

} // namespace gradeline::test

#include "line_window_test.moc"
