#include "engine/model/working.h"

#include <array>
#include <charconv>

namespace gradeline {

void Working::show(const Term& term, std::string_view formula) {
    if (const auto value = m_known.si(term))
        show({&term, *value}, formula);
}

void Working::show(Measure result, std::string_view formula) {
    know(result);
    m_steps.push_back({result, Formula::parse(formula, m_known), {}});
}

void Working::state(Measure result, Message remark) {
    know(result);
    m_steps.push_back({result, std::nullopt, std::move(remark)});
}

std::string withConstants(std::string_view pattern, std::initializer_list<double> constants) {
    std::string text(pattern);
    for (const double constant : constants) {
        std::array<char, 32> digits{};
        char* end =
            std::to_chars(digits.data(), digits.data() + digits.size(), constant, std::chars_format::general, 6).ptr;
        text.replace(text.find("{}"), 2, std::string(digits.data(), end));
    }

    // A negative constant turns the sum before it into a difference.
    for (auto at = text.find("+ -"); at != std::string::npos; at = text.find("+ -"))
        text.replace(at, 3, "- ");
    return text;
}

} // namespace gradeline
