#include "engine/calculations/country.h"
#include "engine/calculations/edits.h"
#include "engine/calculations/remedies.h"
#include "engine/model/built_in_series.h"
#include "engine/model/keys.h"
#include "engine/project/lessons.h"
#include "engine/project/project.h"
#include "engine/standards/registry.h"
#include "engine/views/variation.h"
#include "tests/support/support.h"

#include <QRegularExpression>

#include <numbers>

namespace gradeline::test {

/// Checks how a job is started, changed and mended, and checks the lessons.
class JobsTest : public QObject {
    Q_OBJECT

    static std::vector<Remedy> remedies(const Calculation& calculation) {
        Allowance all;
        return remediesFor(calculation, resultOf(calculation), builtInCatalogue(), all);
    }

    static Result afterStep(std::size_t lesson, std::size_t step) {
        Calculation calculation = lessons()[lesson].calculation();
        const Result before = resultOf(calculation);
        applyPickedInputs(calculation, solutionOf(lessons()[lesson], lessons()[lesson].steps[step]), &before);
        return resultOf(calculation);
    }

private Q_SLOTS:
    void noJobStartsWithAFailureInAnyCountry() {
        for (const Country& country : allCountries()) {
            for (const Job& job : allJobs()) {
                const Outcome outcome = evaluate(job.start(country, country.units), builtInCatalogue());
                const QString where = toQt(country.id) + ' ' + toQt(job.id);
                QVERIFY2(outcome.findings(), qPrintable(where));
                QVERIFY2(outcome.findings()->failedChecks() == 0, qPrintable(where));
                QVERIFY2(!outcome.findings()->checks.empty(), qPrintable(where));
            }
        }
    }

    void usUnitsStartOnPipesInInchesAndLetterPaper() {
        const Project project = Project::startingWith(allJobs().front(), *findCountry("de"), UnitSystem::Us);
        QCOMPARE(project.paper, Paper::Letter);
        QCOMPARE(resultOf(*project.calculations[0]).pipe.series->basis, SizeBasis::Inch);
    }

    void aResultNeverBecomesALimit() {
        for (const bool byWayOfFlow : {false, true}) {
            Calculation main = calculationFrom("colebrook --size 250 --flow 66l/s --length 2km");
            for (const std::string_view id : {byWayOfFlow ? unknownId::flow : unknownId::headLoss, unknownId::size}) {
                const Result last = resultOf(main);
                setUnknown(main, *main.description().findUnknown(id), &last);
            }

            QVERIFY(!main.entry(key::headLoss));
            QVERIFY(!evaluate(main, builtInCatalogue()).result);
        }

        Calculation typed = calculationFrom("colebrook --size 250 --head-loss 20m --length 2km");
        const Result last = resultOf(typed);
        setUnknown(typed, *typed.description().findUnknown(unknownId::size), &last);
        QCOMPARE(resultOf(typed).findCheck(checkId::maxLoss)->limit, 20.0);
    }

    void theMaterialAndTheSewerSurviveAChangeOfStandard() {
        Calculation sewer = calculationFrom("a110 --flow 60l/s --slope 5‰");
        const Result before = resultOf(sewer);
        setStandard(sewer, standardNamed("manning"), &before, builtInCatalogue());
        const Result after = resultOf(sewer);
        QCOMPARE(after.pipe.series->id, "concrete");
        QCOMPARE(after.inputs.choice(key::sewer), "combined");
        QCOMPARE(valueOf(after, "manning_n"), 0.013);
        QCOMPARE(valueOf(after, "size"), 300.0);
    }

    void remediesThatBreakEachOtherAreMerged() {
        // DN 300 is too small, and the next size alone would silt up.
        const auto found = remedies(calculationFrom("a110 --size 300 --slope 1‰ --flow 60l/s --low-flow 2l/s"));
        QVERIFY(!found.empty());

        for (const Remedy& remedy : found) {
            QVERIFY(remedy.passesAll);
            QCOMPARE(resultOf(remedy.after).verdict(), Verdict::Passed);
        }
    }

