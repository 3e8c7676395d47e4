#include "engine/views/variation.h"
#include "engine/wording/printed_working.h"
#include "engine/wording/utf8.h"
#include "tests/support/support.h"

#include <set>

namespace gradeline::test {

/// Redoes the working as a checker would. Each formula is calculated with the printed numbers, and is compared with the
/// printed result.
class WorkingTest : public QObject {
    Q_OBJECT

    static double callFunction(std::string_view function, double x, double y) {
        const std::map<std::string_view, double> values{
            {"sqrt", std::sqrt(x)}, {"cbrt", std::cbrt(x)},   {"lg", std::log10(x)},  {"sin", std::sin(x)},
            {"cos", std::cos(x)},   {"arccos", std::acos(x)}, {"max", std::max(x, y)}};
        return values.at(function);
    }

    static double recalculate(const Formula& formula) {
        const double x = formula.operands.empty() ? 0.0 : recalculate(formula.operands.front());
        const double y = formula.operands.size() < 2 ? 0.0 : recalculate(formula.operands.back());
        switch (formula.operation) {
        case Formula::Operation::Add:
            return x + y;
        case Formula::Operation::Subtract:
            return x - y;
        case Formula::Operation::Multiply:
            return x * y;
        case Formula::Operation::Divide:
            return x / y;
        case Formula::Operation::Power:
            return std::pow(x, y);
        case Formula::Operation::Negate:
            return -x;
        case Formula::Operation::Call:
            return callFunction(formula.function, x, y);
        default:
            return formula.measure.si;
        }
    }

private Q_SLOTS:
    void everyStepCanBeRedone() {
        Random random(8);
        std::set<std::string_view> shown;
        for (int round = 0; round < 12000; ++round) {
            const Standard& standard = *random.oneOf(allStandards());
            const Inputs inputs = randomInputs(standard, random, true);
            const auto result = briefly(standard, inputs);
            if (!result)
                continue;

            const Working working = standard.explain(*result);
            const auto steps = printedWorking(working, round % 2 == 0 ? UnitSystem::Metric : UnitSystem::Us);
            for (const PrintedStep& step : steps) {
                if (!step.formula)
                    continue;

                shown.insert(step.result.term->id);
                // A head can be the small difference of large ones. Also, the constants of the egg and the mouth have
                // only six digits.
                const bool isDifference =
                    step.result.term == &key::highPointHead || step.result.term->id == "pump_head";
                double size = std::abs(step.result.si);
                if (isDifference)
                    size = std::max(size, valueOf(*result, "total_head")) + 30;

                const Formula& formula =
                    working.steps()[static_cast<std::size_t>(&step - steps.data())].formula.value();
                const double exact = recalculate(formula);
                const double printed = step.values.front().unit->toSi(recalculate(*step.formula));
                const QString where = QString("%1 is %2; redone %3, as printed %4: %5")
                                          .arg(toQt(step.result.term->id))
                                          .arg(step.result.si)
                                          .arg(exact)
                                          .arg(printed)
                                          .arg(describe(standard, inputs));

                QVERIFY2(std::abs(exact - step.result.si) <= 2e-4 * size, qPrintable(where));
                QVERIFY2(std::abs(printed - step.result.si) <= 2e-3 * size, qPrintable(where));
            }
        }

        for (const std::string_view id :
             {"full_velocity", "low_velocity", "min_shear", "part_full_n", "turbulent_factor", "limit_flow",
              "surge_head", "pump_head", "base_velocity", "high_point_head"})
            QVERIFY2(shown.contains(id), id.data());
    }

    void aUsWorkingIsInFeetWithItsOwnConstants() {
        const auto stepOf = [](const char* line, std::string_view id) {
            const Result result = calc(line);
            const auto steps = printedWorking(result.standard->explain(result), UnitSystem::Us);
            return *std::ranges::find(steps, id, [](const PrintedStep& step) { return step.result.term->id; });
        };

        const auto firstNumber = [](const PrintedStep& step) {
            const Formula* leaf = &step.formula.value();
            while (!leaf->operands.empty())
                leaf = leaf->operands.data();
            return leaf->measure.si;
        };

        const PrintedStep manning =
            stepOf("manning --series concrete-c76 --size 24 --slope 0.5% --flow 10cfs", "full_velocity");
        QCOMPARE(firstNumber(manning), 1.486);

        // By hand, the velocity is 1.486 · 0.5^(2/3) · √0.005 / 0.013.
        QCOMPARE(manning.values.front().number, 5.092);

        const PrintedStep pavlovsky = stepOf("pavlovsky --size 300 --slope 4‰", "full_velocity");
        QCOMPARE(pavlovsky.values.front().unit->id, "m/s");
        QCOMPARE(pavlovsky.values.back().unit->id, "ft/s");
        QVERIFY(!pavlovsky.remark.empty());
    }

    void formulasKeepTheOrderOfArithmetic() {
        QCOMPARE(recalculate(Formula::parse("-2^2 + 12/3*2 - (1 - 3)", {})), 6.0);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, Formula::parse("1 + unknown_name", {}));
    }
};

GRADELINE_SUBJECT(working, WorkingTest)

} // namespace gradeline::test

#include "working_test.moc"
