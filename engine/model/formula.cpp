#include "engine/model/formula.h"

#include <algorithm>
#include <array>
#include <charconv>
#include <numbers>
#include <stdexcept>
#include <string>

namespace gradeline {
namespace {

/// Reads the text of a formula into its tree.
class FormulaParser {
public:
    FormulaParser(std::string_view text, const Values& known) : m_text(text), m_rest(text), m_known(known) {}

    Formula whole() {
        Formula formula = sum();
        if (!m_rest.empty())
            fail();
        return formula;
    }

private:
    using Operation = Formula::Operation;

    [[noreturn]] void fail() const {
        throw std::logic_error("Formula " + std::string(m_text) + " is wrong before " + std::string(m_rest));
    }

    bool take(char sign) {
        while (m_rest.starts_with(' '))
            m_rest.remove_prefix(1);
        const bool found = m_rest.starts_with(sign);
        m_rest.remove_prefix(found ? 1 : 0);
        return found;
    }

    static Formula join(Operation operation, Formula left, Formula right) {
        Formula joined{operation};
        joined.operands.push_back(std::move(left));
        joined.operands.push_back(std::move(right));
        return joined;
    }

    Formula sum() {
        Formula formula = take('-') ? Formula{Operation::Negate, {}, {}, {product()}} : product();
        for (;;) {
            const bool plus = take('+');
            if (!plus && !take('-'))
                return formula;
            formula = join(plus ? Operation::Add : Operation::Subtract, std::move(formula), product());
        }
    }

    Formula product() {
        Formula formula = power();
        for (;;) {
            const bool times = take('*');
            if (!times && !take('/'))
                return formula;
            formula = join(times ? Operation::Multiply : Operation::Divide, std::move(formula), power());
        }
    }

    Formula power() {
        Formula base = primary();
        return take('^') ? join(Operation::Power, std::move(base), primary()) : base;
    }

    Formula primary() {
        if (take('(')) {
            Formula inner = sum();
            if (!take(')'))
                fail();
            return inner;
        }
        double number = 0.0;
        if (!m_rest.empty() && m_rest.front() <= '9') {
            const auto [end, error] = std::from_chars(m_rest.data(), m_rest.data() + m_rest.size(), number);
            if (error != std::errc())
                fail();
            m_rest.remove_prefix(static_cast<std::size_t>(end - m_rest.data()));
            return {Operation::Number, {nullptr, number}};
        }
        const std::string_view name = m_rest.substr(0, m_rest.find_first_of("+-*/^(), "));
        m_rest.remove_prefix(name.size());
        return take('(') ? call(name) : value(name);
    }

    Formula call(std::string_view name) {
        static constexpr std::array<std::string_view, 7> functions{"sqrt", "cbrt", "lg", "sin", "cos", "arccos", "max"};
        const auto* function = std::ranges::find(functions, name);
        if (function == functions.end())
            fail();
        Formula formula{Operation::Call, {}, *function, {sum()}};
        while (take(','))
            formula.operands.push_back(sum());
        if (!take(')'))
            fail();
        return formula;
    }

    [[nodiscard]] Formula value(std::string_view name) const {
        if (name == circleNumber.id)
            return {Operation::Value, circleNumber(std::numbers::pi)};
        for (const Measure& measure : m_known.all()) {
            if (measure.term->id == name)
                return {Operation::Value, measure};
        }
        fail();
    }

    std::string_view m_text;
    std::string_view m_rest;
    const Values& m_known;
};

} // namespace

Formula Formula::parse(std::string_view text, const Values& known) {
    return FormulaParser(text, known).whole();
}

} // namespace gradeline
