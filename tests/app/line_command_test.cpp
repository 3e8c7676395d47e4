#include "engine/jobs/line/exports/line_export.h"
#include "engine/jobs/line/line_examples.h"
#include "engine/jobs/line/line_kind.h"
#include "engine/jobs/line/line_table.h"
#include "engine/project/project_file.h"
#include "tests/support/lists.h"
#include "tests/support/support.h"

#include <QJsonDocument>
#include <QJsonObject>
#include <QProcess>

namespace gradeline::test {

/// Follows a line from its list to its files, mostly through the real program.
class LineCommandTest : public QObject {
    Q_OBJECT

    /// Returns the call that the README gives for the worked street.
    static QStringList streetCall() {
        const QString readme = QString::fromUtf8(contentsOf(GRADELINE_SOURCE "/README.md")).remove("\\\n");
        QStringList words = QProcess::splitCommand(readme.mid(readme.indexOf("./run line ") + 6).section('\n', 0, 0));
        words[1].prepend(GRADELINE_SOURCE "/");
        return words.mid(0, words.indexOf("--pdf"));
    }

private Q_SLOTS:
    void theStreetOfTheReadmeIsTheExampleAndTakesTwoPages() {
        const Finished run = gradeline(streetCall() << "--json"
                                                    << "--pdf" << scratchPath("street.pdf") << "--save"
                                                    << scratchPath("street.gradeline"));
        QVERIFY2(run.status == 0, qPrintable(run.errors));

        const Outcome example = evaluate(streetExample(), builtInCatalogue());
        QCOMPARE(example.findings()->verdict(), Verdict::Passed);

        const QList<QByteArray> rows = run.out.trimmed().split('\n');
        const QList<QByteArray> saved =
            gradeline({"sheet", scratchPath("street.gradeline"), "--json"}).out.trimmed().split('\n');
        QCOMPARE(rows.size(), 5);
        QCOMPARE(saved.size(), 5);

        for (qsizetype row = 0; row < rows.size(); ++row) {
            const QJsonDocument object = QJsonDocument::fromJson(rows[row]);
            const DesignedReach& reach = designedLineOf(example)->reaches[static_cast<std::size_t>(row)];
            QCOMPARE(object["from"].toString(), toQt(reach.from));
            QCOMPARE(object["values"]["manhole_water_level"].toDouble(),
                     valueOf(reach.result.value(), "manhole_water_level"));
            QCOMPARE(QJsonDocument::fromJson(saved[row])["values"], object["values"]);
        }

        for (const char* language : {"en", "de", "ru", "fr", "es", "vi"}) {
            gradeline(
                {"sheet", scratchPath("street.gradeline"), "--lang", language, "--pdf", scratchPath("street.pdf")});
            const QStringList pages = pdfPages(contentsOf(scratchPath("street.pdf")));
            QVERIFY2(pages.size() == 2, language);
            QVERIFY2(pages[0].contains("S1"), language);
            QVERIFY2(pages[1].contains("1:1000"), language);
        }
    }

    void theRainIsShownInTheUnitThatWasGiven() {
        const Finished run = gradeline(streetCall() << "--output" << scratchPath("street.csv"));

        QVERIFY2(run.out.contains("l/s/ha"), run.out);
        QVERIFY2(!run.out.contains("mm/h"), run.out);

        // The file keeps the unit that scripts expect.
        QVERIFY(contentsOf(scratchPath("street.csv")).contains("rain_intensity [mm/h]"));
    }

    void theManholesMayBeAFileOfTheirOwn() {
        const QStringList call{"line",
                               writeScratch("pipes.csv", "from,to\nA,B\n"),
                               "--method",
                               "a110",
                               "--json",
                               "--manhole-list",
                               writeScratch("manholes.csv", "manhole,ground,x,y,inflow\nA,21,0,0,30\nB,20,30,40,\n")};

        const Finished bare = gradeline(call);
        QCOMPARE(bare.status, 1);
        QCOMPARE(bare.errors.count("These columns have no unit: ground, x, y, inflow."), 1);

        const QJsonDocument reach =
            QJsonDocument::fromJson(gradeline(call + QStringList{"--default-units", "m;l/s"}).out);
        QCOMPARE(reach["values"]["length"].toDouble(), 50.0);
        QCOMPARE(reach["values"]["flow"].toDouble(), 0.03);
    }

