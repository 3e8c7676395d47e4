#include "tests/support/support.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

namespace gradeline::test {

/// Runs the real program, without a display.
class CommandLineTest : public QObject {
    Q_OBJECT

    static QStringList example() {
        return {"calc", "a110", "--size", "500", "--slope", "4‰", "--roughness=0.25mm", "--flow", "118 l/s"};
    }
    static QJsonValue json(const QByteArray& line) { return QJsonDocument::fromJson(line).object(); }

private Q_SLOTS:
    void calcGivesTextAndJson() {
        QVERIFY(gradeline(example()).out.contains("DN 500 · 44 % full · 1.42 m/s"));

        const Finished run = gradeline(example() << "--json");
        QCOMPARE(run.status, 0);
        QCOMPARE(run.errors, "");

        const QJsonValue result = json(run.out);
        QCOMPARE(result["method"].toString(), "a110");
        QVERIFY(result["values"]["flow"].toDouble() == 0.118);
        QVERIFY(result["values"]["size"].toDouble() == 500);

        const QJsonValue check = result["checks"][0];
        QVERIFY(check["id"] == "capacity");
        QVERIFY(check["passed"] == true);
        QVERIFY(check["limit"] == 0.9);
        QVERIFY(check["message"].isString());
    }

    void anEggHasAWidthAndAHeight() {
        const QString text =
            QString::fromUtf8(gradeline({"calc", "a110", "--shape", "egg", "--size", "800", "--depth", "360mm"}).out)
                .simplified();
        QVERIFY2(text.contains("Width B 800 mm"), qPrintable(text));
        QVERIFY2(text.contains(" H 1200 mm"), qPrintable(text));
        QVERIFY2(text.contains("Fill ratio h/H 0.3"), qPrintable(text));
        QVERIFY(!text.contains("h/d"));
        QVERIFY(!text.contains("Bore"));
    }

    void exitStatuses_data() {
        QTest::addColumn<QString>("line");
        QTest::addColumn<int>("status");
        QTest::addColumn<QString>("said");

        const auto row = [](const char* line, int status, const char* said) {
            QTest::newRow(line) << line << status << said;
        };

        row("calc a110 --size 300 --slope 5‰ --flow 500l/s", 0, "");
        row("calc colebrook --size 300 --flow 50l/s --length 1km --static-head -1m", 0, "");
        row("calc a110 --slope 1‰ --flow 900m3/s", 1, "--size: No size is large enough");
        row("calc a110 --size 300 --slope 5", 2, "--slope: “5” needs a unit");
        row("calc a110 --size 300 --slope 5‰ --slope 6‰", 2, "given twice");
        row("calc a110 --size 300 --slope 5 ‰", 2, "was not expected");
        row("calc a110 --size 300 --slope", 2, "has no value");
        row("calc a110 --size 300 --slope 5‰ --flow 1l/s --fill 0.5", 2, "Remove --flow or --fill");
        row("calc a110 --size 300 --slope 5‰ --view long-section", 2, "needs a value");
        row("calc a110 --size 300 --slope 5‰ --view sweep:input=colour", 2, "“colour” is not known");
        row("calc a110 --size 300 --slope 5‰ --pdf /no/such/folder.pdf", 1, "folder does not exist");
        row("calc a110 --size 300 --slope 5‰ --lang xx", 2, "--lang");
        row("calc chezy", 2, "Choose one of: a110");
        row("calk a110", 2, "neither a command");
        row("batch /no/such.csv", 1, "no such file");
        row("sheet /no/such.gradeline", 1, "no such file");
        row("table a110 --size 300 --slope 5‰", 2, "a list or a range");
    }

    void exitStatuses() {
        QFETCH(QString, line);
        QFETCH(int, status);
        QFETCH(QString, said);

        const Finished run = gradeline(line.split(' '));
        QCOMPARE(run.status, status);
        QVERIFY2(run.errors.contains(said), qPrintable(run.errors));
        QCOMPARE(json(gradeline(line.split(' ') << "--json").out)["error"].isObject(), status != 0);
    }

