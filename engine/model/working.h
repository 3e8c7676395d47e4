#pragma once

#include "engine/model/formula.h"
#include "engine/text/message.h"

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

namespace gradeline {

/// A step is one line of the working. It is a formula and its result, or a value with a remark on where it comes from.
struct Step {
    Measure result;
    std::optional<Formula> formula;
    Message remark;
};

/// Holds the steps by which a checker can redo a calculation. A step's result comes from the engine, and never from
/// evaluating its formula.
class Working {
public:
    explicit Working(Values known) : m_known(std::move(known)) {}

    /// Makes a value available to the formulas.
    void know(Measure measure) { m_known.set(measure); }
    [[nodiscard]] const Values& known() const { return m_known; }

    /// Adds the formula of a known value. It adds nothing if the value does not apply.
    void show(const Term& term, std::string_view formula);
    void show(Measure result, std::string_view formula);
    void state(Measure result, Message remark);

    [[nodiscard]] const std::vector<Step>& steps() const { return m_steps; }

private:
    Values m_known;
    std::vector<Step> m_steps;
};

/// Returns a formula with published constants in place of its placeholders {}.
std::string withConstants(std::string_view pattern, std::initializer_list<double> constants);

} // namespace gradeline
