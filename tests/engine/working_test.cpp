#include "engine/documents/text/wording.h"
#include "engine/views/variation.h"
#include "tests/support/support.h"

#include <set>

namespace gradeline::test {

/// Redoes the working as a checker would: each formula with the numbers as printed, against the printed result.
class WorkingTest : public QObject {
    Q_OBJECT

    static double called(std::string_view function, double x, double y) {
        const std::map<std::string_view, double> values{
            {"sqrt", std::sqrt(x)}, {"cbrt", std::cbrt(x)},   {"lg", std::log10(x)},  {"sin", std::sin(x)},
            {"cos", std::cos(x)},   {"arccos", std::acos(x)}, {"max", std::max(x, y)}};
        return values.at(function);
    }

    static double redo(const Formula& formula, bool asPrinted) {
        const double x = formula.operands.empty() ? 0.0 : redo(formula.operands.front(), asPrinted);
        const double y = formula.operands.size() < 2 ? 0.0 : redo(formula.operands.back(), asPrinted);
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
            return called(formula.function, x, y);
        default:
            return asPrinted ? toQt(numberText(formula.measure.si, workingDigits(formula.measure))).toDouble()
                             : formula.measure.si;
        }
    }

private Q_SLOTS:
    void everyStepCanBeRedone() {
        Dice dice(8);
        std::set<std::string_view> shown;
        for (int round = 0; round < 12000; ++round) {
            const Standard& standard = *dice.oneOf(allStandards());
            const Inputs inputs = randomInputs(standard, dice, true);
            const auto result = attempt(standard, inputs, builtInCatalogue());
            const Working working = result ? standard.explain(*result) : Working({});
            for (const Step& step : working.steps()) {
                if (!step.formula)
                    continue;
                shown.insert(step.result.term->id);
                // A head can be the small difference of large ones; and the constants of the egg and the mouth have six
                // digits.
                const bool difference = step.result.term == &key::highPointHead || step.result.term->id == "pump_head";
                const double size = difference ? std::max(std::abs(step.result.si), valueOf(*result, "total_head")) + 30
                                               : std::abs(step.result.si);
                const double exact = redo(*step.formula, false);
                const double printed = redo(*step.formula, true);
                QVERIFY2(std::abs(exact - step.result.si) <= 2e-4 * size &&
                             std::abs(printed - step.result.si) <= 2e-3 * size,
                         qPrintable(QString("%1 is %2; redone %3, as printed %4: %5")
                                        .arg(toQt(step.result.term->id))
                                        .arg(step.result.si)
                                        .arg(exact)
                                        .arg(printed)
                                        .arg(describe(standard, inputs))));
            }
        }
        for (const std::string_view id :
             {"full_velocity", "low_velocity", "min_shear", "part_full_n", "turbulent_factor", "limit_flow",
              "surge_head", "pump_head", "base_velocity", "high_point_head"})
            QVERIFY2(shown.contains(id), id.data());
    }

    void formulasKeepTheOrderOfArithmetic() {
        QCOMPARE(redo(Formula::parse("-2^2 + 12/3*2 - (1 - 3)", {}), false), 6.0);
        QVERIFY_THROWS_EXCEPTION(std::logic_error, Formula::parse("1 + unknown_name", {}));
    }
};

GRADELINE_SUBJECT(working, WorkingTest)

} // namespace gradeline::test

#include "working_test.moc"
