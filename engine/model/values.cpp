#include "engine/model/values.h"

#include <algorithm>
#include <bit>
#include <cmath>

namespace gradeline {
namespace {

std::size_t hashOf(const Term* term) {
    constexpr std::uint64_t goldenRatio = 0x9E3779B97F4A7C15; // Knuth's multiplicative hash
    return std::bit_cast<std::uintptr_t>(term) * goldenRatio >> 56U;
}

} // namespace

std::size_t Values::placeOf(const Term& term) const {
    const std::size_t hint = m_hints[hashOf(&term)];
    if (hint == 0)
        return m_measures.size();
    if (hint <= m_measures.size() && m_measures[hint - 1].term == &term)
        return hint - 1;
    return static_cast<std::size_t>(std::ranges::find(m_measures, &term, &Measure::term) - m_measures.begin());
}

std::optional<double> Values::si(const Term& term) const {
    const std::size_t place = placeOf(term);
    return place == m_measures.size() ? std::nullopt : std::optional(m_measures[place].si);
}

void Values::set(Measure measure) {
    constexpr std::size_t usualCount = 40;
    const std::size_t place = placeOf(*measure.term);
    m_measures.reserve(usualCount);
    if (place == m_measures.size())
        m_measures.push_back(measure);
    else
        m_measures[place] = measure;
    m_hints[hashOf(measure.term)] = static_cast<std::uint8_t>(std::min<std::size_t>(place + 1, UINT8_MAX));
}

void Values::erase(const Term& term) {
    std::erase_if(m_measures, [&](const Measure& measure) { return measure.term == &term; });
}

double roundedToDigits(double value, int digits) {
    if (value == 0.0)
        return 0.0;
    const double exponent = digits - 1 - std::floor(std::log10(std::abs(value)));
    const double scale = std::pow(10.0, std::abs(exponent));
    return exponent >= 0.0 ? std::round(value * scale) / scale : std::round(value / scale) * scale;
}

} // namespace gradeline