    void jsonAndFilesNeverDependOnTheLanguage() {
        const QStringList call = example() << "--json"
                                           << "--save" << scratchPath("saved.gradeline") << "--view"
                                           << "compare";
        const QByteArray english = gradeline(call).out;
        const QByteArray saved = contentsOf(scratchPath("saved.gradeline"));

#ifndef Q_OS_WIN
        QCOMPARE(gradeline(call, inLocale("de_DE")).out, english);
#endif

        QCOMPARE(gradeline(call + QStringList{"--lang", "ru"}).out, english);
        QCOMPARE(contentsOf(scratchPath("saved.gradeline")), saved);
        QCOMPARE(json(gradeline({"sheet", scratchPath("saved.gradeline"), "--json"}).out)["values"],
                 json(english)["values"]);
        QCOMPARE(json(english)["views"][0]["tables"][0]["rows"].toArray().size(), 4);
    }

#ifndef Q_OS_WIN
    /// Qt hands the user's locale to the C library, whose printf and strtod then take a comma.
    void aLocaleWithADecimalCommaReachesNoFile() {
        const QStringList german = inLocale("de_DE");
        QCOMPARE(runProgram("locale", {"decimal_point"}, german).out, ",\n");

        const QStringList table{"table", "manning", "--slope", "1;2.5%", "--diameter", "1m", "--manning-n", "0.01"};
        QVERIFY(gradeline(table, german).out.contains("\n2.5,4928.18"));
        QCOMPARE(gradeline(table + QStringList{"--output", scratchPath("german.xlsx")}, german).status, 0);

        const QByteArray sheet = workbookPart(scratchPath("german.xlsx"), "xl/worksheets/sheet1.xml");
        QVERIFY(sheet.contains("<v>2.5</v>"));
        QVERIFY(sheet.contains("<v>3.968502629920"));

        const QString list = writeScratch("points.csv", "size,slope [‰],flow [l/s],roughness [mm]\n500,4.5,118,0.25\n");
        const QStringList batch{"batch", list, "--method", "a110"};
        QVERIFY(gradeline(batch, german).out.contains(",0.25,"));
        QCOMPARE(gradeline(batch, german).out, gradeline(batch).out);
        QCOMPARE(gradeline(example() << "--pdf" << scratchPath("german.pdf"), german).status, 0);
        QVERIFY(pdfPages(contentsOf(scratchPath("german.pdf"))).at(0).contains("220,1 mm"));
    }

    void withoutADisplayItPrintsTheExampleOfTheSystemsLanguage() {
        const Finished run = gradeline({});
        QCOMPARE(run.status, 0);
        QVERIFY(run.errors.contains("no display"));
        QVERIFY(run.out.contains("44 % full"));
        QVERIFY(gradeline({}, inLocale("ru_RU")).out.startsWith("КОРСИС"));
        QVERIFY(gradeline({}, inLocale("vi_VN")).out.startsWith("Shevelev"));
        QVERIFY(gradeline({"--lang", "fr"}, inLocale("ru_RU")).out.startsWith("Ayadi"));
    }
#endif

    void sheetsAndTablesNeedNoDisplay() {
        const Finished run = gradeline(example() << "--pdf" << scratchPath("calc.pdf") << "--project"
                                                 << "Mill Lane"
                                                 << "--lang"
                                                 << "de");
        QCOMPARE(run.errors, "");
        QVERIFY(
            pdfPages(contentsOf(scratchPath("calc.pdf"))).at(0).contains(QRegularExpression("Mill Lane.*220,1 mm")));

        // One of the calculations has a half-typed input.
        QCOMPARE(gradeline({"sheet", dataPath("version-1.gradeline"), "--pdf", scratchPath("all.pdf")}).status, 1);
        QVERIFY(pdfPages(contentsOf(scratchPath("all.pdf"))).size() >= 5);
        QCOMPARE(gradeline({"table", "--preset", "fbs-by-fill", "--shape", "egg", "--output", scratchPath("table.pdf")})
                     .status,
                 0);
        QVERIFY(pdfPages(contentsOf(scratchPath("table.pdf"))).at(0).contains("Egg 2:3"));
        QVERIFY(gradeline({"table", "a110", "--slope", "100;3‰", "--size", "100", "--roughness", "1.5mm"})
                    .out.contains("\n100,16.5"));
    }

