#pragma once

#include "engine/model/values.h"

#include <string_view>
#include <vector>

namespace gradeline {

/// Holds one formula of the working, as a tree that can be shown in symbols or in numbers.
struct Formula {
    enum class Operation { Number, Value, Add, Subtract, Multiply, Divide, Power, Negate, Call };

    Operation operation = Operation::Number;
    Measure measure{};           ///< It holds a number, which has no term, or a value.
    std::string_view function{}; ///< It is sqrt, cbrt, lg, sin, cos, arccos or max.
    std::vector<Formula> operands{};

    /// Reads arithmetic such as "flow/sqrt(2*gravity*depth)", whose names are the ids of known terms, or pi.
    /// Formulas are part of the program, so a fault in one throws std::logic_error.
    static Formula parse(std::string_view text, const Values& known);
};

inline constexpr Key<double> circleNumber{"pi", {}, Text("π")};

} // namespace gradeline
