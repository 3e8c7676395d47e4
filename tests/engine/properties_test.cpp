#include "engine/mains/standard.h"
#include "engine/views/variation.h"
#include "engine/views/view.h"
#include "engine/wording/table_text.h"
#include "tests/support/support.h"

#include <map>

namespace gradeline::test {

/// Checks what holds for any input, on seeded random inputs.
class PropertiesTest : public QObject {
    Q_OBJECT

    static void addStandards(std::optional<Family> family) {
        QTest::addColumn<QString>("method");

        for (const Standard* standard : allStandards()) {
            if (!family || *family == standard->description().family)
                QTest::newRow(standard->description().id.data()) << toQt(standard->description().id);
        }
    }

    static const Standard& standard() {
        QFETCH(QString, method);
        return standardNamed(method.toStdString());
    }

    static Result solve(const Inputs& inputs) { return standard().calculate(inputs, builtInCatalogue()); }

    /// Returns a random bore with a random roughness, water and options of the method.
    static Inputs randomPipe(Random& random) {
        const Description& description = standard().description();
        Inputs inputs;
        inputs.set(key::diameter(metres(random.logBetween(0.1, 1.0))))
            .set(key::temperature(celsius(random.between(0, 40))));
        inputs.set(key::length(metres(random.logBetween(20, 2000))));
        const Inputs drawn = randomInputs(standard(), random, true);

        for (const std::string_view id : {"shape", "variable_n", "minor_loss"}) {
            if (const Term* term = description.findTerm(id); term && drawn.has(*term) && !drawn.has(key::height))
                inputs.assign(*term, *drawn.find(*term));
        }

        if (const Term* term = description.unknowns.back().solved) {
            const Field& field = *description.findField(*term);
            const double usual = field.usual.value_or(0.013);
            inputs.set({term, field.presetsOnly ? random.oneOf(field.presets).si : usual * random.between(0.7, 1.4)});
        }

        if (const Field* material = description.findField(key::material);
            material && description.family == Family::Pressure)
            inputs.choose(key::material, random.oneOf(material->choices).id);

        return inputs;
    }

    static void checkRoughnessComesBack(Inputs inputs, double tolerance) {
        const Term* term = standard().description().unknowns.back().solved;
        if (!term)
            return;

        const double given = std::get<double>(*inputs.find(*term));
        COMPARE_NEAR(solve(inputs.erase(*term).choose(key::solve, term->id)).values.si(*term).value(), given,
                     tolerance);
    }

    /// Says how many figures each view has made, for each family of pipes.
    using FigureCounts = std::map<std::pair<Family, std::string_view>, int>;

    static void checkChart(const Chart& chart, const char* viewId) {
        QVERIFY2(chart.x.least < chart.x.most, viewId);
        QVERIFY2(chart.y.least < chart.y.most, viewId);

        const auto isFinite = [](const Point& point) { return std::isfinite(point.x + point.y); };
        for (const Curve& curve : chart.curves)
            QVERIFY2(std::ranges::all_of(curve.points, isFinite), viewId);
    }

    static void checkTable(const Table& table, const char* viewId) {
        // The numbers are checked as well as their texts, since a slope may be printed as "1:nan".
        for (const Row& row : table.rows) {
            for (const Cell& cell : row.cells) {
                if (const auto* number = std::get_if<double>(&cell))
                    QVERIFY2(std::isfinite(*number), viewId);
            }
        }

        for (const QStringList& line : tableText(table, {})) {
            QVERIFY2(!line.contains("nan"), viewId);
            QVERIFY2(!line.contains("inf"), viewId);
            QVERIFY2(!line.contains("−nan"), viewId);
        }
    }

    /// Checks all views of the result, or else only those that have made no figure so far.
    static void checkFigures(const Result& result, bool allViews, FigureCounts& counts) {
        for (const View* view : viewsOf(result.family())) {
            int& count = counts[{result.family(), view->id}];
            if (!allViews && count > 0)
                continue;

            Allowance allowance{.work = briefWork};
            const Figure figure = view->figure(result, builtInCatalogue(), {}, &allowance);

            // A view that throws gives a figure with a note, but with no chart and no table.
            if (figure.chart || !figure.tables.empty())
                ++count;

            if (figure.chart)
                checkChart(*figure.chart, view->id.data());

            for (const Table& table : figure.tables)
                checkTable(table, view->id.data());
        }
    }

    static void checkEveryViewMadeFigures(FigureCounts& counts) {
        for (const Family family : {Family::Gravity, Family::Pressure}) {
            QVERIFY(!viewsOf(family).empty());

            for (const View* view : viewsOf(family)) {
                const int count = counts[{family, view->id}];
                QVERIFY2(count > 0, qPrintable("No figure was made by the view " + toQt(view->id)));
            }
        }
    }

private Q_SLOTS:
    void everyUnknownOfASewerComesBack_data() { addStandards(Family::Gravity); }

    void everyUnknownOfASewerComesBack() {
        Random random(4);
        for (int round = 0; round < 400 && !QTest::currentTestFailed(); ++round) {
            const Slope slope(random.logBetween(5e-4, 0.1));
            // Every tenth fill lies on a corner of the KORSIS factor.
            const Fill fill(round % 10 == 0 ? random.oneOf(std::array{0.3, 0.4, 0.5, 0.6, 0.7})
                                            : random.between(0.02, 0.78));
            const Inputs given = randomPipe(random).set(key::slope(slope)).set(key::fill(fill));
            const Result forward = solve(given);
            const Inputs all = Inputs(given).set(key::flow(forward.values.at(key::flow)));

            COMPARE_NEAR(valueOf(solve(Inputs(all).erase(key::fill)), "fill"), fill.value(), 1e-11);
            COMPARE_NEAR(valueOf(solve(Inputs(all).erase(key::slope)), "slope"), slope.value(), 1e-10);
            COMPARE_NEAR(
                valueOf(solve(Inputs(all).erase(key::diameter).set(key::maxFill(Fill(1.0)))), "required_diameter"),
                valueOf(forward, "diameter"), 1e-10);
            checkRoughnessComesBack(all, 1e-7);
        }
    }