    void aFieldForAllRowsOfABatchIsUsedOrNamed() {
        const QString list = writeScratch("pipes.csv", "size,slope [‰],flow [l/s]\n300,4,20\n400,,20\n");
        const Finished run =
            gradeline({"batch", list, "--method", "a110", "--json", "--slope", "6‰", "--flow", "9l/s"});
        const QList<QByteArray> rows = run.out.trimmed().split('\n');

        QCOMPARE(QJsonDocument::fromJson(rows.value(0))["values"]["slope"].toDouble(), 0.004);
        QCOMPARE(QJsonDocument::fromJson(rows.value(1))["values"]["slope"].toDouble(), 0.006);
        QVERIFY2(run.errors.contains("flow is not used"), qPrintable(run.errors));
    }

    void theSheetStatesEveryRoughnessThatWasTaken() {
        const QString list = writeScratch("two.csv", "from,to,series\nA,B,ads-metric\nB,C,concrete\n");
        gradeline({"line", list, "--method", "manning", "--length", "50m", "--inflow", "30l/s", "--upstream-ground",
                   "9m", "--downstream-ground", "9m", "--pdf", scratchPath("two.pdf")});
        const QString page = pdfPages(contentsOf(scratchPath("two.pdf"))).at(0).simplified();
        QVERIFY2(page.contains("0.012 (Polyethylene"), qPrintable(page));
        QVERIFY2(page.contains("0.013 (Concrete)"), qPrintable(page));
    }

    void itsOwnResultsCanBeReadAgain() {
        const auto street = designedLineOf(evaluate(streetExample(), builtInCatalogue()));
        const DesignedLine again = designedList(lineCsv(*street, {}, ';', ','), "a110 --roughness 1.5mm");
        QCOMPARE(again.reaches.size(), street->reaches.size());

        for (std::size_t row = 0; row < again.reaches.size(); ++row) {
            for (const char* id : {"flow", "size", "upstream_invert", "manhole_water_level"})
                COMPARE_NEAR(valueOf(resultAt(again, row), id), valueOf(resultAt(*street, row), id), 1e-6);
            QVERIFY(!resultAt(again, row).warns(warningId::unreadColumn));
            QVERIFY(!resultAt(again, row).warns(warningId::differs));
        }
    }

    void theHeadingsOfTheTradeAreKnown_data() {
        QTest::addColumn<QString>("csv");

        QTest::newRow("English")
            << "US MH,DS MH,Length (m),US Cover Level (m),DS Cover Level (m),Pop\n1,2,50,12,11,800";
        QTest::newRow("German")
            << "von;bis;Länge [m];Deckelhöhe oben [m];Deckelhöhe unten [m];Einwohner [E]\n1;2;50;12,0;11,0;800";
        QTest::newRow("Russian")
            << "№ участка;Длина, м;Отметка земли в начале, м;Отметка земли в конце, м;Число жителей\n1-2;50;12;11;800";
        QTest::newRow("French") << "Tronçon;Longueur (m);TN amont (m);TN aval (m);Habitants\n1 - 2;50;12;11;800";
        QTest::newRow("Spanish")
            << "Tramo;Longitud (m);Cota terreno inicial (m);Cota terreno final (m);Habitantes\n1-2;50;12;11;800";
        QTest::newRow("Vietnamese")
            << "Đoạn cống,Chiều dài (m),Cao độ mặt đất đầu (m),Cao độ mặt đất cuối (m),Số dân\n1-2,50,12,11,800";
    }

    void theHeadingsOfTheTradeAreKnown() {
        QFETCH(QString, csv);

        const DesignedLine line = designedList(csv.toUtf8(), "a110 --per-capita 216l/d --peak-factor 2");
        QCOMPARE(line.reaches.at(0).name(), "1 – 2");
        COMPARE_NEAR(valueOf(resultAt(line, 0), "flow"), 0.004, 1e-12);
        QVERIFY(valueOf(resultAt(line, 0), "upstream_ground") == 12);
        QVERIFY(valueOf(resultAt(line, 0), "downstream_ground") == 11);
    }

    void aColumnOrAnOptionThatDoesNotCountIsNeverSilent() {
        const QByteArray csv =
            "from,to,length [m],upstream_ground [m],downstream_ground [m],inflow [l/s],W7\nA,B,50,12,11,9,40\n";
        QCOMPARE(designedList(csv, "a110 --min-cover 1m").verdict.all.verdict(), Verdict::Incomplete);

        const QStringList call{"line", writeScratch("one.csv", csv), "--method", "a110"};
        QCOMPARE(gradeline(call + QStringList{"--save", scratchPath("one.gradeline")}).status, 2);
        QVERIFY(gradeline(call + QStringList{"--json", "--ignore", "W7"}).out.contains(R"("verdict":"passed")"));
        QCOMPARE(gradeline(call + QStringList{"--output", call[1]}).status, 2);
        QCOMPARE(errorOf([&] { designedList(csv, "manning --manning-n 0.013 --strickler 70"); }).field(), "manning_n");
        QCOMPARE(errorOf([&] { designedList(csv, "manning --height 1m"); }).field(), "height");
        QCOMPARE(errorOf([&] { designedList(csv, "manning --fill 0.5"); }).field(), "fill");
    }

