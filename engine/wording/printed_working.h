#pragma once

#include "engine/model/working.h"
#include "engine/wording/formatter.h"

namespace gradeline {

/// A number in a unit, as it is printed.
struct PrintedValue {
    double number = 0.0;
    const Unit* unit = nullptr;
};

/// A step with exactly the numbers that a checker puts into a calculator.
struct PrintedStep {
    Measure result;
    std::optional<Formula> formula; ///< Its leaves are in the units of the step, and are rounded.
    /// The first value is what the formula gives. A metric step among US ones then has the same value in US units.
    std::vector<PrintedValue> values;
    Message remark;
};

/// Returns the working in metres, seconds and kilograms, or in feet, seconds and slugs. It has the fewest digits, from
/// four, with which every step can be redone to a thousandth. A constant that hides a unit is converted, so that
/// Manning's formula gains its 1.486; a formula that no one constant converts stays metric, and says so.
std::vector<PrintedStep> printedWorking(const Working& working, UnitSystem system);

} // namespace gradeline
