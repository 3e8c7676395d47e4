#pragma once

#include "engine/model/formula.h"
#include "engine/text/message.h"

#include <initializer_list>
#include <optional>
#include <string>
#include <vector>

namespace gradeline {

/// One line of the working: a formula and its result, or a value with a remark on where it comes from.
struct Step {
    Measure result;
    std::optional<Formula> formula;
    Message remark;
};

/// The steps by which a checker can redo a calculation. A step's result is the engine's own, never its formula's.
class Working {
public:
    explicit Working(Values known) : m_known(std::move(known)) {}

    /// Makes a value available to the formulas.
    void know(Measure measure) { m_known.set(measure); }
    [[nodiscard]] const Values& known() const { return m_known; }

    /// Adds the formula of a known value; nothing if the value does not apply.
    void show(const Term& term, std::string_view formula);
    void show(Measure result, std::string_view formula);
    void state(Measure result, Message remark);

    [[nodiscard]] const std::vector<Step>& steps() const { return m_steps; }

private:
    Values m_known;
    std::vector<Step> m_steps;
};

/// A formula with published constants put in for its places {}.
std::string withConstants(std::string_view pattern, std::initializer_list<double> constants);

} // namespace gradeline
