#include "engine/calculations/edits.h"
#include "engine/project/examples.h"
#include "engine/project/project_file.h"
#include "engine/project/recovery.h"
#include "engine/views/variation.h"
#include "tests/support/support.h"

#include <QDir>

#include <csignal>
#ifdef Q_OS_UNIX
#include <sys/resource.h>
#endif

namespace gradeline::test {

class ProjectsTest : public QObject {
    Q_OBJECT

    static QByteArray frozen() { return contentsOf(dataPath("version-1.gradeline")); }
    static QString refusal(const QByteArray& json) {
        return english(errorOf([&] { projectFromJson(json); }).message());
    }

    static Calculation example(const char* method) { return newCalculation(standardNamed(method), builtInCatalogue()); }

private Q_SLOTS:
    /// The file is frozen: it is never regenerated, and every later version has to pass this.
    void versionOneOpensWhole() {
        const Project project = projectFromJson(frozen());
        QCOMPARE(project.title.project, "Ring road <b>north</b>");
        QVERIFY(project.title.logo.startsWith("\x89PNG"));
        QCOMPARE(project.sheetLanguage->code, "fr");
        QCOMPARE(project.paper, Paper::Letter);
        QCOMPARE(project.calculations.size(), 4U);

        const Catalogue catalogue = project.catalogue(builtInCatalogue());
        const auto outcome = [&](std::size_t index) { return evaluate(*project.calculations[index], catalogue); };

        // The FBS tables print this depth.
        COMPARE_NEAR(valueOf(outcome(0).result.value(), "depth"), 0.2195, 4e-3);
        QCOMPARE(project.calculations[0]->units.of(key::slope).id, "1:x");
        QCOMPARE(project.calculations[0]->settingsOf("partial-fill").at("curves"), "all");
        COMPARE_NEAR(valueOf(outcome(1).result.value(), "flow"), 0.0534167, 1e-4);
        COMPARE_NEAR(valueOf(outcome(2).result.value(), "flow"), 0.1034572, 1e-5);
        QCOMPARE(project.calculations[2]->name, "Đoạn 3 · Участок");
        QCOMPARE(std::get<Draft>(*project.calculations[3]->entry(key::flow)).text, "1.500");
        QVERIFY(english(outcome(3).errors.at(0).message()).contains("ambiguous"));
        QCOMPARE(projectToJson(projectFromJson(projectToJson(project))), projectToJson(project));
    }

    /// This file is frozen too. It has what version 2 added: waivers, ratings of own series, and more of the sheet.
    void versionTwoOpensWhole() {
        const Project project = projectFromJson(contentsOf(dataPath("version-2.gradeline")));
        const Result result =
            evaluate(*project.calculations.at(0), project.catalogue(builtInCatalogue())).result.value();
        QCOMPARE(result.findCheck("pressure_rating")->limit, 12.5e5);
        QVERIFY(!project.withWorking);
        QCOMPARE(project.title.jobNumber, "26-114");
        QCOMPARE(project.title.client, "Water board");
        QCOMPARE(project.title.firm, "Design office");
        QVERIFY(result.findOpenItem("surge")->waived);
        QVERIFY(result.findOpenItem("min_pressure")->waived);
        QCOMPARE(result.verdict(), Verdict::Passed);
        QVERIFY(
            refusal(contentsOf(dataPath("version-2.gradeline")).replace("surge;", "urge;")).contains("inputs.waive"));
    }

    /// This file is frozen too. It has a profile, pumps and a surge.
    void versionTwoWithAWholeMainOpensWhole() {
        const Project project = projectFromJson(contentsOf(dataPath("version-2-main.gradeline")));
        const Result result = resultOf(*project.calculations.at(0));
        QCOMPARE(result.inputs.choice(key::profile), "0:298;1200:310;1500:330");
        QVERIFY(valueOf(result, "static_head") == 40.0);
        QVERIFY(valueOf(result, "vessel_air") == 0.5);
        COMPARE_NEAR(valueOf(result, "flow_per_pump"), 0.0175, 1e-3);
        COMPARE_NEAR(valueOf(result, "vessel_greatest_air"), 0.7712, 0.02);
    }

    void anyCalculationComesBackWithItsResult() {
        Random random(10);
        int tried = 0;
        for (int round = 0; round < 3000; ++round) {
            const Standard& standard = *random.oneOf(allStandards());
            const Inputs inputs = randomInputs(standard, random, true);
            const auto result = briefly(standard, inputs);
            if (!result)
                continue;

            Project project;
            project.add(calculationOf(*result));
            const Project read = projectFromJson(projectToJson(project));
            QVERIFY(*read.calculations.at(0) == *project.calculations[0]);

            const Outcome outcome = evaluate(*read.calculations[0], builtInCatalogue());
            QVERIFY2(outcome.result, qPrintable(describe(standard, inputs)));
            for (const Measure& measure : result->values.all())
                QVERIFY2(isNear(valueOf(outcome.result.value(), measure.term->id), measure.si, 1e-12),
                         qPrintable(toQt(measure.term->id) + ": " + describe(standard, inputs)));

            ++tried;
        }

        QVERIFY(tried > 1000);
    }

    void aProjectCutOffAtAnyByteIsRefused() {
        const QByteArray whole = frozen().trimmed();
        for (qsizetype length = 0; length < whole.size(); ++length)
            QVERIFY2(refusal(whole.left(length)).contains(length == 0 ? "not a Gradeline project" : "cut off"),
                     qPrintable(QString::number(length)));
    }