    void aRemedyKeepsTheWayInWhichTheSlopeIsGiven() {
        const Calculation flat = calculationFrom("a110 --size 600 --slope 1:900 --flow 10l/s");
        const QString ratio = flat.ownFormatter({})(remedies(flat).at(0).words);
        QVERIFY2(QRegularExpression(R"(^Lay at 1:\d+$)").match(ratio).hasMatch(), qPrintable(ratio));

        const Result lowered = resultOf(
            remedies(calculationFrom(
                         "a110 --size 600 --upstream-invert 100m --downstream-invert 99.95m --length 50m --flow 10l/s"))
                .at(0)
                .after);

        QVERIFY(lowered.inputs.get(key::downstreamInvert) < metres(99.95));
        QCOMPARE(lowered.failedChecks(), 0);
    }

    void aRemedyThatSaysSoPassesEveryCheck() {
        Random random(31);
        int mended = 0;
        for (int round = 0; round < 1500; ++round) {
            const Standard& standard = *random.oneOf(allStandards());
            const auto result = briefly(standard, randomJob(standard, random));
            if (!result)
                continue;

            for (const Remedy& remedy : remedies(calculationOf(*result))) {
                QCOMPARE(resultOf(remedy.after).failedChecks() == 0, remedy.passesAll);
                if (remedy.passesAll)
                    ++mended;
            }
        }

        QVERIFY(mended > 100);
    }

    void everyLessonOpensWithoutAFailureAndCanBeDone() {
        QCOMPARE(lessons().size(), 7U);

        for (std::size_t index = 0; index < lessons().size(); ++index) {
            const Lesson& lesson = lessons()[index];
            const Result start = resultOf(lesson.calculation());
            QVERIFY2(start.failedChecks() == 0, lesson.title.source());
            QVERIFY2(findView(start.family(), lesson.view), lesson.title.source());
            QVERIFY2(!lesson.steps.empty(), lesson.title.source());

            for (std::size_t step = 0; step < lesson.steps.size(); ++step) {
                QVERIFY2(!lesson.steps[step].isDoneBy(start), lesson.steps[step].task.source());
                QVERIFY2(lesson.steps[step].isDoneBy(afterStep(index, step)), lesson.steps[step].task.source());
            }
        }
    }

    void whatTheLessonsSayIsTrue() {
        const auto start = [](std::size_t lesson, std::string_view id) {
            return valueOf(resultOf(lessons()[lesson].calculation()), id);
        };

        const auto then = [](std::size_t lesson, std::size_t step, std::string_view id) {
            return valueOf(afterStep(lesson, step), id);
        };

        COMPARE_NEAR(then(0, 0, "flow_ratio"), 1.076, 1e-3);
        COMPARE_NEAR(1.0 / then(0, 0, "perimeter_ratio"), 1.19, 3e-3);
        QVERIFY(1.0 / then(0, 0, "area_ratio") < 1.03);

        const auto bestShape = [](std::size_t step, std::size_t column) {
            const auto rows =
                findView(Family::Gravity, "shapes")->figure(afterStep(1, step), builtInCatalogue()).tables.at(0).rows;
            const auto valueInColumn = [&](const Row& row) { return std::get<double>(row.cells[column]); };
            return std::ranges::max_element(rows, {}, valueInColumn) - rows.begin();
        };

        QCOMPARE(bestShape(0, 5), 1);
        QCOMPARE(bestShape(1, 4), 0);
        COMPARE_NEAR(then(2, 0, "full_flow") / start(2, "full_flow"), std::numbers::sqrt2, 1e-9);
        COMPARE_NEAR(then(2, 1, "full_flow") / start(2, "full_flow"), 6.35, 1e-3);
        COMPARE_NEAR(then(3, 0, "friction_factor") / start(3, "friction_factor"), 0.5, 1e-9);
        QVERIFY(then(4, 0, "specific_energy") < std::min(start(4, "specific_energy"), then(4, 1, "specific_energy")));
        QVERIFY(std::abs(start(5, "colebrook_deviation")) < 0.04);
        QVERIFY(then(5, 0, "colebrook_deviation") < -0.1);
        QVERIFY(then(5, 1, "colebrook_deviation") < -0.1);
    }
};

GRADELINE_SUBJECT(jobs, JobsTest)

} // namespace gradeline::test

#include "jobs_test.moc"
