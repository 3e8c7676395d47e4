#include "engine/wording/printed_working.h"

#include "engine/views/variation.h"

#include <algorithm>
#include <cmath>

namespace gradeline {
namespace {

using Operation = Formula::Operation;

const Unit& workingUnit(Kind kind, UnitSystem system) {
    if (system == UnitSystem::Us) {
        for (const std::string_view id : {"ft", "ft2", "cfs", "ft/s", "ft/s2", "ft2/s", "slug/ft3", "psf", "ft-lbf/s",
                                          "s2/ft6", "ft3", "ft-lbf/ft3"}) {
            if (const Unit* unit = findUnit(kind, id))
                return *unit;
        }
    }
    return siUnit(kind);
}

double applyFormulaFunction(std::string_view function, double x, double y) {
    if (function == "max")
        return std::max(x, y);
    if (function == "sqrt")
        return std::sqrt(x);
    if (function == "cbrt")
        return std::cbrt(x);
    if (function == "sin")
        return std::sin(x);
    if (function == "cos")
        return std::cos(x);
    if (function == "lg")
        return std::log10(x);
    return std::acos(x);
}

double evaluateFormula(const Formula& formula) {
    if (formula.operands.empty())
        return formula.measure.si;

    const double x = evaluateFormula(formula.operands.front());
    const double y = formula.operands.size() > 1 ? evaluateFormula(formula.operands.back()) : 0.0;
    switch (formula.operation) {
    case Operation::Add:
        return x + y;
    case Operation::Subtract:
        return x - y;
    case Operation::Multiply:
        return x * y;
    case Operation::Divide:
        return x / y;
    case Operation::Power:
        return std::pow(x, y);
    case Operation::Negate:
        return -x;
    default:
        return applyFormulaFunction(formula.function, x, y);
    }
}

bool isOne(double factor) {
    return std::abs(factor - 1.0) < 1e-6;
}

bool isConstant(const Formula& formula) {
    return !formula.measure.term && std::ranges::all_of(formula.operands, isConstant);
}

/// Returns the factor by which a formula's value grows when US numbers are put in. It is NaN if it depends on the
/// numbers.
double usFactor(const Formula& formula) {
    if (formula.operands.empty()) {
        if (!formula.measure.term)
            return 1.0;
        return workingUnit(formula.measure.term->kind, UnitSystem::Us).fromSi(1.0);
    }

    const Formula& first = formula.operands.front();
    const Formula& last = formula.operands.back();
    const double x = usFactor(first);
    const double y = usFactor(last);

    switch (formula.operation) {
    case Operation::Multiply:
        return x * y;
    case Operation::Divide:
        return x / y;
    case Operation::Power:
        if (isConstant(last) || (isOne(x) && isOne(y)))
            return std::pow(x, evaluateFormula(last));
        break;
    case Operation::Call:
        if (formula.function == "sqrt" || formula.function == "cbrt")
            return applyFormulaFunction(formula.function, x, 0.0);
        if (isOne(x / y) && (formula.function == "max" || isOne(x)))
            return x;
        break;
    default:
        if (isOne(x / y) || (isConstant(first) && evaluateFormula(first) == 0.0))
            return y;
        break;
    }
    return std::nan("");
}

/// Multiplies the constant that a product starts with, or puts one before it.
void scaleFormula(Formula& formula, double factor, int digits) {
    if (formula.operation == Operation::Multiply || formula.operation == Operation::Divide) {
        scaleFormula(formula.operands.front(), factor, digits);
    } else if (formula.operation == Operation::Number) {
        formula.measure.si = roundedToDigits(formula.measure.si * factor, digits);
    } else {
        const Formula constant{Operation::Number, {nullptr, roundedToDigits(factor, digits)}};
        formula = {Operation::Multiply, {}, {}, {constant, formula}};
    }
}

/// A number that was typed keeps all its digits. So do levels and heads, whose difference needs all their digits.
PrintedValue printedValue(Measure measure, UnitSystem system, int digits) {
    const Unit& unit = workingUnit(measure.term->kind, system);
    const double number = unit.fromSi(measure.si);
    const double typed = roundedToDigits(number, Formatter::inputDigits - 1);
    if (std::abs(typed - number) <= 1e-12 * std::abs(typed))
        return {typed, &unit};

    const bool isLevel = measure.term->kind == Kind::Length && std::abs(number) >= 50.0;
    const int shownDigitCount = isLevel ? std::max(digits, 5) : digits;
    return {roundedToDigits(number, shownDigitCount), &unit};
}

void insertPrintedNumbers(Formula& formula, UnitSystem system, int digits) {
    if (formula.measure.term && formula.measure.term != &circleNumber)
        formula.measure.si = printedValue(formula.measure, system, digits).number;
    for (Formula& operand : formula.operands)
        insertPrintedNumbers(operand, system, digits);
}

PrintedStep printedStep(const Step& step, UnitSystem system, int digits) {
    PrintedStep printed{step.result, step.formula, {printedValue(step.result, system, digits)}, step.remark};
    if (!printed.formula)
        return printed;

    double missingFactor = 1.0;
    if (system == UnitSystem::Us)
        missingFactor = printed.values.front().unit->fromSi(1.0) / usFactor(*printed.formula);

    if (std::isnan(missingFactor)) {
        system = UnitSystem::Metric;
        const PrintedValue metric = printedValue(step.result, system, digits);
        if (metric.unit != printed.values.front().unit)
            printed.values.insert(printed.values.begin(), metric);
        printed.remark = Text::tr("This formula takes metres and seconds.");
    } else if (!isOne(missingFactor)) {
        scaleFormula(*printed.formula, missingFactor, digits);
    }

    insertPrintedNumbers(*printed.formula, system, digits);
    return printed;
}

bool canBeRedone(const PrintedStep& printed, const Step& step) {
    if (!printed.formula || !step.formula)
        return true;

    const double exact = printed.values.front().unit->fromSi(evaluateFormula(*step.formula));
    return std::abs(evaluateFormula(*printed.formula) - exact) <= 1e-3 * std::abs(exact) + 1e-12;
}

} // namespace

std::vector<PrintedStep> printedWorking(const Working& working, UnitSystem system) {
    std::vector<PrintedStep> steps;
    for (int digits = Formatter::resultDigits; digits <= Formatter::inputDigits; ++digits) {
        steps.clear();
        for (const Step& step : working.steps())
            steps.push_back(printedStep(step, system, digits));
        if (std::ranges::equal(steps, working.steps(), canBeRedone))
            break;
    }
    return steps;
}

} // namespace gradeline
