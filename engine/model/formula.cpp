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

    Formula parseAll() {
        Formula formula = parseSum();
        if (!m_rest.empty())
            fail();
        return formula;
    }

private:
    using Operation = Formula::Operation;

    [[noreturn]] void fail() const {
        throw std::logic_error("Formula " + std::string(m_text) + " is wrong before " + std::string(m_rest));
    }

    /// Skips spaces. If the next character is this one, it skips that too and returns true.
    bool accept(char character) {
        while (m_rest.starts_with(' '))
            m_rest.remove_prefix(1);

        if (!m_rest.starts_with(character))
            return false;
        m_rest.remove_prefix(1);
        return true;
    }

    void expect(char character) {
        if (!accept(character))
            fail();
    }

    static Formula makeBinary(Operation operation, Formula left, Formula right) {
        Formula joined{operation};
        joined.operands.push_back(std::move(left));
        joined.operands.push_back(std::move(right));
        return joined;
    }

    Formula parseSum() {
        Formula formula = parseSignedProduct();
        while (true) {
            if (accept('+'))
                formula = makeBinary(Operation::Add, std::move(formula), parseProduct());
            else if (accept('-'))
                formula = makeBinary(Operation::Subtract, std::move(formula), parseProduct());
            else
                return formula;
        }
    }

    Formula parseSignedProduct() {
        if (accept('-'))
            return {Operation::Negate, {}, {}, {parseProduct()}};
        return parseProduct();
    }

    Formula parseProduct() {
        Formula formula = parsePower();
        while (true) {
            if (accept('*'))
                formula = makeBinary(Operation::Multiply, std::move(formula), parsePower());
            else if (accept('/'))
                formula = makeBinary(Operation::Divide, std::move(formula), parsePower());
            else
                return formula;
        }
    }

    Formula parsePower() {
        Formula base = parsePrimary();
        if (accept('^'))
            return makeBinary(Operation::Power, std::move(base), parsePrimary());
        return base;
    }

    /// Reads a sum in brackets, a number, a function call or the name of a value.
    Formula parsePrimary() {
        if (accept('(')) {
            Formula inner = parseSum();
            expect(')');
            return inner;
        }

        const bool startsWithNumber = !m_rest.empty() && m_rest.front() <= '9';
        if (startsWithNumber)
            return parseNumber();

        const std::string_view name = m_rest.substr(0, m_rest.find_first_of("+-*/^(), "));
        m_rest.remove_prefix(name.size());
        if (accept('('))
            return parseCall(name);
        return lookUpValue(name);
    }

    Formula parseNumber() {
        double number = 0.0;
        const auto [end, error] = std::from_chars(m_rest.data(), m_rest.data() + m_rest.size(), number);
        if (error != std::errc())
            fail();

        m_rest.remove_prefix(static_cast<std::size_t>(end - m_rest.data()));
        return {Operation::Number, {nullptr, number}};
    }

    Formula parseCall(std::string_view name) {
        static constexpr std::array<std::string_view, 7> functions{"sqrt", "cbrt", "lg", "sin", "cos", "arccos", "max"};
        const auto* function = std::ranges::find(functions, name);
        if (function == functions.end())
            fail();

        Formula formula{Operation::Call, {}, *function, {parseSum()}};
        while (accept(','))
            formula.operands.push_back(parseSum());
        expect(')');
        return formula;
    }

    [[nodiscard]] Formula lookUpValue(std::string_view name) const {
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
    return FormulaParser(text, known).parseAll();
}

} // namespace gradeline
