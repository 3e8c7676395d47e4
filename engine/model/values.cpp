#include "engine/model/values.h"

#include <algorithm>
#include <cmath>

namespace gradeline {

std::optional<double> Values::si(const Term& term) const {
    const auto found = std::ranges::find(m_measures, &term, &Measure::term);
    if (found == m_measures.end())
        return std::nullopt;
    return found->si;
}

void Values::set(Measure measure) {
    constexpr std::size_t usualCount = 40;
    m_measures.reserve(usualCount);

    const auto found = std::ranges::find(m_measures, measure.term, &Measure::term);
    if (found == m_measures.end())
        m_measures.push_back(measure);
    else
        *found = measure;
}

void Values::erase(const Term& term) {
    std::erase_if(m_measures, [&](const Measure& measure) { return measure.term == &term; });
}

double roundedToDigits(double value, int digits) {
    if (value == 0.0)
        return 0.0;

    const double exponent = digits - 1 - std::floor(std::log10(std::abs(value)));
    const double scale = std::pow(10.0, std::abs(exponent));
    if (exponent >= 0.0)
        return std::round(value * scale) / scale;
    return std::round(value / scale) * scale;
}

} // namespace gradeline