    void aBrokenProjectIsRefusedWithItsReason_data() {
        QTest::addColumn<QByteArray>("json");
        QTest::addColumn<QString>("reason");

        const auto row = [](const char* from, const char* to, const char* reason) {
            QTest::newRow(to) << frozen().replace(from, to) << reason;
        };

        row(R"("version": 1)", R"("version": 4)", "newer Gradeline");
        row(R"("method":)", R"("kind": "canal", "method":)", "kind");
        row(R"("method":)", R"("kind": "line", "method":)", "kind");
        row(R"("version": 1)", R"("version": "1")", "damaged at version");
        row("gradeline-project", "other", "not a Gradeline project");
        row(R"("a110")", R"("a111")", "calculations[0].method");
        row(R"("flow": 0.118)", R"("flow": "118")", "calculations[0].inputs.flow");
        row(R"("flow": 0.118)", R"("flew": 0.118)", "calculations[0].inputs.flew");
        row(R"("1:x")", R"("furlongs")", "calculations[0].units.slope");
        row(R"("count": 2)", R"("count": 1e300)", "count");
        row(R"("bore": 0.6)", R"("bore": -0.6)", "series[0].bore");
        row(R"("notes")", R"("nodes")", "nodes");
        QTest::newRow("nested") << QByteArray(100000, '[') << "nested more than 16";
        QTest::newRow("huge") << QByteArray(33 << 20, ' ') << "larger than 32 MB";
    }

    void aBrokenProjectIsRefusedWithItsReason() {
        QFETCH(QByteArray, json);
        QFETCH(QString, reason);
        QVERIFY2(refusal(json).contains(reason), qPrintable(refusal(json)));
    }

#ifdef Q_OS_UNIX
    void aSaveOnAFullDiskLeavesTheOldFile() {
        const QString path = writeScratch("full.gradeline", "the old file");
        const Project project = projectFromJson(frozen());
        rlimit before{};
        getrlimit(RLIMIT_FSIZE, &before);
        const rlimit full{100, before.rlim_max};
        std::signal(SIGXFSZ, SIG_IGN);
        setrlimit(RLIMIT_FSIZE, &full);
        const Error error = errorOf([&] { saveProject(project, path); });
        setrlimit(RLIMIT_FSIZE, &before);

        QVERIFY(english(error.message()).startsWith("Cannot write"));
        QCOMPARE(contentsOf(path), "the old file");
        QCOMPARE(QDir(scratchPath({})).entryList({"full.*"}).size(), 1);
    }
#endif

    void theCopyOfARunningProgramIsLeftAlone() {
        auto running = std::make_unique<Recovery>(scratchPath("recovery"));
        running->keep({projectFromJson(frozen()), "/some\nwhere/ä.gradeline"});
        QVERIFY(!Recovery(scratchPath("recovery")).recoverNewestWork());

        running.reset();
        Recovery next(scratchPath("recovery"));
        QCOMPARE(next.recoverNewestWork().value().path, "/some\nwhere/ä.gradeline");

        next.discard();
        QVERIFY(QDir(scratchPath("recovery")).entryList({"*.unsaved"}).isEmpty());
    }

    void switchingTheUnknownKeepsTheOperatingPoint() {
        for (const Standard* standard : allStandards()) {
            const Calculation start = newCalculation(*standard, builtInCatalogue());
            const Result before = resultOf(start);
            const QStringList skipped{"duty",       "full_flow",  "section",     "size",
                                      "pump_speed", "vessel_air", "closure_time"};

            for (const Unknown& unknown : standard->description().unknowns) {
                if (skipped.contains(toQt(unknown.id)))
                    continue;

                Calculation switched = start;
                setUnknown(switched, unknown, &before);
                for (const char* id : {"flow", "diameter", "velocity", "gradient"})
                    COMPARE_NEAR(valueOf(resultOf(switched), id), valueOf(before, id), 1e-9);
            }
        }
    }

    void switchingTheStandardKeepsWhatTheyShare() {
        for (const Standard* from : allStandards()) {
            for (const Standard* to : allStandards()) {
                Calculation calculation = newCalculation(*from, builtInCatalogue());
                const Result before = resultOf(calculation);
                setStandard(calculation, *to, &before, builtInCatalogue());
                const Result after = resultOf(calculation);
                QCOMPARE(valueOf(after, "flow"), valueOf(before, "flow"));
                COMPARE_NEAR(valueOf(after, "diameter"), valueOf(before, "diameter"), 0.4);
                if (before.sewerLaw && after.sewerLaw)
                    QCOMPARE(valueOf(after, "slope"), valueOf(before, "slope"));
            }
        }
    }

    void aNewShapeBringsAPipeOfThatShape() {
        Calculation calculation = example("a110");
        for (const Shape shape : {Shape::Egg, Shape::Mouth, Shape::Circle}) {
            setValue(calculation, key::shape,
                     std::string(std::array{"circle", "egg", "mouth"}[static_cast<std::size_t>(shape)]),
                     builtInCatalogue());
            QCOMPARE(resultOf(calculation).pipe.shape, shape);
            QCOMPARE(resultOf(calculation).pipe.bore.value(), 0.5);
        }
    }

    void everyExampleComesNearItsPrintedAnswer() {
        int compared = 0;
        for (const Example& example : bookExamples()) {
            const Result result = resultOf(example.calculation());
            for (const Measure& printed : example.printed) {
                if (!printed.term)
                    continue;

                QVERIFY2(isNear(valueOf(result, printed.term->id), printed.si, 0.01), example.title.source());
                ++compared;
            }
        }

        QVERIFY(compared > 0);
    }
};

GRADELINE_SUBJECT(projects, ProjectsTest)

} // namespace gradeline::test

#include "projects_test.moc"