    void aBadRowIsNamedAndTheRestIsStillGiven() {
        const Finished run =
            gradeline({"line", writeScratch("bad.csv", "from,to,length [m],inflow [l/s]\nA,B,50,9\nB,C,5x,9\n"),
                       "--method", "a110", "--upstream-ground", "9m", "--downstream-ground", "9m", "--json"});
        const QList<QByteArray> rows = run.out.trimmed().split('\n');
        QCOMPARE(run.status, 1);
        QCOMPARE(rows.size(), 2);
        QVERIFY(rows[0].contains(R"("verdict":"incomplete")"));

        const QJsonDocument fault = QJsonDocument::fromJson(rows[1]);
        QVERIFY(fault["error"]["field"] == "length");
        QVERIFY(fault["error"]["line"] == 3);
        QVERIFY(fault["from"] == "B");

        QByteArray many = "from,to\n";
        for (int row = 0; row <= 10'000; ++row)
            many += QByteArray::number(row) + ',' + QByteArray::number(row + 1) + '\n';

        QCOMPARE(english(errorOf([&] { designedList(many, "a110 --length 9m"); }).message()),
                 "A line has at most 10000 reaches.");
    }

    void swmmGetsTheLevelsTheNetInflowsAndSafeNames() {
        const DesignedLine line =
            designedList("from,to,flow [l/s],upstream_invert [m],downstream_invert [m]\nMill "
                         "Lane,b,30,10.5,10\nB,b,20,10.6,10.1\nb,End,45,9.9,9.5\n",
                         "manning --manning-n 0.013 --diameter 400mm --length 50m --outfall-level 9.8m");
        const QByteArray file = lineSwmm(line, "Test");

        for (const char* row : {"\nMill_Lane Mill_Lane b_2 50 0.013 10.5 10 0 0\n", "\nb_2 FLOW Ramp FLOW 1 -0.005\n",
                                "\nEnd 9.5 FIXED 9.8 NO\n", "\nB CIRCULAR 0.4 0 0 0\n"})
            QVERIFY2(file.contains(row), row);
    }

    void theDxfIsWholeAndPlain() {
        const QByteArray file =
            lineDxf(*designedLineOf(evaluate(streetExample(), builtInCatalogue())), Formatter::of(*findLanguage("ru")));
        QVERIFY(std::ranges::all_of(file, [](char byte) { return byte > 0; }));
        QCOMPARE(file.count('\n') % 2, 0);
        QVERIFY(file.contains("\nOutfall\n"));
        QVERIFY(file.contains("\n52,400\n"));
        QVERIFY(file.contains("\\U+0423"));
        QCOMPARE(file.count("\nPOLYLINE\n"), file.count("\nSEQEND\n"));
    }

    void theFrozenProjectKeepsItsLine() {
        const Project project = projectFromJson(contentsOf(dataPath("version-2-line.gradeline")));
        const Calculation& line = *project.calculations.at(0);
        QCOMPARE(line.reaches.size(), 5U);
        QCOMPARE(line.reaches[2]->from, "S1");
        COMPARE_NEAR(valueOf(resultOf(line), "flow"), 0.6 * 0.45 * 0.260 + 3 * 600 * 0.15 / 86400, 1e-12);
        QVERIFY(*projectFromJson(projectToJson(project)).calculations.at(0) == line);
    }

    /// Version 3 added the mean inflow and the infiltration.
    void theFrozenProjectOfVersionThreeKeepsItsFlows() {
        const Project project = projectFromJson(contentsOf(dataPath("version-3-line.gradeline")));
        const DesignedLine line = *designedLineOf(evaluate(*project.calculations.at(0), builtInCatalogue()));

        const double meanFlow = 900 * 0.150 / 86400 + 0.002;
        const double infiltration = 0.11 * 0.0005;
        COMPARE_NEAR(valueOf(line.reaches.at(1).result.value(), "flow"), 3 * meanFlow + infiltration, 1e-12);
    }
};

GRADELINE_SUBJECT(line_command, LineCommandTest)

} // namespace gradeline::test

#include "line_command_test.moc"
