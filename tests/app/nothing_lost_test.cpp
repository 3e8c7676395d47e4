#include "engine/project/project_file.h"
#include "engine/wording/error_text.h"
#include "tests/support/support.h"

namespace gradeline::test {

/// Checks calls that could destroy a file, or end the program without a message.
class NothingLostTest : public QObject {
    Q_OBJECT

#ifndef Q_OS_WIN
    /// Runs a script in the folder of the scratch files, with the program as $0.
    static Finished shell(const QString& script) {
        return runProgram("sh", {"-c", "cd \"$1\"; " + script, GRADELINE_PROGRAM, scratchPath(".")});
    }
#endif

    static constexpr const char* list =
        "Mill Lane\nname;size;slope [‰];flow [l/s];note\n=A;500;4;118,5;\"a;b\"\nB;510;4;1;\n";

private Q_SLOTS:
#ifndef Q_OS_WIN
    void noCommandWritesOntoAFileThatItUses() {
        const QByteArray project = contentsOf(dataPath("version-1.gradeline"));
        const QByteArray series = "size,bore [mm]\n200,200\n";
        writeScratch("p.gradeline", project);
        writeScratch("s.csv", series);
        writeScratch("m.csv", list);

        for (const char* call :
             {"sheet p.gradeline --pdf ./p.gradeline", "sheet p.gradeline --pdf link",
              "sheet p.gradeline --json >> p.gradeline", "calc a110 --size 500 --slope 4‰ --save q --pdf ./q",
              "calc a110 --size 500 --slope 4‰ --series-file s.csv --save s.csv",
              "table --preset korsis --series-file s.csv --output s.csv", "batch m.csv --method a110 >> m.csv",
              "batch - --method a110 < m.csv >> m.csv", "batch m.csv --method a110 --json --output m.csv"}) {
            const Finished run = shell(QString("ln -sf p.gradeline link; \"$0\" ") + call);
            QVERIFY2(run.status == 2, call);
            QVERIFY2(run.errors.contains("another"), call);
        }

        QCOMPARE(contentsOf(scratchPath("p.gradeline")), project);
        QCOMPARE(contentsOf(scratchPath("s.csv")), series);
        QCOMPARE(contentsOf(scratchPath("m.csv")), list);
        QVERIFY(!QFile::exists(scratchPath("q")));
    }
#endif

    void aListTakesItsOwnResultsAgainAndAgain() {
        const QString path = writeScratch("again.csv", list);
        const QStringList call{"batch", path, "--method", "a110", "--output", path};
        QCOMPARE(gradeline(call).status, 1);

        const QByteArray first = contentsOf(path);
        QVERIFY(first.contains("Mill Lane\r\n"));
        QVERIFY(first.contains("'=A;500;4;118,5;\"a;b\";500;"));
        QCOMPARE(gradeline(call).status, 1);
        QCOMPARE(contentsOf(path), first);

        writeScratch("again.csv", QByteArray(first).replace("B;510;", "B;600;"));
        QCOMPARE(gradeline(call).status, 0);
        QVERIFY(contentsOf(path).contains("B;600;4;1;;600;"));
    }

    void aFileNamedJsonHoldsJson() {
        gradeline({"batch", writeScratch("j.csv", list), "--method", "a110", "--output", scratchPath("j.json")});
        QVERIFY(contentsOf(scratchPath("j.json")).startsWith("{\"method\":\"a110\""));
    }

    void aListKeepsWhatWasPutAmongItsResults() {
        const QByteArray ending = ",verdict,remark,not_checked,failed_checks,warnings,error\n";
        const QString path = writeScratch("among.csv", "name,size,slope [‰],result_size,result_slope [‰]" + ending +
                                                           "A,500,4,1,1,passed,mine\n");
        const QStringList call{"batch", path, "--method", "a110", "--output", path};
        QCOMPARE(gradeline(call).status, 0);
        QVERIFY(contentsOf(path).contains("name,size,slope [‰],remark,result_size,"));
        QVERIFY(contentsOf(path).contains("A,500,4,mine,500,"));

        const QByteArray withoutStart = "name,size,slope [‰],result_slope [‰]" + ending + "A,500,4,4,passed,mine\n";
        writeScratch("among.csv", withoutStart);
        QVERIFY(gradeline(call).errors.contains("may be an input"));
        QCOMPARE(contentsOf(path), withoutStart);
    }

#ifndef Q_OS_WIN
    void aWorkbookThatIsCutOffReplacesNothing() {
        writeScratch("t.xlsx", "good");
        for (const char* blocks : {"16", "40"}) {
            QCOMPARE(shell(QString("ulimit -f %1; \"$0\" table --preset fbs-full --output t.xlsx").arg(blocks)).status,
                     1);
            QCOMPARE(contentsOf(scratchPath("t.xlsx")), "good");
        }

        writeScratch("odd.csv", "series,size,bore [mm]\na\uFFFF,200,200\n");
        QCOMPARE(
            shell("\"$0\" table a110 --series-file odd.csv --series a\uFFFF --size 200 --slope '1;2‰' --output t.xlsx")
                .status,
            0);

        const QByteArray texts = shell("unzip -p t.xlsx xl/sharedStrings.xml").out;
        QVERIFY(texts.contains("a\uFFFD"));
        QVERIFY(!texts.contains("\uFFFF"));
    }

    void aPdfThatIsCutOffReplacesNothing() {
        writeScratch("t.pdf", "good");
        QCOMPARE(shell("ulimit -f 16; \"$0\" calc a110 --size 500 --slope 4‰ --pdf t.pdf").status, 1);
        QCOMPARE(contentsOf(scratchPath("t.pdf")), "good");
    }
#endif

    void whatWouldFillTheMemoryIsRefused() {
        const QString path =
            writeScratch("empty-entries.gradeline", "{\"a\":[" + QByteArray("[0],").repeated(7'500'000) + "0]}");
        QVERIFY(gradeline({"sheet", path}).errors.contains("more than 3000000 entries"));

        const Finished table = gradeline({"table", "a110", "--size", "500", "--slope", "0.001..99..0.001‰", "--show",
                                          QString("flow,").repeated(998) + "flow"});
        QVERIFY2(table.status == 2, qPrintable(table.errors));
        QVERIFY2(table.errors.contains("values"), qPrintable(table.errors));
        QCOMPARE(english(unexpectedError(std::bad_alloc()).message()), "There is not enough memory for this.");
    }

    void aDamagedLogoIsNamed() {
        Project project = loadProject(dataPath("version-1.gradeline"));
        project.title.logo = "\x89PNG cut off";
        project.calculations.resize(1);
        saveProject(project, scratchPath("logo.gradeline"));
        QVERIFY(gradeline({"sheet", scratchPath("logo.gradeline"), "--lang", "en", "--pdf", scratchPath("logo.pdf")})
                    .errors.contains("logo is damaged"));
    }
};

GRADELINE_SUBJECT(nothing_lost, NothingLostTest)

} // namespace gradeline::test

#include "nothing_lost_test.moc"