    void batchKeepsItsOrderAndNamesWhatItCarries() {
        const QByteArray list =
            "method,street,size,slope [‰],flow [l/s]\na110,A,500,4,118\na110,B,510,4,118\nkorsis,C,,4.5,25\n";
        const Finished run = runProgram(GRADELINE_PROGRAM, {"batch", "-", "--json"}, {}, list);
        const auto lines = run.out.trimmed().split('\n');
        QCOMPARE(run.status, 1);
        QCOMPARE(run.errors.count("street"), 1);
        QVERIFY(json(lines.at(0))["columns"]["street"] == "A");
        QVERIFY(json(lines.at(1))["error"]["field"] == "size");
        QVERIFY(json(lines.at(2))["values"]["size"] == 250);
        QCOMPARE(gradeline({"batch", writeScratch("list.csv", list), "--output", scratchPath("list.csv")}).status, 1);
        QVERIFY(contentsOf(scratchPath("list.csv")).startsWith("\xEF\xBB\xBFmethod,street"));
        QCOMPARE(contentsOf(scratchPath("list.csv")).count('\n'), 4);
        QCOMPARE(gradeline(
                     {"batch", writeScratch("miss.csv", "size,slope [‰],roughnes [mm]\n500,4,1\n"), "--method", "a110"})
                     .status,
                 2);
    }

    void ownSeriesComeFromAFile() {
        const QString path = writeScratch("clay.csv", "size;bore [mm]\n450;447,5\n");
        QCOMPARE(json(gradeline({"calc", "a110", "--series-file", path, "--series", "clay", "--size", "450", "--slope",
                                 "1%", "--json"})
                          .out)["values"]["diameter"],
                 0.4475);
    }

    void helpVersionAndMethods() {
        QCOMPARE(gradeline({"--version"}).out, "Gradeline " GRADELINE_VERSION "\n");
        QVERIFY(gradeline({"--help"}).out.contains("gradeline batch FILE.csv"));

        const QByteArray russianHelp = gradeline({"--help", "--lang", "ru"}).out;
        QVERIFY(!russianHelp.isEmpty());
        QVERIFY(!russianHelp.contains("Calculate"));
        QVERIFY(gradeline({"methods"}).out.contains("--hazen-williams-c"));
    }

    void aListGetsTheVerdictAndTakesWaivers() {
        const QString list =
            writeScratch("mains.csv", "size,flow [l/s],length [m],static_head [m],pressure_rating [bar],waive\n"
                                      "200,30,2000,40,16,min_pressure\n200,30,2000,40,,\n200,30,2000,40,2,\n");
        const auto lines = gradeline({"batch", list, "--method", "colebrook", "--waive", "surge"}).out.split('\n');
        QVERIFY(lines.at(0).endsWith(",verdict,not_checked,failed_checks,warnings,error\r"));
        QVERIFY(lines.at(1).endsWith(",passed,,,,\r"));
        QVERIFY(lines.at(2).endsWith(",incomplete,pressure_rating min_pressure,,,\r"));
        QVERIFY(lines.at(3).endsWith(",failed,min_pressure,pressure_rating,,\r"));
    }
};

GRADELINE_SUBJECT(command_line, CommandLineTest)

} // namespace gradeline::test

#include "command_line_test.moc"