    void everyUnknownOfAMainComesBack_data() { addStandards(Family::Pressure); }

    void everyUnknownOfAMainComesBack() {
        Random random(5);
        for (int round = 0; round < 600 && !QTest::currentTestFailed(); ++round) {
            Inputs given = randomPipe(random).set(key::velocity(metresPerSecond(random.logBetween(0.002, 5.0))));
            const auto step = solve(given).mainLaw->stepVelocity();
            if (step && round % 2 == 0)
                given.set(key::velocity(*step * random.oneOf(std::array{0.998, 0.9999, 1.0, 1.0001, 1.001, 1.004})));
            if (round % 5 == 0)
                given.set(key::diameter(metres(random.oneOf(std::array{0.1999, 0.2, 0.2001}))));

            const Result forward = solve(given);
            const double loss = valueOf(forward, "head_loss");
            const Inputs all = given.erase(key::velocity)
                                   .set(key::flow(forward.values.at(key::flow)))
                                   .set(key::headLoss(metres(loss)));

            // Where a step in the formula lets two flows or bores have one loss, the answer is the slower one.
            // Shevelev's step is 0.3 % of the gradient, and that of Lechapt and Calmon up to 6 %, or 1.3 % of the bore.
            const double closeness = step ? 6e-3 : 1e-10;
            const Result byLoss = solve(Inputs(all).erase(key::flow));
            COMPARE_NEAR(valueOf(byLoss, "head_loss"), loss, 1e-9);
            COMPARE_NEAR(valueOf(byLoss, "flow"), valueOf(forward, "flow"), closeness);
            QVERIFY(valueOf(byLoss, "flow") <= valueOf(forward, "flow") * (1 + 1e-10));

            const double bore = valueOf(solve(Inputs(all).erase(key::diameter).choose(key::series, "ductile-iron")),
                                        "required_diameter");
            COMPARE_NEAR(valueOf(solve(Inputs(all).erase(key::headLoss).set(key::diameter(metres(bore)))), "head_loss"),
                         loss, 1e-9);
            COMPARE_NEAR(bore, valueOf(forward, "diameter"), forward.mainLaw->stepBore() ? 0.013 : closeness);
            QVERIFY(bore >= valueOf(forward, "diameter") * (1 - 1e-10));

            const bool isOnTheStep = step && isNear(valueOf(forward, "velocity"), step->value(), 1e-9);
            if (valueOf(forward, "reynolds") > 4000 && !isOnTheStep)
                checkRoughnessComesBack(all, 1e-6);
        }
    }

    void capacityRisesWithSizeAndSlope_data() { addStandards(Family::Gravity); }

    void capacityRisesWithSizeAndSlope() {
        Random random(6);
        for (int round = 0; round < 500; ++round) {
            const Inputs given = randomPipe(random)
                                     .set(key::slope(Slope(random.logBetween(2e-4, 0.2))))
                                     .set(key::fill(Fill(random.between(0.05, 1))));
            const double factor = random.between(1.001, 2);
            const double flow = valueOf(solve(given), "flow");

            const Length largerBore = given.get(key::diameter).value() * factor;
            const Slope steeperSlope(given.get(key::slope).value().value() * factor);
            QVERIFY(valueOf(solve(Inputs(given).set(key::diameter(largerBore))), "flow") > flow);
            QVERIFY(valueOf(solve(Inputs(given).set(key::slope(steeperSlope))), "flow") > flow);
        }
    }

    /// GRADELINE_SWEEP sets the number of inputs.
    void anyInputGivesFiniteValuesOrANamedError() {
        const int count = countFromEnvironment("GRADELINE_SWEEP", 40000);
        Random random(7);
        int results = 0;
        FigureCounts figureCounts;

        for (int round = 0; round < count; ++round) {
            const Standard& method = *random.oneOf(allStandards());
            const Inputs inputs = randomInputs(method, random, round % 4 == 0);
            Allowance allowance{.work = briefWork};
            bool isCalculated = false;

            try {
                const Result result = method.calculate(inputs, builtInCatalogue(), allowance);
                isCalculated = true;
                ++results;

                QVERIFY(std::ranges::all_of(result.values.all(),
                                            [](const Measure& measure) { return std::isfinite(measure.si); }));
                QVERIFY(!method.explain(result).steps().empty());
                checkFigures(result, results % 40 == 0, figureCounts);
            } catch (const Error& error) {
                // Only the calculation may refuse the inputs. The working and the views of a result must not throw.
                QVERIFY2(!isCalculated, qPrintable(describe(method, inputs)));
                QVERIFY2(allowance.ranOut || method.description().findField(error.field()),
                         qPrintable(describe(method, inputs)));
                QVERIFY(!english(error.message()).isEmpty());
            } catch (const std::exception& other) {
                QFAIL(qPrintable(other.what() + (": " + describe(method, inputs))));
            }

            QVERIFY2(!QTest::currentTestFailed(), qPrintable(describe(method, inputs)));
        }

        qInfo("%d inputs: %d results, %d named errors", count, results, count - results);
        QVERIFY(results > count / 4);
        checkEveryViewMadeFigures(figureCounts);
    }
};

GRADELINE_SUBJECT(properties, PropertiesTest)

} // namespace gradeline::test

#include "properties_test.moc"
